// Package declare is the first pass over a MiniJava syntax tree. It looks at
// everything but the bodies of methods and initialisers.
//
// It gives each class, field, method and parameter its symbol, resolves the types
// that they mention, and checks inheritance. Afterwards the hierarchy has no cycle
// and every declaration has a symbol, even one that was reported as an error.
package declare

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// Program is one whose declarations have been entered.
type Program struct {
	Classes []*ast.Class // each after its supertypes
	Classic bool
	Library *Library
	// Unchecked holds the fields whose initialisers the next pass has yet to check.
	Unchecked map[*symbol.Variable]*ast.Variable

	imports   map[importKey][]*ast.Heading
	packageOf map[*source.File]string
	packages  map[string]bool // the program's own, and the first name of each
	list      *diag.List
	byName    map[string]*symbol.Class
	unknown   map[mention]bool
}

// File enters and checks the declarations of a program.
func File(file *ast.File, list *diag.List, classic bool) *Program {
	p := &Program{
		Classic: classic, list: list, Unchecked: map[*symbol.Variable]*ast.Variable{},
		byName: make(map[string]*symbol.Class, len(file.Classes)), unknown: map[mention]bool{},
	}
	p.Library = newLibrary(p)
	p.enterHeadings(file.Headings)
	symbols := make([]*symbol.Class, len(file.Classes))
	syntax := make(map[*symbol.Class]*ast.Class, len(file.Classes))
	for i, class := range file.Classes {
		p.enterClass(class)
		symbols[i], syntax[class.Symbol] = class.Symbol, class
	}
	for _, class := range file.Classes {
		p.linkSupertypes(class)
	}
	for _, class := range hierarchy.Sort(symbols, list) {
		if slices.ContainsFunc(class.Supertypes(), func(c *symbol.Class) bool { return c.Incomplete }) {
			class.Incomplete = true
		}
		p.Classes = append(p.Classes, syntax[class])
		p.enterMembers(syntax[class])
		p.checkInheritance(class)
	}
	return p
}

func (p *Program) enterClass(class *ast.Class) {
	place := onClass
	if class.IsInterface {
		place = onInterface
	}
	class.Symbol = &symbol.Class{
		Modifiers: p.modifiers(class.Modifiers, place),
		Name:      class.Name.Text, Span: class.Name.Span, IsInterface: class.IsInterface,
	}
	if class.IsInterface {
		class.Symbol.Modifiers |= symbol.Abstract
	}
	earlier := p.byName[class.Name.Text]
	if earlier == nil {
		p.byName[class.Name.Text] = class.Symbol
		return
	}
	if file := p.list.File; p.packageOf[file.At(earlier.Span.Start)] == p.packageOf[file.At(class.Name.Span.Start)] {
		p.ReportDuplicate("class", class.Name, earlier.Span)
	} else {
		p.list.Errorf(diag.BeyondSubset, class.Name.Span, "classes of one name in different packages are outside the MiniJava subset").
			Notef(earlier.Span, "the other is declared here").Helpf("all classes share one name space, so rename one of them")
	}
	earlier.Incomplete, class.Symbol.Incomplete = true, true // a use of the name may mean either
}

// ReportDuplicate reports the second declaration of a name.
func (p *Program) ReportDuplicate(what string, name ast.Name, first source.Span) *diag.Diagnostic {
	return p.list.Errorf(diag.DuplicateName, name.Span, "the %s %q is already declared", what, name.Text).
		Notef(first, "the first declaration is here")
}

func (p *Program) linkSupertypes(class *ast.Class) {
	if class.Parent != nil {
		class.Symbol.Parent = p.superclass(class.Symbol, *class.Parent)
	}
	named := map[*symbol.Class]bool{}
	for _, name := range class.Interfaces {
		t := p.ClassType(name)
		switch {
		case t == symbol.Invalid:
			class.Symbol.Incomplete = true
		case t.Class == nil || !t.Class.IsInterface:
			d := p.list.Errorf(diag.BadSupertype, name.Span, "expected an interface, but %s is a class", t)
			if !class.IsInterface {
				d.Helpf("a class is inherited with \"extends\"")
			}
			class.Symbol.Incomplete = true
		case named[t.Class]:
			p.list.Errorf(diag.BadSupertype, name.Span, "the interface %s is listed twice", t)
		default:
			named[t.Class] = true
			class.Symbol.Interfaces = append(class.Symbol.Interfaces, t.Class)
		}
	}
}

func (p *Program) superclass(class *symbol.Class, name ast.Name) *symbol.Class {
	switch t := p.ClassType(name); {
	case t == symbol.Object:
		return nil
	case t == symbol.Invalid:
	case t == symbol.String:
		p.list.Errorf(diag.BadSupertype, name.Span, "cannot extend String, which is final")
	case t.Class.IsInterface:
		p.list.Errorf(diag.BadSupertype, name.Span, "a class cannot extend the interface %s", t).
			Helpf("write \"implements %s\"", t)
	case t.Class.Has(symbol.Final):
		p.list.Errorf(diag.BadSupertype, name.Span, "cannot extend %s, which is final", t).
			Notef(t.Class.Span, "%s is declared here", t)
		if !t.Class.IsLibrary() {
			return t.Class
		}
	default:
		return t.Class
	}
	class.Incomplete = true
	return nil
}
