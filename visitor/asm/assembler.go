// Package asm assembles .svm text into a module.
//
// It visits the lines once, from the top. A jump to a label further down is
// backpatched when the label is placed, and so is the use of any function, field
// or global that is defined later. It checks that names exist and operands have
// the right form; whether the code makes sense is for the loader to verify.
package asm

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/svm"
	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
)

// Grammar describes SVM.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewSVMParser, (*gen.SVMParser).Module),
	Name:       "NAME",
	Terminator: "NEWLINE",
	Brackets:   []parse.Pair{{Open: "(", Close: ")"}},
	Quoted:     []parse.Quoted{{Quote: '"', Token: "STRING"}},
	Words: []parse.Wording{
		{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}, {Token: "STRING", Words: "a string"},
		{Token: "LABEL", Words: "a label"}, {Token: "COLUMN", Words: "a column"}, {Token: "NEWLINE", Words: "the end of the line"},
	},
	Phrases:  []parse.Wording{{Token: ".function", Words: "an instruction or a directive"}},
	Streamed: []int{gen.SVMParserRULE_line},
}

// Assemble returns the module that a file describes, or nil after reporting errors to list.
func Assemble(file *source.File, list *diag.List) *bytecode.Module {
	format := readFormat(file, list)
	if format == 0 {
		return nil
	}
	module, _ := parse.Build[*bytecode.Module](Grammar, file, list, func(list *diag.List) antlr.ParseTreeVisitor {
		return &assembler{
			list: list, format: format, module: &bytecode.Module{SourceName: file.Name, IsHandWritten: true}, mnemonics: bytecode.Mnemonics(),
			classes:   newSymbols[*bytecode.Class]("class", list),
			functions: newSymbols[*bytecode.Function]("function", list),
			fields:    newSymbols[int64]("field", list),
			globals:   newSymbols[int64]("global", list),
			mentioned: map[string]*bytecode.Class{}, seen: map[string]source.Span{},
		}
	})
	return module
}

type assembler struct {
	parse.Visitor
	format    int
	list      *diag.List
	module    *bytecode.Module
	mnemonics map[string]bytecode.Op
	classes   *symbols[*bytecode.Class]
	functions *symbols[*bytecode.Function]
	fields    *symbols[int64]
	globals   *symbols[int64]
	mentioned map[string]*bytecode.Class
	seen      map[string]source.Span // the directives that may appear only once

	// The lines being read belong to at most one of these.
	class *bytecode.Class
	body  *body
}

var _ gen.SVMVisitor = (*assembler)(nil)

// VisitModule comes last: each line has been visited as soon as it was parsed.
func (a *assembler) VisitModule(*gen.ModuleContext) any {
	a.endSection()
	a.classes.close()
	a.functions.close()
	a.fields.close()
	a.globals.close()
	if _, found := a.seen[".entry"]; !found {
		a.list.Errorf(diag.MisplacedDirective, a.seen[".format"], "the file has no .entry to say where the run starts")
	}
	return a.module
}

func (a *assembler) VisitLine(ctx *gen.LineContext) any {
	for _, label := range ctx.AllLABEL() {
		if n := a.name(label.GetSymbol()); a.inFunction(label.GetSymbol()) {
			a.body.place(name{strings.TrimSuffix(n.text, ":"), n.span})
		}
	}
	if directive := ctx.Directive(); directive != nil {
		directive.Accept(a)
	} else if instruction := ctx.Instruction(); instruction != nil {
		instruction.Accept(a)
	}
	return nil
}

func (a *assembler) endSection() {
	if a.body != nil {
		a.body.labels.close()
	}
	a.class, a.body = nil, nil
}

// once reports whether this is the first use of a directive.
func (a *assembler) once(directive antlr.Token) bool {
	n := a.name(directive)
	first, repeated := a.seen[n.text]
	if repeated {
		a.list.Errorf(diag.MisplacedDirective, n.span, "a file has only one %s", n.text).Notef(first, "the first is here")
	} else {
		a.seen[n.text] = n.span
	}
	return !repeated
}

func (a *assembler) inFunction(word antlr.Token) bool {
	if a.body == nil {
		n := a.name(word)
		a.list.Errorf(diag.MisplacedDirective, n.span, "%s belongs in a .function", n.text)
	}
	return a.body != nil
}

func (a *assembler) inClass(directive antlr.Token, orInterface bool) bool {
	inside := a.class != nil && (orInterface || !a.class.IsInterface)
	if !inside {
		n := a.name(directive)
		a.list.Errorf(diag.MisplacedDirective, n.span, "%s belongs in a .class", n.text)
	}
	return inside
}
