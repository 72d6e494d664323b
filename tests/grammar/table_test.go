package grammar

import (
	"slices"
	"testing"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/automaton"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
)

// TestTablesAgreeWithANTLR tries every move of every table, on the shortest text that makes it.
func TestTablesAgreeWithANTLR(t *testing.T) {
	for _, s := range suites {
		t.Run(s.file, func(t *testing.T) {
			t.Parallel()
			texts := map[automaton.State]string{automaton.Stuck: "", automaton.Start: ""}
			for waiting := []automaton.State{automaton.Start}; len(waiting) > 0; waiting = waiting[1:] {
				for character := range byte(automaton.Alphabet) {
					text, next := texts[waiting[0]]+string(rune(character)), s.Tokens.Next(waiting[0], character)
					if _, isKnown := texts[next]; !isKnown {
						texts[next], waiting = text, append(waiting, next)
					}
					s.compareLexers(t, text)
				}
			}
			if len(texts) != len(s.Tokens.Accepts) {
				t.Errorf("%d of %d states can be reached", len(texts), len(s.Tokens.Accepts))
			}
		})
	}
}

func (s suite) compareLexers(t *testing.T, text string) {
	t.Helper()
	file := source.NewFile("case", text)
	list := diag.NewList(file)
	got := parse.Lex(&parse.Grammar{Recognizer: s.Recognizer}, file, list)
	want, isValid := s.lexWithANTLR(text)
	for i := range got {
		got[i].IsKeyword = false // ANTLR has no such notion
	}
	if list.HasErrors() == isValid || isValid && !slices.Equal(got, want) {
		t.Fatalf("%q: the table gives %v and %d errors, but ANTLR gives %v (valid: %v)", text, got, len(list.Items), want, isValid)
	}
}

func (s suite) lexWithANTLR(text string) (lexemes []parse.Lexeme, isValid bool) {
	var first firstError
	lexer := s.newLexer(antlr.NewInputStream(text))
	lexer.RemoveErrorListeners()
	lexer.AddErrorListener(&first)
	for token := lexer.NextToken(); token.GetTokenType() != antlr.TokenEOF; token = lexer.NextToken() {
		kind := lexer.GetSymbolicNames()[token.GetTokenType()]
		if kind == "" {
			kind = lexer.GetLiteralNames()[token.GetTokenType()]
		}
		lexemes = append(lexemes, parse.Lexeme{Kind: kind, Text: token.GetText(), Span: parse.TokenSpan(token)})
	}
	return lexemes, first.result == ""
}
