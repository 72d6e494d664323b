// Package query reads the expressions that the debugger prints, watches and tests, and evaluates them.
//
// One small language serves every machine, because it sees only what package inspect shows: named
// values as text, of which some refer to objects. Evaluating changes nothing, and calls nothing.
package query

import (
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"

	gen "fool/gen/query"
	"fool/internal/diag"
	"fool/internal/inspect"
	"fool/internal/parse"
	"fool/internal/source"
)

// Grammar describes Query.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewQueryParser, (*gen.QueryParser).Query),
	Name:       "NAME",
	Brackets:   []parse.Pair{{Open: "(", Close: ")"}, {Open: "[", Close: "]"}},
	Quoted:     []parse.Quoted{{Quote: '"', Token: "STRING"}, {Quote: '\'', Token: "CHARACTER"}},
	Character:  seenByLexer,
	Words: []parse.Wording{
		{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}, {Token: "STRING", Words: "a string"}, {Token: "CHARACTER", Words: "a character"},
	},
	Phrases: []parse.Wording{{Token: "STRING", Words: "a value"}, {Token: "*", Words: "an operator"}},
}

func seenByLexer(text string, at int) (seen byte, size int) {
	r, size := utf8.DecodeRuneInString(text[at:])
	if r >= utf8.RuneSelf {
		return 'Z', size
	}
	return byte(r), size
}

// Query is an expression that has been read.
type Query struct {
	Text string
	root node
}

// node evaluates a part of an expression.
type node func(*scope) (inspect.Slot, error)

// Parse returns an expression, or its first mistake.
func Parse(text string) (*Query, error) {
	file := source.NewFile("", text)
	list := diag.NewList(file)
	tree := parse.Parse(Grammar, file, list)
	if tree == nil {
		return nil, errors.New(strings.Replace(list.Sorted()[0].Message, "end of the file", "end of the expression", 1))
	}
	return &Query{text, parse.Accept[node](&builder{file: file}, tree)}, nil
}

// NoFrame is the frame in which only globals, registers and addresses can be seen.
const NoFrame = -1

// Evaluate looks names up in a call, counted outwards from 0.
func (q *Query) Evaluate(session *inspect.Session, frame int) (inspect.Slot, error) {
	return q.root(&scope{session: session, frame: frame})
}

// Show returns the value of what a person has asked to see. That is an expression,
// unless it is a variable's name on its machine: the classic one's fp-1 is no difference.
func Show(session *inspect.Session, frame int, text string) (inspect.Slot, error) {
	if frame != NoFrame && frame < session.Where().Depth && text != "" {
		for _, v := range session.Frame(frame).Variables {
			if strings.Contains(v.Name+" ", ": "+text+" ") || v.Note == text {
				return v, nil
			}
		}
	}
	q, err := Parse(text)
	if err != nil {
		return inspect.Slot{}, err
	}
	return q.Evaluate(session, frame)
}

// Holds evaluates a condition in the innermost call.
func (q *Query) Holds(session *inspect.Session) (bool, error) {
	value, err := q.Evaluate(session, 0)
	return isTrue(value), err
}

type builder struct {
	parse.Visitor
	file *source.File
}

var _ gen.QueryVisitor = (*builder)(nil)

func (b *builder) node(ctx gen.IExpressionContext) node { return parse.Accept[node](b, ctx) }

func (b *builder) text(ctx gen.IExpressionContext) string { return b.file.Slice(parse.Span(ctx)) }

func (b *builder) VisitQuery(ctx *gen.QueryContext) any { return b.node(ctx.Expression()) }

func (b *builder) VisitParenthesized(ctx *gen.ParenthesizedContext) any {
	return b.node(ctx.Expression())
}

func (b *builder) VisitLiteral(ctx *gen.LiteralContext) any {
	value := inspect.Slot{Value: ctx.GetValue().GetText()}
	return node(func(*scope) (inspect.Slot, error) { return value, nil })
}

func (b *builder) VisitAddress(ctx *gen.AddressContext) any {
	address, _ := strconv.Atoi(ctx.NUMBER().GetText()) // no object lies at one that is too large
	return node(func(s *scope) (inspect.Slot, error) { return s.objectAt(address) })
}

// VisitVariable takes "local 0" and "TEMP 20" for single names.
func (b *builder) VisitVariable(ctx *gen.VariableContext) any {
	name := ctx.NAME().GetText()
	if ctx.NUMBER() != nil {
		name += " " + ctx.NUMBER().GetText()
	}
	return node(func(s *scope) (inspect.Slot, error) { return s.variable(name) })
}

// VisitField tries the whole as one name, such as Main.count, if its start means nothing.
func (b *builder) VisitField(ctx *gen.FieldContext) any {
	holder, holderText, name := b.node(ctx.Expression()), b.text(ctx.Expression()), ctx.GetMember().GetText()
	return node(func(s *scope) (inspect.Slot, error) {
		object, err := holder(s)
		if err == nil {
			return s.member(object, holderText, name)
		}
		if whole, unknown := s.variable(holderText + "." + name); unknown == nil {
			return whole, nil
		}
		return object, err
	})
}

// VisitElement tries the start as the name of a memory or a segment, as in RAM[256] and local[0], if it means nothing else.
func (b *builder) VisitElement(ctx *gen.ElementContext) any {
	holder, holderText, index := b.node(ctx.Expression(0)), b.text(ctx.Expression(0)), b.node(ctx.Expression(1))
	return node(func(s *scope) (inspect.Slot, error) {
		key, err := index(s)
		if err != nil {
			return key, err
		}
		object, err := holder(s)
		if err == nil {
			return s.member(object, holderText, asName(key))
		}
		return s.cell(holderText, key, err)
	})
}

func (b *builder) VisitPrefix(ctx *gen.PrefixContext) any {
	operand, isNot := b.node(ctx.Expression()), ctx.GetOp().GetText() == "!"
	return node(func(s *scope) (inspect.Slot, error) {
		value, err := operand(s)
		if err != nil || isNot {
			return truth(!isTrue(value)), err
		}
		return apply("-", inspect.Number("", 0), value)
	})
}

func (b *builder) VisitBinary(ctx *gen.BinaryContext) any {
	left, right, op := b.node(ctx.Expression(0)), b.node(ctx.Expression(1)), ctx.GetOp().GetText()
	return node(func(s *scope) (inspect.Slot, error) {
		x, err := left(s)
		if isDecided := op == "&&" && !isTrue(x) || op == "||" && isTrue(x); err != nil || isDecided {
			return truth(isTrue(x)), err
		}
		y, err := right(s)
		if err != nil {
			return y, err
		}
		return apply(op, s.asText(x, y), s.asText(y, x))
	})
}
