package dj

import (
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/dj"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

// These methods tell an editor's index what the checker has found. They do nothing if there is none.

func (c *checker) noteUse(use, declaration parse.Word) {
	if r := c.list.Index; r != nil && declaration.Span.End > 0 {
		r.Use(use.Span, r.At(declaration.Span))
	} else if r != nil {
		root := index.Symbol{Name: declaration.Text, Kind: index.Class, Detail: "class " + declaration.Text, IsGlobal: true}
		r.Use(use.Span, r.DeclareAs(r.Keyed(declaration.Text), source.Nowhere, root))
	}
}

func (c *checker) noteSelection(name parse.Word, class *typ) {
	if r := c.list.Index; r != nil {
		r.Select(name.Span, r.At(class.name.Span))
	}
}

func (c *checker) noteClass(class *typ) {
	if r := c.list.Index; r != nil {
		described := index.Symbol{Kind: index.Class, Extent: parse.Span(class.declaration), Detail: "class " + class.String(), IsGlobal: true}
		if class.parent != nil {
			described.Detail, described.Supers = described.Detail+" extends "+class.parent.String(), []*index.Symbol{r.At(class.parent.name.Span)}
		}
		r.Declare(class.name.Span, described)
	}
}

func (c *checker) noteField(field *variable) {
	if r := c.list.Index; r != nil {
		detail := fmt.Sprintf("%s %s.%s", field.typ, c.class, field.name.Text)
		if field.field == nil {
			detail = "static " + detail
		}
		r.Declare(field.name.Span, index.Symbol{Kind: index.Field, Owner: r.At(c.class.name.Span), Detail: detail, Class: r.At(field.typ.name.Span)})
	}
}

// noteMethod takes the method that it overrides, or nil.
func (c *checker) noteMethod(m, overridden *method, rule gen.IMethodContext) {
	r := c.list.Index
	if r == nil {
		return
	}
	var params []string
	for _, param := range m.params {
		params = append(params, param.typ.String()+" "+param.name.Text)
	}
	described := index.Symbol{Kind: index.Method, Owner: r.At(c.class.name.Span), Extent: parse.Span(rule)}
	described.Detail = fmt.Sprintf("%s %s.%s(%s)", m.result, c.class, m.Name, strings.Join(params, ", "))
	if overridden != nil {
		described.Namesakes = []*index.Symbol{r.At(overridden.name.Span)}
	}
	c.noteLocals(index.Parameter, m.params, r.Declare(m.name.Span, described), described.Extent)
}

// noteBody takes the locals of a method or of main.
func (c *checker) noteBody(locals []*variable, ctx *gen.BodyContext) {
	r, body := c.list.Index, parse.Span(ctx)
	if r == nil {
		return
	}
	owner := r.At(source.Span{Start: c.function.At, End: c.function.At + source.Offset(len(c.function.Name))})
	if program, isMain := ctx.GetParent().(*gen.ProgramContext); isMain {
		keyword := parse.TokenSpan(program.GetChild(len(program.AllClassDeclaration())).(antlr.TerminalNode).GetSymbol())
		owner = r.Declare(keyword, index.Symbol{Kind: index.Function, Extent: keyword.To(body), Detail: "main", WhyFixed: "it is a keyword"})
	}
	c.noteLocals(index.Variable, locals, owner, body)
}

func (c *checker) noteLocals(kind index.Kind, variables []*variable, owner *index.Symbol, scope source.Span) {
	for _, v := range variables {
		r := c.list.Index
		r.Declare(v.name.Span, index.Symbol{Kind: kind, Owner: owner, Scope: scope, Class: r.At(v.typ.name.Span), Detail: v.typ.String() + " " + v.name.Text})
	}
}
