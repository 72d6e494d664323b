// Package dj is the front end of Diminished Java, in all its editions.
//
// One visitor declares the classes, and then checks each body and builds its IR.
package dj

import (
	"strings"
	"unicode"

	gen "fool/gen/dj"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// Grammar describes DJ.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewDJParser, (*gen.DJParser).Program),
	Name:       "NAME",
	Terminator: ";",
	Block:      parse.Pair{Open: "{", Close: "}"},
	Brackets:   []parse.Pair{{Open: "(", Close: ")"}},
	Words:      []parse.Wording{{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}},
	Phrases:    []parse.Wording{{Token: "printNat", Words: "an expression"}, {Token: "nat", Words: "a type"}},
	Mistakes:   mistakes,
	Deferred:   []parse.Rule{parse.RuleOf(gen.DJParserRULE_method, (*gen.DJParser).Method)},
	Links:      []int{gen.DJParserRULE_operator, gen.DJParserRULE_prefix, gen.DJParserRULE_member},
}

// Compile returns the IR of a program, or nil after reporting errors to list.
func Compile(file *source.File, list *diag.List) *ir.Program {
	tree := parse.Skim(Grammar, file, list)
	if tree == nil {
		return nil
	}
	c := &checker{list: list, out: &ir.Program{File: file}, edition: editionOf(file.Text)}
	if tree.Accept(c); list.HasErrors() {
		return nil
	}
	return c.out
}

// edition settles the two points on which the course's editions contradict each other.
type edition struct {
	precedence map[string]int
	truth      *typ // the type of conditions and comparisons
}

// The tables of precedence; a higher number binds tighter.
var (
	founding = map[string]int{"assert": 1, "=": 2, "||": 3, "<": 4, "==": 5, "!": 6, "+": 7, "-": 7, "*": 8}
	javaLike = map[string]int{"assert": 1, "=": 2, "||": 3, "&&": 4, "==": 5, "<": 6, ">": 6, "+": 7, "-": 7, "*": 8, "!": 9}
)

// editionOf looks for the tokens that the founding edition does not have.
func editionOf(text string) edition {
	e := edition{founding, natType}
	separates := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for line := range strings.Lines(text) {
		code, _, _ := strings.Cut(line, "//")
		if strings.ContainsAny(code, ">&,") {
			e.precedence = javaLike
		}
		for word := range strings.FieldsFuncSeq(code, separates) {
			switch word {
			case "bool", "true", "false":
				return edition{javaLike, boolType}
			case "for", "static", "instanceof":
				e.precedence = javaLike
			}
		}
	}
	return e
}
