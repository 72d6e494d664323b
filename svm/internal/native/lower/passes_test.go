package lower_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"fool/internal/driver"
	"fool/internal/machine"
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/lower"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/switchloop"
)

const classes = `
class Shape { int area() { return 0; } }
class Square extends Shape { int side; int area() { return side * side; } }
class M {
	int[] row;
	boolean isSmall(int n) { return n < 10 && n > -10; }
	public static void main(String[] a) { new M().f(null, null, new Square(), 0); new Shape(); }
	int f(int[] a, int[][] grid, Shape shape, int n) { int s = 0;`

// The results of these programs are right with or without the passes, so only this test notices if one stops working.
func TestWhatIsLeftInLoops(t *testing.T) {
	for _, c := range []struct {
		loop      string
		op        ssa.Op
		isPresent bool
	}{
		{"for (int i = 0; i < a.length; i++) s += a[i];", ssa.Check, false},
		{"for (int i = a.length - 1; i >= 0; i--) s += a[i];", ssa.Check, false},
		{"for (int i = 1; i < row.length; i++) row[i] = row[i - 1];", ssa.Check, false},
		{"for (int i = 0; i < grid[n].length; i++) s += grid[n][i];", ssa.Check, false},
		{"for (int i = 0; i <= a.length; i++) s += a[i];", ssa.Check, true},
		{"for (int i = 0; i < a.length; i += 2000000000) s += a[i];", ssa.Check, true},
		{"for (int i = n; i < a.length; i++) s += a[i - 1];", ssa.Check, true},
		{"for (int i = 0; i < n; i++) s += row.length;", ssa.Load, false},
		{"for (int i = 0; i < n; i++) s += i / 7;", ssa.Div, false},
		{"for (int i = 0; i < n; i++) s += shape.area();", ssa.CallAt, false},
		{"for (int i = 0; i < n; i++) if (isSmall(i)) a[0] = s++;", ssa.Compare, false},
		{"for (int i = 0; i < n; i++) if (a[i] > s) s = a[i];", ssa.Select, true},
		{"for (int i = 0; i < n; i++) switch (a[i]) { case 0: s++; case 1: s *= 3; case 2: s--; case 3: s *= 7; case 4: s /= 2; case 5: s ^= i; }", ssa.Switch, true},
	} {
		if isPresent := isInWarmLoop(optimized(t, "M.java", classes+c.loop+"return s; } }", "M.f"), c.op); isPresent != c.isPresent {
			t.Errorf("%s: operation %d is present: %v", c.loop, c.op, isPresent)
		}
	}
}

// A function is lowered once the program has run, so that the switch loop has noted what it can.
func TestWhatIsLeftInDynamicLoops(t *testing.T) {
	for _, c := range []struct {
		body      string
		op        ssa.Op
		isPresent bool
	}{
		{"s = s + i * n;", ssa.Check, false},
		{"s = s + i * n;", ssa.Or, false}, // which makes a box
		{"s = s + i * r.x;", ssa.Check, true},
		{"s = twice(s);", ssa.Call, false},
		{"s = twice(s);", ssa.Load, false},
		{"s = g(s);", ssa.CallAt, false},
		{"s = r.x;", ssa.Select, false}, // which is how a field is found in the annex's cache
		{"if (n == 7) { s = r.x; }", ssa.Select, true},
		{"s = { x: i; y: n; };", ssa.Check, false},
		{"r[i] = n;", ssa.CallRoutine, false},
	} {
		text := "twice = fun(x) { return x * 2; }; f = fun(r, g, n) { s = 0; i = 0; while (i < n) {" + c.body + "i = i + 1; } return s; };" +
			"f({ x: 1; }, fun(x) { return x; }, 3);"
		if isPresent := isInWarmLoop(optimized(t, "f.mit", text, "f"), c.op); isPresent != c.isPresent {
			t.Errorf("%s: operation %d is present: %v", c.body, c.op, isPresent)
		}
	}
}

func isInWarmLoop(f *ssa.Function, op ssa.Op) bool {
	return slices.ContainsFunc(f.Blocks, func(b *ssa.Block) bool {
		return b.Loop != nil && !b.IsCold && slices.ContainsFunc(slices.Collect(b.Instructions), func(v *ssa.Value) bool { return v.Op == op })
	})
}

func optimized(t *testing.T, file, text, function string) *ssa.Function {
	t.Helper()
	language, err := driver.LanguageOf(file)
	if err != nil {
		t.Fatal(err)
	}
	unit, err := language.Build(file, strings.NewReader(text), driver.Options{})
	if err != nil || unit.HasErrors() {
		t.Fatal(text, err)
	}
	program := loader.Load(unit.Module, unit.Files[0])
	f := program.Functions[slices.IndexFunc(program.Functions, func(f *loader.Function) bool { return f.Name == function })]
	run := core.Open(t.Context(), program, machine.Options{})
	defer run.Release()
	if language.Name == "mitscript" {
		loop := switchloop.NewCounting(run, func(*loader.Function) int32 { return math.MaxInt32 })
		if run.Engine = loop; run.AllocateLiterals() != nil || loop.Run() != nil {
			t.Fatal("it fails:", text)
		}
	}
	form, err := lower.New(run).Function(f, loader.Entry)
	if err != nil {
		t.Fatal(err)
	}
	form.Optimize()
	return form
}
