// Package ast is the syntax tree of a MiniJava file.
//
// The parser builds it, with every span set and no nil that a comment does not
// allow. Each node has one parent. The fields marked "set by" belong to the later
// passes, and the parser leaves them zero.
package ast

import (
	"iter"
	"slices"

	"fool/internal/source"
	"fool/visitor/minijava/internal/symbol"
)

// File is one file, or all those of a program one after another.
type File struct {
	Headings []*Heading
	Classes  []*Class // in source order; there may be none
}

// Heading is a package line or an import.
type Heading struct {
	Keyword  Name
	Path     string // such as java.util, without any star
	IsStatic bool
	HasStar  bool
}

// IsPackage tells a package line from an import.
func (h *Heading) IsPackage() bool { return h.Keyword.Text == "package" }

// Name is an identifier as written.
type Name struct {
	Text string
	Span source.Span
}

// Type is a type as written. Name is a class, or a keyword such as int or void.
type Type struct {
	Name       Name
	Dimensions int
}

// Modifiers are the keywords before a declaration, as written and not yet checked:
// public, protected, private, static, final, abstract, default and @Override, repeats included.
type Modifiers []Name

// Has reports whether a word is among them.
func (m Modifiers) Has(word string) bool {
	return slices.ContainsFunc(m, func(modifier Name) bool { return modifier.Text == word })
}

// Class is a class or an interface.
type Class struct {
	Extent      // from its keyword on
	Modifiers   Modifiers
	IsInterface bool
	Name        Name
	Parent      *Name    // what a class extends, or nil; always nil for an interface
	Interfaces  []Name   // what a class implements, or what an interface extends
	Members     []Member // in source order, without stray semicolons

	Symbol *symbol.Class // set by declare
}

// Initializers yields, in order, what runs when a declared class is initialised, or
// else when an object is: each is a field that has a Value, or a block.
func (c *Class) Initializers(static bool) iter.Seq2[*Variable, *Block] {
	return func(yield func(*Variable, *Block) bool) {
		for _, member := range c.Members {
			switch m := member.(type) {
			case *Initializer:
				if m.IsStatic == static && !yield(nil, m.Body) {
					return
				}
			case *Variables:
				for _, field := range m.List {
					if field.Value != nil && field.Symbol.Has(symbol.Static) == static && !yield(field, nil) {
						return
					}
				}
			}
		}
	}
}

// Member is a *Variables (fields), a *Method or an *Initializer.
type Member interface{ isMember() }

// Variables declares fields or locals: `final int a, b[] = {1};`. As a statement its
// span includes any semicolon.
type Variables struct {
	Extent
	Modifiers Modifiers
	List      []*Variable

	IsMisspeltReturn bool // `retrun n;`; set by check
}

// Variable is one field, local or parameter.
type Variable struct {
	Type  Type // counts the brackets after the name too: in `int[] a[]`, two dimensions
	Name  Name
	Value Expr // the initialiser, which may be an *ArrayLiteral, or nil

	Symbol *symbol.Variable // set by declare, or by check for a local
}

// Parameter is a parameter of a method, or the variable of a ForEach.
type Parameter struct {
	Modifiers Modifiers
	Variable  // `String... args` is written as `String[] args`, in main only
}

// Method is a method or a constructor.
type Method struct {
	Modifiers Modifiers
	Result    *Type // nil if none is written: a constructor, whatever its Name
	Name      Name
	Params    []*Parameter
	Throws    []Name // a qualified name is one Name, such as "java.io.IOException"
	Body      *Block // nil if a semicolon stands for it

	Symbol *symbol.Method // set by declare
}

// Delegation splits the body of a constructor into the this(...) or super(...) that
// opens it, which may be nil, and the rest.
func (m *Method) Delegation() (*ConstructorCall, []Stmt) {
	if len(m.Body.Stmts) > 0 {
		if call := AsDelegation(m.Body.Stmts[0]); call != nil {
			return call, m.Body.Stmts[1:]
		}
	}
	return nil, m.Body.Stmts
}

// AsDelegation returns the this(...) or super(...) that a statement consists of, or nil.
func AsDelegation(stmt Stmt) *ConstructorCall {
	if eval, isEval := stmt.(*Eval); isEval {
		call, _ := eval.Value.(*ConstructorCall)
		return call
	}
	return nil
}

// Initializer is a block that stands alone in a class: `static { ... }` or `{ ... }`.
type Initializer struct {
	IsStatic bool
	Body     *Block
}

func (*Variables) isMember()   {}
func (*Method) isMember()      {}
func (*Initializer) isMember() {}
