package dj

import (
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/dj"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// value is a checked expression.
type value struct {
	ir.Expr
	typ        *typ
	span       source.Span
	assignable bool
}

func valueAt(ctx antlr.ParserRuleContext, t *typ, expr ir.Expr) value {
	return value{Expr: expr, typ: t, span: parse.Span(ctx)}
}

// unknown stands for an expression in which an error has been reported.
func unknown(span source.Span) value { return value{Expr: zero(), typ: invalid, span: span} }

func zero() ir.Expr { return &ir.Const{Type: ir.Nat} }

func (c *checker) exp(ctx antlr.ParserRuleContext) value { return parse.Accept[value](c, ctx) }

func (c *checker) expect(wanted *typ, got value, role string) ir.Expr {
	if !got.typ.fits(wanted) {
		c.list.Errorf(diag.TypeMismatch, got.span, "%s must be %s, but this is %s", role, wanted, got.typ)
	}
	return got.Expr
}

// condition returns a Bool. Where truth is a nat, any but 0 is true.
func (c *checker) condition(got value, role string) ir.Expr {
	if ir.TypeOf(c.expect(c.truth, got, role)) == ir.Bool {
		return got.Expr
	}
	return &ir.Compare{Relation: ir.NotEqual, Left: got.Expr, Right: zero()}
}

func (v value) statement() ir.Stmt { return &ir.Eval{At: v.span.Start, Value: v.Expr} }

// sequence has the type, the value and the place of its last expression.
func (c *checker) sequence(exps []gen.IExpContext) value {
	values := parse.AcceptAll[value](c, exps)
	last := values[len(values)-1]
	sequence := &ir.Sequence{At: last.span.Start, Value: last.Expr}
	for _, v := range values[:len(values)-1] {
		sequence.Stmts = append(sequence.Stmts, v.statement())
	}
	return value{Expr: sequence, typ: last.typ, span: last.span}
}

func (c *checker) VisitBlock(ctx *gen.BlockContext) any { return c.sequence(ctx.AllExp()) }

func (c *checker) VisitParenthesized(ctx *gen.ParenthesizedContext) any {
	inner := c.exp(ctx.Exp())
	return valueAt(ctx, inner.typ, inner.Expr)
}

func (c *checker) VisitLiteral(ctx *gen.LiteralContext) any {
	text := ctx.GetStart().GetText()
	switch text {
	case "true":
		return valueAt(ctx, boolType, &ir.Const{Type: ir.Bool, Value: 1})
	case "false":
		return valueAt(ctx, boolType, &ir.Const{Type: ir.Bool})
	case "null":
		return valueAt(ctx, nullType, &ir.Const{Type: ir.Null})
	}
	number, err := strconv.ParseInt(text, 10, 32)
	if err != nil {
		c.list.Errorf(diag.BadLiteral, parse.Span(ctx), "this number is too large: the largest literal is 2147483647")
	}
	return valueAt(ctx, natType, &ir.Const{Type: ir.Nat, Value: number})
}

func (c *checker) VisitNew(ctx *gen.NewContext) any {
	class := c.classNamed(parse.WordOf(ctx.NAME().GetSymbol()))
	return valueAt(ctx, class, &ir.New{At: parse.Span(ctx).Start, Class: class.ir.Class})
}

func (c *checker) VisitConditional(ctx *gen.ConditionalContext) any {
	cond, then, otherwise := c.condition(c.exp(ctx.Exp()), "the condition of if"), c.exp(ctx.Block(0)), c.exp(ctx.Block(1))
	joined := join(then.typ, otherwise.typ)
	if joined == nil {
		c.list.Errorf(diag.TypeMismatch, otherwise.span, "the branches of this if have no common type: %s and %s", then.typ, otherwise.typ).
			Notef(then.span, "this branch is %s", then.typ)
		return unknown(parse.Span(ctx))
	}
	return valueAt(ctx, joined, &ir.Choice{Type: joined.ir, Cond: cond, Then: then.Expr, Else: otherwise.Expr})
}

func (c *checker) loop(test gen.IExpContext, body gen.IBlockContext) *ir.Loop {
	return &ir.Loop{At: parse.Span(test).Start, Cond: c.condition(c.exp(test), "the condition of a loop"), Body: c.exp(body).statement()}
}

func (c *checker) VisitWhile(ctx *gen.WhileContext) any {
	return valueAt(ctx, natType, &ir.Sequence{Stmts: []ir.Stmt{c.loop(ctx.Exp(), ctx.Block())}, Value: zero()})
}

func (c *checker) VisitFor(ctx *gen.ForContext) any {
	parts := ctx.AllExp()
	loop := c.loop(parts[1], ctx.Block())
	loop.Step = c.exp(parts[2]).statement()
	return valueAt(ctx, natType, &ir.Sequence{Stmts: []ir.Stmt{c.exp(parts[0]).statement(), loop}, Value: zero()})
}

func (c *checker) VisitPrint(ctx *gen.PrintContext) any {
	printed := c.expect(natType, c.exp(ctx.Exp()), "the operand of printNat")
	return valueAt(ctx, natType, &ir.Builtin{At: parse.Span(ctx).Start, Routine: ir.PrintNat, Args: []ir.Expr{printed}})
}

func (c *checker) VisitRead(ctx *gen.ReadContext) any {
	return valueAt(ctx, natType, &ir.Builtin{At: parse.Span(ctx).Start, Routine: ir.ReadNat})
}
