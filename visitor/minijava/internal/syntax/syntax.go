// Package syntax turns MiniJava text into its syntax tree.
//
// It is the only package of the front end that sees ANTLR. Besides what the
// grammar refuses, it reports what javac counts as syntax: literals out of range,
// expressions that are not statements, and misplaced declarations. It also names
// the Java features that MiniJava lacks, and at the classic level those that the
// textbook lacks. A tree that it returns has none of these faults.
package syntax

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/minijava"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
)

// Grammar describes MiniJava.g4 to the parse driver.
var Grammar = newGrammar(seenByLexer)

// classicGrammar has no Unicode escapes, and no letters beyond ASCII.
var classicGrammar = newGrammar(nil)

func newGrammar(character func(text string, at int) (seen byte, size int)) *parse.Grammar {
	return &parse.Grammar{
		Recognizer:  parse.Generated(&gen.Tokens, gen.NewMiniJavaParser, (*gen.MiniJavaParser).Program),
		Name:        "NAME",
		Terminator:  ";",
		Block:       parse.Pair{Open: "{", Close: "}"},
		Brackets:    []parse.Pair{{Open: "(", Close: ")"}, {Open: "[", Close: "]"}},
		Quoted:      []parse.Quoted{{Quote: '"', Token: "STRING"}, {Quote: '\'', Token: "CHARACTER"}},
		Comment:     parse.Pair{Open: "/*", Close: "*/"},
		LineComment: "//",
		Character:   character,
		Mistakes:    mistakes,
		Words: []parse.Wording{
			{Token: "NAME", Words: "a name"},
			{Token: "NUMBER", Words: "a number"},
			{Token: "STRING", Words: "a string"},
			{Token: "CHARACTER", Words: "a character"},
		},
		Phrases: []parse.Wording{
			{Token: "return", Words: "a statement"},
			{Token: "true", Words: "an expression"},
			{Token: "*", Words: "an operator"},
			{Token: "int", Words: "a type"},
			{Token: "class", Words: "a class"},
		},
		Foreign: foreign,
		Folded:  []int{gen.MiniJavaParserRULE_member, gen.MiniJavaParserRULE_statement, gen.MiniJavaParserRULE_initializer},
		Links:   []int{gen.MiniJavaParserRULE_operation, gen.MiniJavaParserRULE_suffix},
	}
}

// Parse returns the tree of a file, or nil after reporting errors to list. With
// classic set, only the textbook's grammar is allowed.
func Parse(file *source.File, list *diag.List, classic bool) *ast.File {
	grammar := Grammar
	if classic {
		grammar = classicGrammar
	} else if tree := parseInParts(file); tree != nil {
		return tree
	}
	var b *builder
	tree, ok := parse.Build[*ast.File](grammar, file, list, func(found *diag.List) antlr.ParseTreeVisitor {
		b = &builder{list: found, isNestingNamed: slices.ContainsFunc(list.Items, func(d *diag.Diagnostic) bool { return d.Message == qualifiedNew.message() })}
		return b
	})
	if !ok || classic && !checkClassic(tree, b.spellings, list) {
		return nil
	}
	return tree
}

// parseInParts returns the tree of a large file that has nothing to report, or else nil.
func parseInParts(file *source.File) *ast.File {
	parts := parse.BuildParts[*ast.File](Grammar, file, func(found *diag.List) antlr.ParseTreeVisitor { return &builder{list: found} })
	if parts == nil {
		return nil
	}
	whole := parts[0]
	for _, part := range parts[1:] {
		if len(part.Headings) > 0 { // they come after a class
			return nil
		}
		whole.Classes = append(whole.Classes, part.Classes...)
	}
	return whole
}

// builder visits the parse tree. Statements and members reach it as soon as they
// are parsed, inner ones first, so no method may depend on what encloses its rule.
type builder struct {
	parse.Visitor
	list *diag.List
	// spellings are the departures from the textbook that leave no trace in the tree.
	spellings []spelling
	// afterMinus is the index of the token after the latest unary minus.
	afterMinus int
	// isNestingNamed is set if a use of an inner class has been reported, which says all there is to say.
	isNestingNamed bool
}

var _ gen.MiniJavaVisitor = (*builder)(nil)

func name(token antlr.Token) ast.Name {
	return ast.Name{Text: translated(token.GetText()), Span: parse.TokenSpan(token)}
}

func extent(ctx antlr.ParserRuleContext) ast.Extent { return ast.Extent{Span: parse.Span(ctx)} }

func (b *builder) unsupported(span source.Span, f feature) {
	b.list.Errorf(diag.UnsupportedFeature, span, "%s", f.message()).Help = f.help
}
