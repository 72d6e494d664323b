package asm

import (
	"maps"
	"math"

	gen "fool/gen/svm"
	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/parse"
)

func (a *assembler) VisitInstruction(ctx *gen.InstructionContext) any {
	mnemonic := a.name(ctx.GetMnemonic())
	op, known := a.mnemonics[mnemonic.text]
	switch {
	case !known:
		a.list.Errorf(diag.UnknownInstruction, mnemonic.span, "there is no instruction named %s", mnemonic.text).
			Suggest(mnemonic.text, maps.Keys(a.mnemonics))
	case op.Format() > a.format:
		a.list.Errorf(diag.UnknownInstruction, mnemonic.span, "format %d has no instruction named %s", a.format, op).
			Helpf("start the file with .format %d", op.Format())
	case !hasOperands(ctx, op.Operand()):
		a.list.Errorf(diag.BadOperand, parse.Span(ctx), "wrong operands: this instruction is written `%s`", op.Usage())
	case a.inFunction(ctx.GetMnemonic()):
		instruction := bytecode.Instruction{Op: op, Origin: mnemonic.span.Start}
		instruction.Line, instruction.Column = a.position(ctx)
		if op.Operand() == bytecode.LabelOperand {
			a.body.EmitJump(instruction, a.body.label(a.name(ctx.GetOperand())))
		} else {
			a.body.Emit(instruction)
			a.fillOperand(ctx, a.body.Function, len(a.body.Code)-1)
		}
	}
	return nil
}

// hasOperands reports whether the words after a mnemonic are of the kind that it takes.
func hasOperands(ctx *gen.InstructionContext, kind bytecode.OperandKind) bool {
	word := 0
	if ctx.GetOperand() != nil {
		word = ctx.GetOperand().GetTokenType()
	}
	hasNumber, hasBrackets := ctx.GetNumber() != nil, ctx.DIMENSION(0) != nil
	switch kind {
	case bytecode.NoOperand:
		return word == 0 && !hasNumber
	case bytecode.IntOperand, bytecode.LongOperand:
		return word == 0 && hasNumber
	case bytecode.StringOperand:
		return word == gen.SVMLexerSTRING && !hasNumber && !hasBrackets
	case bytecode.TypeOperand, bytecode.SizesOperand:
		return word == gen.SVMLexerNAME && hasNumber == (kind == bytecode.SizesOperand)
	default:
		return word == gen.SVMLexerNAME && !hasNumber && !hasBrackets
	}
}

// position is where a run-time error will point: at the source if a .line has
// said where that is, and otherwise at the assembly.
func (a *assembler) position(ctx *gen.InstructionContext) (line, column int32) {
	if a.body.line == noLine {
		at := a.list.File.Position(parse.Span(ctx).Start)
		return int32(at.Line), int32(at.Column)
	}
	if ctx.GetColumn() != nil {
		written := a.name(ctx.GetColumn())
		column = int32(a.number(name{written.text[len("@"):], written.span}, 1, math.MaxInt32))
	}
	return a.body.line, column
}

// fillOperand completes an emitted instruction, now or when the name it uses is defined.
func (a *assembler) fillOperand(ctx *gen.InstructionContext, function *bytecode.Function, address int) {
	instruction := &function.Code[address]
	switch instruction.Op.Operand() {
	case bytecode.IntOperand:
		instruction.Operand = a.number(a.name(ctx.GetNumber()), math.MinInt32, math.MaxInt32)
	case bytecode.LongOperand:
		instruction.Operand = a.number(a.name(ctx.GetNumber()), math.MinInt64, math.MaxInt64)
	case bytecode.StringOperand:
		instruction.Operand = a.module.Strings.Index(a.unquote(ctx.GetOperand()))
	case bytecode.VariableOperand:
		instruction.Operand, _ = a.body.variables.earlier(a.name(ctx.GetOperand()))
	case bytecode.GlobalOperand:
		a.globals.use(a.name(ctx.GetOperand()), func(index int64) { function.Code[address].Operand = index })
	case bytecode.FieldOperand:
		a.fields.use(a.name(ctx.GetOperand()), func(index int64) { function.Code[address].Operand = index })
	case bytecode.FunctionOperand:
		a.functions.use(a.name(ctx.GetOperand()), func(f *bytecode.Function) { function.Code[address].Operand = int64(f.Index) })
	case bytecode.SizesOperand:
		instruction.Count = uint8(a.number(a.name(ctx.GetNumber()), 1, math.MaxUint8))
		fallthrough
	case bytecode.TypeOperand:
		n := a.name(ctx.GetOperand())
		instruction.Operand = a.module.Types.Index(a.valueType(a.typeNamed(n, len(ctx.AllDIMENSION())), n.span))
	}
}
