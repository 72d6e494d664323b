package check

import (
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
	if receiver.library != "" {
		e.Method = c.libraryCall(e, receiver.library)
	} else if c.hasMembers(receiver.of, e.Receiver, span) {
		e.Method = c.findMethod(e, receiver.of, span)
	}
	if e.Method == nil {
		return symbol.Invalid
	}
	if e.Method.Owner != nil {
		e.Method.IsUsed = true
	}
	if receiver.library == "" {
		c.checkReceiver(e, receiver, span)
	}
	return e.Method.Result
}

func (c *checker) arguments(args []ast.Expr) {
	for _, arg := range args {
		c.value(arg)
	}
}

func (c *checker) findMethod(e *ast.Call, receiver symbol.Type, span source.Span) *symbol.Method {
	site := receiver.Class
	if receiver.IsArray() {
		site = nil
	}
	var candidates []*symbol.Method
	if site != nil {
		candidates = site.Overloads(e.Name.Text)
	}
	if e.Name.Text == equals.Name && !c.program.Classic && (site == nil || site.Declared(equals.Signature) == nil) {
		candidates = append([]*symbol.Method{equals}, candidates...)
	}
	if len(candidates) > 0 {
		return c.choose(invocation{candidates, site, e.Args, span})
	}
	if (site == nil || !site.Incomplete) && !c.reportLibraryMethod(receiver, e.Name.Text, span) {
		c.reportUnknownMethod(receiver, site, e.Name.Text, span)
	}
	return nil
}

func (c *checker) reportUnknownMethod(receiver symbol.Type, site *symbol.Class, name string, span source.Span) {
	d := c.list.Errorf(diag.UndefinedMember, span, "%s has no method named %q", receiver, name)
	if site == nil {
		if receiver.IsArray() && (name == "length" || name == "size") {
			d.Helpf("the length of an array is a field: write \".length\" without parentheses")
		}
		return
	}
	if field, _ := site.Field(name); field != nil {
		d.Helpf("%q is a field, which takes no parentheses", name)
	} else if c.program.Class(name) != nil {
		d.Helpf("%s is a class; \"new %s(...)\" makes an object of it", name, name)
	} else {
		d.Suggest(name, site.MethodNames())
	}
}

// checkReceiver checks that the chosen method can be called in the way that it is.
func (c *checker) checkReceiver(e *ast.Call, receiver qualifier, span source.Span) {
	method := e.Method
	_, isSuper := e.Receiver.(*ast.Super)
	var d *diag.Diagnostic
	switch isStatic := method.Has(symbol.Static); {
	case !isStatic && receiver.isClass:
		d = c.reportNotStatic(span, "the method \""+method.Name+"\"", receiver.of.Class)
	case !isStatic && e.Receiver == nil && !c.hasThis():
		d = c.reportNoObject(span, "the method \""+method.Name+"\"")
		if c.isStatic {
			d.Helpf("call it on an object, or declare it static")
		}
	case isStatic && method.Owner.IsInterface && e.Receiver != nil && !receiver.isClass:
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
	} else if method.Owner != nil {
		d.Notef(method.Span, "%s is declared here", method)
	}
}
