package lower

import (
	"fool/internal/bytecode"
	"fool/svm/internal/native/ssa"
)

// instruction lowers any that is not a jump. Its operands have been popped.
func (b *builder) instruction(instruction *bytecode.Instruction) {
	switch x := b.operands; instruction.Op {
	case bytecode.Copy, bytecode.CopyPair:
		b.stack = append(append(b.stack, x...), x...)
	default:
		if result := b.result(instruction, x); b.function.Facts[b.address].Pushes > 0 {
			b.stack = append(b.stack, result)
		}
	}
}

func (b *builder) result(instruction *bytecode.Instruction, x []*ssa.Value) *ssa.Value {
	op, index := instruction.Op, instruction.Operand
	switch op {
	case bytecode.Push, bytecode.PushLong, bytecode.PushNull:
		return b.Const(index, op == bytecode.PushLong)
	case bytecode.PushString:
		return b.number(b.run.Literals[index]) // literals neither move nor die
	case bytecode.Pop:
	case bytecode.Load:
		return b.variables[index]
	case bytecode.Store:
		b.variables[index] = b.as(b.function.Variables[index].Type, x[0])
	case bytecode.GetGlobal:
		return b.load(b.global(index), b.Module.Globals[index].Type.IsWide())
	case bytecode.PutGlobal:
		b.putGlobal(index, x[0])
	case bytecode.ToInt:
		return b.narrow(x[0])
	case bytecode.ToChar:
		return b.with(ssa.And, b.narrow(x[0]), 0xFFFF)
	case bytecode.Receiver:
		b.checkNotNull(x[0])
		return x[0]
	case bytecode.Return:
		b.leave()
	case bytecode.Fail, bytecode.Raise:
		b.help(false)
		b.emit(ssa.Unreachable, false)
	default:
		switch {
		case op >= bytecode.Box:
			return b.dynamicInstruction(instruction, x)
		case op.Operand() == bytecode.FunctionOperand:
			return b.call(op, b.Functions[index])
		case arithmeticOps[op] != 0:
			return b.arithmetic(op, x[0], x[1])
		default:
			return b.heapInstruction(instruction, x)
		}
	}
	return nil
}

// putGlobal writes a whole word, since the other engines read one.
func (b *builder) putGlobal(index int64, value *ssa.Value) {
	b.store(b.global(index), b.wide(value))
	if !b.Module.Globals[index].Type.IsWide() {
		b.access(ssa.Known, b.global(index), false, value)
	}
}

var arithmeticOps = [bytecode.OpCount]ssa.Op{
	bytecode.Add: ssa.Add, bytecode.Sub: ssa.Sub, bytecode.Mult: ssa.Mul, bytecode.Div: ssa.Div, bytecode.Rem: ssa.Rem,
	bytecode.Shl: ssa.Shl, bytecode.Shr: ssa.Sar, bytecode.Ushr: ssa.Shr,
	bytecode.LongAdd: ssa.Add, bytecode.LongSub: ssa.Sub, bytecode.LongMult: ssa.Mul, bytecode.LongDiv: ssa.Div, bytecode.LongRem: ssa.Rem,
	bytecode.LongShl: ssa.Shl, bytecode.LongShr: ssa.Sar, bytecode.LongUshr: ssa.Shr,
	bytecode.NatAdd: ssa.Add, bytecode.NatSub: ssa.Sub, bytecode.NatMult: ssa.Mul,
	bytecode.And: ssa.And, bytecode.Or: ssa.Or, bytecode.Xor: ssa.Xor,
	bytecode.DynamicSub: ssa.Sub, bytecode.DynamicMult: ssa.Mul, bytecode.DynamicDiv: ssa.Div,
}

func (b *builder) arithmetic(op bytecode.Op, x, y *ssa.Value) *ssa.Value {
	switch {
	case op == bytecode.NatAdd || op == bytecode.NatMult:
		return b.emit(ssa.ZeroExtend, true, b.emit(arithmeticOps[op], false, b.narrow(x), b.narrow(y)))
	case op == bytecode.NatSub:
		difference := b.emit(ssa.Sub, true, b.wide(x), b.wide(y))
		return b.emitTest(ssa.Select, true, b.is(difference, ssa.Greater, 0), difference, b.Const(0, true))
	case bytecode.LongShl <= op && op <= bytecode.LongUshr: // only the lowest bits of a count matter
		return b.emit(arithmeticOps[op], true, b.wide(x), y)
	case bytecode.LongAdd <= op && op <= bytecode.LongRem, x.Wide || y.Wide:
		x, y = b.wide(x), b.wide(y)
	}
	if op.CanFail() && !y.IsNotZero {
		b.check(b.is(y, ssa.NotEqual, 0))
	}
	return b.emit(arithmeticOps[op], x.Wide, x, y)
}
