package jack

import (
	"fmt"
	"strings"

	gen "fool/gen/jack"
	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

// These methods tell an editor's index what the compiler has found. They do nothing if there is none.
// A class is known by its name, and a routine by its full name, as they are when the files are linked.

func whyFixed(name string) string {
	if name == "Main" || name == "Main.main" {
		return "the program starts at Main.main"
	}
	return ""
}

func (c *compiler) noteClass() {
	if r := c.list.Index; r != nil {
		described := index.Symbol{Kind: index.Class, Extent: parse.Span(c.tree), Detail: "class " + c.out.Class, IsGlobal: true, WhyFixed: whyFixed(c.out.Class)}
		r.DeclareAs(r.Keyed(c.out.Class), parse.TokenSpan(c.tree.NAME().GetSymbol()), described)
	}
}

func (c *compiler) noteRoutine(ctx *gen.RoutineContext) {
	r := c.list.Index
	if r == nil {
		return
	}
	name, result := parse.WordOf(ctx.NAME().GetSymbol()), "void"
	if written := ctx.TypeName(); written != nil {
		result = parse.Accept[string](c, written)
	}
	var params []string
	for _, param := range parse.AcceptAll[variable](c, ctx.AllParameter()) {
		params = append(params, param.typeName+" "+param.name.Text)
	}
	full := c.out.Class + "." + name.Text
	r.DeclareAs(r.Keyed(full), name.Span, index.Symbol{
		Kind: index.Method, Owner: r.Keyed(c.out.Class), Extent: parse.Span(ctx), IsStatic: ctx.GetKind().GetText() != "method", WhyFixed: whyFixed(full),
		Detail: fmt.Sprintf("%s %s %s(%s)", ctx.GetKind().GetText(), result, full, strings.Join(params, ", ")),
	})
}

func (c *compiler) noteVariable(v variable) {
	r := c.list.Index
	if r == nil {
		return
	}
	described := index.Symbol{
		Kind: index.Field, Owner: r.Keyed(c.out.Class), IsBare: true, Class: r.Keyed(v.typeName),
		Detail: v.typeName + " " + v.name.Text, Note: fmt.Sprintf("It is %s %d.", v.segment, v.index),
	}
	if c.routine != nil {
		if described.Kind = index.Variable; v.segment == "argument" {
			described.Kind = index.Parameter
		}
		described.Owner, described.Scope = r.Keyed(c.out.Class+"."+c.routine.NAME().GetText()), parse.Span(c.routine)
	}
	r.Declare(v.name.Span, described)
}

func (c *compiler) noteUse(name parse.Word, v variable) {
	if r := c.list.Index; r != nil {
		r.Use(name.Span, r.At(v.name.Span))
	}
}

// noteGlobal is for the name of a class or of a routine.
func (c *compiler) noteGlobal(name parse.Word, key string) {
	if r := c.list.Index; r != nil {
		r.Use(name.Span, r.Keyed(key))
	}
}

func (c *compiler) noteCall(class string, name parse.Word, hasDot bool) {
	if c.noteGlobal(name, class+"."+name.Text); c.list.Index != nil && hasDot {
		c.list.Index.Select(name.Span, c.list.Index.Keyed(class))
	}
}

// noteSystem comes last, since a class of the program replaces that of the operating system.
func (c *compiler) noteSystem() {
	r := c.list.Index
	if r == nil {
		return
	}
	for full, signature := range c.os {
		class, name, _ := strings.Cut(full, ".")
		owner := r.DeclareAs(r.Keyed(class), source.Nowhere, index.Symbol{Name: class, Kind: index.Class, Detail: "class " + class, IsGlobal: true})
		kind := "function"
		if signature.IsMethod {
			kind = "method"
		}
		r.DeclareAs(r.Keyed(full), source.Nowhere, index.Symbol{
			Name: name, Kind: index.Method, Owner: owner, IsStatic: !signature.IsMethod, Detail: kind + " " + full,
			Note: "It is part of the operating system, and takes " + diag.Count(signature.Parameters, "argument") + ".",
		})
	}
}
