package syntax

import (
	"regexp"
	"strings"
	"testing"

	"fool/internal/diag"
)

func inMethod(statements string) string { return "class A { void f() {\n" + statements + "\n} }" }

// nestings each make a statement that is n levels deep, or n links long.
var nestings = []struct {
	name, before, open, middle, close, after string
	allowed                                  int
}{
	{"parentheses", "x = ", "(", "1", ")", ";", 900},
	{"blocks", "", "{", "", "}", "", 900},
	{"calls", "", "f(", "", ")", ";", 900},
	{"signs", "x = ", "- ", "1", "", ";", 900},
	{"casts", "x = ", "(A)", "x", "", ";", 900},
	{"ifs with elses", "", "if (a) ", ";", " else ;", "", 900},
	{"else-ifs", "", "if (a) { f(); } else ", ";", "", "", 5000},
	{"conditionals in the middle", "x = ", "a ? ", "1", " : 1", ";", 900},
	{"conditionals at the end", "x = ", "a ? 1 : ", "1", "", ";", 5000},
	{"assignments", "", "x = ", "1", "", ";", 5000},
	{"a sum", "x = ", "x + ", "1", "", ";", 5000},
	{"a chain of calls", "", "", "this", ".f()", ";", 5000},
}

func TestNestingLimits(t *testing.T) {
	for _, n := range nestings {
		t.Run(n.name, func(t *testing.T) {
			nest := func(depth int) string {
				return inMethod(n.before + strings.Repeat(n.open, depth) + n.middle + strings.Repeat(n.close, depth) + n.after)
			}
			if tree, list := parseText(nest(n.allowed)); tree == nil {
				t.Errorf("%d levels are refused: %s", n.allowed, list.Items[0].Message)
			}
			if _, list := parseText(nest(100_000)); len(list.Items) != 1 || list.Items[0].Code != diag.NestedTooDeeply {
				t.Errorf("100,000 levels give %d errors, want one about nesting", len(list.Items))
			}
		})
	}
}

// No one chain here is too long, but the tree is as deep as all of them together.
func TestChainsInsideChainsAddUp(t *testing.T) {
	text := "x = " + strings.Repeat("(", 10) + "1" + strings.Repeat(strings.Repeat(" + 1", 5000)+")", 10) + ";"
	if _, list := parseText(inMethod(text)); len(list.Items) != 1 || list.Items[0].Code != diag.NestedTooDeeply {
		t.Errorf("got %d errors, want one about nesting", len(list.Items))
	}
}

const sample = `class Main {
    public static void main(String[] args) {
        int[] squares = new int[10];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = i * (i + 1);
        }
        System.out.println(new Counter(2).count(squares, 'x') + "!");
    }
}

class Counter extends Base implements Counting {
    private final int step;

    Counter(int step) {
        this.step = step;
    }

    public int count(int[] values, char mode) {
        int total = 0;
        while (total < values[0] && !done()) {
            if (mode == 'x') {
                total += (int) step;
            } else {
                total = total > 0 ? -total : 1;
            }
        }
        return total;
    }
}
`

func TestOneMistakeGivesOneError(t *testing.T) {
	for _, span := range regexp.MustCompile(`\w+|'.'|".*"|&&|\+\+|[+=]=|\S`).FindAllStringIndex(sample, -1) {
		before, token, after := sample[:span[0]], sample[span[0]:span[1]], sample[span[1]:]
		for what, text := range map[string]string{
			"dropping": before + " " + after,
			"doubling": before + token + " " + token + after,
		} {
			if _, list := parseText(text); len(list.Items) > 1 {
				t.Errorf("%s %s on line %d gives %d errors", what, token, strings.Count(before, "\n")+1, len(list.Items))
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for end := 0; end <= len(sample); end += 7 {
		f.Add(sample[:end])
		f.Add(sample[end:])
	}
	f.Add("import a.*; @A enum E { } class B<T> { double f() { try { l: x -> “y”; } é::new /*")
	f.Fuzz(func(t *testing.T, text string) {
		tree, list := parseText(strings.ToValidUTF8(text, "?"))
		if (tree == nil) != list.HasErrors() {
			t.Fatal("there must be either a tree or an error")
		}
		for _, d := range list.Items {
			if d.Span.Start < 0 || d.Span.End < d.Span.Start || int(d.Span.End) > len(list.File.Text) {
				t.Errorf("%s has the span %v", d.Message, d.Span)
			}
		}
		if tree != nil {
			Parse(list.File, list, true)
		}
	})
}
