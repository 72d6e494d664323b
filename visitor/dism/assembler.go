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

	"github.com/antlr4-go/antlr/v4"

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
	a := &assembler{list: list, labels: map[string]label{}}
	if !parse.Stream(Grammar, file, list, func(statement antlr.ParserRuleContext) { statement.Accept(a) }) {
		return nil
	}
	for address := range a.code {
		a.resolve(&a.code[address], a.operands[address])
	}
	return &machine.Program{File: file, Code: a.code}
}

type assembler struct {
	parse.Visitor
	list     *diag.List
	labels   map[string]label
	code     []machine.Instruction
	operands []operands // of each instruction, which wait until every label is known
}

var _ gen.DISMVisitor = (*assembler)(nil)

type label struct {
	span    source.Span
	address int64
}

type operands [3]source.Span

// VisitProgram is never reached: Assemble takes the statements one by one.
func (a *assembler) VisitProgram(*gen.ProgramContext) any { return nil }

func (a *assembler) VisitStatement(ctx *gen.StatementContext) any {
	ctx.Instruction().Accept(a)
	if ctx.GetStart().GetTokenType() != gen.DISMLexerLABEL {
		return nil
	}
	name, address := parse.WordOf(ctx.GetStart()), len(a.code)-1
	a.code[address].Label = name.Text
	if first, again := a.labels[name.Text]; again {
		a.list.Warnf(diag.Redefinition, name.Span, "the label %s is defined again, to no effect", name.Text).
			Notef(first.span, "the first definition is the one that counts")
	} else {
		a.labels[name.Text] = label{name.Span, int64(address)}
	}
	return nil
}

func (a *assembler) VisitInstruction(ctx *gen.InstructionContext) any {
	mnemonic := ctx.GetStart().GetText()
	op := slices.IndexFunc(machine.Forms[:], func(f machine.Form) bool { return f.Name == mnemonic })
	var written operands
	for i, operand := range ctx.GetChildren()[1:] {
		written[i] = parse.TokenSpan(operand.(antlr.TerminalNode).GetSymbol())
	}
	a.code, a.operands = append(a.code, machine.Instruction{Op: machine.Op(op), Span: parse.Span(ctx)}), append(a.operands, written)
	return nil
}

func (a *assembler) resolve(in *machine.Instruction, written operands) {
	for i, kind := range []byte(machine.Forms[in.Op].Operands) {
		text := a.list.File.Slice(written[i])
		value, defect := a.evaluate(text, kind)
		if in.Operands[i] = uint32(value); defect != "" && in.Defect == "" {
			in.Defect = defect
			a.list.Warnf(diag.WillFail, written[i], "%s, so this instruction fails if it is reached", defect).
				Suggest(text, maps.Keys(a.labels))
		}
	}
}

func (a *assembler) evaluate(text string, kind byte) (value int64, defect string) {
	if text[0] == '#' {
		target, isDefined := a.labels[text]
		if !isDefined {
			return 0, "there is no label named " + text
		}
		value = target.address
	} else if number, err := strconv.ParseInt(text, 10, 32); err == nil {
		value = number
	} else {
		return 0, text + " does not fit in 32 signed bits"
	}
	switch {
	case kind == 'r' && (value < 0 || value >= machine.Registers):
		return 0, fmt.Sprintf("there is no register %d (they are 0 to %d)", value, machine.Registers-1)
	case kind == 'n' && value < 0:
		return 0, text + " is negative"
	default:
		return value, ""
	}
}
