package mitscript

import (
	gen "fool/gen/mitscript"
	"fool/internal/ir"
	"fool/internal/parse"
)

func (l *lowerer) VisitBody(ctx *gen.BodyContext) any {
	return &ir.Block{Stmts: parse.AcceptAll[ir.Stmt](l, ctx.AllStatement())}
}

// VisitSimple lowers an assignment or a call.
func (l *lowerer) VisitSimple(ctx *gen.SimpleContext) any {
	at := parse.Span(ctx).Start
	if ctx.Arguments() != nil {
		return &ir.Eval{At: at, Value: l.reference(ctx.Place(), ctx.Arguments())}
	}
	target, name := parse.Accept[ir.Place](l, ctx.Place()), ""
	if last := ctx.Place().GetStop(); last.GetTokenType() == gen.MITScriptLexerNAME {
		name = last.GetText()
	}
	return ir.Store(at, target, l.value(ctx.Expression(), name))
}

// VisitGlobal has nothing left to do: declareLocals has seen it.
func (l *lowerer) VisitGlobal(*gen.GlobalContext) any { return &ir.Block{} }

func (l *lowerer) VisitReturn(ctx *gen.ReturnContext) any {
	at, result := parse.Span(ctx).Start, l.value(ctx.Expression(), "")
	if l.function.outer == nil {
		return &ir.Block{Stmts: []ir.Stmt{&ir.Eval{At: at, Value: result}, &ir.Return{At: at}}}
	}
	return &ir.Return{At: at, Value: result}
}

func (l *lowerer) VisitIf(ctx *gen.IfContext) any {
	s := &ir.If{At: parse.Span(ctx).Start, Cond: l.condition(ctx.Expression())}
	s.Then, s.Else = parse.Accept[ir.Stmt](l, ctx.Body(0)), parse.Accept[ir.Stmt](l, ctx.Body(1))
	return s
}

func (l *lowerer) VisitWhile(ctx *gen.WhileContext) any {
	return &ir.Loop{At: parse.Span(ctx).Start, Cond: l.condition(ctx.Expression()), Body: parse.Accept[ir.Stmt](l, ctx.Body())}
}
