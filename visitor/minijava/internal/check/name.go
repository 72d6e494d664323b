package check

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// maxConstantDepth bounds the recursion through constants that are defined by later ones.
const maxConstantDepth = 100_000

// identifier checks a simple name that is read.
func (c *checker) identifier(e *ast.Ident) ast.Typed {
	if c.variable(e) == symbol.Invalid {
		return invalid
	}
	v := e.Variable
	if v.Owner == c.class && c.method == nil && v.Has(symbol.Static) == c.isStatic && (v == c.field || v.Span.Start > e.Span.Start) {
		noteDeclaration(c.list.Errorf(diag.UsedBeforeDeclared, e.Span, "the field %q is used before its declaration is complete", v.Name), v)
		return invalid
	}
	return c.read(v, e.Span)
}

// read returns the type of a variable, and its value if it is a constant.
func (c *checker) read(v *symbol.Variable, span source.Span) ast.Typed {
	if v.Has(symbol.Final) && c.program.Unchecked[v] != nil {
		if c.depth > maxConstantDepth {
			c.list.Errorf(diag.UsedBeforeDeclared, span, "too many final fields in a row depend on later ones").
				Helpf("declare each before those that use it")
			return invalid
		}
		c.fieldInitializer(v)
	}
	return ast.Typed{Static: v.Type, Constant: v.Constant}
}

// variable resolves a simple name to a local or a field, and returns its type.
func (c *checker) variable(e *ast.Ident) symbol.Type {
	v, isLocal := c.locals.Lookup(e.Name)
	if !isLocal {
		field, rival := c.class.Field(e.Name)
		if field == nil {
			var imported [2]*symbol.Variable
			copy(imported[:], c.scope().StaticImport(e.AsName()).Fields)
			field, rival = imported[0], imported[1]
		}
		switch {
		case field == nil:
			c.reportUnknownVariable(e)
			return symbol.Invalid
		case !c.usable(field, rival, c.class, e.Span):
			return symbol.Invalid
		case !field.Has(symbol.Static) && !c.hasThis():
			noteDeclaration(c.reportNoObject(e.Span, "the field \""+e.Name+"\""), field)
			return symbol.Invalid
		}
		v = field
	}
	e.Variable, v.IsUsed = v, true
	return v.Type
}

func (c *checker) reportUnknownVariable(e *ast.Ident) {
	if c.class.Incomplete || c.unknown[e.Name] || c.reportOutsideImport(e.AsName()) {
		return
	}
	if c.unknown == nil {
		c.unknown = map[string]bool{}
	}
	c.unknown[e.Name] = true
	d := c.list.Errorf(diag.UndefinedName, e.Span, "there is no variable named %q here", e.Name)
	switch {
	case c.scope().Class(e.Name) != nil && !c.scope().Class(e.Name).IsLibrary():
		d.Helpf("%s is a class; \"new %s()\" makes an object of it", e.Name, e.Name)
	case len(c.class.Overloads(e.Name)) > 0:
		d.Helpf("%q is a method; a call needs parentheses", e.Name)
	default:
		predefined := slices.Values([]string{"System", "String", "Math", "Integer", "true", "false", "null", "this"})
		d.Suggest(e.Name, diag.Among(c.locals.Names(), c.class.FieldNames(), c.program.ClassNames(), predefined))
	}
}

// usable checks a field that was found in the class site.
func (c *checker) usable(field, rival *symbol.Variable, site *symbol.Class, span source.Span) bool {
	switch {
	case rival != nil:
		c.list.Errorf(diag.AmbiguousName, span, "%q is ambiguous: both %s and %s declare it", field.Name, field.Owner.Name, rival.Owner.Name).
			Notef(field.Span, "one is declared here").Notef(rival.Span, "the other is declared here")
	case !c.canSee(field.Modifiers, field.Owner, site):
		noteDeclaration(c.list.Errorf(diag.PrivateMember, span, "the field %q is private to %s", field.Name, field.Owner.Name), field)
	default:
		return true
	}
	return false
}

// canSee reports whether a member of owner is accessible through the class site. A
// subclass does not inherit private members, even as seen from their own class.
func (c *checker) canSee(modifiers symbol.Modifiers, owner, site *symbol.Class) bool {
	return !modifiers.Has(symbol.Private) || c.class == owner && site == owner
}

func (c *checker) hasThis() bool { return !c.isStatic && !c.beforeSuper }

func (c *checker) reportNoObject(span source.Span, what string) *diag.Diagnostic {
	where := "a static initialiser has no current object"
	if c.beforeSuper {
		where = "the object is not ready until this(...) or super(...) has run"
	} else if c.method != nil {
		where = "\"" + c.method.Name + "\" is static, so it has no current object"
	}
	return c.list.Errorf(diag.NoCurrentObject, span, "cannot use %s here: %s", what, where)
}

func (c *checker) this(span source.Span, keyword string) symbol.Type {
	if !c.hasThis() {
		c.reportNoObject(span, keyword)
		return symbol.Invalid
	}
	return c.class.Type()
}

func (c *checker) super(e *ast.Super) symbol.Type {
	if c.class.IsInterface {
		c.list.Errorf(diag.NoCurrentObject, e.Span, "cannot use \"super\" here: an interface has no superclass")
		return symbol.Invalid
	}
	if c.this(e.Span, "\"super\"") == symbol.Invalid || c.class.Incomplete {
		return symbol.Invalid
	}
	return c.class.Parent.Type()
}
