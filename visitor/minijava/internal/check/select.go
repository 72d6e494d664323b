package check

import (
	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/declare"
	"fool/visitor/minijava/internal/symbol"
)

// qualifier is what stands before a dot: a value, a class, or a part of Java's library.
type qualifier struct {
	of      symbol.Type
	isClass bool
	library string // such as "System.out"
}

// qualifier classifies an expression before a dot. A variable hides a class, and a
// declared class hides the library.
func (c *checker) qualifier(expr ast.Expr) qualifier {
	switch e := expr.(type) {
	case *ast.Ident:
		switch class := c.program.Class(e.Name); {
		case c.isVariable(e.Name):
		case class != nil:
			return qualifier{of: class.Type(), isClass: true}
		case e.Name == "System" || e.Name == "String" || e.Name == "java" || declare.IsLibraryClass(e.Name):
			return qualifier{library: e.Name}
		}
	case *ast.Select:
		outer := c.qualifier(e.Receiver)
		if outer.library != "" {
			return qualifier{library: outer.library + "." + e.Name.Text}
		}
		e.Typed = c.selectField(e, outer)
		return qualifier{of: e.Static}
	}
	return qualifier{of: c.value(expr)}
}

func (c *checker) isVariable(name string) bool {
	if _, isLocal := c.locals.Lookup(name); isLocal {
		return true
	}
	field, _ := c.class.Field(name)
	return field != nil
}

// memberSpan is where an error about a member points: at its name, or from its dot
// if something, such as a line break, comes between them.
func memberSpan(dot source.Span, name ast.Name) source.Span {
	if dot.End == 0 || dot.End == name.Span.Start {
		return name.Span
	}
	return dot.To(name.Span)
}

func (c *checker) selectField(e *ast.Select, receiver qualifier) ast.Typed {
	name, span, class := e.Name.Text, memberSpan(e.Dot, e.Name), receiver.of.Class
	switch {
	case receiver.library != "":
		c.reportLibrary(e.Span, receiver.library, name)
		return invalid
	case receiver.of.IsArray() && name == "length":
		return typed(symbol.Int)
	case name == "length" && receiver.of.IsPrimitive():
		noteDeclaration(c.list.Errorf(diag.NotAnArray, span, "%s has no length, since it is not an array", receiver.of), ast.VariableOf(e.Receiver))
		return invalid
	case !c.hasMembers(receiver.of, e.Receiver, span):
		return invalid
	case class == nil || receiver.of.IsArray():
		d := c.list.Errorf(diag.UndefinedMember, span, "%s has no field named %q", receiver.of, name)
		if receiver.of.IsArray() {
			d.Helpf("the only field of an array is \"length\"")
		}
		return invalid
	}
	field, rival := class.Field(name)
	switch {
	case field == nil:
		c.reportUnknownField(class, name, span)
		return invalid
	case !c.usable(field, rival, class, span):
		return invalid
	case receiver.isClass && !field.Has(symbol.Static):
		noteDeclaration(c.reportNotStatic(span, "the field \""+name+"\"", class), field)
		return invalid
	}
	e.Field = field
	outcome := c.read(field, span)
	if !receiver.isClass {
		outcome.Constant = nil // the receiver has to be evaluated
	}
	return outcome
}

// hasMembers checks that the value before a dot is an object.
func (c *checker) hasMembers(t symbol.Type, receiver ast.Expr, span source.Span) bool {
	if t.IsPrimitive() || t == symbol.Null {
		noteDeclaration(c.list.Errorf(diag.NotAnObject, span, "%s is not an object, so it has no fields or methods", t), ast.VariableOf(receiver))
		return false
	}
	return t != symbol.Invalid
}

func (c *checker) reportUnknownField(class *symbol.Class, name string, span source.Span) {
	if class.Incomplete {
		return
	}
	d := c.list.Errorf(diag.UndefinedMember, span, "%s has no field named %q", class.Name, name)
	if len(class.Overloads(name)) > 0 {
		d.Helpf("%q is a method; a call needs parentheses", name)
	} else {
		d.Suggest(name, class.FieldNames())
	}
}

func (c *checker) reportNotStatic(span source.Span, what string, class *symbol.Class) *diag.Diagnostic {
	return c.list.Errorf(diag.NoCurrentObject, span, "%s is not static, so it needs an object, but %s is a class", what, class.Name)
}
