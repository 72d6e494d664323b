// Package scope keeps track of what names mean in nested scopes.
//
// One map leads from each name to its innermost declaration, which remembers the
// one that it hides. So a lookup takes the same time at any depth, and closing a
// scope costs only as much as was declared in it.
package scope

import (
	"iter"
	"maps"
)

// Table maps the names in scope to symbols of type S. The zero value is an empty
// outermost scope.
type Table[S any] struct {
	innermost    map[string]int // an index into declarations
	declarations []declaration[S]
	starts       []int // for each open scope, the index of its first declaration
}

type declaration[S any] struct {
	name   string
	symbol S
	hides  int // an index into declarations, or -1
}

// Open starts a scope inside the current one.
func (t *Table[S]) Open() { t.starts = append(t.starts, len(t.declarations)) }

// Close forgets everything declared since the matching Open.
func (t *Table[S]) Close() {
	start := t.starts[len(t.starts)-1]
	for i := len(t.declarations) - 1; i >= start; i-- {
		if d := t.declarations[i]; d.hides < 0 {
			delete(t.innermost, d.name)
		} else {
			t.innermost[d.name] = d.hides
		}
	}
	t.declarations, t.starts = t.declarations[:start], t.starts[:len(t.starts)-1]
}

// Declare adds a name to the current scope, where it hides any earlier meaning.
// Whether that is allowed is for the language to say.
func (t *Table[S]) Declare(name string, symbol S) {
	if t.innermost == nil {
		t.innermost = map[string]int{}
	}
	hides, found := t.innermost[name]
	if !found {
		hides = -1
	}
	t.innermost[name] = len(t.declarations)
	t.declarations = append(t.declarations, declaration[S]{name, symbol, hides})
}

// Lookup returns the innermost meaning of a name.
func (t *Table[S]) Lookup(name string) (symbol S, found bool) {
	index, found := t.innermost[name]
	if found {
		symbol = t.declarations[index].symbol
	}
	return symbol, found
}

// Names yields every name in scope, in no particular order.
func (t *Table[S]) Names() iter.Seq[string] { return maps.Keys(t.innermost) }
