package fool

import (
	"fmt"
	"strconv"

	gen "fool/gen/fool"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// value is a checked expression.
type value struct {
	ir.Expr
	typ typ
}

// unknown stands for an expression in which an error has been reported.
func unknown() value { return value{&ir.Const{Type: ir.Int}, invalid} }

func (c *checker) exp(ctx gen.IExpContext) value { return parse.Accept[value](c, ctx) }

// expecting checks an expression against the type that its role demands.
func (c *checker) expecting(wanted typ, ctx gen.IExpContext, role string, args ...any) ir.Expr {
	got := c.exp(ctx)
	if !c.isSubtype(got.typ, wanted) {
		c.list.Errorf(diag.TypeMismatch, parse.Span(ctx), "%s must be %s, but this is %s", fmt.Sprintf(role, args...), wanted, got.typ)
	}
	return got.Expr
}

func (c *checker) VisitParenthesized(ctx *gen.ParenthesizedContext) any { return c.exp(ctx.Exp()) }

func (c *checker) VisitLiteral(ctx *gen.LiteralContext) any {
	n := parse.WordOf(ctx.GetStart())
	switch n.Text {
	case "true":
		return value{&ir.Const{Type: ir.Bool, Value: 1}, boolType}
	case "false":
		return value{&ir.Const{Type: ir.Bool}, boolType}
	case "null":
		return value{&ir.Const{Type: ir.Null}, nullType}
	}
	number, err := strconv.ParseInt(n.Text, 10, 32)
	if err != nil {
		c.list.Errorf(diag.BadLiteral, n.Span, "this number is too large: the largest is 2147483647")
	} else if c.dialect == dialectCesena && len(n.Text) > 1 && n.Text[0] == '0' {
		c.list.Errorf(diag.BadLiteral, n.Span, "a number cannot start with 0 in this dialect").Helpf("write %d", number).Replace(n.Span, fmt.Sprint(number))
	}
	return value{&ir.Const{Type: ir.Int, Value: number}, intType}
}

func (c *checker) VisitPrefix(ctx *gen.PrefixContext) any {
	op := parse.WordOf(ctx.GetOp())
	if op.Text != "-" {
		return value{&ir.Not{Value: c.expecting(boolType, ctx.Exp(), "the operand of %s", op.Text)}, boolType}
	}
	operand := c.expecting(intType, ctx.Exp(), "the operand of -")
	return value{&ir.Binary{At: op.Span.Start, Op: ir.Subtract, Type: ir.Int, Left: &ir.Const{Type: ir.Int}, Right: operand}, intType}
}

var (
	operators = map[string]ir.Operator{"+": ir.Add, "-": ir.Subtract, "*": ir.Multiply, "/": ir.Divide}
	relations = map[string]ir.Relation{
		"<": ir.Less, "<=": ir.LessOrEqual, "=<": ir.LessOrEqual, ">": ir.Greater, ">=": ir.GreaterOrEqual, "=>": ir.GreaterOrEqual,
	}
)

func (c *checker) VisitBinary(ctx *gen.BinaryContext) any {
	op, sides := parse.WordOf(ctx.GetOp()), ctx.AllExp()
	c.warnOfGrouping(op, sides[0], sides[1])
	operands := func(wanted typ) (left, right ir.Expr) {
		return c.expecting(wanted, sides[0], "an operand of %s", op.Text), c.expecting(wanted, sides[1], "an operand of %s", op.Text)
	}
	switch op.Text {
	case "==":
		return c.equality(op.Span, c.exp(sides[0]), c.exp(sides[1]))
	case "&&":
		left, right := operands(boolType)
		return value{&ir.And{Left: left, Right: right}, boolType}
	case "||":
		left, right := operands(boolType)
		return value{&ir.Or{Left: left, Right: right}, boolType}
	case "=<", "=>":
		if c.dialect == dialectCesena {
			c.list.Errorf(diag.UnexpectedToken, op.Span, "%s belongs to the 2017 dialect", op.Text).Helpf("write %c=", op.Text[1]).Replace(op.Span, op.Text[1:]+"=")
		}
	}
	left, right := operands(intType)
	if relation, compares := relations[op.Text]; compares {
		return value{&ir.Compare{Relation: relation, Left: left, Right: right}, boolType}
	}
	return value{&ir.Binary{At: op.Span.Start, Op: operators[op.Text], Type: ir.Int, Left: left, Right: right}, intType}
}

// warnOfGrouping points out the mixtures that course compilers group in different ways.
func (c *checker) warnOfGrouping(op parse.Word, left, right gen.IExpContext) {
	const help = "add parentheses: course compilers group this in different ways"
	if prefix, isPrefix := left.(*gen.PrefixContext); isPrefix && isOpenNegation(prefix) {
		c.list.Warnf(diag.UnclearGrouping, parse.Span(left), "this %s applies only to the left side of %s", prefix.GetOp().GetText(), op.Text).Helpf(help)
		return
	}
	for _, side := range []gen.IExpContext{left, right} {
		if inner, isBinary := side.(*gen.BinaryContext); isBinary && op.Text == "||" && inner.GetOp().GetText() == "&&" {
			c.list.Warnf(diag.UnclearGrouping, parse.Span(side), "this && is evaluated before the || beside it").Helpf(help)
			return
		}
	}
}

// isOpenNegation leaves out not(a), which the 2016 course reads as one operand, just as fool does.
func isOpenNegation(prefix *gen.PrefixContext) bool {
	_, parenthesized := prefix.Exp().(*gen.ParenthesizedContext)
	return prefix.GetOp().GetText() == "!" || prefix.NOT() != nil && !parenthesized
}

func (c *checker) equality(at source.Span, left, right value) value {
	_, leftIsFunction := left.typ.(*arrow)
	_, rightIsFunction := right.typ.(*arrow)
	if leftIsFunction || rightIsFunction {
		c.list.Errorf(diag.OperandMismatch, at, "functions cannot be compared")
	} else if !c.isSubtype(left.typ, right.typ) && !c.isSubtype(right.typ, left.typ) {
		c.list.Errorf(diag.OperandMismatch, at, "cannot compare %s with %s: neither is a subtype of the other", left.typ, right.typ)
	}
	return value{&ir.Compare{Relation: ir.Equal, Left: left.Expr, Right: right.Expr}, boolType}
}

func (c *checker) VisitConditional(ctx *gen.ConditionalContext) any {
	parts := ctx.AllExp()
	cond, then, otherwise := c.expecting(boolType, parts[0], "the condition of if"), c.exp(parts[1]), c.exp(parts[2])
	joined := c.join(then.typ, otherwise.typ)
	if joined == nil {
		c.list.Errorf(diag.TypeMismatch, parse.Span(parts[2]), "the branches of this if have no common type: %s and %s", then.typ, otherwise.typ).
			Notef(parse.Span(parts[1]), "this branch is %s", then.typ)
		return unknown()
	}
	return value{&ir.Choice{Type: c.represent(joined), Cond: cond, Then: then.Expr, Else: otherwise.Expr}, joined}
}

// VisitPrint shows a truth value as 1 or 0 and null as -1, as the course machines do.
// Where they would show an address, it says what kind of thing it is.
func (c *checker) VisitPrint(ctx *gen.PrintContext) any {
	at, printed := parse.Span(ctx).Start, c.exp(ctx.Exp())
	t := c.represent(printed.typ)
	if t == ir.Null {
		show := &ir.Eval{At: at, Value: printLine(&ir.Const{Type: ir.Int, Value: -1})}
		return value{&ir.Sequence{Stmts: []ir.Stmt{&ir.Eval{At: at, Value: printed.Expr}, show}, Value: &ir.Const{Type: t}}, nullType}
	}
	held := c.scratch(printed.typ)
	var shown ir.Expr = &ir.Convert{To: ir.Int, Value: held}
	switch printed.typ.(type) {
	case *arrow:
		shown = &ir.Text{Value: "<function>"}
	case *class:
		isNull := &ir.Compare{Relation: ir.Equal, Left: held, Right: &ir.Const{Type: ir.Null}}
		shown = &ir.Choice{Type: ir.String, Cond: isNull, Then: &ir.Text{Value: "-1"}, Else: &ir.Text{Value: "<object>"}}
	}
	stmts := []ir.Stmt{ir.Store(at, held, printed.Expr), &ir.Eval{At: at, Value: printLine(shown)}}
	return value{&ir.Sequence{Stmts: stmts, Value: held}, printed.typ}
}

func printLine(shown ir.Expr) ir.Expr {
	return &ir.Builtin{Routine: ir.PrintLine, Args: []ir.Expr{shown}}
}

// scratch returns the function's variable for holding a value of type t while it is printed.
func (c *checker) scratch(t typ) *ir.Local {
	f, key := c.function, c.represent(t)
	if f.scratch == nil {
		f.scratch = map[ir.Type]*ir.Local{}
	}
	if f.scratch[key] == nil {
		f.scratch[key] = c.newLocal("$printed", t)
	}
	return f.scratch[key]
}
