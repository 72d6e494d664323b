package hierarchy

import (
	"slices"
	"strconv"
	"testing"

	"fool/internal/diag"
	"fool/internal/source"
)

type class struct {
	number int
	parent *class
}

func (c *class) Superclass() *class { return c.parent }
func (c *class) Disinherit()        { c.parent = nil }

func (c *class) Declaration() (string, source.Span) {
	return "C" + strconv.Itoa(c.number), source.Span{Start: source.Offset(c.number)}
}

func (c *class) Supertypes() []*class {
	if c.parent == nil {
		return nil
	}
	return []*class{c.parent}
}

// family makes a class for each index of a parent; -1 is none.
func family(parents ...int) []*class {
	classes := make([]*class, len(parents))
	for i := range classes {
		classes[i] = &class{number: i}
	}
	for i, parent := range parents {
		if parent >= 0 {
			classes[i].parent = classes[parent]
		}
	}
	return classes
}

func chain(ancestors int) []*class {
	parents := make([]int, ancestors+1)
	for i := range parents {
		parents[i] = i - 1
	}
	return family(parents...)
}

func TestSort(t *testing.T) {
	for name, test := range map[string]struct {
		classes []*class
		errors  []string
	}{
		"children first":           {family(2, 0, 3, -1), nil},
		"a cycle entered sideways": {family(3, 2, 3, 1), []string{`"C1" inherits from itself`}},
		"two cycles":               {family(0, 2, 1), []string{`"C0" inherits from itself`, `"C1" inherits from itself`}},
		"at the limit":             {chain(MaxDepth), nil},
		"far over the limit":       {chain(3 * MaxDepth), []string{`"C1001" has too many ancestors: the limit is a chain of 1000`}},
	} {
		list := diag.NewList(nil)
		sorted := Sort(test.classes, list)
		var errors []string
		for _, d := range list.Items {
			errors = append(errors, d.Message)
		}
		if !slices.Equal(errors, test.errors) || len(sorted) != len(test.classes) {
			t.Errorf("%s: %d classes and errors %q, want %d and %q", name, len(sorted), errors, len(test.classes), test.errors)
		}
		for i, c := range sorted {
			if c.parent != nil && !slices.Contains(sorted[:i], c.parent) {
				t.Errorf("%s: C%d comes before its parent", name, c.number)
			}
		}
	}
}

func TestRelatives(t *testing.T) {
	c := family(-1, 0, 1, 2, 1, -1)
	for _, test := range []struct{ a, b, common *class }{
		{c[3], c[4], c[1]}, {c[4], c[3], c[1]}, {c[3], c[0], c[0]}, {c[0], c[3], c[0]}, {c[2], c[2], c[2]}, {c[3], c[5], nil},
	} {
		if got := CommonAncestor(test.a, test.b); got != test.common {
			t.Errorf("CommonAncestor(C%d, C%d) = %v, want %v", test.a.number, test.b.number, got, test.common)
		}
		if got := IsSubclass(test.a, test.b); got != (test.common == test.b) {
			t.Errorf("IsSubclass(C%d, C%d) = %t", test.a.number, test.b.number, got)
		}
	}
}
