package parse_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fool/gen/minijava"
	"fool/gen/svm"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
)

var (
	braces = &parse.Grammar{
		Recognizer: parse.Generated(&minijava.Tokens, minijava.NewMiniJavaParser, (*minijava.MiniJavaParser).Program),
		Name:       "NAME",
		Terminator: ";",
		Block:      parse.Pair{Open: "{", Close: "}"},
		Brackets:   []parse.Pair{{Open: "(", Close: ")"}},
	}
	lines = &parse.Grammar{
		Recognizer: parse.Generated(&svm.Tokens, svm.NewSVMParser, (*svm.SVMParser).Module),
		Name:       "NAME",
		Terminator: "NEWLINE",
		Words:      []parse.Wording{{Token: "NAME", Words: "a name"}, {Token: "NEWLINE", Words: "the end of the line"}},
	}
)

// errorsOf returns each diagnostic and note as "line:column message".
func errorsOf(t *testing.T, grammar *parse.Grammar, text string) []string {
	t.Helper()
	file := source.NewFile("test", text)
	list := diag.NewList(file)
	if tree := parse.Parse(grammar, file, list); (tree == nil) != list.HasErrors() {
		t.Fatalf("there must be either a tree or an error")
	}
	var found []string
	add := func(span source.Span, message string) {
		at := file.Position(span.Start)
		found = append(found, fmt.Sprintf("%d:%d %s", at.Line, at.Column, message))
	}
	for _, d := range list.Sorted() {
		add(d.Span, d.Message)
		for _, note := range d.Notes {
			add(note.Span, "note: "+note.Message)
		}
	}
	return found
}

func TestPositionsAndNotes(t *testing.T) {
	for _, c := range []struct {
		name    string
		grammar *parse.Grammar
		text    string
		want    []string
	}{
		{"a missing terminator", braces, "class A {\n int x // é\n\n int y;\n}", []string{`2:7 missing ";" after "x"`}},
		{"an unclosed parenthesis", braces, "class A { int x = f((1),\n 2; }",
			[]string{`2:3 missing ")" after "2"`, `1:20 note: this "(" is not closed`}},
		{"an unclosed inner block", braces, "class A {\n  A() {\n    if (a) {\n      f();\n    g();\n  }\n}\n\n",
			[]string{`7:1 missing "}" before the end of the file`, `3:12 note: this "{" is not closed`}},
		{"an unopened block", braces, "class A {\n  A() {\n    if (a)\n      f();\n      f();\n    }\n\n    return;\n  }\n}",
			[]string{
				`8:5 unexpected "return": the block around it has been closed too early`,
				`3:11 note: going by the indentation, a "{" is missing here`,
			}},
		{"a file cut short", braces, "class A { A() { f(1,", []string{`1:20 the file ends too early`, `1:18 note: this "(" is not closed`}},
		{"no-break spaces", braces, "class A {\n\u00A0\u00A0int x;\n\u00A0int y;\n\u00A0}",
			[]string{"2:1 stray no-break space (U+00A0)", "3:1 note: there is another here; any more are not listed"}},
		{"a zero-width space in a word", braces, "cla\u200Bss A { }", []string{"1:4 stray zero-width space (U+200B)"}},
		{"a control character", braces, "class A { \x00 }", []string{"1:11 stray control character (U+0000)"}},
		{"one bad line after another", lines, ".entry\n.entry a b\n.entyr a\n.entry 1 2 3\nhalt\n.entry",
			[]string{
				"1:7 expected a name, but found the end of the line", `2:10 expected the end of the line, but found "b"`,
				`3:1 ".entyr" is not a keyword`, `4:8 expected a name, but found "1"`,
				"6:1 expected a name, but found the end of the file",
			}},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := errorsOf(t, c.grammar, c.text); !slices.Equal(got, c.want) {
				t.Errorf("got  %q\nwant %q", got, c.want)
			}
		})
	}
}

// Each of these parses after one edit, but as a program that its author did not mean.
func TestNoHintChangesTheMeaning(t *testing.T) {
	for _, c := range []struct{ statement, hint string }{
		{"if !(a && b) f();", "wrong way round"},
		{"x = a * (b -) c;", "wrong way round"},
		{"x = a * * b;", "written twice"},
		{"until (a) { f(); }", `missing ";"`},
		{"x = f(\n", `expected ";"`},
	} {
		got := errorsOf(t, braces, "class A { A() { "+c.statement+" } }")
		if len(got) == 0 || strings.Contains(got[0], c.hint) {
			t.Errorf("%s gives %q, want an error that does not say %s", c.statement, got, c.hint)
		}
	}
}

func TestSpansCountBytes(t *testing.T) {
	file := source.NewFile("test", "/* é😀 */ class A { String s = \"漢\"; } // é")
	program := parse.Parse(braces, file, diag.NewList(file)).(*minijava.ProgramContext)
	if got := file.Slice(parse.Span(program.ClassDeclaration(0))); got != `class A { String s = "漢"; }` {
		t.Errorf("the class is %q", got)
	}
}

// Were the text before each error parsed again for each edit, the budget would end the search early.
func TestErrorsLateInALargeFileAreAllFound(t *testing.T) {
	text := "class A { A() {\n" + strings.Repeat("x = f(1, 2);\n", 10_000) + strings.Repeat("x = = 1;\nf();\n", 50) + "} }"
	if got := errorsOf(t, braces, text); len(got) != 50 {
		t.Errorf("got %d errors, want 50", len(got))
	}
}

func TestTheSearchForEditsHasABudget(t *testing.T) {
	// A long chain of else-ifs has no short outline, so each trial is costly.
	text := "class A { A() {\n" + strings.Repeat("if (a) f(); else\n", 5000) + strings.Repeat("x = * / ) ( ] 1;\nf();\n", 20) + "} }"
	if got := errorsOf(t, braces, text); len(got) == 0 || len(got) >= 20 || !strings.HasPrefix(got[0], "5002:5 ") {
		t.Errorf("got %q, want the first error and not all 20", got)
	}
}
