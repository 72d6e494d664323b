// Package ast is the syntax tree of a MiniJava file.
//
// The parser builds it, with every span set and no nil that a comment does not
// allow. Each node has one parent. The fields under "Set by" belong to the later
// passes, and the parser leaves them zero.
package ast

import "fool/internal/source"

// File is a whole program.
type File struct {
	Classes []*Class // in source order; there may be none
}

// Name is an identifier as written.
type Name struct {
	Text string
	Span source.Span
}

// Type is a type as written. Name is a class, or one of the keywords int, long,
// char, boolean and void.
type Type struct {
	Name       Name
	Dimensions int
}

// Modifiers are the keywords before a declaration, as written and not yet checked:
// public, protected, private, static, final, abstract and default, repeats included.
type Modifiers []Name

// Class is a class or an interface.
type Class struct {
	Modifiers   Modifiers
	IsInterface bool
	Name        Name
	Parent      *Name    // what a class extends, or nil; always nil for an interface
	Interfaces  []Name   // what a class implements, or what an interface extends
	Members     []Member // in source order, without stray semicolons
}

// Member is a *Variables (fields), a *Method or an *Initializer.
type Member interface{ isMember() }

// Variables declares fields or locals: `final int a, b[] = {1};`. As a statement its
// span includes any semicolon.
type Variables struct {
	Extent
	Modifiers Modifiers
	List      []*Variable
}

// Variable is one field, local or parameter.
type Variable struct {
	Type  Type // counts the brackets after the name too: in `int[] a[]`, two dimensions
	Name  Name
	Value Expr // the initialiser, which may be an *ArrayLiteral, or nil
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
}

// Initializer is a block that stands alone in a class: `static { ... }` or `{ ... }`.
type Initializer struct {
	IsStatic bool
	Body     *Block
}

func (*Variables) isMember()   {}
func (*Method) isMember()      {}
func (*Initializer) isMember() {}
