package grammar

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
)

// refused begins the result of input that does not parse.
const refused = "error"

// startAt calls the generated method of a rule.
func startAt(rule string, parser parse.Parser) antlr.ParserRuleContext {
	name := strings.ToUpper(rule[:1]) + rule[1:]
	method := reflect.ValueOf(parser).MethodByName(name)
	if !method.IsValid() {
		method = reflect.ValueOf(parser).MethodByName(name + "_") // the rule's name is one of Go's
	}
	return method.Call(nil)[0].Interface().(antlr.ParserRuleContext)
}

// withDriver parses a case as the front ends do.
func (s suite) withDriver(c testCase) string {
	grammar := parse.Grammar{Recognizer: s.Recognizer}
	grammar.Start = func(parser parse.Parser) antlr.ParserRuleContext { return startAt(c.rule, parser) }
	file := source.NewFile("case", c.input)
	list := diag.NewList(file)
	tree := parse.Parse(&grammar, file, list)
	switch {
	case list.HasErrors():
		return refused
	case tree == nil:
		return "neither a tree nor an error"
	}
	return show(tree, s.RuleNames())
}

// withFullLL parses a case with nothing but ANTLR, in its slow and exact mode.
func (s suite) withFullLL(c testCase) string {
	var first firstError
	lexer := s.newLexer(antlr.NewInputStream(c.input))
	lexer.RemoveErrorListeners()
	lexer.AddErrorListener(&first)
	parser := s.NewParser(antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel))
	parser.RemoveErrorListeners()
	parser.AddErrorListener(&first)
	tree := startAt(c.rule, parser)
	if next := parser.GetCurrentToken(); next.GetTokenType() != antlr.TokenEOF {
		parser.NotifyErrorListeners("input is left over", next, nil)
	}
	if first.result != "" {
		return first.result
	}
	return show(tree, s.RuleNames())
}

type firstError struct {
	antlr.DefaultErrorListener
	result string
}

func (f *firstError) SyntaxError(_ antlr.Recognizer, symbol any, line, column int, _ string, _ antlr.RecognitionException) {
	if f.result != "" {
		return
	}
	what := "no token"
	if token, isToken := symbol.(antlr.Token); isToken {
		what = showToken(token)
	}
	f.result = fmt.Sprintf("%s at %d:%d: %s", refused, line, column+1, what)
}

// show prints a tree as (rule child child ...).
func show(tree antlr.Tree, rules []string) string {
	if leaf, isLeaf := tree.(antlr.TerminalNode); isLeaf {
		return showToken(leaf.GetSymbol())
	}
	parts := []string{rules[tree.(antlr.RuleContext).GetRuleIndex()]}
	for _, child := range tree.GetChildren() {
		parts = append(parts, show(child, rules))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func showToken(token antlr.Token) string {
	switch text := token.GetText(); {
	case token.GetTokenType() == antlr.TokenEOF:
		return "EOF"
	case strings.ContainsAny(text, "()\n"):
		return strconv.Quote(text)
	default:
		return text
	}
}
