package dj

import (
	gen "fool/gen/dj"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/parse"
)

// grouper reads a flat list of operands and operators from left to right, and
// groups it by precedence climbing.
type grouper struct {
	*checker
	operands  []gen.IOperandContext // those not yet read
	operators []parse.Word          // likewise
	prefixes  []parse.Word          // of the next operand
}

func (c *checker) VisitExp(ctx *gen.ExpContext) any {
	g := &grouper{checker: c, operands: ctx.AllOperand(), operators: parse.AcceptAll[parse.Word](c, ctx.AllOperator())}
	g.prefixes = parse.AcceptAll[parse.Word](c, g.operands[0].AllPrefix())
	return g.above(0)
}

func (c *checker) VisitOperator(ctx *gen.OperatorContext) any { return parse.WordOf(ctx.GetStart()) }

func (c *checker) VisitPrefix(ctx *gen.PrefixContext) any { return parse.WordOf(ctx.GetStart()) }

func (g *grouper) nextOperator() parse.Word {
	operator := g.operators[0]
	g.operators, g.prefixes = g.operators[1:], parse.AcceptAll[parse.Word](g, g.operands[0].AllPrefix())
	return operator
}

// above reads an expression whose operators all bind tighter than level.
func (g *grouper) above(level int) value {
	left := g.start()
	previous := parse.Word{}
	for len(g.operators) > 0 && g.precedence[g.operators[0].Text] > level {
		operator := g.nextOperator()
		own := g.precedence[operator.Text]
		right := g.above(own)
		if _, compares := relations[operator.Text]; compares && own == g.precedence[previous.Text] {
			g.list.Errorf(diag.UnexpectedToken, operator.Span, "comparisons do not chain").Helpf("put one of them in parentheses")
			left.typ, right.typ = invalid, invalid
		}
		left, previous = g.binary(operator, left, right), operator
	}
	return left
}

// start reads an operand. A prefix or an assignment may start any operand, and
// reaches as far to the right as its own level allows.
func (g *grouper) start() value {
	if len(g.prefixes) > 0 {
		prefix := g.prefixes[0]
		g.prefixes = g.prefixes[1:]
		return g.prefixed(prefix, g.above(g.precedence[prefix.Text]))
	}
	operand := parse.Accept[value](g, g.operands[0])
	g.operands = g.operands[1:]
	if len(g.operators) > 0 && g.operators[0].Text == "=" {
		return g.assign(g.nextOperator(), operand, g.above(g.precedence["="]))
	}
	return operand
}

func (c *checker) prefixed(prefix parse.Word, operand value) value {
	result := value{typ: c.truth, span: prefix.Span.To(operand.span)}
	if prefix.Text == "!" {
		result.Expr = &ir.Not{Value: c.condition(operand, "the operand of !")}
	} else {
		result.Expr = &ir.Builtin{At: prefix.Span.Start, Routine: ir.Assert, Args: []ir.Expr{c.expect(c.truth, operand, "the operand of assert")}}
	}
	return result
}

func (c *checker) assign(operator parse.Word, target, assigned value) value {
	result := value{typ: target.typ, span: target.span.To(assigned.span)}
	if !target.assignable {
		if target.typ != invalid {
			c.list.Errorf(diag.NotAssignable, operator.Span, "only a variable or a field can stand to the left of =")
		}
		return unknown(result.span)
	}
	stored := c.expect(target.typ, assigned, "the assigned value")
	switch place := target.Expr.(type) {
	case ir.Place:
		result.Expr = &ir.Assign{Target: place, Value: stored, ValueFirst: true}
	case *ir.Sequence: // a static field reached through an expression, which runs after the value
		held := &ir.Local{Name: "$assigned", Type: target.typ.ir}
		c.function.Locals = append(c.function.Locals, held)
		hold := ir.Store(operator.Span.Start, held, stored)
		result.Expr = &ir.Sequence{Stmts: append([]ir.Stmt{hold}, place.Stmts...), Value: &ir.Assign{Target: place.Value.(ir.Place), Value: held}}
	}
	return result
}

var (
	arithmetic = map[string]ir.Operator{"+": ir.Add, "-": ir.Subtract, "*": ir.Multiply}
	relations  = map[string]ir.Relation{"<": ir.Less, ">": ir.Greater, "==": ir.Equal}
)

func (c *checker) binary(operator parse.Word, left, right value) value {
	result, role := value{typ: c.truth, span: left.span.To(right.span)}, "an operand of "+operator.Text
	switch operator.Text {
	case "&&":
		result.Expr = &ir.And{Left: c.condition(left, role), Right: c.condition(right, role)}
	case "||":
		result.Expr = &ir.Or{Left: c.condition(left, role), Right: c.condition(right, role)}
	case "==":
		if !left.typ.fits(right.typ) && !right.typ.fits(left.typ) {
			c.list.Errorf(diag.OperandMismatch, operator.Span, "cannot compare %s with %s: neither fits the other", left.typ, right.typ)
		}
		result.Expr = &ir.Compare{Relation: ir.Equal, Left: left.Expr, Right: right.Expr}
	case "<", ">":
		result.Expr = &ir.Compare{Relation: relations[operator.Text], Left: c.expect(natType, left, role), Right: c.expect(natType, right, role)}
	default:
		result.typ, result.Expr = natType, &ir.Binary{
			At: operator.Span.Start, Op: arithmetic[operator.Text], Type: ir.Nat,
			Left: c.expect(natType, left, role), Right: c.expect(natType, right, role),
		}
	}
	return result
}
