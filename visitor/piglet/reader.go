// Package piglet reads Piglet and SPiglet into postfix code.
//
// Only bad syntax is an error. A label that does not exist draws a warning, and
// fails only if it is jumped to or called, as on the course's interpreter.
package piglet

import (
	"maps"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/piglet"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	machine "fool/machines/piglet"
)

// Grammar describes Piglet.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewPigletParser, (*gen.PigletParser).Program),
	Name:       "LABEL",
	Brackets:   []parse.Pair{{Open: "(", Close: ")"}, {Open: "[", Close: "]"}},
	Comment:    parse.Pair{Open: "/*", Close: "*/"},
	Words: []parse.Wording{
		{Token: "LABEL", Words: "a label"}, {Token: "NUMBER", Words: "a number"}, {Token: "RESERVED", Words: "a reserved word"},
		{Token: "NEGATIVE", Words: "a negative number"}, {Token: "PADDED", Words: "a number with a leading 0"},
	},
	Phrases: []parse.Wording{{Token: "NOOP", Words: "a statement"}, {Token: "PLUS", Words: "an expression"}},
	Foreign: foreign,
}

func foreign(tokens parse.Tokens, at int) *parse.Foreign {
	number := &parse.Foreign{End: at + 1, Instead: []string{"NUMBER"}}
	switch tokens.Kind(at) {
	case gen.PigletLexerNEGATIVE:
		number.Message, number.Help = "a number has no sign in Piglet", "write MINUS 0 "+tokens.Text(at)[1:]
	case gen.PigletLexerPADDED:
		number.Message = "a number cannot start with 0 in Piglet"
	default:
		return nil
	}
	return number
}

// Read returns the program in a file, or nil after reporting errors to list.
func Read(file *source.File, list *diag.List) *machine.Program {
	tree := parse.Parse(Grammar, file, list)
	if tree == nil {
		return nil
	}
	r := &reader{list: list, out: &machine.Program{File: file}, indexes: map[string]int32{}}
	if tree.Accept(r); list.HasErrors() {
		return nil
	}
	if strings.EqualFold(filepath.Ext(file.Name), ".spg") {
		warnUnlessFlat(tree, list)
	}
	return r.out
}

type reader struct {
	parse.Visitor
	list      *diag.List
	out       *machine.Program
	indexes   map[string]int32 // of the procedures
	procedure *machine.Procedure
	labels    map[string]int32 // of the statement list being read
	jumps     []jump           // likewise
}

var _ gen.PigletVisitor = (*reader)(nil)

type jump struct {
	label   parse.Word
	address int
}

func (r *reader) emit(ctx antlr.ParserRuleContext, op machine.Op, operand int32, operands ...gen.IExpContext) any {
	for _, exp := range operands {
		exp.Accept(r)
	}
	r.procedure.Code = append(r.procedure.Code, machine.Instruction{Op: op, Operand: operand, Span: parse.Span(ctx)})
	return nil
}

func (r *reader) number(token antlr.TerminalNode) int32 {
	value, err := strconv.ParseInt(token.GetText(), 10, 32)
	if err != nil {
		r.list.Errorf(diag.BadLiteral, parse.TokenSpan(token.GetSymbol()), "this number is too large: the largest is 2147483647")
	}
	return int32(value)
}

func (r *reader) addProcedure(name string) *machine.Procedure {
	if _, taken := r.indexes[name]; !taken {
		r.indexes[name] = int32(len(r.out.Procedures))
	}
	r.out.Procedures = append(r.out.Procedures, &machine.Procedure{Name: name, Slots: map[int32]int32{}})
	return r.out.Procedures[len(r.out.Procedures)-1]
}

func (r *reader) VisitProgram(ctx *gen.ProgramContext) any {
	r.procedure = r.addProcedure("MAIN")
	procedures := ctx.AllProcedure()
	for _, procedure := range procedures {
		name := parse.WordOf(procedure.GetStart())
		if _, again := r.indexes[name.Text]; again {
			r.list.Warnf(diag.Redefinition, name.Span, "the procedure %s is defined again, to no effect", name.Text)
		}
		r.addProcedure(name.Text)
	}
	ctx.Statements().Accept(r)
	end := parse.TokenSpan(ctx.GetChild(2).(antlr.TerminalNode).GetSymbol()) // of MAIN, which returns 0 there
	r.procedure.Code = append(r.procedure.Code, machine.Instruction{Op: machine.Number, Span: end}, machine.Instruction{Op: machine.Return, Span: end})
	for i, procedure := range procedures {
		r.procedure = r.out.Procedures[i+1]
		procedure.Accept(r)
	}
	return nil
}

func (r *reader) VisitProcedure(ctx *gen.ProcedureContext) any {
	ctx.Block().Accept(r)
	return r.emit(ctx.Block().Exp(), machine.Return, 0)
}

func (r *reader) VisitBlock(ctx *gen.BlockContext) any {
	ctx.Statements().Accept(r)
	return ctx.Exp().Accept(r)
}

