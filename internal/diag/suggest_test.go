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
