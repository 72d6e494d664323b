package jack

import (
	"strconv"

	gen "fool/gen/jack"
	"fool/internal/diag"
	"fool/internal/parse"
)

// Each statement's visitor returns whether it is closed, in the sense of the
// course's compiler: conditions are ignored, so a loop with a closed body is closed.

func (c *compiler) VisitStatements(ctx *gen.StatementsContext) any {
	closed, warned := false, false
	for _, statement := range ctx.AllStatement() {
		if closed && !warned {
			c.list.Warnf(diag.UnreachableCode, parse.TokenSpan(statement.GetStart()), "the course's compiler takes this statement to be unreachable")
			warned = true
		}
		// That compiler lets a later if undo the closing.
		_, isIf := statement.(*gen.IfContext)
		closed = parse.Accept[bool](c, statement) || closed && !isIf
	}
	return closed
}

func (c *compiler) VisitBlock(ctx *gen.BlockContext) any { return ctx.Statements().Accept(c) }

func (c *compiler) VisitLet(ctx *gen.LetContext) any {
	name := parse.WordOf(ctx.NAME().GetSymbol())
	v := c.resolve(name)
	if ctx.Index() == nil {
		c.checkAssigned(v, parse.Accept[kind](c, ctx.Expression()), parse.Span(ctx.Expression()))
		c.emit(ctx, "pop", v.segment, v.index)
		return false
	}
	c.elementAddress(v, ctx.Index())
	ctx.Expression().Accept(c)
	c.emit(ctx, "pop", "temp", 0)
	c.emit(ctx, "pop", "pointer", 1)
	c.emit(ctx, "push", "temp", 0)
	c.emit(ctx, "pop", "that", 0)
	return false
}

func (c *compiler) VisitDo(ctx *gen.DoContext) any {
	ctx.Call().Accept(c)
	c.emit(ctx, "pop", "temp", 0)
	return false
}

func (c *compiler) VisitReturn(ctx *gen.ReturnContext) any {
	value, isVoid := ctx.Expression(), c.routine.TypeName() == nil
	switch isConstructor := c.routine.GetKind().GetText() == "constructor"; {
	case isConstructor && (value == nil || c.list.File.Slice(parse.Span(value)) != "this"):
		c.list.Errorf(diag.BadReturn, parse.Span(ctx), "a constructor must return this")
	case !isConstructor && isVoid && value != nil:
		c.list.Errorf(diag.BadReturn, parse.Span(value), "a void routine cannot return a value")
	case !isVoid && value == nil:
		c.list.Errorf(diag.BadReturn, parse.Span(ctx), "this routine is not void, so it must return a value")
	}
	if value == nil {
		c.emit(ctx, "push", "constant", 0)
	} else {
		value.Accept(c)
	}
	c.emit(ctx, "return", "", 0)
	return true
}

func (c *compiler) VisitIf(ctx *gen.IfContext) any {
	number, blocks := strconv.Itoa(c.ifs), ctx.AllBlock()
	c.ifs++
	ctx.Expression().Accept(c)
	c.emit(ctx, "if-goto", "IF_TRUE"+number, 0)
	c.emit(ctx, "goto", "IF_FALSE"+number, 0)
	c.emit(ctx, "label", "IF_TRUE"+number, 0)
	thenClosed := parse.Accept[bool](c, blocks[0])
	if len(blocks) == 1 {
		c.emit(ctx, "label", "IF_FALSE"+number, 0)
		return false
	}
	c.emit(ctx, "goto", "IF_END"+number, 0)
	c.emit(ctx, "label", "IF_FALSE"+number, 0)
	elseClosed := parse.Accept[bool](c, blocks[1])
	c.emit(ctx, "label", "IF_END"+number, 0)
	return thenClosed && elseClosed
}

func (c *compiler) VisitWhile(ctx *gen.WhileContext) any {
	number := strconv.Itoa(c.whiles)
	c.whiles++
	c.emit(ctx, "label", "WHILE_EXP"+number, 0)
	ctx.Expression().Accept(c)
	c.emit(ctx, "not", "", 0)
	c.emit(ctx, "if-goto", "WHILE_END"+number, 0)
	closed := parse.Accept[bool](c, ctx.Block())
	c.emit(ctx, "goto", "WHILE_EXP"+number, 0)
	c.emit(ctx, "label", "WHILE_END"+number, 0)
	return closed
}
