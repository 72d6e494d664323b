package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/minijava"
	"fool/internal/parse"
	"fool/visitor/minijava/internal/ast"
)

// expr builds any rule that gives an expression, or returns nil if it is absent.
func (b *builder) expr(ctx antlr.ParserRuleContext) ast.Expr { return parse.Accept[ast.Expr](b, ctx) }

func (b *builder) firstChild(ctx antlr.ParserRuleContext) ast.Expr {
	return b.expr(ctx.GetChild(0).(antlr.ParserRuleContext))
}

// exprs builds a list of expressions or of arguments.
func (b *builder) exprs(ctx antlr.ParserRuleContext) []ast.Expr {
	return parse.Accept[[]ast.Expr](b, ctx)
}

func (b *builder) VisitExpressions(ctx *gen.ExpressionsContext) any {
	return parse.AcceptAll[ast.Expr](b, ctx.AllExpression())
}

func (b *builder) VisitArguments(ctx *gen.ArgumentsContext) any { return b.exprs(ctx.Expressions()) }

func (b *builder) VisitSuffixedOperand(ctx *gen.SuffixedOperandContext) any {
	value := b.firstChild(ctx)
	if ctx.GetChildCount() == 1 {
		return value
	}
	return b.withSuffixes(value, ctx.AllSuffix())
}

// suffix wraps the expression to its left.
type suffix func(left ast.Expr) ast.Expr

func (b *builder) withSuffixes(value ast.Expr, suffixes []gen.ISuffixContext) ast.Expr {
	for _, ctx := range suffixes {
		value = parse.Accept[suffix](b, ctx)(value)
	}
	return value
}

func (b *builder) VisitSuffix(ctx *gen.SuffixContext) any {
	if selection := ctx.Selection(); selection != nil {
		return parse.Accept[suffix](b, selection)
	}
	return suffix(func(left ast.Expr) ast.Expr {
		whole, first := through(left, parse.Span(ctx)), operator(ctx.GetStart())
		if index := ctx.Expression(); index != nil {
			return &ast.Index{Extent: whole, Array: left, Bracket: first.Span, Index: b.expr(index)}
		}
		return &ast.Increment{Extent: whole, Op: first, IsPostfix: true, Target: left}
	})
}

func (b *builder) VisitSelection(ctx *gen.SelectionContext) any {
	return suffix(func(left ast.Expr) ast.Expr {
		whole, dot, member := through(left, parse.Span(ctx)), parse.TokenSpan(ctx.GetStart()), name(ctx.NAME().GetSymbol())
		if arguments := ctx.Arguments(); arguments != nil {
			return &ast.Call{Extent: whole, Receiver: left, Dot: dot, Name: member, Args: b.exprs(arguments)}
		}
		return &ast.Select{Extent: whole, Receiver: left, Dot: dot, Name: member}
	})
}

func (b *builder) VisitNameOrCall(ctx *gen.NameOrCallContext) any {
	if arguments := ctx.Arguments(); arguments != nil {
		return &ast.Call{Extent: extent(ctx), Name: name(ctx.GetStart()), Args: b.exprs(arguments)}
	}
	return &ast.Ident{Extent: extent(ctx), Name: ctx.GetStart().GetText()}
}

func (b *builder) VisitThis(ctx *gen.ThisContext) any {
	if arguments := ctx.Arguments(); arguments != nil {
		return &ast.ConstructorCall{Extent: extent(ctx), Args: b.exprs(arguments)}
	}
	return &ast.This{Extent: extent(ctx)}
}

func (b *builder) VisitSuper(ctx *gen.SuperContext) any {
	if arguments := ctx.Arguments(); arguments != nil {
		return &ast.ConstructorCall{Extent: extent(ctx), IsSuper: true, Args: b.exprs(arguments)}
	}
	receiver := &ast.Super{Extent: ast.Extent{Span: parse.TokenSpan(ctx.GetStart())}}
	return parse.Accept[suffix](b, ctx.Selection())(receiver)
}

func (b *builder) VisitParenthesized(ctx *gen.ParenthesizedContext) any {
	return &ast.Paren{Extent: extent(ctx), Value: b.expr(ctx.Expression())}
}

func (b *builder) VisitNewObject(ctx *gen.NewObjectContext) any {
	return &ast.New{Extent: extent(ctx), Class: name(ctx.NAME().GetSymbol()), Args: b.exprs(ctx.Arguments())}
}

func (b *builder) VisitElementType(ctx *gen.ElementTypeContext) any { return name(ctx.GetStart()) }

func (b *builder) VisitSize(ctx *gen.SizeContext) any { return b.expr(ctx.Expression()) }

func (b *builder) VisitSizedArray(ctx *gen.SizedArrayContext) any {
	sizes, unsized := ctx.AllSize(), ctx.AllDimension()
	last := parse.Span(sizes[len(sizes)-1])
	if len(unsized) > 0 {
		last = parse.Span(unsized[len(unsized)-1])
	}
	array := &ast.NewArray{
		Extent: ast.Extent{Span: parse.Span(ctx).To(last)},
		Type:   ast.Type{Name: parse.Accept[ast.Name](b, ctx.ElementType()), Dimensions: len(sizes) + len(unsized)},
		Sizes:  parse.AcceptAll[ast.Expr](b, sizes),
	}
	if ctx.Selection() == nil {
		return array
	}
	return b.withSuffixes(parse.Accept[suffix](b, ctx.Selection())(array), ctx.AllSuffix())
}

func (b *builder) VisitFilledArray(ctx *gen.FilledArrayContext) any {
	return &ast.NewArray{
		Extent:  extent(ctx),
		Type:    ast.Type{Name: parse.Accept[ast.Name](b, ctx.ElementType()), Dimensions: len(ctx.AllDimension())},
		Literal: parse.Accept[*ast.ArrayLiteral](b, ctx.ArrayLiteral()),
	}
}
