package tests

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/machine"
)

// each repeats a text with # replaced by 0, 1, 2 and so on.
func each(count int, text string) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(i)) + "\n")
	}
	return all.String()
}

func buildText(t *testing.T, name, text string) *driver.Unit {
	t.Helper()
	language, err := driver.LanguageOf(name)
	must(t, err)
	unit, err := language.Build(name, strings.NewReader(text), driver.Options{DropsIR: true})
	must(t, err)
	return unit
}

func javaMain(code string) string {
	return "class Main { public static void main(String[] a) { " + code + " } }\n"
}

// These are large enough to be parsed piece by piece, or to have their overloads and interfaces indexed.
func TestLargeProgramsRun(t *testing.T) {
	const many, more = 4000, 20_000
	for _, c := range []struct{ name, text, want string }{
		{"functions.fool", "let " + each(many, "fun f#:int(x:int) let fun g:int() x; in g() + #;") + "in print(f3999(1));", "4000"},
		{"methods.fool", "let class A(n:int) {" + each(many, "fun m#:int() n + #;") + "} var a:A = new A(1); in print(a.m3999());", "4000"},
		{"2017.fool", "class A {" + each(many, "int m#() last() + #;") + "int last() 1; }; let A a = new A;" + each(many, "int v# = a.m#();") + "in print(v3999);", "4000"},
		{"methods.dj", "class A extends Object {" + each(many, "nat m#(nat x) { x + #; }") + "} main { printNat((new A()).m3999(1)); }", "4000"},
		{"Main.jack", "class Main {" + each(many, "function int f#(int x) { return x + #; }") +
			"function void main() { do Output.printInt(Main.f3999(1)); return; } }", "4000"},
		{"Overloads.java", each(more, "class T# { }") + "class A {" + each(more, "A(T# x) { } static int f(T# x) { return x == null ? # : f((T#) null); }") + "}" +
			"class S extends T3999 { }" + javaMain("new A(new S()); System.out.println(A.f(new S()));"), "3999"},
		{"Specific.java", each(20, "class T# { }") + "interface I { } class S extends T1 implements I { } class A {" + each(20, "static int f(T# x, int y) { return 0; }") +
			"static int f(I x, long y) { return 1; } static int f(Object[] x, char y) { return 2; } static int f(T2[] x, long y) { return 3; }" +
			"static int f(Object x, boolean y) { return 4; } static int f(S x, short y) { return 5; } }" +
			javaMain(`System.out.println("" + A.f(new T1(), 1) + A.f(new S(), 1L) + A.f(new S[0], 'c') + A.f(new T2[0], 1) + A.f(null, true) + A.f(new S(), (byte) 1));`), "012345"},
		{"Interfaces.java", each(more, "interface I# { int C# = #; int f#(); }") + "interface J { } class A implements " + each(more, "I#,") + "J {" +
			each(more, "public int f#() { return C#; }") + "}" + javaMain("I3999 i = new A(); System.out.println(i.f3999());"), "3999"},
		{"Imports.java", "package p;" + each(more, "import static p.A.f#;") + "class A {" + each(more, "static int f#() { return #; }") + "}" +
			javaMain(each(more, "f#();")+"System.out.println(f3999());"), "3999"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			unit := buildText(t, c.name, c.text)
			mustBeClean(t, unit)
			var output strings.Builder
			_, err := unit.Run(context.Background(), machine.Settings{Options: machine.Options{Stdout: &output}})
			if got := strings.TrimSpace(output.String()); err != nil || got != c.want {
				t.Errorf("got %q and %v, want %q", got, err, c.want)
			}
		})
	}
}

// Each would take minutes if every error were compared with every declaration.
func TestManyErrors(t *testing.T) {
	const many = 20_000
	for _, c := range []struct {
		name, text string
		want       diag.Code
	}{
		{"Calls.java", each(many, "class T# { }") + "class A {" + each(many, "void f(T# x) { f(1); f(null); }") + "}", diag.NoMatchingOverload},
		{"Missing.java", "interface I {" + each(many, "void f#();") + "}" + each(many, "class A# implements I { }"), diag.MissingImplementation},
		{"Classes.java", "import java.util.*;" + each(many, "class Thing# { Thign# x; }"), diag.UndefinedClass},
		{"names.dj", "main {" + each(many, "nat value#;") + each(many, "valeu# = 1;") + "}", diag.UndefinedName},
		{"methods.fool", "let class A() {" + each(many, "fun m#:int() none#();") + "} in 1;", diag.UndefinedName},
		{"Main.jack", "class Main {" + each(many, "function void f#() { do Main.g#(); return; }") + "}", diag.UndefinedMember},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			list := buildText(t, c.name, c.text).Files[0]
			if len(list.Items) != diag.MaxReported || list.Items[0].Code != c.want {
				t.Errorf("got %d diagnostics, want %d that begin with %s", len(list.Items), diag.MaxReported, c.want)
			}
		})
	}
}

// A large MiniJava file is cut between its classes, which must hide no error.
func TestErrorsInAnyPartOfALargeFile(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	first, second := each(5000, "class A# { int x; }"), each(5000, "class B# { int x; }")
	for _, c := range []struct {
		middle, end string
		want        diag.Code
	}{
		{middle: "class C { int x, y; } import java.util.*;", want: diag.UnexpectedToken}, // it begins the second part
		{end: "class C { int x = 99999999999; }", want: diag.BadLiteral},
		{end: "class C { int x }", want: diag.MissingToken},
	} {
		unit := buildText(t, "Parts.java", first+c.middle+second+c.end)
		if items := unit.Files[0].Items; len(items) != 1 || items[0].Code != c.want {
			t.Errorf("want %s alone, got:\n%s", c.want, printed(t, unit))
		}
	}
}
