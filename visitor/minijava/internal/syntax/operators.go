package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/minijava"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
)

// precedence says how tightly an infix operator binds.
type precedence int

const (
	assignment precedence = iota
	conditional
	logicalOr
	logicalAnd
	bitwiseOr
	bitwiseXor
	bitwiseAnd
	equality
	relational
	shift
	additive
	multiplicative
)

func precedenceOf(operator string) precedence {
	switch operator {
	case "*", "/", "%":
		return multiplicative
	case "+", "-":
		return additive
	case "<<", ">>", ">>>":
		return shift
	case "<", ">", "<=", ">=", "instanceof":
		return relational
	case "==", "!=":
		return equality
	case "&":
		return bitwiseAnd
	case "^":
		return bitwiseXor
	case "|":
		return bitwiseOr
	case "&&":
		return logicalAnd
	case "||":
		return logicalOr
	case "?":
		return conditional
	}
	return assignment
}

func (b *builder) VisitExpression(ctx *gen.ExpressionContext) any {
	first := b.child(ctx, 0)
	if ctx.GetChildCount() == 1 {
		return first
	}
	rest := make(operations, ctx.GetChildCount()-1)
	for i, child := range ctx.GetChildren()[1:] {
		rest[i] = b.VisitOperation(child.(*gen.OperationContext)).(*operation)
	}
	return rest.apply(first, assignment)
}

// operation is an infix operator and what follows it, up to the next one.
type operation struct {
	op      ast.Operator
	binding precedence
	operand ast.Expr  // nil after instanceof
	then    ast.Expr  // between ? and :
	tested  *ast.Type // after instanceof
	end     source.Span
}

func (b *builder) VisitOperation(ctx *gen.OperationContext) any {
	o := &operation{op: operator(ctx.GetStart()), end: parse.TokenSpan(ctx.GetStop())}
	o.binding = precedenceOf(o.op.Text)
	if o.binding == conditional {
		o.then = b.expr(ctx.Expression())
	}
	if tested, isType := ctx.GetChild(1).(*gen.TypeNameContext); isType {
		o.tested = new(b.typeName(tested))
	} else {
		o.operand = b.child(ctx, ctx.GetChildCount()-1)
	}
	return o
}

// operations are those of one expression that are not yet in its tree.
type operations []*operation

// apply takes every leading operation that binds at least as tightly as weakest,
// and applies it to left. The method is known as precedence climbing.
func (rest *operations) apply(left ast.Expr, weakest precedence) ast.Expr {
	for len(*rest) > 0 && (*rest)[0].binding >= weakest {
		o := (*rest)[0]
		*rest = (*rest)[1:]
		switch {
		case o.operand == nil:
			left = &ast.InstanceOf{Extent: through(left, o.end), Value: left, Keyword: o.op.Span, Of: *o.tested}
		case o.binding == assignment: // groups to the right, so its value may hold another
			value := rest.apply(o.operand, assignment)
			left = &ast.Assign{Extent: through(left, value.Where()), Op: o.op, Target: left, Value: value}
		case o.binding == conditional:
			otherwise := rest.apply(o.operand, conditional)
			left = &ast.Conditional{Extent: through(left, otherwise.Where()), Cond: left, Then: o.then, Else: otherwise}
		default:
			right := rest.apply(o.operand, o.binding+1)
			left = &ast.Binary{Extent: through(left, right.Where()), Op: o.op, Left: left, Right: right}
		}
	}
	return left
}

func through(first ast.Expr, last source.Span) ast.Extent {
	return ast.Extent{Span: first.Where().To(last)}
}

func operator(token antlr.Token) ast.Operator { return ast.Operator(name(token)) }

func (b *builder) VisitSigned(ctx *gen.SignedContext) any {
	op := operator(ctx.GetStart())
	switch op.Text {
	case "++", "--":
		return &ast.Increment{Extent: extent(ctx), Op: op, Target: b.expr(ctx.Unary())}
	case "-":
		b.afterMinus = ctx.GetStart().GetTokenIndex() + 1
	}
	return &ast.Unary{Extent: extent(ctx), Op: op, Value: b.expr(ctx.Unary())}
}

func (b *builder) VisitNegation(ctx *gen.NegationContext) any {
	return &ast.Unary{Extent: extent(ctx), Op: operator(ctx.GetStart()), Value: b.expr(ctx.Unary())}
}

func (b *builder) VisitCast(ctx *gen.CastContext) any {
	base := ctx.GetChild(1).(antlr.TerminalNode)
	to := ast.Type{Name: name(base.GetSymbol()), Dimensions: len(ctx.AllDimension())}
	return &ast.Cast{Extent: extent(ctx), To: to, Value: b.child(ctx, ctx.GetChildCount()-1)}
}
