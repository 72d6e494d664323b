package parse

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/diag"
	"fool/internal/source"
)

// Lexeme is a token for showing. Its Kind is its lexer rule, or its text in quotes if it has only one.
type Lexeme struct {
	Kind, Text string
	Span       source.Span
	IsKeyword  bool
}

// Lex returns the tokens of a file, whether or not they parse.
func Lex(grammar *Grammar, file *source.File, list *diag.List) []Lexeme {
	j := newJob(grammar, file, list)
	j.lex()
	lexemes := make([]Lexeme, len(j.tokens)-1)
	for i, t := range j.tokens[:len(lexemes)] {
		entry := j.entry(t.kind)
		if lexemes[i] = (Lexeme{entry.rule, file.Slice(t.span), t.span, j.isKeyword(t.kind)}); entry.rule == "" {
			lexemes[i].Kind = "'" + entry.text + "'"
		}
	}
	return lexemes
}

// Keywords returns the words that a grammar reserves.
func Keywords(grammar *Grammar) (words []string) {
	v := grammar.describe()
	for _, k := range v.kinds(v.isKeyword) {
		words = append(words, v.entry(k).text)
	}
	return words
}

// Lines returns the tokens of each line of assembly that has any, whether or not they parse.
func Lines(grammar *Grammar, file *source.File) (lines [][]Lexeme) {
	rest := Lex(grammar, file, diag.NewList(file))
	for len(rest) > 0 {
		end := slices.IndexFunc(rest, func(l Lexeme) bool { return l.Text == "\n" })
		if end < 0 {
			return append(lines, rest)
		} else if end > 0 {
			lines = append(lines, rest[:end])
		}
		rest = rest[end+1:]
	}
	return lines
}

// RuleNames returns the names of the parser's rules, by index.
func (r Recognizer) RuleNames() []string {
	return r.NewParser(antlr.NewCommonTokenStream(nil, antlr.TokenDefaultChannel)).GetRuleNames()
}
