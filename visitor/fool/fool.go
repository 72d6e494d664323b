// Package fool is the front end of FOOL, in both its dialects.
//
// One visitor resolves names, checks types and builds the IR, since everything
// but a 2017 class is declared before its use. Nested functions then become
// top-level ones (lift.go), and function values objects (represent.go).
// Classic assembly wants neither change, and gets a tree of its own (nest.go).
package fool

import (
	gen "fool/gen/fool"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/nested"
	"fool/internal/parse"
	"fool/internal/source"
)

// Compile returns the IR of a program, or nil after reporting errors to list.
func Compile(file *source.File, list *diag.List) *ir.Program {
	if c := check(file, list); c != nil {
		return c.out
	}
	return nil
}

// CompileNested is Compile for a target that needs the functions left where they are declared.
func CompileNested(file *source.File, list *diag.List) *nested.Program {
	if c := check(file, list); c != nil {
		return nest(c)
	}
	return nil
}

// check returns the checker once it has visited a whole program, or nil if that has errors.
func check(file *source.File, list *diag.List) *checker {
	grammar, found := grammarAndDialect(file.Text)
	tree := parse.Skim(grammar, file, list)
	if tree == nil {
		return nil
	}
	c := &checker{
		list: list, dialect: found, out: &ir.Program{File: file},
		classes: map[string]*class{}, callMethods: map[string]*ir.Function{}, meanings: map[source.Offset]*symbol{},
	}
	if tree.Accept(c); list.HasErrors() {
		return nil
	}
	return c
}

// GrammarFor describes FOOL.g4 to the parse driver, for the dialect of a file.
func GrammarFor(file *source.File) *parse.Grammar {
	grammar, _ := grammarAndDialect(file.Text)
	return grammar
}

func grammarAndDialect(text string) (*parse.Grammar, dialect) {
	d, nests := sniff(text)
	recognizer := parse.Generated(&gen.Tokens, gen.NewFOOLParser, (*gen.FOOLParser).ProgramCesena)
	if d == dialect2017 {
		recognizer = parse.Generated(&gen.Tokens, gen.NewFOOLParser, (*gen.FOOLParser).Program2017)
	}
	return &parse.Grammar{
		Recognizer: recognizer,
		Name:       "NAME",
		Terminator: ";",
		Block:      parse.Pair{Open: "{", Close: "}"},
		Brackets:   []parse.Pair{{Open: "(", Close: ")"}},
		Comment:    parse.Pair{Open: "/*", Close: "*/"},
		Revise:     spelling{dialect: d, commentsNest: nests, notIsName: declaresNot(text, nests)}.revise,
		Words:      []parse.Wording{{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}},
		Phrases:    []parse.Wording{{Token: "print", Words: "an expression"}, {Token: "bool", Words: "a type"}},
		Foreign:    foreign,
		Mistakes:   mistakesOf(d),
		Deferred: []parse.Rule{
			parse.RuleOf(gen.FOOLParserRULE_declaration2017, (*gen.FOOLParser).Declaration2017),
			parse.RuleOf(gen.FOOLParserRULE_method2017, (*gen.FOOLParser).Method2017),
			parse.RuleOf(gen.FOOLParserRULE_declarationCesena, (*gen.FOOLParser).DeclarationCesena),
			parse.RuleOf(gen.FOOLParserRULE_function, (*gen.FOOLParser).Function),
		},
	}, d
}
