// Package vm reads a .vm file of nand2tetris into commands. What the names in
// them mean is checked when the files are linked.
package vm

import (
	"cmp"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/vm"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/machines/hack"
	"fool/visitor/internal/alphabet"
)

// Grammar describes VM.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewVMParser, (*gen.VMParser).File),
	Name:       "NAME",
	Terminator: "NEWLINE",
	Comment:    parse.Pair{Open: "/*", Close: "*/"},
	Character:  alphabet.Visible,
	Words: []parse.Wording{
		{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}, {Token: "NEWLINE", Words: "the end of the line"},
	},
	Phrases: []parse.Wording{{Token: "NAME", Words: "a name"}, {Token: "if-goto", Words: "a command"}},
}

// Read returns the commands of a file, or nil after reporting errors to list.
func Read(file *source.File, list *diag.List) *hack.File {
	class, _, _ := strings.Cut(filepath.Base(file.Name), ".")
	r, read := &reader{list: list}, &hack.File{Class: class, List: list}
	take := func(command antlr.ParserRuleContext) {
		read.Commands = append(read.Commands, parse.Accept[hack.Command](r, command))
	}
	if !parse.Stream(Grammar, file, list, take) || list.HasErrors() {
		return nil
	}
	return read
}

type reader struct {
	parse.Visitor
	list *diag.List
}

var _ gen.VMVisitor = (*reader)(nil)

// VisitFile is never reached: Read takes the commands one by one.
func (r *reader) VisitFile(*gen.FileContext) any { return nil }

func (r *reader) command(ctx antlr.ParserRuleContext, name string, number antlr.TerminalNode) hack.Command {
	command := hack.Command{Op: ctx.GetStart().GetText(), Name: name, Span: parse.Span(ctx)}
	if number != nil {
		value, err := strconv.ParseInt(number.GetText(), 10, 16)
		if command.Number = int(value); err != nil {
			r.list.Errorf(diag.BadOperand, parse.TokenSpan(number.GetSymbol()), "this number is too large: the largest is 32767")
		}
	}
	return command
}

func (r *reader) VisitAccess(ctx *gen.AccessContext) any {
	return r.command(ctx, parse.Accept[string](r, ctx.Word()), ctx.NUMBER())
}

func (r *reader) VisitRoutine(ctx *gen.RoutineContext) any {
	numbers := ctx.AllNUMBER() // the name may be one too
	return r.command(ctx, cmp.Or(parse.Accept[string](r, ctx.Word()), numbers[0].GetText()), numbers[len(numbers)-1])
}

func (r *reader) VisitBranching(ctx *gen.BranchingContext) any {
	return r.command(ctx, ctx.GetStop().GetText(), nil)
}

func (r *reader) VisitPlain(ctx *gen.PlainContext) any { return r.command(ctx, "", nil) }

func (r *reader) VisitWord(ctx *gen.WordContext) any { return ctx.GetStart().GetText() }
