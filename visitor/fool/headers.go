package fool

import (
	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/fool"
	"fool/internal/parse"
	"fool/internal/source"
)

// The two dialects spell declarations differently and mean the same by them. The
// visitor methods here read either spelling into one form, and check nothing.

// binding is a name with its written type.
type binding struct {
	parse.Word
	written antlr.ParserRuleContext
}

// declaration is a variable, or a function whose binding gives its result type.
type declaration struct {
	binding
	isFunction bool
	params     []binding
	locals     []unread
	value      gen.IExpContext
}

// unread is the rule of a declaration. Each is read when its turn comes, so that a large program's tree is never all in memory.
type unread antlr.ParserRuleContext

func unreadOf[C antlr.ParserRuleContext](rules []C) []unread {
	all := make([]unread, len(rules))
	for i, rule := range rules {
		all[i] = rule
	}
	return all
}

func (c *checker) declarationOf(rule unread) *declaration { return parse.Accept[*declaration](c, rule) }

type classDeclaration struct {
	parse.Word
	parent  antlr.Token
	fields  []binding
	methods []unread
	extent  source.Span
}

// outline is a whole program.
type outline struct {
	classes []*classDeclaration
	globals []unread
	body    gen.IExpContext
}

func (c *checker) VisitProgram2017(ctx *gen.Program2017Context) any {
	c.program(parse.AcceptAll[*classDeclaration](c, ctx.AllClass2017()), parse.Accept[[]unread](c, ctx.Block2017()), ctx.Exp())
	return nil
}

func (c *checker) VisitClass2017(ctx *gen.Class2017Context) any {
	return &classDeclaration{
		parse.WordOf(ctx.GetName()), ctx.GetSuperclass(), parse.Accept[[]binding](c, ctx.TypedList()), unreadOf(ctx.AllMethod2017()), parse.Span(ctx),
	}
}

func (c *checker) VisitMethod2017(ctx *gen.Method2017Context) any {
	return c.declaration2017(ctx.Typed(), ctx.TypedList(), ctx.Block2017(), ctx.Exp())
}

func (c *checker) VisitDeclaration2017(ctx *gen.Declaration2017Context) any {
	return c.declaration2017(ctx.Typed(), ctx.TypedList(), ctx.Block2017(), ctx.Exp())
}

func (c *checker) declaration2017(typed, params, block antlr.ParserRuleContext, value gen.IExpContext) *declaration {
	return &declaration{parse.Accept[binding](c, typed), params != nil, parse.Accept[[]binding](c, params), parse.Accept[[]unread](c, block), value}
}

func (c *checker) VisitBlock2017(ctx *gen.Block2017Context) any {
	return unreadOf(ctx.AllDeclaration2017())
}

func (c *checker) VisitTypedList(ctx *gen.TypedListContext) any {
	return parse.AcceptAll[binding](c, ctx.AllTyped())
}

func (c *checker) VisitTyped(ctx *gen.TypedContext) any {
	return binding{parse.WordOf(ctx.GetStop()), ctx.SimpleType()}
}

func (c *checker) VisitProgramCesena(ctx *gen.ProgramCesenaContext) any {
	c.program(parse.AcceptAll[*classDeclaration](c, ctx.AllClassCesena()), unreadOf(ctx.AllDeclarationCesena()), ctx.Exp())
	return nil
}

func (c *checker) VisitClassCesena(ctx *gen.ClassCesenaContext) any {
	return &classDeclaration{
		parse.WordOf(ctx.GetName()), ctx.GetSuperclass(), parse.AcceptAll[binding](c, ctx.AllField()), unreadOf(ctx.AllFunction()), parse.Span(ctx),
	}
}

func (c *checker) VisitField(ctx *gen.FieldContext) any {
	return binding{parse.WordOf(ctx.GetStart()), ctx.SimpleType()}
}

func (c *checker) VisitBlockCesena(ctx *gen.BlockCesenaContext) any {
	return unreadOf(ctx.AllDeclarationCesena())
}

func (c *checker) VisitDeclarationCesena(ctx *gen.DeclarationCesenaContext) any {
	if function := ctx.Function(); function != nil {
		return function.Accept(c)
	}
	return &declaration{binding: parse.Accept[binding](c, ctx.Annotated()), value: ctx.Exp()}
}

func (c *checker) VisitFunction(ctx *gen.FunctionContext) any {
	return &declaration{
		binding{parse.WordOf(ctx.NAME().GetSymbol()), ctx.SimpleType()}, true,
		parse.AcceptAll[binding](c, ctx.AllAnnotated()), parse.Accept[[]unread](c, ctx.BlockCesena()), ctx.Exp(),
	}
}

func (c *checker) VisitAnnotated(ctx *gen.AnnotatedContext) any {
	return binding{parse.WordOf(ctx.GetStart()), ctx.AnyType()}
}
