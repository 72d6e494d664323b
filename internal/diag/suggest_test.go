package diag

import (
	"slices"
	"strings"
	"testing"
)

func TestClosest(t *testing.T) {
	longest := strings.Repeat("a", maxSuggestedBytes)
	for _, test := range []struct{ name, candidates, want string }{
		{"lenght", "height length left", "length"},
		{"fro", "for if", "for"},
		{"STRING", "String strong", "String"},
		{"Count", "COUNT count", "count"},
		{"cat", "hat bat", "bat"},
		{"größe", "grösse größer", "größer"},
		{"x", "y X", "X"},
		{"x", "y xs", ""},
		{"total", "total", ""},
		{"zzzzzz", "run compile", ""},
		{longest, longest + "bcd", longest + "bcd"},
		{longest + "a", longest, ""},
	} {
		candidates := strings.Fields(test.candidates)
		for range 2 {
			got, found := Closest(test.name, slices.Values(candidates))
			if got != test.want || found != (test.want != "") {
				t.Errorf("Closest(%q, %q) = %q, %v; want %q", test.name, candidates, got, found, test.want)
			}
			slices.Reverse(candidates)
		}
	}
}

func TestLeastEditsIsALowerBound(t *testing.T) {
	names := []string{""}
	for i := 0; len(names) < 400; i++ {
		for _, letter := range []string{"a", "b", "B", "\u00e1"} { // the last shares its count with a
			names = append(names, names[i]+letter)
		}
	}
	for _, name := range names {
		folded := []rune(strings.ToLower(name))
		for _, other := range names {
			least, edits := tallyOf(folded).leastEdits(len(folded), other), editDistance(folded, []rune(strings.ToLower(other)))
			if least > edits {
				t.Fatalf("%q and %q are %d edits apart, not at least %d", name, other, edits, least)
			}
		}
	}
}
