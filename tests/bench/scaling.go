package main

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
)

const largeLines = 100_000

// The generated programs compute much and print only this, so that every size prints the same.
const generatedMain = "class Main { public static void main(String[] a) { System.out.println(new C0().m0(3) * 0); } }\n"

func manyClasses(lines int) string {
	const linesPerClass = 52
	var text strings.Builder
	for c := range lines / linesPerClass {
		if fmt.Fprintf(&text, "class C%d", c); c%10 > 0 {
			fmt.Fprintf(&text, " extends C%d", c-1)
		}
		fmt.Fprintf(&text, " {\n    int f%d;\n    int[] a%[1]d;\n", c)
		for m := range 4 {
			fmt.Fprintf(&text, `    public int m%d(int x) {
        int i;
        int s;
        i = 0;
        s = x * %d + f%[2]d;
        while (i < x) {
            if (s < 100 && !(i < 2)) s = s + i * 3;
            else s = s - this.m%d(0);
            i = i + 1;
        }
        return s;
    }
`, m, c, (m+1)%4)
		}
		text.WriteString("}\n")
	}
	return generatedMain + text.String()
}

// longMethod is too long for javac, whose methods end at 64 KB.
func longMethod(lines int) string {
	var text strings.Builder
	text.WriteString("class C0 { public int m0(int x) { int a = 1, b = 2; int[] v = new int[8];\n")
	for i := range lines / 4 {
		fmt.Fprintf(&text, "a = a * 3 + %d;\nif (a < b) b = b + a; else b = b - %[1]d;\nv[%d] = a + b;\nx = x + v[%d];\n", i, i%8, (i+3)%8)
	}
	return generatedMain + text.String() + "return x; } }\n"
}

// garbageBeside allocates the same garbage whatever the size of the tree that it keeps.
func garbageBeside(kept int) string {
	return fmt.Sprintf(`class Tree {
    Tree left, right;
    Tree(int size) { if (size > 1) { left = new Tree(size / 2); right = new Tree((size - 1) / 2); } }
    public static void main(String[] a) {
        Tree kept = new Tree(%d);
        for (int i = 0; i < 30000; i++) new Tree(1000);
        System.out.println(kept == null ? 1 : 0);
    }
}`, kept)
}

// scaler measures commands on an input and on one ten times as large.
type scaler struct {
	w             io.Writer
	fool, scratch string
	runs          int
	err           error
}

func (s *scaler) path(name string, size int) string {
	return filepath.Join(s.scratch, fmt.Sprint(name, size))
}

func (s *scaler) write(name string, generate func(int) string, large int) {
	for _, size := range []int{large / 10, large} {
		s.save(fmt.Sprint(name, size, ".java"), generate(size))
	}
}

func (s *scaler) measure(want string, words ...string) *result {
	return s.measureOften(s.runs, want, words...)
}

func (s *scaler) measureOften(runs int, want string, words ...string) *result {
	var r result
	if s.err == nil {
		r, s.err = best(runs, want, words...)
	}
	return &r
}

func (s *scaler) row(title, command, name, extension, want string, large int) *result {
	small, big := s.measure(want, s.fool, command, s.path(name, large/10)+extension), s.measure(want, s.fool, command, s.path(name, large)+extension)
	fmt.Fprintf(s.w, "%-34s%s%s%9.2f\n", title, small, big, big.elapsed.Seconds()/small.elapsed.Seconds())
	return big
}

func measureScaling(w io.Writer, fool, scratch string, runs int) error {
	const keptObjects = 2_000_000
	s := &scaler{w: w, fool: fool, scratch: scratch, runs: runs}
	s.smallPrograms()
	s.write("classes", manyClasses, largeLines)
	s.write("method", longMethod, largeLines)
	s.write("garbage", garbageBeside, keptObjects)
	fmt.Fprintf(w, "Growth. Best of %d.\n%-34s%22s%22s%9s\n", runs, "", "a tenth", "the whole", "ratio")
	ours := s.row("compile 100,000 lines of classes", "compile", "classes", ".java", "", largeLines)
	s.row("exec their assembly", "exec", "classes", ".svm", "0\n", largeLines)
	s.row("compile a 100,000-line method", "compile", "method", ".java", "", largeLines)
	s.row("exec its assembly", "exec", "method", ".svm", "0\n", largeLines)
	s.row("30M objects beside 2M live ones", "run", "garbage", ".java", "0\n", keptObjects)
	javac := s.measure("", "javac", "-d", s.path("classes", 0), s.path("classes", largeLines)+".java")
	fmt.Fprintf(w, "%-56s%s%9.2f times fool's\n\n", "javac on the classes", javac, javac.elapsed.Seconds()/ours.elapsed.Seconds())
	s.manySmallFunctions()
	return s.err
}
