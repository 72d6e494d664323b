package dj

import (
	gen "fool/gen/dj"
	"fool/internal/hierarchy"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// typ is a class, or one of the four types below.
type typ struct {
	name    parse.Word
	ir      ir.Type
	isClass bool

	declaration gen.IClassDeclarationContext // nil for Object
	parent      *typ
	fields      map[string]*variable
	methods     map[string]*method
}

var (
	natType  = &typ{name: parse.Word{Text: "nat"}, ir: ir.Nat}
	boolType = &typ{name: parse.Word{Text: "bool"}, ir: ir.Bool}
	nullType = &typ{name: parse.Word{Text: "null"}, ir: ir.Null}
	// invalid is the type of something already reported. It fits everywhere.
	invalid = &typ{name: parse.Word{Text: "?"}, ir: ir.Nat}
)

func (t *typ) String() string                     { return t.name.Text }
func (t *typ) Declaration() (string, source.Span) { return t.name.Text, t.name.Span }
func (t *typ) Superclass() *typ                   { return t.parent }
func (t *typ) Supertypes() []*typ                 { return hierarchy.Only(t.parent) }
func (t *typ) Disinherit()                        { t.parent = nil }

func (t *typ) fits(wanted *typ) bool {
	return t == invalid || wanted == invalid || t == nullType && wanted.isClass || hierarchy.IsSubclass(t, wanted)
}

// join returns the nearest type that both fit, or nil.
func join(a, b *typ) *typ {
	switch {
	case a == invalid || b == invalid:
		return invalid
	case a.fits(b):
		return b
	case b.fits(a):
		return a
	default:
		return hierarchy.CommonAncestor(a, b)
	}
}

// variable is a local, a parameter or a field. A field that is not static has no place of its own.
type variable struct {
	name  parse.Word
	typ   *typ
	place ir.Place
	field *ir.Field
}

type method struct {
	*ir.Function
	name    parse.Word
	params  []*variable
	result  *typ
	isFinal bool
}

func fieldsOf(t *typ) map[string]*variable { return t.fields }
func methodsOf(t *typ) map[string]*method  { return t.methods }
