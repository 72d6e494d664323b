package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/minijava"
	"fool/internal/parse"
	"fool/visitor/minijava/internal/ast"
)

// expr builds any rule that gives an expression, or returns nil if it is absent.
func (b *builder) expr(ctx antlr.ParserRuleContext) ast.Expr { return parse.Accept[ast.Expr](b, ctx) }

func (b *builder) child(ctx antlr.ParserRuleContext, index int) ast.Expr {
	return b.expr(ctx.GetChild(index).(antlr.ParserRuleContext))
}

// exprs builds a list of expressions or of arguments.
func (b *builder) exprs(ctx antlr.ParserRuleContext) []ast.Expr {
	return parse.Accept[[]ast.Expr](b, ctx)
}

func (b *builder) VisitExpressions(ctx *gen.ExpressionsContext) any {
	return parse.AcceptAll[ast.Expr](b, ctx.AllExpression())
}

func (b *builder) VisitArguments(ctx *gen.ArgumentsContext) any { return b.exprs(ctx.Expressions()) }

// The generated accessors test the type of every child. The commonest rules avoid them where they can.

func (b *builder) VisitUnary(ctx *gen.UnaryContext) any {
	if ctx.GetChildCount() == 1 {
		return b.child(ctx, 0)
	}
	return b.withSuffixes(b.child(ctx, 0), ctx.AllSuffix())
}

func (b *builder) VisitUnsigned(ctx *gen.UnsignedContext) any {
	return b.withSuffixes(b.child(ctx, 0), ctx.AllSuffix())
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

func (b *builder) VisitPrimary(ctx *gen.PrimaryContext) any {
	first, isCall := name(ctx.GetStart()), ctx.GetChildCount() == 2 && ctx.Arguments() != nil
	switch isName := ctx.GetStart().GetTokenType() == gen.MiniJavaLexerNAME; {
	case isName && isCall:
		return &ast.Call{Extent: extent(ctx), Name: first, Args: b.exprs(ctx.Arguments())}
	case isName:
		return &ast.Ident{Extent: extent(ctx), Name: first.Text}
	case isCall:
		return &ast.ConstructorCall{Extent: extent(ctx), IsSuper: first.Text == "super", Args: b.exprs(ctx.Arguments())}
	}
	switch first.Text {
	case "this":
		return &ast.This{Extent: extent(ctx)}
	case "super":
		return parse.Accept[suffix](b, ctx.Selection())(&ast.Super{Extent: ast.Extent{Span: first.Span}})
	case "(":
		return &ast.Paren{Extent: extent(ctx), Value: b.expr(ctx.Expression())}
	case "new":
		return b.expr(ctx.Creation())
	}
	return b.literal(ctx.GetStart())
}

func (b *builder) VisitCreation(ctx *gen.CreationContext) any {
	if class := ctx.NAME(); class != nil {
		return &ast.New{Extent: extent(ctx), Class: name(class.GetSymbol()), Args: b.exprs(ctx.Arguments())}
	}
	return &ast.NewArray{
		Extent:  extent(ctx),
		Type:    ast.Type{Name: parse.Accept[ast.Name](b, ctx.ElementType()), Dimensions: len(ctx.AllDimension())},
		Literal: parse.Accept[*ast.ArrayLiteral](b, ctx.ArrayLiteral()),
	}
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
