package declare

import (
	"iter"
	"maps"
	"math"
	"slices"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/library"
	"fool/visitor/minijava/internal/symbol"
)

// mention is a name on a line. `Foo f = new Foo()` is one mistake if there is no Foo.
type mention struct {
	name string
	line source.Span
}

// Class returns the class of a name, or nil. One of the program hides one of the library.
func (p *Program) Class(name string) *symbol.Class {
	if class := p.byName[name]; class != nil {
		return class
	}
	return p.libraryClass(name)
}

func (p *Program) libraryClass(name string) *symbol.Class {
	if class := p.Library.class(name); class != nil && (class.Has(symbol.Public) || p == p.Library.Scope) {
		return class
	}
	return nil
}

// ClassNames yields the names of the declared classes.
func (p *Program) ClassNames() iter.Seq[string] { return maps.Keys(p.byName) }

// ClassType resolves the name of a class or an interface.
func (p *Program) ClassType(name ast.Name) symbol.Type {
	t := p.lookUpClass(name.Text)
	if t != symbol.Invalid && (!p.Classic || t.Class != nil && !t.Class.IsLibrary()) {
		return t
	}
	if here := (mention{name.Text, p.list.File.LineAt(name.Span.Start)}); !p.unknown[here] {
		p.unknown[here] = true
		p.reportUnknownClass(name, t != symbol.Invalid)
	}
	return symbol.Invalid
}

// lookUpClass gives Invalid for the library's classes that are only for their static members.
func (p *Program) lookUpClass(name string) symbol.Type {
	switch class := p.byName[name]; {
	case class != nil && !class.IsLibrary():
		return class.Type()
	case name == "String":
		return symbol.String
	case name == "Object":
		return symbol.Object
	case name == "StringBuilder":
		return p.Library.class(name).Type()
	default:
		return symbol.Invalid
	}
}

func (p *Program) reportUnknownClass(name ast.Name, isBuiltIn bool) {
	builtIn := []string{"int", "boolean"}
	if !p.Classic {
		builtIn = append(builtIn, "long", "char", "byte", "short", "String", "StringBuilder", "Object")
	}
	known := diag.Among(slices.Values(builtIn), p.ClassNames())
	isMisspelt := func() bool {
		_, isNear := diag.Closest(name.Text, known)
		return isNear
	}
	switch imported := p.importOf(name); {
	case isBuiltIn:
		p.list.Errorf(diag.NotAtThisLevel, name.Span, "classic MiniJava has no type %s", name.Text).
			Helpf("the textbook's types are int, boolean, int[] and the program's own classes")
	case p.libraryClass(name.Text) != nil:
		boxing := " (boxing)"
		if name.Text == "Math" || name.Text == "System" {
			boxing = ""
		}
		p.list.Errorf(diag.BeyondSubset, name.Span, "using %s as a type%s is outside the MiniJava subset", name.Text, boxing).
			Helpf("only its static members can be used; a variable needs a type such as int")
	case library.IsOutside(name.Text) || imported != nil && isJavas(imported.Path) && !imported.HasStar:
		p.list.Errorf(diag.BeyondSubset, name.Span, "the library class %s is outside the MiniJava subset", name.Text)
	case imported != nil && imported.HasStar && (p.list.IsFull() || !isMisspelt()):
		p.list.Errorf(diag.BeyondSubset, name.Span, "the program has no class %s, and those of %s are outside the MiniJava subset", name.Text, imported.Path).
			Helpf("if the class is your own, name its file too, or the folder that holds the whole program")
	default:
		d := p.list.Errorf(diag.UndefinedClass, name.Span, "there is no class named %q", name.Text)
		if name.Text == "bool" {
			d.Helpf("did you mean \"boolean\"?").Respell(name.Text, "boolean")
		} else if imported != nil {
			d.Helpf("an import reads no file: name the file of %s too, or the folder that holds the whole program", name.Text)
		}
		d.Suggest(name.Text, known)
	}
}

// Type resolves the type of a value, which cannot be void.
func (p *Program) Type(written ast.Type) symbol.Type {
	var t symbol.Type
	switch written.Name.Text {
	case "byte":
		t = symbol.Byte
	case "short":
		t = symbol.Short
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
