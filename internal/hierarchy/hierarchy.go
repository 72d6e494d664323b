// Package hierarchy answers questions about inheritance, for any language's classes.
//
// Sort comes first. It reports and cuts every cycle and every chain of more than
// MaxDepth ancestors, so afterwards a walk up from any class is short and ends.
package hierarchy

import (
	"iter"

	"fool/internal/source"
)

// Class is what a front end's class symbol C, usually a pointer, must offer.
type Class[C any] interface {
	comparable
	// Declaration returns the class's name and where it is declared.
	Declaration() (string, source.Span)
	// Superclass returns the class that it extends, or the zero C.
	Superclass() C
	// Supertypes returns all that it inherits from directly, interfaces included.
	Supertypes() []C
	// Disinherit removes its supertypes, after an error has been reported about them.
	Disinherit()
}

// Lineage yields a class and then its superclasses, nearest first.
func Lineage[C Class[C]](class C) iter.Seq[C] {
	return func(yield func(C) bool) {
		var none C
		for c := class; c != none && yield(c); {
			c = c.Superclass()
		}
	}
}

// IsSubclass reports whether ancestor is in the lineage of class.
func IsSubclass[C Class[C]](class, ancestor C) bool {
	for c := range Lineage(class) {
		if c == ancestor {
			return true
		}
	}
	return false
}

// CommonAncestor returns the nearest class in the lineage of both a and b, or the zero C.
func CommonAncestor[C Class[C]](a, b C) C {
	// Each walker starts again at the other's class when it passes the root. Both
	// then have equally far to go, and so they meet where the lineages do.
	var none C
	step := func(c, restart C) C {
		if c == none {
			return restart
		}
		return c.Superclass()
	}
	x, y := a, b
	for x != y {
		x, y = step(x, b), step(y, a)
	}
	return x
}

// Only is Supertypes for a language with single inheritance.
func Only[C comparable](parent C) []C {
	var none C
	if parent == none {
		return nil
	}
	return []C{parent}
}

// Find returns the nearest member of that name in the lineage of class, or nil.
func Find[C Class[C], Member any](class C, members func(C) map[string]*Member, name string) *Member {
	for ancestor := range Lineage(class) {
		if found := members(ancestor)[name]; found != nil {
			return found
		}
	}
	return nil
}

// Names yields the names that Find could find.
func Names[C Class[C], Member any](class C, members func(C) map[string]*Member) iter.Seq[string] {
	return func(yield func(string) bool) {
		for ancestor := range Lineage(class) {
			for name := range members(ancestor) {
				if !yield(name) {
					return
				}
			}
		}
	}
}
