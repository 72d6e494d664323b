package diag

import (
	"strings"
	"testing"

	"fool/internal/source"
)

// marked returns a list for text, and the span that lies between « and » in it.
func marked(text string) (*List, source.Span) {
	before, rest, _ := strings.Cut(text, "«")
	inside, after, _ := strings.Cut(rest, "»")
	span := source.Span{Start: source.Offset(len(before)), End: source.Offset(len(before + inside))}
	return NewList(source.NewFile("f", before+inside+after)), span
}

func asText(t *testing.T, list *List, colour bool) string {
	t.Helper()
	var text strings.Builder
	if err := list.WriteText(&text, colour); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestSnippets(t *testing.T) {
	repeat := strings.Repeat
	for name, test := range map[string]struct{ text, position, want string }{
		"a word":          {"a\nint «xyz» = 1;\n", "2:5", "  2 | int xyz = 1;\n    |     ^^^\n"},
		"an empty span":   {"x = 1«»\n", "1:6", "  1 | x = 1\n    |      ^\n"},
		"a line break":    {"x«\n»y", "1:2", "  1 | x\n    |  ^\n"},
		"the end":         {"x\n«»", "2:1", "  2 |\n    | ^\n"},
		"an empty file":   {"«»", "1:1", ""},
		"tabs":            {"\tab\t«c»", "1:5", "  1 |     ab  c\n    |         ^\n"},
		"wide characters": {"日😀 «本»", "1:4", "  1 | 日😀 本\n    |      ^^\n"},
		"an accent":       {"e\u0301 «x»", "1:4", "  1 | e\u0301 x\n    |   ^\n"},
		"controls":        {"\x1b«\u202e»", "1:2", "  1 | <U+001B><U+202E>\n    |         ^^^^^^^^\n"},
		"two lines":       {"f(«a +\n  b»);", "1:3", "  1 | f(a +\n    |   ^^^\n  2 |   b);\n    |   ^\n"},
		"many lines": {
			"«a\nb\nc\nd\ne»", "1:1",
			"  1 | a\n    | ^\n  2 | b\n    | ^\n... |\n  5 | e\n    | ^\n",
		},
		"a long line": {
			repeat("é", 500) + "«x»" + repeat("y", 500), "1:501",
			"  1 | ..." + repeat("é", 50) + "x" + repeat("y", 89) + "...\n    | " + repeat(" ", 53) + "^\n",
		},
		"a long span": {"«" + repeat("x", 500) + "»", "1:1", "  1 | " + repeat("x", 140) + "...\n    | " + repeat("^", 140) + "\n"},
	} {
		list, span := marked(test.text)
		list.Errorf("E9999", span, "bad")
		want := "f:" + test.position + ": error[E9999]: bad\n" + test.want + "\n"
		if got := asText(t, list, false); got != want {
			t.Errorf("%s: got\n%swant\n%s", name, got, want)
		}
	}
}

func sample() *List {
	list, span := marked("int a;\nint «a»;\n")
	list.File.Name = "f\n.java"
	list.Errorf("E9999", span, "twice \x1b[2J\u009b").Notef(source.Span{Start: 4, End: 5}, "first here").Helpf("rename it")
	list.Warnf("W9999", source.Span{Start: 0, End: 3}, "odd")
	return list
}

func TestTextIsSortedAndEscaped(t *testing.T) {
	const want = `f<U+000A>.java:1:1: warning[W9999]: odd
  1 | int a;
    | ^^^

f<U+000A>.java:2:5: error[E9999]: twice <U+001B>[2J<U+009B>
  2 | int a;
    |     ^
f<U+000A>.java:1:5: note: first here
  1 | int a;
    |     -
    = help: rename it

`
	if got := asText(t, sample(), false); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	if got := asText(t, sample(), true); !strings.Contains(got, "\x1b[1;31merror[E9999]:\x1b[0m") {
		t.Errorf("the error is not red: %q", got)
	}
}

func TestJSON(t *testing.T) {
	const want = `{"version":1,"diagnostics":[` +
		`{"file":"f\n.java","line":1,"column":1,"endLine":1,"endColumn":4,"message":"odd",` +
		`"severity":"warning","code":"W9999","help":"","notes":[]},` +
		`{"file":"f\n.java","line":2,"column":5,"endLine":2,"endColumn":6,"message":"twice \u001b[2J\u009b",` +
		`"severity":"error","code":"E9999","help":"rename it","notes":[` +
		`{"file":"f\n.java","line":1,"column":5,"endLine":1,"endColumn":6,"message":"first here"}]}],"omitted":0}` + "\n"
	var got strings.Builder
	if err := WriteJSON(&got, sample()); err != nil || got.String() != want {
		t.Errorf("got %v\n%swant\n%s", err, &got, want)
	}
}

func TestLimit(t *testing.T) {
	list, span := marked("«x»")
	for range MaxReported + 2 {
		list.Warnf("W9999", span, "odd")
	}
	if list.HasErrors() {
		t.Error("warnings count as errors")
	}
	for range MaxReported {
		list.Errorf("E9999", span, "bad")
	}
	list.Errorf("E9999", span, "bad").Suggest("name", func(func(string) bool) { t.Error("searched past the limit") })
	text := asText(t, list, false)
	if strings.Count(text, "error[") != MaxReported || !strings.Contains(text, "f: note: 3 more not shown") {
		t.Errorf("got %d errors, ending in %q", strings.Count(text, "error["), text[len(text)-100:])
	}
}
