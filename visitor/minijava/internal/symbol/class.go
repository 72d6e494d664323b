package symbol

import (
	"iter"

	"fool/internal/hierarchy"
	"fool/internal/source"
)

// Class is a class or an interface.
type Class struct {
	Modifiers
	Name        string
	Span        source.Span
	IsInterface bool
	Parent      *Class // nil under Object
	Interfaces  []*Class
	// Incomplete says that an error has hidden some of its supertypes or members,
	// so that nothing should be reported as missing from it.
	Incomplete bool

	// Fetch is set for a class of the library. It enters the members of a name when they are first asked for.
	Fetch func(name string)
	// StandsFor is set for the library's String and Object, whose types have no Class.
	StandsFor Type

	Methods      []*Method // its own, in source order
	Constructors []*Method
	Bindings     []Binding // those that it does not inherit

	fields         map[string]*Variable
	byName         map[string][]*Method
	bySignature    map[string]*Method
	overloads      map[string][]*Method // remembers the answers of Overloads
	implemented    map[*Class]bool      // remembers the answers of Inherits about interfaces
	above          *interfaceIndex      // made when it is first needed
	isIntersection bool
}

// Binding ties a method of an interface to the one that implements it in a class.
type Binding struct{ Declared, Implementation *Method }

// Type returns the type of references to objects of the class; nil stands for Object.
func (c *Class) Type() Type {
	if c != nil && c.StandsFor != Invalid {
		return c.StandsFor
	}
	return Type{Kind: KindObject, Class: c}
}

// IsLibrary reports whether the class is the library's, and not the program's. It is false of nil.
func (c *Class) IsLibrary() bool { return c != nil && c.Fetch != nil }

// Declaration implements hierarchy.Class.
func (c *Class) Declaration() (string, source.Span) { return c.Name, c.Span }

// Superclass implements hierarchy.Class.
func (c *Class) Superclass() *Class { return c.Parent }

// Supertypes implements hierarchy.Class.
func (c *Class) Supertypes() []*Class {
	if c.Parent == nil {
		return c.Interfaces
	}
	return append([]*Class{c.Parent}, c.Interfaces...)
}

// Disinherit implements hierarchy.Class.
func (c *Class) Disinherit() { c.Parent, c.Interfaces, c.Incomplete = nil, nil, true }

// Ancestry yields the class, its superclasses and then all their interfaces, each once.
func (c *Class) Ancestry() iter.Seq[*Class] {
	return func(yield func(*Class) bool) {
		var named []*Class
		for class := c; class != nil; class = class.Parent {
			if !yield(class) {
				return
			}
			named = append(named, class.Interfaces...)
		}
		if len(named) > 0 {
			WithSuperinterfaces(named)(yield)
		}
	}
}

// WithSuperinterfaces yields some interfaces and all that they extend, each once.
func WithSuperinterfaces(interfaces []*Class) iter.Seq[*Class] {
	return func(yield func(*Class) bool) {
		seen := map[*Class]bool{}
		for queue := append([]*Class(nil), interfaces...); len(queue) > 0; queue = queue[1:] {
			if next := queue[0]; !seen[next] {
				if !yield(next) {
					return
				}
				seen[next] = true
				queue = append(queue, next.Interfaces...)
			}
		}
	}
}

// Inherits reports whether ancestor is in the class's Ancestry.
func (c *Class) Inherits(ancestor *Class) bool {
	if !ancestor.IsInterface {
		return hierarchy.IsSubclass(c, ancestor)
	}
	if c.implemented == nil {
		c.implemented = map[*Class]bool{}
		for class := range c.Ancestry() {
			if class.IsInterface {
				c.implemented[class] = true
			}
		}
	}
	return c.implemented[ancestor]
}