// VisitStatements backpatches the list's jumps, which see its own labels and no others.
func (r *reader) VisitStatements(ctx *gen.StatementsContext) any {
	outerLabels, outerJumps := r.labels, r.jumps
	r.labels, r.jumps = map[string]int32{}, nil
	for _, statement := range ctx.AllLabelled() {
		statement.Accept(r)
	}
	for _, j := range r.jumps {
		if target, found := r.labels[j.label.Text]; found {
			r.procedure.Code[j.address].Operand = target
		} else {
			r.list.Warnf(diag.WillFail, j.label.Span, "this statement list has no label %s, so the jump fails if it is taken", j.label.Text).
				Suggest(j.label.Text, maps.Keys(r.labels))
		}
	}
	r.labels, r.jumps = outerLabels, outerJumps
	return nil
}

func (r *reader) VisitLabelled(ctx *gen.LabelledContext) any {
	if ctx.LABEL() != nil {
		label := parse.WordOf(ctx.GetStart())
		if _, again := r.labels[label.Text]; again {
			r.list.Warnf(diag.Redefinition, label.Span, "the label %s is defined again, to no effect", label.Text)
		} else {
			r.labels[label.Text] = int32(len(r.procedure.Code))
		}
	}
	return ctx.Statement().Accept(r)
}

func (r *reader) emitJump(ctx antlr.ParserRuleContext, op machine.Op, operands ...gen.IExpContext) any {
	r.emit(ctx, op, machine.NoLabel, operands...)
	r.jumps = append(r.jumps, jump{parse.WordOf(ctx.GetStop()), len(r.procedure.Code) - 1})
	return nil
}

func (r *reader) slot(temp gen.ITempContext) int32 { return parse.Accept[int32](r, temp) }

func (r *reader) VisitTemp(ctx *gen.TempContext) any {
	slots, number := r.procedure.Slots, r.number(ctx.NUMBER())
	if _, known := slots[number]; !known {
		slots[number] = int32(len(slots))
	}
	return slots[number]
}

func (r *reader) VisitNoop(*gen.NoopContext) any { return nil }

func (r *reader) VisitErrorExit(ctx *gen.ErrorExitContext) any { return r.emit(ctx, machine.Error, 0) }

func (r *reader) VisitJump(ctx *gen.JumpContext) any { return r.emitJump(ctx, machine.Jump) }

func (r *reader) VisitConditionalJump(ctx *gen.ConditionalJumpContext) any {
	return r.emitJump(ctx, machine.JumpUnless, ctx.Exp())
}

func (r *reader) VisitPrint(ctx *gen.PrintContext) any {
	return r.emit(ctx, machine.Print, 0, ctx.Exp())
}

func (r *reader) VisitMove(ctx *gen.MoveContext) any {
	return r.emit(ctx, machine.Move, r.slot(ctx.Temp()), ctx.Exp())
}

func (r *reader) VisitLoad(ctx *gen.LoadContext) any {
	r.emit(ctx, machine.Load, r.number(ctx.NUMBER()), ctx.Exp())
	return r.emit(ctx, machine.Move, r.slot(ctx.Temp()))
}

func (r *reader) VisitStore(ctx *gen.StoreContext) any {
	return r.emit(ctx, machine.Store, r.number(ctx.NUMBER()), ctx.AllExp()...)
}

func (r *reader) VisitRead(ctx *gen.ReadContext) any {
	return r.emit(ctx, machine.Read, r.slot(ctx.Temp()))
}

func (r *reader) VisitNumber(ctx *gen.NumberContext) any {
	return r.emit(ctx, machine.Number, r.number(ctx.NUMBER()))
}

func (r *reader) VisitProcedureName(ctx *gen.ProcedureNameContext) any {
	name := parse.WordOf(ctx.GetStart())
	if _, known := r.indexes[name.Text]; !known {
		r.list.Warnf(diag.WillFail, name.Span, "there is no procedure named %s, so a call of it fails", name.Text).
			Suggest(name.Text, maps.Keys(r.indexes))
		r.addProcedure(name.Text)
	}
	return r.emit(ctx, machine.ProcedureName, r.indexes[name.Text])
}

func (r *reader) VisitNested(ctx *gen.NestedContext) any { return ctx.Block().Accept(r) }

func (r *reader) VisitAllocate(ctx *gen.AllocateContext) any {
	return r.emit(ctx, machine.Allocate, 0, ctx.Exp())
}

func (r *reader) VisitCall(ctx *gen.CallContext) any {
	operands := ctx.AllExp()
	return r.emit(ctx, machine.Call, int32(len(operands)-1), operands...)
}

var operations = map[string]machine.Op{"LT": machine.Less, "PLUS": machine.Plus, "MINUS": machine.Minus, "TIMES": machine.Times}

func (r *reader) VisitOperation(ctx *gen.OperationContext) any {
	return r.emit(ctx, operations[ctx.GetOp().GetText()], 0, ctx.AllExp()...)
}
