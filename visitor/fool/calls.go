package fool

import (
	"slices"

	gen "fool/gen/fool"
	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// VisitReference checks x, f(...) and x.m(...).
func (c *checker) VisitReference(ctx *gen.ReferenceContext) any {
	n := parse.WordOf(ctx.GetStart())
	switch {
	case ctx.Arguments() == nil:
		return c.read(n, ctx.THIS() != nil)
	case ctx.GetMethod() != nil:
		return c.callOn(c.read(n, ctx.THIS() != nil), n, parse.WordOf(ctx.GetMethod()), ctx.Arguments())
	}
	s := c.resolve(n, true)
	if s == nil {
		return c.skipArguments(ctx.Arguments())
	}
	signature, callable := s.typ.(*arrow)
	call := &ir.Call{At: n.Span.Start, Dispatch: ir.Virtual}
	switch {
	case !callable:
		c.notA("function", n, s)
		return c.skipArguments(ctx.Arguments())
	case s.isMethod():
		call.Function, call.Args = s.function.Function, []ir.Expr{c.local(c.this)}
	case s.function != nil:
		call.Function, call.Dispatch = s.function.Function, ir.Static
		c.refer(s.function, &call.Args)
	default:
		call.Function, call.Args = c.callMethod(signature), []ir.Expr{c.valueOf(s, n.Span.Start)}
	}
	return c.finishCall(call, s, ctx.Arguments())
}

func (c *checker) resolve(n parse.Word, called bool) *symbol {
	s := c.lookUp(n, called)
	if s != nil {
		c.meanings[n.Span.Start] = s
		c.noteUse(n, s.Word)
		return s
	}
	if hidden := c.lookUp(n, true); hidden != nil {
		c.notA("value", n, hidden).Helpf("functions are not values in the 2017 dialect; call it with (...)")
		return nil
	}
	if n.Text == "this" {
		c.list.Errorf(diag.NoCurrentObject, n.Span, "this dialect has no this").Helpf("in a method, a call with no dot goes to the current object")
		return nil
	}
	if called && c.isLaterMethod(c.class, n) {
		return nil
	}
	c.list.Errorf(diag.UndefinedName, n.Span, "%q is not declared here", n.Text).
		Helpf("a name is visible only after its declaration, and methods see no global names").
		Suggest(n.Text, c.visibleNames())
	return nil
}

func (c *checker) notA(wanted string, use parse.Word, s *symbol) *diag.Diagnostic {
	is := "a variable of type " + s.typ.String()
	switch {
	case s.class != nil:
		is = "a class"
	case s.isMethod():
		is = "a method"
	case s.function != nil:
		is = "a function"
	}
	return c.list.Errorf(diag.TypeMismatch, use.Span, "%q is %s, not a %s", use.Text, is, wanted).
		Notef(s.Span, "it is declared here")
}

func (c *checker) read(n parse.Word, isThis bool) value {
	if isThis {
		if c.this == nil {
			c.list.Errorf(diag.NoCurrentObject, n.Span, "this exists only inside a method")
			return unknown()
		}
		return value{c.local(c.this), c.class}
	}
	s := c.resolve(n, false)
	switch {
	case s == nil:
		return unknown()
	case s.class != nil || s.isMethod():
		c.notA("value", n, s)
		return unknown()
	default:
		return value{c.valueOf(s, n.Span.Start), s.typ}
	}
}

func (c *checker) valueOf(s *symbol, at source.Offset) ir.Expr {
	switch {
	case s.function != nil:
		return c.closureOf(s.function, at)
	case s.field != nil: // its slot has the type of the first declaration, which may since have been refined
		return c.narrow(&ir.FieldOf{At: at, Object: c.local(c.this), Field: s.field}, s.typ)
	}
	if local, isLocal := s.variable.(*ir.Local); isLocal {
		return c.local(local)
	}
	return s.variable
}

func (c *checker) local(variable *ir.Local) ir.Expr {
	c.capture(c.function, variable)
	return variable
}

func (c *checker) callOn(receiver value, receiverName, n parse.Word, args gen.IArgumentsContext) value {
	k, isObject := receiver.typ.(*class)
	if !isObject {
		if receiver.typ != invalid {
			c.list.Errorf(diag.UndefinedMember, receiverName.Span, "%q is %s, which has no methods", receiverName.Text, receiver.typ)
		}
		return c.skipArguments(args)
	}
	c.noteSelection(n, k)
	method := k.method(n.Text)
	if method == nil {
		if !c.isLaterMethod(k, n) {
			c.list.Errorf(diag.UndefinedMember, n.Span, "the class %s has no method %q", k, n.Text).Suggest(n.Text, hierarchy.Names(k, methodsOf))
		}
		return c.skipArguments(args)
	}
	c.meanings[n.Span.Start] = method
	c.noteUse(n, method.Word)
	call := &ir.Call{At: n.Span.Start, Dispatch: ir.Virtual, Function: method.function.Function, Args: []ir.Expr{receiver.Expr}}
	return c.finishCall(call, method, args)
}

// isLaterMethod reports the use of a method that a class has, but only further down.
func (c *checker) isLaterMethod(k *class, n parse.Word) bool {
	for ancestor := range hierarchy.Lineage(k) {
		if declared, has := c.methodNames(ancestor)[n.Text]; has {
			c.list.Errorf(diag.UsedBeforeDeclared, n.Span, "the method %q is used before its declaration", n.Text).
				Notef(declared, "it is declared here").
				Helpf("in this dialect a method is called only from its header onwards")
			return true
		}
	}
	return false
}

func (c *checker) finishCall(call *ir.Call, callee *symbol, ctx gen.IArgumentsContext) value {
	signature := callee.typ.(*arrow)
	args := c.arguments(callee.Word, signature.params, parse.Accept[[]gen.IExpContext](c, ctx), parse.Span(ctx))
	slices.Reverse(args)
	call.Args = append(call.Args, args...)
	return value{c.narrow(call, signature.result), signature.result}
}

func (c *checker) VisitArguments(ctx *gen.ArgumentsContext) any { return ctx.AllExp() }

func (c *checker) arguments(callee parse.Word, params []typ, written []gen.IExpContext, at source.Span) []ir.Expr {
	if len(written) != len(params) {
		c.list.Errorf(diag.ArgumentCount, at, "%q takes %s, but is given %d", callee.Text, diag.Count(len(params), "argument"), len(written)).
			Notef(callee.Span, "it is declared here")
		params = slices.Repeat([]typ{invalid}, len(written))
	}
	args := make([]ir.Expr, len(written))
	for i, arg := range written {
		args[i] = c.expecting(params[i], arg, "argument %d of %q", i+1, callee.Text)
	}
	return args
}

// skipArguments looks for independent mistakes in the arguments of a call that is already wrong.
func (c *checker) skipArguments(ctx gen.IArgumentsContext) value {
	for _, arg := range parse.Accept[[]gen.IExpContext](c, ctx) {
		c.exp(arg)
	}
	return unknown()
}

func (c *checker) VisitNew(ctx *gen.NewContext) any {
	n := parse.WordOf(ctx.NAME().GetSymbol())
	k := c.classNamed(n)
	switch {
	case k == nil:
		return c.skipArguments(ctx.Arguments())
	case !k.declared:
		c.tooEarly(n, k)
		return c.skipArguments(ctx.Arguments())
	case ctx.Arguments() == nil && c.dialect != dialect2017:
		c.list.Errorf(diag.UnexpectedToken, n.Span, "new needs parentheses in this dialect").Helpf("write new %s()", n.Text).Replace(n.Span, n.Text+"()")
		return value{unknown().Expr, k}
	}
	if k.constructor == nil && len(k.slots) > 0 {
		c.addConstructor(k)
	}
	args := c.arguments(k.declaration.Word, k.slotTypes, parse.Accept[[]gen.IExpContext](c, ctx.Arguments()), parse.Span(ctx))
	return value{&ir.New{At: parse.Span(ctx).Start, Class: k.Class, Constructor: k.constructor, Args: args}, k}
}

func (c *checker) addConstructor(k *class) {
	var fields []*ir.Field
	for _, slot := range k.slots {
		k.slotTypes, fields = append(k.slotTypes, slot.typ), append(fields, slot.field)
	}
	k.constructor = &ir.Function{Name: "<init>", Owner: k.Class, At: k.declaration.Span.Start}
	c.out.AddConstructor(k.constructor, fields)
}
