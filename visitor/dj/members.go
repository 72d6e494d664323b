package dj

import (
	"maps"

	gen "fool/gen/dj"
	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// VisitOperand leaves the prefixes to the grouper.
func (c *checker) VisitOperand(ctx *gen.OperandContext) any {
	operand := c.exp(ctx.Primary())
	for _, member := range ctx.AllMember() {
		c.subject = operand
		operand = c.exp(member)
	}
	if ctx.NAME() == nil {
		return operand
	}
	class := c.classNamed(parse.WordOf(ctx.GetStop()))
	tested := &ir.InstanceOf{Of: class.ir, Value: c.expect(c.classes["Object"], operand, "the operand of instanceof")}
	return value{Expr: tested, typ: c.truth, span: operand.span.To(parse.Span(ctx))}
}

func (c *checker) this(span source.Span) value {
	return value{Expr: c.function.Params[0], typ: c.class, span: span}
}

func (c *checker) VisitThis(ctx *gen.ThisContext) any {
	if c.class == nil {
		c.list.Errorf(diag.NoCurrentObject, parse.Span(ctx), "there is no this in main")
		return unknown(parse.Span(ctx))
	}
	return c.this(parse.Span(ctx))
}

// VisitName checks a variable, or a member of this with no dot before it.
func (c *checker) VisitName(ctx *gen.NameContext) any {
	name := parse.WordOf(ctx.GetStart())
	switch local := c.locals[name.Text]; {
	case ctx.Arguments() != nil && c.class == nil:
		c.list.Errorf(diag.NoCurrentObject, name.Span, "a call in main needs an object before it")
		return c.call(unknown(name.Span), name, ctx.Arguments())
	case ctx.Arguments() != nil:
		return c.call(c.this(name.Span), name, ctx.Arguments())
	case local != nil:
		c.noteUse(name, local.name)
		return value{local.place, local.typ, name.Span, true}
	case hierarchy.Find(c.class, fieldsOf, name.Text) != nil:
		return c.field(c.this(name.Span), name)
	}
	visible := diag.Among(maps.Keys(c.locals), hierarchy.Names(c.class, fieldsOf))
	d := c.list.Errorf(diag.UndefinedName, name.Span, "there is no variable named %q", name.Text).Suggest(name.Text, visible)
	if c.classes[name.Text] != nil {
		d.Helpf("%s is a class; in DJ even a static field is reached through an object", name.Text)
	}
	return unknown(name.Span)
}

func (c *checker) VisitMember(ctx *gen.MemberContext) any {
	subject, name := c.subject, parse.WordOf(ctx.NAME().GetSymbol())
	if !subject.typ.isClass && subject.typ != invalid {
		c.list.Errorf(diag.NotAnObject, subject.span, "this is %s, which has no fields or methods", subject.typ)
		subject.typ = invalid
	}
	if c.noteSelection(name, subject.typ); ctx.Arguments() != nil {
		return c.call(subject, name, ctx.Arguments())
	}
	return c.field(subject, name)
}

func (c *checker) field(subject value, name parse.Word) value {
	span, found := subject.span.To(name.Span), hierarchy.Find(subject.typ, fieldsOf, name.Text)
	_, subjectIsVariable := subject.Expr.(*ir.Local)
	if found != nil {
		c.noteUse(name, found.name)
	}
	switch {
	case subject.typ == invalid:
		return unknown(span)
	case found == nil:
		c.list.Errorf(diag.UndefinedMember, name.Span, "the class %s has no field %q", subject.typ, name.Text).
			Suggest(name.Text, hierarchy.Names(subject.typ, fieldsOf))
		return unknown(span)
	case found.field != nil:
		return value{&ir.FieldOf{At: name.Span.Start, Object: subject.Expr, Field: found.field}, found.typ, span, true}
	case subjectIsVariable:
		return value{found.place, found.typ, span, true}
	default:
		return value{&ir.Sequence{Stmts: []ir.Stmt{subject.statement()}, Value: found.place}, found.typ, span, true}
	}
}

func (c *checker) VisitArguments(ctx *gen.ArgumentsContext) any {
	return parse.AcceptAll[value](c, ctx.AllExp())
}

func (c *checker) call(subject value, name parse.Word, ctx gen.IArgumentsContext) value {
	span, args := subject.span.To(parse.Span(ctx)), parse.Accept[[]value](c, ctx)
	m := hierarchy.Find(subject.typ, methodsOf, name.Text)
	if m != nil {
		c.noteUse(name, m.name)
	}
	switch {
	case subject.typ == invalid:
		return unknown(span)
	case m == nil:
		c.list.Errorf(diag.UndefinedMember, name.Span, "the class %s has no method %q", subject.typ, name.Text).
			Suggest(name.Text, hierarchy.Names(subject.typ, methodsOf))
		return unknown(span)
	case len(args) != len(m.params):
		c.list.Errorf(diag.ArgumentCount, parse.Span(ctx), "%q takes %s, but is given %d", m.Name, diag.Count(len(m.params), "argument"), len(args)).
			Notef(m.name.Span, "it is declared here")
		return value{Expr: zero(), typ: m.result, span: span}
	}
	call := &ir.Call{At: name.Span.Start, Dispatch: ir.Virtual, Function: m.Function, Args: []ir.Expr{subject.Expr}, ChecksFirst: true}
	for i, arg := range args {
		call.Args = append(call.Args, c.expect(m.params[i].typ, arg, "the argument for "+m.params[i].name.Text))
	}
	return value{Expr: call, typ: m.result, span: span}
}
