package declare

import (
	"iter"
	"maps"
	"math"
	"slices"
	"strings"

	"fool/internal/diag"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// libraryClasses are the classes of Java that a student is likely to reach for.
const libraryClasses = `ArithmeticException ArrayDeque ArrayList Arrays AutoCloseable BigDecimal
	BigInteger Boolean BufferedReader Byte CharSequence Character Class Cloneable Collections
	Comparable Comparator Deque Double Enum Error Exception Float HashMap HashSet IOException
	IllegalArgumentException IllegalStateException InputStream InputStreamReader Integer Iterable
	Iterator LinkedList Long Map Math NullPointerException Number Objects Optional PrintStream
	PrintWriter Random Runnable Runtime RuntimeException Scanner Serializable Short StrictMath
	StringBuffer StringBuilder System Thread Throwable TreeMap Void`

// IsLibraryClass reports whether name is a well-known class of Java's library.
func IsLibraryClass(name string) bool { return slices.Contains(strings.Fields(libraryClasses), name) }

// mention is a name on a line. `Foo f = new Foo()` is one mistake if there is no Foo.
type mention struct {
	name string
	line int
}

// Class returns the declared class of a name, or nil.
func (p *Program) Class(name string) *symbol.Class { return p.byName[name] }

// ClassNames yields the names of the declared classes.
func (p *Program) ClassNames() iter.Seq[string] { return maps.Keys(p.byName) }

// ClassType resolves the name of a class or an interface. A declared class hides a built-in one.
func (p *Program) ClassType(name ast.Name) symbol.Type {
	t := p.lookUpClass(name.Text)
	if t.Class != nil || t != symbol.Invalid && !p.Classic {
		return t
	}
	if here := (mention{name.Text, p.list.File.Position(name.Span.Start).Line}); !p.unknown[here] {
		p.unknown[here] = true
		p.reportUnknownClass(name, t != symbol.Invalid)
	}
	return symbol.Invalid
}

func (p *Program) lookUpClass(name string) symbol.Type {
	switch class := p.byName[name]; {
	case class != nil:
		return class.Type()
	case name == "String":
		return symbol.String
	case name == "Object":
		return symbol.Object
	default:
		return symbol.Invalid
	}
}

func (p *Program) reportUnknownClass(name ast.Name, isBuiltIn bool) {
	switch {
	case isBuiltIn:
		p.list.Errorf(diag.NotAtThisLevel, name.Span, "classic MiniJava has no type %s", name.Text).
			Helpf("the textbook's types are int, boolean, int[] and the program's own classes")
	case IsLibraryClass(name.Text):
		p.list.Errorf(diag.BeyondSubset, name.Span, "the library class %s is outside the MiniJava subset", name.Text)
	default:
		d := p.list.Errorf(diag.UndefinedClass, name.Span, "there is no class named %q", name.Text)
		if name.Text == "bool" {
			d.Helpf("did you mean \"boolean\"?")
		}
		builtIn := []string{"int", "boolean"}
		if !p.Classic {
			builtIn = append(builtIn, "long", "char", "String", "Object")
		}
		d.Suggest(name.Text, symbol.Names(slices.Values(builtIn), p.ClassNames()))
	}
}

// Type resolves the type of a value, which cannot be void.
func (p *Program) Type(written ast.Type) symbol.Type {
	var t symbol.Type
	switch written.Name.Text {
	case "int":
		t = symbol.Int
	case "long":
		t = symbol.Long
	case "char":
		t = symbol.Char
	case "boolean":
		t = symbol.Bool
	case "void":
		p.list.Errorf(diag.BadType, written.Name.Span, "void can only be the result of a method: there are no values of that type")
	default:
		t = p.ClassType(written.Name)
	}
	if written.Dimensions > math.MaxUint8 {
		p.list.Errorf(diag.BadType, written.Name.Span, "this array has too many dimensions: the limit is %d", math.MaxUint8)
		return symbol.Invalid
	}
	if t != symbol.Invalid {
		t.Dimensions = uint8(written.Dimensions)
	}
	return t
}
