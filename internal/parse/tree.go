package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"fool/internal/source"
)

// TokenSpan returns the extent of a token.
func TokenSpan(t antlr.Token) source.Span {
	return source.Span{Start: source.Offset(t.GetStart()), End: source.Offset(t.GetStop() + 1)}
}

// Span returns the extent of a rule. That of a rule with no tokens is empty.
func Span(ctx antlr.ParserRuleContext) source.Span {
	span := TokenSpan(ctx.GetStart())
	span.End = span.Start
	if last := ctx.GetStop(); last != nil {
		span.End = max(span.Start, TokenSpan(last).End)
	}
	return span
}

// Walk calls enter for a rule and each one below it, in the order of the text. It leaves out what lies below one for which enter is false.
func Walk(rule antlr.ParserRuleContext, enter func(antlr.ParserRuleContext) bool) {
	if rule == nil || !enter(rule) {
		return
	}
	for _, child := range rule.GetChildren() {
		if inner, isRule := child.(antlr.ParserRuleContext); isRule {
			Walk(inner, enter)
		}
	}
}

// Accept visits a rule and returns the visitor's result, or the zero T if the
// rule is absent or the visitor returns nil.
func Accept[T any](visitor antlr.ParseTreeVisitor, ctx antlr.ParserRuleContext) (result T) {
	if ctx == nil {
		return result
	}
	if value := visit(visitor, ctx); value != nil {
		result = value.(T)
	}
	return result
}

// AcceptAll visits rules in order.
func AcceptAll[T any, C antlr.ParserRuleContext](visitor antlr.ParseTreeVisitor, rules []C) []T {
	if len(rules) == 0 {
		return nil
	}
	results := make([]T, len(rules))
	for i, ctx := range rules {
		results[i] = Accept[T](visitor, ctx)
	}
	return results
}

func visit(visitor antlr.ParseTreeVisitor, ctx antlr.ParserRuleContext) any {
	if done, isFolded := onlyChild(ctx).(*folded); isFolded {
		return done.result
	}
	return Whole(ctx).Accept(visitor)
}

// onlyChild returns nil if a rule has several children, or none.
func onlyChild(ctx antlr.ParserRuleContext) antlr.Tree {
	if children := ctx.GetChildren(); len(children) == 1 {
		return children[0]
	}
	return nil
}

// folded is the only child of a rule that has been visited already.
type folded struct {
	antlr.RuleContext // nil: nothing walks into a folded rule
	result            any
}

// replaceChildren frees the tree below a rule.
func replaceChildren(ctx antlr.ParserRuleContext, standIn antlr.RuleContext) {
	// CopyFrom is the one way to make a context let go of its children. It keeps all else.
	base := ctx.GetPayload().(*antlr.BaseParserRuleContext)
	base.CopyFrom(base)
	ctx.AddChild(standIn)
}

// Visitor gives a visitor the four methods of antlr.ParseTreeVisitor, and none
// for rules. Unlike the generated base visitor, it lets the compiler find a rule
// that has been forgotten. Rules are visited through Accept, never through these.
type Visitor struct{ antlr.ParseTreeVisitor }
