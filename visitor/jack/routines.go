package jack

import (
	"maps"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/jack"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/machines/hack"
)

// compiler is the visitor for one class.
type compiler struct {
	parse.Visitor
	*project
	list *diag.List
	tree *gen.FileContext
	out  *hack.File

	statics, fields   group
	locals, arguments group
	routine           gen.IRoutineContext
	ifs, whiles       int // the labels' counters
}

var _ gen.JackVisitor = (*compiler)(nil)

type variable struct {
	name     parse.Word
	typeName string
	segment  string
	index    int
}

// group is the variables of one segment. Each declaration takes a slot, even a repeated one.
type group struct {
	segment string
	size    int
	byName  map[string]variable
}

func newGroup(segment string) group { return group{segment: segment, byName: map[string]variable{}} }

func (c *compiler) declare(g *group, variables ...variable) {
	for _, v := range variables {
		first, again := g.byName[v.name.Text]
		if !again && g == &c.locals {
			first, again = c.arguments.byName[v.name.Text]
		}
		if again {
			c.list.Warnf(diag.DeclaredTwice, v.name.Span, "%q is declared twice, so one of the two can never be used", v.name.Text).
				Notef(first.name.Span, "it is first declared here")
		}
		v.segment, v.index = g.segment, g.size
		g.byName[v.name.Text] = v
		g.size++
		c.noteVariable(v)
		scope := c.out.Class
		if c.routine != nil {
			scope += "." + c.routine.NAME().GetText()
		}
		c.out.Symbols = append(c.out.Symbols, hack.Symbol{Scope: scope, Name: v.name.Text, Type: v.typeName, Segment: v.segment, Index: v.index})
	}
}

func (c *compiler) hasObject() bool { return c.routine.GetKind().GetText() != "function" }

func (c *compiler) lookUp(name string) (variable, bool) {
	for _, g := range []group{c.arguments, c.locals} {
		if v, found := g.byName[name]; found {
			return v, true
		}
	}
	if v, found := c.fields.byName[name]; found && c.hasObject() {
		return v, true
	}
	v, found := c.statics.byName[name]
	return v, found
}

// resolve reports a name that is no variable here.
func (c *compiler) resolve(name parse.Word) variable {
	v, found := c.lookUp(name.Text)
	c.noteUse(name, v)
	if field, isField := c.fields.byName[name.Text]; !found && isField {
		c.list.Errorf(diag.NoCurrentObject, name.Span, "the field %q cannot be used in a function, which has no object", name.Text).
			Notef(field.name.Span, "it is declared here")
	} else if !found {
		names := diag.Among(maps.Keys(c.arguments.byName), maps.Keys(c.locals.byName), maps.Keys(c.fields.byName), maps.Keys(c.statics.byName))
		c.list.Errorf(diag.UndefinedName, name.Span, "there is no variable named %q", name.Text).Suggest(name.Text, names)
	}
	return v
}

func (c *compiler) emit(at antlr.ParserRuleContext, op, name string, number int) {
	c.out.Commands = append(c.out.Commands, hack.Command{Op: op, Name: name, Number: number, Span: parse.Span(at)})
}

func (c *compiler) VisitFile(ctx *gen.FileContext) any {
	c.statics, c.fields = newGroup("static"), newGroup("this")
	c.noteClass()
	for _, members := range ctx.AllMembers() {
		members.Accept(c)
	}
	for _, rule := range ctx.AllRoutine() {
		c.routine = parse.Whole(rule)
		c.routine.Accept(c)
	}
	return nil
}

func (c *compiler) VisitMembers(ctx *gen.MembersContext) any {
	g := &c.fields
	if ctx.GetKind().GetText() == "static" {
		g = &c.statics
	}
	c.declare(g, parse.Accept[[]variable](c, ctx.Variables())...)
	return nil
}

func (c *compiler) VisitVariables(ctx *gen.VariablesContext) any {
	var variables []variable
	for _, name := range ctx.AllNAME() {
		variables = append(variables, variable{name: parse.WordOf(name.GetSymbol()), typeName: parse.Accept[string](c, ctx.TypeName())})
	}
	return variables
}

func (c *compiler) VisitParameter(ctx *gen.ParameterContext) any {
	return variable{name: parse.WordOf(ctx.GetStop()), typeName: parse.Accept[string](c, ctx.TypeName())}
}

func (c *compiler) VisitTypeName(ctx *gen.TypeNameContext) any {
	name := parse.WordOf(ctx.GetStart())
	c.noteGlobal(name, name.Text)
	return name.Text
}

func (c *compiler) VisitRoutine(ctx *gen.RoutineContext) any {
	kind, name := ctx.GetKind().GetText(), parse.WordOf(ctx.NAME().GetSymbol())
	c.arguments, c.locals, c.ifs, c.whiles = newGroup("argument"), newGroup("local"), 0, 0
	if c.noteRoutine(ctx); kind == "method" {
		c.arguments.size++ // for the object
	}
	c.declare(&c.arguments, parse.AcceptAll[variable](c, ctx.AllParameter())...)
	c.declare(&c.locals, slices.Concat(parse.AcceptAll[[]variable](c, ctx.AllVariables())...)...)

	c.emit(ctx, "function", c.out.Class+"."+name.Text, c.locals.size)
	switch kind {
	case "method":
		c.emit(ctx, "push", "argument", 0)
		c.emit(ctx, "pop", "pointer", 0)
	case "constructor":
		if parse.Accept[string](c, ctx.TypeName()) != c.out.Class {
			c.list.Errorf(diag.MalformedMethod, name.Span, "the type of a constructor must be its class, %s", c.out.Class)
		}
		c.emit(ctx, "push", "constant", c.fields.size)
		c.emit(ctx, "call", "Memory.alloc", 1)
		c.emit(ctx, "pop", "pointer", 0)
	}
	if closed := parse.Accept[bool](c, ctx.Statements()); !closed {
		c.list.Errorf(diag.MissingReturn, parse.TokenSpan(ctx.GetStop()), "%s can reach its end without a return", name.Text).
			Helpf("in Jack even a void routine ends with return")
	}
	return nil
}
