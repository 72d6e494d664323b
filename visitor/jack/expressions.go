package jack

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/jack"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/machines/hack"
)

// Each expression's visitor emits code that pushes its value, and returns its kind.

type operator struct {
	command, routine string
	// strength is how tightly it would bind in Java or C.
	strength int
}

var operators = map[string]operator{
	"|": {"or", "", 1}, "&": {"and", "", 2}, "=": {"eq", "", 3}, "<": {"lt", "", 3}, ">": {"gt", "", 3},
	"+": {"add", "", 4}, "-": {"sub", "", 4}, "*": {"call", "Math.multiply", 5}, "/": {"call", "Math.divide", 5},
}

func (c *compiler) VisitExpression(ctx *gen.ExpressionContext) any {
	terms := ctx.AllTerm()
	sofar, previous, warned := parse.Accept[kind](c, terms[0]), "", false
	for i, written := range ctx.AllOperator() {
		op, term := written.GetStart().GetText(), terms[i+1]
		if previous != "" && operators[op].strength > operators[previous].strength && !warned {
			warned = true
			c.list.Warnf(diag.UnclearGrouping, parse.Span(written), "this %s is applied after the %s before it", op, previous).
				Helpf("Jack's operators go strictly from left to right, so 2+3*4 is 20; add parentheses")
		}
		next := parse.Accept[kind](c, term)
		if _, enclosed := term.(*gen.ParenthesizedContext); sofar == stringKind && next == noKind && !enclosed {
			c.list.Errorf(diag.OperandMismatch, parse.Span(term), "only an expression in parentheses can follow a string").Helpf(kindHelp)
		}
		sofar, previous = c.combine(sofar, next, parse.Span(term)), op
		written.Accept(c)
	}
	return sofar
}

func (c *compiler) VisitOperator(ctx *gen.OperatorContext) any {
	op := operators[ctx.GetStart().GetText()]
	c.emit(ctx, op.command, op.routine, 2)
	return nil
}

func (c *compiler) VisitNumber(ctx *gen.NumberContext) any {
	value, err := strconv.ParseInt(ctx.GetStart().GetText(), 10, 16)
	if err != nil {
		c.list.Errorf(diag.BadLiteral, parse.Span(ctx), "this number is too large: the largest is 32767").
			Helpf("a minus is an operator, so write the least number as -32767 - 1")
	}
	c.emit(ctx, "push", "constant", int(value))
	return numberKind
}

func (c *compiler) VisitString(ctx *gen.StringContext) any {
	quoted := ctx.GetStart().GetText()
	text := unescape([]rune(quoted[1 : len(quoted)-1]))
	const largest = 1<<15 - 1
	if len(text) > largest || strings.ContainsFunc(quoted, func(r rune) bool { return r > largest }) {
		c.list.Errorf(diag.BadLiteral, parse.Span(ctx), "the length and each character of a string must be at most %d", largest)
	}
	c.emit(ctx, "push", "constant", len(text))
	c.emit(ctx, "call", "String.new", 1)
	for _, character := range text {
		c.emit(ctx, "push", "constant", int(character))
		c.emit(ctx, "call", "String.appendChar", 2)
	}
	return stringKind
}

var escapes = map[rune]rune{'a': '\a', 'b': '\b', 'f': '\f', 'n': '\n', 'r': '\r', 't': '\t', 'v': '\v'}

// unescape follows the course's compiler, not the book, which has no escapes.
func unescape(written []rune) []rune {
	var text []rune
	isOctal := func(i int) bool { return i < len(written) && '0' <= written[i] && written[i] <= '7' }
	for i := 0; i < len(written); i++ {
		character := written[i]
		if character == '\\' {
			i++
			character = cmp.Or(escapes[written[i]], written[i])
			if isOctal(i) {
				character -= '0'
				for digits := 1; digits < 3 && isOctal(i+1) && character*8 <= 0o377; digits++ {
					i++
					character = character*8 + written[i] - '0'
				}
			}
		}
		text = append(text, character)
	}
	return text
}

func (c *compiler) VisitKeyword(ctx *gen.KeywordContext) any {
	word := ctx.GetStart().GetText()
	if word == "this" {
		if !c.hasObject() {
			c.list.Errorf(diag.NoCurrentObject, parse.Span(ctx), "there is no this in a function")
		}
		c.emit(ctx, "push", "pointer", 0)
		return thisKind
	}
	c.emit(ctx, "push", "constant", 0)
	switch word {
	case "null":
		return nullKind
	case "true":
		c.emit(ctx, "not", "", 0)
	}
	return booleanKind
}

func (c *compiler) VisitParenthesized(ctx *gen.ParenthesizedContext) any {
	ctx.Expression().Accept(c)
	return noKind
}

func (c *compiler) VisitUnary(ctx *gen.UnaryContext) any {
	operand, command := parse.Accept[kind](c, ctx.Term()), "not"
	if ctx.GetStart().GetText() == "-" {
		command = "neg"
	}
	c.emit(ctx, command, "", 0)
	return operand
}

func (c *compiler) VisitName(ctx *gen.NameContext) any {
	if ctx.Call() != nil {
		return ctx.Call().Accept(c)
	}
	v := c.resolve(parse.WordOf(ctx.GetStart()))
	if ctx.Index() == nil {
		c.emit(ctx, "push", v.segment, v.index)
		return declaredKinds[v.typeName]
	}
	c.elementAddress(v, ctx.Index())
	c.emit(ctx, "pop", "pointer", 1)
	c.emit(ctx, "push", "that", 0)
	return noKind
}

func (c *compiler) elementAddress(array variable, index gen.IIndexContext) {
	index.Accept(c)
	c.emit(index, "push", array.segment, array.index)
	c.emit(index, "add", "", 0)
}

func (c *compiler) VisitIndex(ctx *gen.IndexContext) any {
	if index := parse.Accept[kind](c, ctx.Expression()); index.isObject() {
		c.list.Errorf(diag.TypeMismatch, parse.Span(ctx.Expression()), "an index cannot be %s", index).Helpf(kindHelp)
	}
	return nil
}

// VisitCall takes the call's first name from its parent, a term or a do.
func (c *compiler) VisitCall(ctx *gen.CallContext) any {
	whole := ctx.GetParent().(antlr.ParserRuleContext)
	first := parse.WordOf(whole.(interface{ NAME() antlr.TerminalNode }).NAME().GetSymbol())
	arguments := ctx.AllExpression()
	class, name, called := c.out.Class, first, hack.Signature{Parameters: len(arguments), IsMethod: true}
	switch object, isVariable := c.lookUp(first.Text); {
	case ctx.NAME() == nil && !c.hasObject():
		c.list.Errorf(diag.NoCurrentObject, first.Span, "a call with no dot is a method call on this, and a function has no this").
			Helpf("to call a function, write %s.%s(...)", class, first.Text)
		class = ""
	case ctx.NAME() == nil:
		c.emit(whole, "push", "pointer", 0)
	case isVariable:
		class, name = object.typeName, parse.WordOf(ctx.NAME().GetSymbol())
		c.noteUse(first, object)
		c.emit(whole, "push", object.segment, object.index)
	default:
		class, name, called.IsMethod = first.Text, parse.WordOf(ctx.NAME().GetSymbol()), false
		c.noteGlobal(first, class)
	}
	c.noteCall(class, name, ctx.NAME() != nil)
	c.checkCall(class, name, called)
	for _, argument := range arguments {
		argument.Accept(c)
	}
	count := len(arguments)
	if called.IsMethod {
		count++
	}
	c.emit(whole, "call", class+"."+name.Text, count)
	return noKind
}
