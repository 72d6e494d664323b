package fool

import (
	"strconv"

	gen "fool/gen/fool"
	"fool/internal/ir"
	"fool/internal/layout"
	"fool/internal/nested"
	"fool/internal/parse"
	"fool/internal/source"
)

// nester copies a program that has passed the checker into a nested tree. It looks
// no name up, but asks what the checker found, so the two trees cannot disagree.
type nester struct {
	checked   *checker
	layout    *layout.Layout
	classes   map[string]*nested.Class
	methods   map[*function]*nested.Function
	variables map[source.Offset]*nested.Variable // by where each is declared
	spans     map[nested.Expr]source.Span
}

func nest(c *checker) *nested.Program {
	n := &nester{
		checked: c, layout: layout.Of(c.out), classes: map[string]*nested.Class{},
		methods: map[*function]*nested.Function{}, variables: map[source.Offset]*nested.Variable{}, spans: map[nested.Expr]source.Span{},
	}
	program := &nested.Program{Dialect: c.dialect, Spans: n.spans}
	// Every header comes before any body, since a 2017 method may use a later class.
	for _, d := range c.written.classes {
		program.Classes = append(program.Classes, n.classHeader(d))
	}
	for _, d := range c.written.classes {
		class := n.classes[d.Text]
		if d.parent != nil {
			class.Parent = n.classes[d.parent.GetText()]
		}
		for i, method := range d.methods {
			n.fill(class.Methods[i], c.declarationOf(method))
		}
	}
	program.Main = &nested.Function{Span: parse.Span(c.written.body)}
	n.fill(program.Main, &declaration{locals: c.written.globals, value: c.written.body})
	return program
}

func (n *nester) classHeader(d *classDeclaration) *nested.Class {
	class := &nested.Class{Name: d.Text, Span: d.Span}
	for _, rule := range d.methods {
		method := n.checked.declarationOf(rule)
		f := n.checked.classes[d.Text].methods[method.Text].function
		n.methods[f] = &nested.Function{Name: method.Text, Span: method.Span, Slot: n.layout.Slot(f.Function)}
		class.Methods = append(class.Methods, n.methods[f])
	}
	n.classes[d.Text] = class
	return class
}

// fill gives a function its parameters, locals and body.
func (n *nester) fill(f *nested.Function, d *declaration) {
	for _, param := range d.params {
		f.Params = append(f.Params, n.declare(param))
	}
	for _, rule := range d.locals {
		local := n.checked.declarationOf(rule)
		variable := n.declare(local.binding)
		if local.isFunction {
			inner := &nested.Function{Name: local.Text, Span: local.Span}
			variable.HoldsFunction, variable.Value = true, inner
			n.fill(inner, local)
		} else {
			variable.Value = n.exp(local.value)
		}
		f.Locals = append(f.Locals, variable)
	}
	f.Body = n.exp(d.value)
}

func (n *nester) declare(b binding) *nested.Variable {
	_, isArrow := n.checked.typeOf(b).(*arrow)
	n.variables[b.Span.Start] = &nested.Variable{Name: b.Text, Span: b.Span, HoldsFunction: isArrow}
	return n.variables[b.Span.Start]
}

func (n *nester) exp(ctx gen.IExpContext) nested.Expr {
	e := n.unplaced(ctx)
	switch e.(type) {
	case nested.Number, nested.This, nested.Field, *nested.Variable:
	default:
		n.spans[e] = parse.Span(ctx)
	}
	return e
}

func (n *nester) unplaced(ctx gen.IExpContext) nested.Expr {
	switch ctx := ctx.(type) {
	case *gen.ParenthesizedContext:
		return n.exp(ctx.Exp())
	case *gen.LiteralContext:
		return literal(ctx.GetText())
	case *gen.PrefixContext:
		return prefixed(ctx.GetOp().GetText(), n.exp(ctx.Exp()))
	case *gen.BinaryContext:
		return infixed(ctx.GetOp().GetText(), n.exp(ctx.Exp(0)), n.exp(ctx.Exp(1)))
	case *gen.ConditionalContext:
		return &nested.If{Cond: n.exp(ctx.Exp(0)), Then: n.exp(ctx.Exp(1)), Else: n.exp(ctx.Exp(2))}
	case *gen.PrintContext:
		return &nested.Print{Value: n.exp(ctx.Exp())}
	case *gen.NewContext:
		return &nested.New{Class: n.classes[ctx.NAME().GetText()], Args: n.arguments(ctx.Arguments())}
	default:
		return n.reference(ctx.(*gen.ReferenceContext))
	}
}

func literal(text string) nested.Number {
	switch text {
	case "true":
		return 1
	case "false":
		return 0
	case "null":
		return nested.Null
	}
	number, _ := strconv.ParseInt(text, 10, 32) // the checker has seen that it fits
	return nested.Number(number)
}

func prefixed(op string, operand nested.Expr) nested.Expr {
	if op != "-" {
		return &nested.Not{Value: operand}
	}
	if number, isNumber := operand.(nested.Number); isNumber {
		return -number
	}
	return &nested.Binary{Op: ir.Subtract, Left: nested.Number(0), Right: operand}
}

func infixed(op string, left, right nested.Expr) nested.Expr {
	switch op {
	case "&&", "||":
		return &nested.ShortCircuit{Decisive: op == "||", Left: left, Right: right}
	case "==":
		return &nested.Compare{Relation: ir.Equal, Left: left, Right: right}
	}
	if relation, compares := relations[op]; compares {
		return &nested.Compare{Relation: relation, Left: left, Right: right}
	}
	return &nested.Binary{Op: operators[op], Left: left, Right: right}
}

// reference copies x, f(...) and x.m(...).
func (n *nester) reference(ctx *gen.ReferenceContext) nested.Expr {
	first := n.checked.meanings[parse.Span(ctx).Start]
	var named nested.Expr
	switch {
	case ctx.THIS() != nil || first.isMethod():
		named = nested.This{}
	case first.field != nil:
		named = nested.Field(n.layout.FieldIndex(first.field) + 1)
	default:
		named = n.variables[first.Span.Start]
	}
	if ctx.Arguments() == nil {
		return named
	}
	callee, args := first, n.arguments(ctx.Arguments())
	if method := ctx.GetMethod(); method != nil {
		callee = n.checked.meanings[parse.WordOf(method).Span.Start]
	}
	if callee.isMethod() {
		return &nested.MethodCall{Receiver: named, Method: n.methods[callee.function], Args: args}
	}
	return &nested.Call{Callee: n.variables[callee.Span.Start], Args: args}
}

func (n *nester) arguments(ctx gen.IArgumentsContext) []nested.Expr {
	var args []nested.Expr
	for _, arg := range parse.Accept[[]gen.IExpContext](n.checked, ctx) {
		args = append(args, n.exp(arg))
	}
	return args
}
