package parse

import (
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/automaton"
)

// Grammar describes a language to the driver. Only Recognizer is required; the
// rest improves messages or saves memory.
//
// A token is named by its text if it has only one (";", "while"), and otherwise
// by its lexer rule ("NAME").
type Grammar struct {
	Recognizer

	// Name is the token of identifiers.
	Name string
	// Terminator is the token that ends a statement, or a line of assembly.
	Terminator string
	// Block is the pair around statements, whose lines people indent.
	Block Pair
	// Brackets are the other pairs.
	Brackets []Pair
	// Quoted are the tokens that end, on the same line, with the quote that opens them.
	Quoted []Quoted
	// Comment is the text that opens and closes a comment of several lines.
	Comment Pair
	// LineComment is the text that opens a comment to the end of the line.
	LineComment string

	// Character, if set, is asked about each backslash and each character beyond ASCII. It returns
	// the ASCII character that the lexer is to see in its place, or OtherCharacter, and how many bytes that stands for.
	Character func(text string, at int) (seen byte, size int)
	// Revise, if set, may change each match of the lexer. It is given the text from the match on,
	// and the tokens before it, whose brackets have no partners yet.
	Revise func(match Match, rest string, earlier Tokens) Match

	// Words says what to call the tokens that have no fixed text: "a name".
	Words []Wording
	// Phrases sum up a long list of expected tokens. The first whose token is in
	// the list is used: if "while" may come next, then "a statement" may.
	Phrases []Wording
	// Foreign is asked about each token of a file that has errors. It recognises
	// what people bring from a larger language.
	Foreign func(tokens Tokens, at int) *Foreign
	// Mistakes are asked in turn wherever the parser stops, before any edit is guessed at.
	Mistakes []Detector

	// Folded lists the rules that Build visits as soon as they are parsed, keeping
	// only the result. None may be left-recursive or label a subrule (x=rule).
	Folded []int
	// Streamed lists the rules that Build visits for their effect as soon as they are
	// parsed, and then forgets with all before them. As each may depend on the earlier
	// ones, a file with syntax errors is not visited again.
	Streamed []int
	// Deferred lists the rules whose trees Skim lets go in a large file, to be parsed again
	// when they are visited. None may be left-recursive.
	Deferred []Rule
	// Links lists the rules that repeat side by side in the parse tree but nest in
	// the tree that is built from it, so that each counts towards MaxDepth.
	Links []int

	described  sync.Once
	vocabulary *vocabulary
}

// Pair is an opening and a closing bracket.
type Pair struct{ Open, Close string }

// Wording gives the plain words for a token.
type Wording struct{ Token, Words string }

// Quoted is a token such as a string.
type Quoted struct {
	Quote rune
	Token string
}

// Recognizer is the generated code of a grammar.
type Recognizer struct {
	Tokens    *automaton.Table
	NewParser func(antlr.TokenStream) Parser
	Start     func(Parser) antlr.ParserRuleContext
}

// Parser is what every generated parser can do.
type Parser interface {
	antlr.Parser
	AddParseListener(antlr.ParseTreeListener)
}

// Generated wraps the lexer's table, the parser's constructor and the start rule of a generated package:
//
//	parse.Generated(&gen.Tokens, gen.NewSVMParser, (*gen.SVMParser).Module)
func Generated[P Parser, C antlr.ParserRuleContext](
	tokens *automaton.Table, newParser func(antlr.TokenStream) P, start func(P) C,
) Recognizer {
	return Recognizer{
		Tokens:    tokens,
		NewParser: func(input antlr.TokenStream) Parser { return newParser(input) },
		Start:     func(parser Parser) antlr.ParserRuleContext { return start(parser.(P)) },
	}
}
