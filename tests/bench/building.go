package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const libraryProgram = `class Words {
    public static void main(String[] a) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < 3; i++) line.append(i).append(" ");
        String text = line.toString().trim();
        System.out.println(Math.max(text.indexOf("1"), Integer.parseInt("12")));
    }
}`

// smallPrograms must come before anything large is generated: see peakBytes.
func (s *scaler) smallPrograms() {
	runs := s.runs * editRunsFactor
	fmt.Fprintf(s.w, "Small programs. Best of %d.\n", runs)
	one := s.measureOften(runs, "1\n", s.fool, "run", s.save("one.mit", "print(1);\n"))
	fmt.Fprintf(s.w, "%-34s%11.1f ms %4.1f MB\n", "print(1); in MITScript", one.elapsed.Seconds()*1000, float64(one.peakBytes)/(1<<20))
	words := s.save("Words.java", libraryProgram)
	ours, java := s.measureOften(runs, "12\n", s.fool, "run", words), s.measure("12\n", "java", words)
	fmt.Fprintf(s.w, "%-34s%s\n", "MiniJava that uses the library", ours)
	fmt.Fprintf(s.w, "%-34s%s%9.2f times fool's\n\n", "java File.java on the same", java, java.elapsed.Seconds()/ours.elapsed.Seconds())
}

const manyFunctions = 100_000

// smallFunctions gives, for each language, the text before the functions, the format of one, and the text after them.
var smallFunctions = []struct{ file, before, function, after, output string }{
	{"Many.java", "class Many {\n", "static int f%d(int x) { return x + %d; }\n", "public static void main(String[] a) { System.out.println(f7(1)); } }", "8\n"},
	{"many.fool", "let\n", "fun f%d:int(x:int) x + %d;\n", "in print(f7(1));", "8\n"},
	{"many.dj", "class C extends Object {\n", "nat f%d(nat x) { x + %d; }\n", "} main { printNat((new C()).f7(1)); }", "8\n"},
	{"many.mit", "", "f%d = fun(x) { return x + %d; };\n", "print(f7(1));", "8\n"},
	{"Main.jack", "class Main {\n", "function int f%d(int x) { return x + %d; }\n", "function void main() { do Output.printInt(Main.f7(1)); return; } }", "8"},
}

// manySmallFunctions runs each command once, as it is the memory that matters.
func (s *scaler) manySmallFunctions() {
	fmt.Fprintf(s.w, "100,000 small functions, once.\n%-34s%22s%22s\n", "", "fool compile", "fool run")
	for _, language := range smallFunctions {
		var text strings.Builder
		for i := range manyFunctions {
			fmt.Fprintf(&text, language.function, i, i%1000)
		}
		path := s.save(language.file, language.before+text.String()+language.after)
		fmt.Fprintf(s.w, "%-34s%s%s\n", language.file, s.measureOften(1, "", s.fool, "compile", path), s.measureOften(1, language.output, s.fool, "run", path))
	}
	fmt.Fprintln(s.w)
}

// save writes a file in the scratch folder, and returns its path.
func (s *scaler) save(name, text string) string {
	path := filepath.Join(s.scratch, name)
	if s.err == nil {
		s.err = os.WriteFile(path, []byte(text), 0o666)
	}
	return path
}
