package svm_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"fool"
	"fool/svm"
	"fool/tests/engines"
)

func compile(t *testing.T, name, text string) *fool.Program {
	t.Helper()
	program, err := fool.Compile(name, []byte(text), fool.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// java makes a program of the members of one class.
func java(t *testing.T, main, members string) *fool.Program {
	t.Helper()
	return compile(t, "M.java", "class M {\npublic static void main(String[] a) { "+main+" }\n"+members+"}")
}

func run(ctx context.Context, program *fool.Program, options svm.Options) (string, error) {
	var out strings.Builder
	options.Stdout = &out
	_, err := program.Run(ctx, options)
	return out.String(), err
}

func eachEngine(t *testing.T, test func(*testing.T, svm.Engine)) {
	t.Helper()
	for name, engine := range engines.Checked() {
		t.Run(name, func(t *testing.T) { test(t, engine) })
	}
}

func mustPrint(t *testing.T, program *fool.Program, options svm.Options, want string) {
	t.Helper()
	if got, err := run(t.Context(), program, options); got != want || err != nil {
		t.Errorf("got %.200q and the error %v, want %.200q", got, err, want)
	}
}

// mustAgree compares every engine with the stepping loop.
func mustAgree(t *testing.T, program *fool.Program) {
	t.Helper()
	want, err := run(t.Context(), program, svm.Options{Engine: svm.Step})
	if err != nil {
		t.Fatal(err)
	}
	eachEngine(t, func(t *testing.T, engine svm.Engine) {
		t.Helper()
		mustPrint(t, program, svm.Options{Engine: engine}, want)
	})
}

func TestDeepRecursionKeepsItsObjects(t *testing.T) {
	program := java(t, "System.out.println(sum(1990000));",
		"int v; static long sum(int n) { if (n == 0) return 0; M m = new M(); m.v = n; int[] waste = new int[8]; return sum(n - 1) + m.v; }")
	eachEngine(t, func(t *testing.T, engine svm.Engine) {
		t.Helper()
		mustPrint(t, program, svm.Options{Engine: engine}, "1980050995000\n")
	})
}

func TestEndlessRecursionOverflows(t *testing.T) {
	for _, body := range []string{"", "System.out.print(\"\");", "for (int i = 0; i < 3; i++) n += i;"} {
		program := java(t, "f(0);", "static int f(int n) { "+body+" return f(n + 1) + 1; }")
		eachEngine(t, func(t *testing.T, engine svm.Engine) {
			t.Helper()
			_, want := run(t.Context(), program, svm.Options{Engine: svm.Step, MaxHeap: 1 << 20})
			_, got := run(t.Context(), program, svm.Options{Engine: engine, MaxHeap: 1 << 20})
			start := func(err error) string { text, _, _ := strings.Cut(fmt.Sprint(err), "..."); return text }
			if !strings.Contains(start(got), "stack overflow") || start(got) != start(want) {
				t.Errorf("got %v\nwant %v", got, want)
			}
		})
	}
}

const endlessTailCalls = ".format 1\n.entry f\n.function f() void\ntailcall g\n.function g() void\ntailcall f\n"

// The stops are spread over the start of the run, where calls pass from one engine to the other.
func TestStopBetweenTailCallsHasItsCall(t *testing.T) {
	program := compile(t, "m.svm", endlessTailCalls)
	eachEngine(t, func(t *testing.T, engine svm.Engine) {
		t.Helper()
		for delay := time.Duration(0); delay < time.Millisecond; delay += 5 * time.Microsecond {
			ctx, cancel := context.WithTimeout(t.Context(), delay)
			_, err := run(ctx, program, svm.Options{Engine: engine})
			cancel()
			if fault, failed := errors.AsType[*svm.Fault](err); !failed || len(fault.Calls) != 1 {
				t.Fatalf("after %v: got %v, want the run stopped in one call", delay, err)
			}
		}
	})
}

// Go cannot interrupt machine code, so with one thread only the polls let anything else happen.
func TestEndlessProgramsLetGoRun(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, program := range []*fool.Program{
		java(t, "while (true) {}", ""),
		java(t, "f(200);", "static int f(int n) { return n == 0 ? 1 : f(n - 1) + f(n - 1); }"),
		compile(t, "m.svm", endlessTailCalls),
	} {
		eachEngine(t, func(t *testing.T, engine svm.Engine) {
			t.Helper()
			ctx, cancel := context.WithCancel(t.Context())
			time.AfterFunc(30*time.Millisecond, func() { runtime.GC(); cancel() })
			_, err := run(ctx, program, svm.Options{Engine: engine})
			if fault, failed := errors.AsType[*svm.Fault](err); !failed || !fault.Stopped || len(fault.Calls) == 0 {
				t.Errorf("got %v, want the run stopped, with its calls", err)
			}
		})
	}
}

func hotProgram(t *testing.T) (program *fool.Program, output string) {
	t.Helper()
	return java(t, "M m = null; for (int i = 0; i < 30000; i++) { m = new M(); m.v = i + total++; } System.out.println(m.v);", "int v; static int total;"), "59998\n"
}

func TestRunsAtOnceShareNothing(t *testing.T) {
	program, want := hotProgram(t)
	var runs sync.WaitGroup
	for _, engine := range engines.Checked() {
		for range 8 {
			runs.Go(func() { mustPrint(t, program, svm.Options{Engine: engine, MaxHeap: 1 << 20}, want) })
		}
	}
	runs.Wait()
}

// Each node's payload waits in the collector's work list while the rest of the chain is marked.
func TestMarkingOutgrowsItsWorkList(t *testing.T) {
	program := java(t, `M chain = null;
		for (int i = 0; i < 300000; i++) { M m = new M(); m.load = new M[] {new M()}; m.load[0].v = i; m.next = chain; chain = m; }
		for (int i = 0; i < 3000; i++) chain.load[0].load = new M[3000];
		long sum = 0;
		for (; chain != null; chain = chain.next) sum += chain.load[0].v;
		System.out.println(sum);`, "M[] load; M next; int v;")
	mustPrint(t, program, svm.Options{}, "44999850000\n")
}

func TestStressCollectsAlwaysUntilThatIsTooSlow(t *testing.T) {
	for count, isAlways := range map[int]bool{3000: true, 1_000_000: false} {
		program := java(t, fmt.Sprintf("M chain = null; for (int i = 0; i < %d; i++) { M m = new M(); m.next = chain; chain = m; }", count), "M next;")
		stats, err := program.Run(t.Context(), svm.Options{GCStress: true})
		if err != nil || stats.Collections >= stats.Allocations != isAlways || stats.Collections < 3000 {
			t.Errorf("%d objects: got %+v and the error %v", count, stats, err)
		}
	}
}

func TestDivisionByConstants(t *testing.T) {
	numbers := []int64{0, 1, 2, 3, 5, 6, 7, 10, 16, 25, 641, 1000, 65536, 1000000007, 1 << 30, math.MaxInt32, 1 << 31, 1 << 32, 3 << 40, 1 << 62, math.MaxInt64}
	for _, n := range numbers[1:] {
		numbers = append(numbers, -n, -n-1)
	}
	for kind, spell := range map[string]func(int64) string{
		"int":  func(n int64) string { return fmt.Sprint(int32(n)) },
		"long": func(n int64) string { return fmt.Sprint(n, "L") },
	} {
		var dividends []string
		var body strings.Builder
		for _, n := range numbers {
			if dividends = append(dividends, spell(n)); spell(n) != spell(0) {
				fmt.Fprintf(&body, "System.out.println(x / %s + \" \" + x %% %[1]s + \" \" + (x %% %[1]s == 0) + (x < 0 ? 0 : x / %[1]s ^ x %% %[1]s));\n", spell(n))
			}
		}
		program := java(t, fmt.Sprintf("for (%s x : new %[1]s[] {%s}) { %s }", kind, strings.Join(dividends, ", "), &body), "")
		mustAgree(t, program)
	}
}

// A frame of more than 32 KB, and jumps of more than a megabyte, need other instructions on arm64.
func TestLargeFunction(t *testing.T) {
	const variables, statements = 5000, 40_000
	var text strings.Builder
	text.WriteString("int[] row = new int[8]; int sum = 0; for (int turn = 0; turn < 2; turn++) {\n")
	for i := range variables {
		fmt.Fprintf(&text, "int v%d = row[%d]++;\n", i, i%8)
	}
	for i := range statements {
		fmt.Fprintf(&text, "sum = sum * 31 + v%d + row[sum & 7 ^ turn];\n", i%variables)
	}
	program := java(t, text.String()+"} System.out.println(sum);", "")
	mustAgree(t, program)
}

// big has too many variables and labels to compile. It and small call each other in tail calls.
func TestFunctionThatCannotBeCompiled(t *testing.T) {
	var text strings.Builder
	text.WriteString(".format 1\n.entry main\n.function main() void\npush 5000000\ncall small\nwrite int\nret\n" +
		".function small(n int) int\nload n\nbtrue more\npush 7\nret\nmore: load n\npush 1\nsub\npush 1\nand\nbfalse skip\n" +
		"load n\npush 1\nsub\nload n\npush 9000\nblt far\ntailcall small\nfar: tailcall big\nskip: load n\npush 1\nsub\ntailcall small\n" +
		".function big(n int) int\n")
	for i := range 3000 {
		fmt.Fprintf(&text, ".local v%d int\n", i)
	}
	for i := range 3000 {
		fmt.Fprintf(&text, "load n\nbfalse L%d\nL%[1]d:\n", i)
	}
	program := compile(t, "m.svm", text.String()+"load n\ntailcall small\n")
	mustPrint(t, program, svm.Options{}, "7")
	mustPrint(t, program, svm.Options{GCStress: true}, "7")
	if _, err := run(t.Context(), program, svm.Options{Engine: svm.Native}); engines.HasNative() && !strings.Contains(fmt.Sprint(err), "cannot compile big") {
		t.Errorf("got %v, want native to say that it cannot compile big", err)
	}
}

// A call finds that its receiver is an A or a B. The last field of an A lies far beyond a B, and beyond the heap.
func TestFieldIsNotReadAheadOfItsCast(t *testing.T) {
	const fields = 40_000
	var text strings.Builder
	text.WriteString(".format 1\n.entry main\n.global it Base\n.class Base\n.method 0 Base.m\n.class B\n.extends Base\n.class A\n.extends Base\n")
	for i := range fields + 1 {
		fmt.Fprintf(&text, ".field f%d long\n", i)
	}
	fmt.Fprintf(&text, ".function Base.m(this Base) void\nret\n.function never() A\nnew A\nret\n"+
		".function main() void\nnew B\nputglobal it\ntailcall visit\n"+
		".function visit() void\n.local o Base\n.local i int\ngetglobal it\ncopy\nstore o\ncallv Base.m\n"+
		"top: load o\ninstanceof A\nbfalse next\nload o\ncast A\ngetfield A.f%d\nwrite long\n"+
		"next: load i\npush 1\nadd\ncopy\nstore i\npush 9\nblt top\nload i\nwrite int\nret\n", fields)
	program := compile(t, "m.svm", text.String())
	eachEngine(t, func(t *testing.T, engine svm.Engine) {
		t.Helper()
		mustPrint(t, program, svm.Options{Engine: engine, MaxHeap: 1 << 10}, "9")
	})
}

// A few million blocks in a row would overflow Go's stack, so the compiler gives up well before that.
func TestFunctionWithTooManyBlocks(t *testing.T) {
	var jumps strings.Builder
	for i := range 600_000 {
		fmt.Fprintf(&jumps, "b L%d\nL%[1]d:\n", i)
	}
	text := ".format 1\n.entry main\n.function main() void\n" + jumps.String() + "ret\n"
	if _, err := run(t.Context(), compile(t, "m.svm", text), svm.Options{Engine: svm.Native}); engines.HasNative() && !strings.Contains(fmt.Sprint(err), "cannot compile main") {
		t.Errorf("got %v, want native to say that it cannot compile main", err)
	}
}
