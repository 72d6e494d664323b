package lower

import (
	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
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
		return b.unboxObject(x[0], b.TypeShapes[index])
	case bytecode.GetBound:
		if value := b.run.Globals[index]; b.census.isAssignedOnce[index] && value != repr.Unbound {
			return b.Const(value, true)
		}
		value := b.load(b.global(index), true)
		b.check(b.is(value, ssa.NotEqual, repr.Unbound))
		return value
	case bytecode.DynamicAdd:
		return b.addOrJoin(x[0], x[1])
	case bytecode.DynamicSub, bytecode.DynamicMult, bytecode.DynamicDiv:
		left, right := b.unbox(repr.IntTag, x[0]), b.unbox(repr.IntTag, x[1])
		if zero := b.Const(repr.BoxInt(0), true); op == bytecode.DynamicDiv {
			b.check(b.is(right, ssa.NotEqual, 0), zero, zero)
		}
		return b.box(repr.IntTag, b.emit(arithmeticOps[op], false, left, right))
	case bytecode.Apply:
		return b.apply(instruction, x)
	case bytecode.NewRecord:
		return b.newRecord(int32(min(index, repr.MostNamed)))
	case bytecode.GetProperty:
		return b.getProperty(instruction, b.record(x[0]))
	case bytecode.PutProperty:
		if !b.putInUnshared(x[0], index, x[1]) {
			b.putProperty(instruction, b.record(x[0]), x[1])
		}
		return nil
	case bytecode.GetEntry:
		return b.getEntry(b.record(x[0]), x[1])
	case bytecode.PutEntry:
		b.putEntry(b.record(x[0]), x[1], x[2])
		return nil
	default:
		return b.help(b.function.Facts[b.address].PushesWide)
	}
}

func (b *builder) unboxObject(v *ssa.Value, wanted *loader.Shape) *ssa.Value {
	object := b.pointer(v)
	if wanted.Covers(b.knownHeader(object)) {
		return object
	}
	members, _ := b.headersOf(wanted)
	b.check(b.isIn(b.header(object, ssa.AfterItsChecks), members), v)
	object = b.narrowTo(members.first, b.narrow(object))
	object.IsNotZero = true
	return object
}

func (b *builder) addOrJoin(x, y *ssa.Value) *ssa.Value {
	if tagOf(x) == repr.PointerTag || tagOf(y) == repr.PointerTag {
		return b.onlyRoutine(annex.Join, x, y)
	}
	var slow slowPath
	b.expectTag(x, repr.IntTag, &slow)
	b.expectTag(y, repr.IntTag, &slow)
	sum := b.box(repr.IntTag, b.emit(ssa.Add, false, b.payload(x), b.payload(y)))
	if slow == nil {
		return sum
	}
	return b.orRoutine([]outcome{b.outcome(sum)}, slow, annex.Join, x, y)
}

func (b *builder) dynamicTest(cond ssa.Cond) test {
	x, y := b.operands[0], b.operands[1]
	if cond != ssa.Equal && cond != ssa.NotEqual || sharedTag(b.operands) == repr.IntTag {
		return test{cond, b.unbox(repr.IntTag, x), b.unbox(repr.IntTag, y)}
	}
	if isNoString := func(v *ssa.Value) bool { return isNumber(v) || v.Is(repr.None) }; isNoString(x) || isNoString(y) {
		return test{cond, x, y}
	}
	return b.is(b.equality(x, y, cond == ssa.Equal), ssa.NotEqual, 0)
}

// apply calls directly, or inlines, the functions that it knows or has seen to come here. Any other is called through its table.
func (b *builder) apply(instruction *bytecode.Instruction, x []*ssa.Value) *ssa.Value {
	b.operands = x[:1]
	callee := b.pointer(x[0])
	arguments := append([]*ssa.Value{b.narrow(callee)}, x[1:]...)
	if header := b.knownHeader(callee); int(b.Arities[header]) == len(x) {
		return b.callKnown(b.methodAt(header, 0), b.methodAt(header, 0), arguments, 1)
	}
	header, seen := b.header(callee, ssa.AfterItsChecks), b.run.Seen(instruction)
	var outcomes []outcome
	for i, kind := range seen {
		otherwise, method := b.branch(b.is(header, ssa.Equal, int64(kind))), b.methodAt(kind, 0)
		closure := b.narrowTo(kind, arguments[0])
		closure.IsNotZero = true
		outcomes = append(outcomes, b.outcome(b.callKnown(method, method, append([]*ssa.Value{closure}, arguments[1:]...), len(seen))))
		b.block, otherwise.IsUnlikely = otherwise, i == len(seen)-1
	}
	b.check(b.is(b.load(b.wordAt(b.annex.Tables, header, ssa.Fixed), false), ssa.Equal, int64(len(arguments))), arguments[0])
	method := b.load(b.wordAt(b.annex.Tables+repr.WordBytes*repr.FirstSlotEntry, header, codeClass), true)
	return b.meet(append(outcomes, b.outcome(b.emitCall(nil, method, bytecode.Type{Kind: bytecode.Dynamic}, arguments)))...)
}
