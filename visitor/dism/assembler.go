// Package dism assembles DISM text.
//
// Only bad syntax is an error. An operand that cannot work draws a warning and
// marks its instruction, which then fails if it is reached, as on the course's simulator.
package dism

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	gen "fool/gen/dism"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	machine "fool/machines/dism"
)

// Grammar describes DISM.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewDISMParser, (*gen.DISMParser).Program),
	Name:       "WORD",
	Words:      []parse.Wording{{Token: "LABEL", Words: "a label"}, {Token: "NUMBER", Words: "a number"}, {Token: "WORD", Words: "a word"}},
	Phrases:    []parse.Wording{{Token: "NUMBER", Words: "an operand"}, {Token: "hlt", Words: "an instruction"}},
}

// Assemble returns the program in a file, or nil after reporting errors to list.
func Assemble(file *source.File, list *diag.List) *machine.Program {
	return parse.Accept[*machine.Program](&assembler{list: list, labels: map[string]int64{}}, parse.Parse(Grammar, file, list))
}

type assembler struct {
	parse.Visitor
	list   *diag.List
	labels map[string]int64
}

var _ gen.DISMVisitor = (*assembler)(nil)

func (a *assembler) VisitProgram(ctx *gen.ProgramContext) any {
	statements := ctx.AllStatement()
	for address, statement := range statements {
		if statement.LABEL() == nil {
			continue
		}
		label := parse.WordOf(statement.GetStart())
		if first, again := a.labels[label.Text]; again {
			a.list.Warnf(diag.Redefinition, label.Span, "the label %s is defined again, to no effect", label.Text).
				Notef(parse.TokenSpan(statements[first].GetStart()), "the first definition is the one that counts")
		} else {
			a.labels[label.Text] = int64(address)
		}
	}
	return &machine.Program{File: a.list.File, Code: parse.AcceptAll[machine.Instruction](a, statements)}
}

func (a *assembler) VisitStatement(ctx *gen.StatementContext) any {
	in := parse.Accept[machine.Instruction](a, ctx.Instruction())
	if ctx.LABEL() != nil {
		in.Label = ctx.GetStart().GetText()
	}
	return in
}

func (a *assembler) VisitInstruction(ctx *gen.InstructionContext) any {
	op := slices.IndexFunc(machine.Forms[:], func(f machine.Form) bool { return f.Name == ctx.GetStart().GetText() })
	in := machine.Instruction{Op: machine.Op(op), Span: parse.Span(ctx)}
	for i, operand := range parse.AcceptAll[parse.Word](a, ctx.AllOperand()) {
		value, defect := a.evaluate(operand.Text, machine.Forms[op].Operands[i])
		if in.Operands[i] = uint32(value); defect != "" && in.Defect == "" {
			in.Defect = defect
			a.list.Warnf(diag.WillFail, operand.Span, "%s, so this instruction fails if it is reached", defect).
				Suggest(operand.Text, maps.Keys(a.labels))
		}
	}
	return in
}

func (a *assembler) VisitOperand(ctx *gen.OperandContext) any { return parse.WordOf(ctx.GetStart()) }

func (a *assembler) evaluate(text string, kind byte) (value int64, defect string) {
	value, isLabel := a.labels[text]
	var err error
	if !isLabel {
		value, err = strconv.ParseInt(text, 10, 32)
	}
	switch {
	case err != nil && text[0] == '#':
		return 0, "there is no label named " + text
	case err != nil:
		return 0, text + " does not fit in 32 signed bits"
	case kind == 'r' && (value < 0 || value >= machine.Registers):
		return 0, fmt.Sprintf("there is no register %d (they are 0 to %d)", value, machine.Registers-1)
	case kind == 'n' && value < 0:
		return 0, text + " is negative"
	default:
		return value, ""
	}
}
