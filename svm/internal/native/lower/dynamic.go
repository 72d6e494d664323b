package lower

import (
	"fool/internal/bytecode"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

func (b *builder) dynamicInstruction(instruction *bytecode.Instruction, x []*ssa.Value) *ssa.Value {
	switch op, index := instruction.Op, instruction.Operand; op {
	case bytecode.Box:
		return b.box(repr.TagOf(b.Module.Types.Items[index]), x[0])
	case bytecode.Truth:
		return b.unbox(repr.BoolTag, x[0])
	case bytecode.Unbox:
		object := b.unbox(repr.PointerTag, x[0])
		members, _ := b.headersOf(b.TypeShapes[index])
		b.check(b.isIn(b.header(object, ssa.AfterItsChecks), members), x[0])
		object = b.narrowTo(members.first, object)
		object.IsNotZero = true
		return object
	case bytecode.GetBound:
		value := b.load(b.global(index), true)
		b.check(b.is(value, ssa.NotEqual, repr.Unbound))
		return value
	case bytecode.DynamicAdd:
		var slow slowPath // for strings
		b.expect(b.hasTag(x[0], repr.IntTag), &slow)
		b.expect(b.hasTag(x[1], repr.IntTag), &slow)
		return b.orHelp(b.box(repr.IntTag, b.emit(ssa.Add, false, b.narrow(x[0]), b.narrow(x[1]))), slow)
	case bytecode.DynamicSub, bytecode.DynamicMult, bytecode.DynamicDiv:
		left, right := b.unbox(repr.IntTag, x[0]), b.unbox(repr.IntTag, x[1])
		if op == bytecode.DynamicDiv {
			b.check(b.is(right, ssa.NotEqual, 0), x...)
		}
		return b.box(repr.IntTag, b.emit(arithmeticOps[op], false, left, right))
	case bytecode.Apply:
		return b.apply(x)
	case bytecode.NewRecord:
		return b.newRecord(index)
	case bytecode.GetProperty:
		return b.getProperty(b.record(x[0]), index)
	case bytecode.PutProperty:
		return b.putProperty(b.record(x[0]), index, x[1])
	case bytecode.GetEntry:
		return b.getEntry(b.record(x[0]), x[1])
	case bytecode.PutEntry:
		return b.putEntry(b.record(x[0]), x[1], x[2])
	default:
		return b.help(b.function.Facts[b.address].PushesWide)
	}
}

func (b *builder) box(tag int64, v *ssa.Value) *ssa.Value {
	if v.Op == ssa.Const {
		return b.Const(tag<<32|int64(uint32(v.K)), true)
	}
	return b.joined(tag, v)
}

// isBoxedNumber recognises what box makes of an int or a bool.
func isBoxedNumber(v *ssa.Value) bool { return v.Op == ssa.Or && v.Args[1].K != 0 }

func (b *builder) hasTag(v *ssa.Value, tag int64) test { return b.is(b.upperHalf(v), ssa.Equal, tag) }

// unbox fails the present instruction unless a value has a tag.
func (b *builder) unbox(tag int64, v *ssa.Value) *ssa.Value {
	b.check(b.hasTag(v, tag), b.operands...)
	return b.narrow(v)
}

func (b *builder) dynamicTest(cond ssa.Cond) test {
	x, y := b.operands[0], b.operands[1]
	if cond != ssa.Equal && cond != ssa.NotEqual {
		return test{cond, b.unbox(repr.IntTag, x), b.unbox(repr.IntTag, y)}
	}
	isNoString := func(v *ssa.Value) bool { return isBoxedNumber(v) || v.Op == ssa.Const && !repr.IsPointer(v.K) }
	if isNoString(x) || isNoString(y) {
		return test{cond, x, y}
	}
	return b.is(b.equality(x, y, cond == ssa.Equal), ssa.NotEqual, 0)
}

func (b *builder) apply(x []*ssa.Value) *ssa.Value {
	b.operands = x[:1]
	callee := b.unbox(repr.PointerTag, x[0])
	header := b.header(callee, ssa.AfterItsChecks)
	b.check(b.is(b.load(b.wordAt(b.annex.Tables, header, ssa.Fixed), false), ssa.Equal, int64(len(x))), x[0])
	method := b.load(b.wordAt(b.annex.Tables+repr.WordBytes*repr.FirstSlotEntry, header, codeClass), true)
	return b.emitCall(nil, method, bytecode.Type{Kind: bytecode.Dynamic}, append([]*ssa.Value{callee}, x[1:]...))
}
