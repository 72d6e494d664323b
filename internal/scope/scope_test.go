package scope

import (
	"slices"
	"testing"
)

func TestClosingAScopeUncoversWhatItHid(t *testing.T) {
	var table Table[int]
	want := func(name string, symbol int, found bool) {
		t.Helper()
		if got, ok := table.Lookup(name); got != symbol || ok != found {
			t.Errorf("Lookup(%q) = %d, %t; want %d, %t", name, got, ok, symbol, found)
		}
	}
	want("x", 0, false)
	table.Declare("x", 1)
	table.Open()
	want("x", 1, true)
	table.Declare("x", 2)
	table.Declare("y", 3)
	table.Declare("x", 4)
	want("x", 4, true)
	if names := slices.Sorted(table.Names()); !slices.Equal(names, []string{"x", "y"}) {
		t.Errorf("the names are %q", names)
	}
	table.Close()
	want("x", 1, true)
	want("y", 0, false)
}
