// Package classic assembles the text that FOOL course compilers emit.
//
// One pass lays out the code array. Every word that names a label is backpatched
// at the end, because the last definition of a label is the one that counts.
package classic

import (
	"maps"
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/classicsvm"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	machine "fool/svm/classic"
)

// Grammar describes ClassicSVM.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewClassicSVMParser, (*gen.ClassicSVMParser).Assembly),
	Name:       "NAME",
	Comment:    parse.Pair{Open: "/*", Close: "*/"},
	Words:      []parse.Wording{{Token: "NAME", Words: "a label"}, {Token: "NUMBER", Words: "a number"}},
	Phrases:    []parse.Wording{{Token: "NUMBER", Words: "a number or a label"}, {Token: "halt", Words: "an instruction or a label"}},
}

// Assemble returns the program in a file, or nil after reporting errors to list.
func Assemble(file *source.File, list *diag.List) *machine.Program {
	if refuseHack(file, list) {
		return nil
	}
	a := &assembler{list: list, out: &machine.Program{File: file}, mnemonics: machine.Mnemonics(), labels: map[string]label{}}
	if !parse.Stream(Grammar, file, list, func(item antlr.ParserRuleContext) { item.Accept(a) }) {
		return nil
	}
	if a.backpatch(); list.HasErrors() {
		return nil
	}
	return a.out
}

type assembler struct {
	parse.Visitor
	list      *diag.List
	out       *machine.Program
	mnemonics map[string]machine.Op
	labels    map[string]label
	uses      []label // the words to backpatch
}

var _ gen.ClassicSVMVisitor = (*assembler)(nil)

type label struct {
	parse.Word
	address int32
}

func (a *assembler) here(name parse.Word) label { return label{name, int32(len(a.out.Code))} }

func (a *assembler) emit(op machine.Op, value int32, ctx antlr.ParserRuleContext) {
	a.out.Code = append(a.out.Code, machine.Word{Op: op, Value: value, Span: parse.Span(ctx)})
}

func (a *assembler) emitAddress(op machine.Op, name parse.Word, ctx antlr.ParserRuleContext) {
	a.uses = append(a.uses, a.here(name))
	a.emit(op, 0, ctx)
}

// VisitAssembly is never reached: Assemble takes the items one by one.
func (a *assembler) VisitAssembly(*gen.AssemblyContext) any { return nil }

func (a *assembler) backpatch() {
	reported := map[string]bool{}
	for _, use := range a.uses {
		word := &a.out.Code[use.address]
		target, defined := a.labels[use.Text]
		switch word.Value = target.address; {
		case defined || reported[use.Text]:
		case word.Op == machine.Data:
			a.unknownWord(use.Word)
		default:
			a.list.Errorf(diag.UndefinedSymbol, use.Span, "there is no label named %s", use.Text).Suggest(use.Text, maps.Keys(a.labels))
		}
		if !defined {
			reported[use.Text] = true
		}
	}
}

func (a *assembler) unknownWord(word parse.Word) {
	a.list.Errorf(diag.UnknownInstruction, word.Span, "%s is neither an instruction nor a defined label", word.Text).
		Helpf("a name on its own is a data word that holds the address of a label").
		Suggest(word.Text, diag.Among(maps.Keys(a.mnemonics), maps.Keys(a.labels)))
}

func (a *assembler) VisitLabel(ctx *gen.LabelContext) any {
	defined := a.here(parse.Accept[parse.Word](a, ctx.Name()))
	if earlier, again := a.labels[defined.Text]; again {
		a.list.Warnf(diag.Redefinition, defined.Span, "the label %s is defined again, and every use of it now means this place", defined.Text).
			Notef(earlier.Span, "this definition has no effect")
	}
	a.labels[defined.Text] = defined
	a.out.Labels = append(a.out.Labels, machine.Label{Name: defined.Text, Address: defined.address})
	return nil
}

func (a *assembler) VisitPush(ctx *gen.PushContext) any {
	a.emit(machine.Push, 0, ctx)
	operand := parse.WordOf(ctx.GetStop())
	if ctx.NUMBER() == nil {
		a.emitAddress(machine.Operand, operand, ctx)
		return nil
	}
	value, err := strconv.ParseInt(operand.Text, 10, 32)
	if err != nil {
		a.list.Errorf(diag.BadOperand, operand.Span, "this number does not fit in 32 signed bits")
	} else if plain := strconv.FormatInt(value, 10); plain != operand.Text {
		a.list.Errorf(diag.BadOperand, operand.Span, "the course assemblers do not read a number spelt like this").Helpf("write %s", plain).Replace(operand.Span, plain)
	}
	a.emit(machine.Operand, int32(value), ctx)
	return nil
}

func (a *assembler) VisitBranch(ctx *gen.BranchContext) any {
	a.emit(a.mnemonics[ctx.GetMnemonic().GetText()], 0, ctx)
	a.emitAddress(machine.Operand, parse.Accept[parse.Word](a, ctx.Name()), ctx)
	return nil
}

func (a *assembler) VisitInstruction(ctx *gen.InstructionContext) any {
	a.emit(parse.Accept[machine.Op](a, ctx.Plain()), 0, ctx)
	return nil
}

func (a *assembler) VisitDataWord(ctx *gen.DataWordContext) any {
	if word := parse.WordOf(ctx.GetStart()); ctx.NUMBER() == nil {
		a.emitAddress(machine.Data, word, ctx)
	} else {
		a.list.Errorf(diag.UnknownInstruction, word.Span, "there is no instruction named %s; only push takes a number", word.Text).
			Suggest(word.Text, maps.Keys(a.mnemonics))
	}
	return nil
}

func (a *assembler) VisitName(ctx *gen.NameContext) any { return parse.WordOf(ctx.GetStart()) }

func (a *assembler) VisitPlain(ctx *gen.PlainContext) any {
	return a.mnemonics[ctx.GetStart().GetText()]
}
