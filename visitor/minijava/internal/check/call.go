package check

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

func (c *checker) call(e *ast.Call) symbol.Type {
	receiver := qualifier{of: c.class.Type()}
	if e.Receiver != nil {
		receiver = c.qualifier(e.Receiver)
	}
	c.arguments(e.Args)
	span := memberSpan(e.Dot, e.Name)
	if receiver.path != "" {
		e.Method = c.streamCall(e, receiver.path)
	} else if c.hasMembers(receiver.of, e.Receiver, span) {
		if e.Method = c.findMethod(e, receiver, span); e.Method != nil {
			c.checkReceiver(e, receiver, span)
		}
	}
	if e.Method == nil {
		return symbol.Invalid
	}
	return e.Method.Result
}

func (c *checker) arguments(args []ast.Expr) {
	for _, arg := range args {
		c.value(arg)
	}
}

// candidates returns the methods of a name that a class has, or that Object has if it is nil.
func (c *checker) candidates(site *symbol.Class, name string) (methods []*symbol.Method) {
	if site != nil {
		methods = site.Overloads(name)
	}
	if site.IsLibrary() && !c.class.IsLibrary() {
		methods = slices.DeleteFunc(slices.Clone(methods), func(m *symbol.Method) bool { return !m.Has(symbol.Public) })
	}
	isObjects := name == "equals" || name == "hashCode" || name == "toString"
	if isObjects && !c.program.Classic && !slices.ContainsFunc(methods, func(m *symbol.Method) bool { return m.OverridesObject }) {
		methods = slices.Concat(methods, c.program.Library.Scope.Class("Object").Overloads(name))
	}
	return methods
}

func (c *checker) findMethod(e *ast.Call, receiver qualifier, span source.Span) *symbol.Method {
	site, name := c.site(receiver), e.Name.Text
	if site.IsLibrary() && c.program.Classic {
		c.list.Errorf(diag.NotAtThisLevel, span, "classic MiniJava has no library, and so no %s.%s", site.Name, name)
		return nil
	}
	candidates := c.candidates(site, name)
	if len(candidates) == 0 && e.Receiver == nil {
		candidates = c.scope().StaticImport(e.Name).Methods
	}
	switch {
	case len(candidates) > 0:
		return c.choose(invocation{candidates, site, e.Args, span})
	case site != nil && site.Incomplete || e.Receiver == nil && c.reportOutsideImport(e.Name):
	case site.IsLibrary() && c.reportLacking(site.Name, name, span):
	case !c.program.Classic && c.reportLacking("Object", name, span):
	default:
		c.reportUnknownMethod(e, receiver.of, site, span)
	}
	return nil
}

func (c *checker) reportUnknownMethod(e *ast.Call, receiver symbol.Type, site *symbol.Class, span source.Span) {
	name := e.Name.Text
	d := c.list.Errorf(diag.UndefinedMember, span, "%s has no method named %q", receiver, name)
	if site == nil {
		if receiver.IsArray() && (name == "length" || name == "size") {
			d.Helpf("the length of an array is a field: write \".length\" without parentheses")
		}
		return
	}
	switch field, _ := site.Field(name); {
	case field != nil && (!site.IsLibrary() || field.Has(symbol.Public)):
		d.Helpf("%q is a field, which takes no parentheses", name)
	case c.scope().Class(name) != nil:
		d.Helpf("%s is a class; \"new %s(...)\" makes an object of it", name, name)
	case (name == "println" || name == "print") && (e.Receiver == nil || site.Name == "System"):
		d.Helpf("did you mean \"System.out.%s\"?", name).Replace(source.Span{Start: e.Span.Start, End: e.Name.Span.End}, "System.out."+name)
	default:
		d.Suggest(name, memberNames(site, site.MethodNames()))
	}
}

// checkReceiver checks that the chosen method can be called in the way that it is.
func (c *checker) checkReceiver(e *ast.Call, receiver qualifier, span source.Span) {
	method := e.Method
	_, isSuper := e.Receiver.(*ast.Super)
	var d *diag.Diagnostic
	switch isStatic := method.Has(symbol.Static); {
	case !isStatic && receiver.class != nil:
		d = c.reportNotStatic(span, "the method \""+method.Name+"\"", receiver.class)
	case !isStatic && e.Receiver == nil && !c.hasThis():
		d = c.reportNoObject(span, "the method \""+method.Name+"\"")
		if c.isStatic {
			d.Helpf("call it on an object, or declare it static")
		}
	case isStatic && method.Owner.IsInterface && e.Receiver != nil && receiver.class == nil:
		d = c.list.Errorf(diag.UndefinedMember, span, "a static method of an interface cannot be called on an object").
			Helpf("write \"%s.%s(...)\"", method.Owner.Name, method.Name)
	case isSuper && method.Has(symbol.Abstract):
		d = c.list.Errorf(diag.AbstractUse, span, "cannot call %s through \"super\", since it is abstract", method)
	}
	if d != nil {
		noteMethod(d, method)
	}
}

func noteMethod(d *diag.Diagnostic, method *symbol.Method) {
	if method.IsImplicit {
		d.Notef(method.Span, "%s declares no constructor, so it has one without parameters", method.Name)
	} else {
		d.Notef(method.Span, "%s is declared here", method)
	}
}
