package lower

import (
	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

func (b *builder) heapInstruction(instruction *bytecode.Instruction, x []*ssa.Value) *ssa.Value {
	switch index := instruction.Operand; instruction.Op {
	case bytecode.New:
		return b.newObject(b.TypeShapes[index])
	case bytecode.NewArray:
		if instruction.Count == 1 {
			return b.newArray(b.TypeShapes[index], x[0])
		}
	case bytecode.GetField:
		return b.load(b.field(x[0], index), b.Module.Fields.Items[index].Type.IsWide())
	case bytecode.PutField:
		b.store(b.field(x[0], index), b.as(b.Module.Fields.Items[index].Type, x[1]))
		return nil
	case bytecode.Length:
		b.checkNotNull(x[0])
		return b.length(x[0], ssa.Always)
	case bytecode.StringLength:
		b.checkNotNull(x[0])
		return b.unitCount(x[0])
	case bytecode.CharAt:
		return b.charAt(x[0], x[1])
	case bytecode.Concat:
		return b.narrow(b.onlyRoutine(annex.Join, x[0], x[1]))
	case bytecode.Substring:
		return b.narrow(b.onlyRoutine(annex.Substring, x[0], x[1], x[2]))
	case bytecode.ToString:
		if routine := spellers[b.Module.Types.Items[index]]; routine != annex.NoRoutine {
			return b.narrow(b.onlyRoutine(routine, x[0]))
		}
	case bytecode.ArrayLoad:
		return b.loadElement(b.Module.Types.Items[index], x[0], x[1])
	case bytecode.ArrayStore:
		b.storeElement(index, x[0], x[1], x[2])
		return nil
	case bytecode.Cast:
		b.requireType(x[0], b.TypeShapes[index])
		return b.narrowTo(b.TypeShapes[index].Header, x[0])
	case bytecode.Equals:
		b.checkNotNull(x[0])
		return b.equality(x[0], x[1], true)
	case bytecode.InstanceOf:
		return b.instanceOf(x[0], b.TypeShapes[index])
	}
	return b.help(b.function.Facts[b.address].PushesWide)
}

var spellers = map[bytecode.Type]annex.Routine{{Kind: bytecode.Int}: annex.SpellInt, {Kind: bytecode.Char}: annex.SpellChar}

func (b *builder) field(object *ssa.Value, index int64) location {
	b.checkNotNull(object)
	at := b.cell(object, int64(b.FieldOffsets[index]), sharedClass(index))
	at.Safety = ssa.IfNotNull
	return at
}

// checkIndex is the check for null too, since null has length 0.
func (b *builder) checkIndex(array, index *ssa.Value) {
	b.check(test{ssa.Below, index, b.length(array, ssa.Always)}, array, index)
}

func (b *builder) elementOf(t bytecode.Type, array, index *ssa.Value) location {
	switch {
	case t.IsReference():
		return b.element(array, index, cellShift, referenceElementClass)
	case t.IsWide():
		return b.element(array, index, wordShift, wideElementClass)
	case t.Is(bytecode.Bool): // 32 to a cell
		return b.element(array, b.with(ssa.Shr, index, 5), cellShift, bitElementClass)
	default:
		return b.element(array, index, cellShift, numberElementClass)
	}
}

func (b *builder) loadElement(t bytecode.Type, array, index *ssa.Value) *ssa.Value {
	b.checkIndex(array, index)
	loaded := b.load(b.elementOf(t, array, index), t.IsWide())
	if t.Is(bytecode.Bool) { // a shift takes its count modulo 32
		return b.with(ssa.And, b.emit(ssa.Shr, false, loaded, index), 1)
	}
	return loaded
}

func (b *builder) storeElement(typeIndex int64, array, index, value *ssa.Value) {
	t := b.Module.Types.Items[typeIndex]
	if b.checkIndex(array, index); t.IsReference() && !value.Is(0) {
		b.checkStore(t, array, value)
	}
	at := b.elementOf(t, array, index)
	if t.Is(bytecode.Bool) {
		cell, bit := b.load(at, false), b.emit(ssa.Shl, false, b.number(1), index)
		if !value.Is(1) {
			cell, bit = b.emit(ssa.And, false, cell, b.with(ssa.Xor, bit, -1)), b.emit(ssa.Shl, false, value, index)
		}
		value = b.emit(ssa.Or, false, cell, bit)
	}
	b.store(at, b.as(t, value))
}

// take takes the cells of an object from the heap's current run, which is clear already.
func (b *builder) take(cells *ssa.Value, slow *slowPath) *ssa.Value {
	next := b.word(annex.Next, allocatorClass)
	before := b.load(next, true)
	after := b.emit(ssa.Add, true, before, b.joined(1, cells))
	b.expect(test{ssa.BelowOrEqual, b.narrow(after), b.load(b.word(annex.End, allocatorClass), false)}, slow)
	b.store(next, after)
	return b.narrow(before)
}

func (b *builder) newObject(s *loader.Shape) *ssa.Value {
	var slow slowPath
	object := b.take(b.number(int64(s.Size)), &slow)
	b.store(b.cell(object, repr.HeaderCell, ssa.Fixed), b.number(int64(s.Header)))
	return b.made(s, b.orHelp(object, slow))
}

// made records what is known of a new object, whichever path has made it.
func (b *builder) made(s *loader.Shape, object *ssa.Value) *ssa.Value {
	object.IsNotZero, b.headers[object] = true, s.Header
	b.access(ssa.Known, b.cell(object, repr.HeaderCell, ssa.Fixed), false, b.number(int64(s.Header)))
	return object
}

func (b *builder) newArray(s *loader.Shape, length *ssa.Value) *ssa.Value {
	const longest = 1 << 20 // so that no sum below can wrap; a negative length counts as longer
	var slow slowPath
	b.expect(b.is(length, ssa.Below, longest), &slow)
	cells := b.with(ssa.Shr, b.with(ssa.Add, length, 31), 5)
	if s.ElementBits > 1 {
		cells = b.with(ssa.Mul, length, int64(s.ElementBits/32))
	}
	array := b.take(b.with(ssa.Add, cells, repr.FirstElementCell), &slow)
	b.store(b.cell(array, repr.HeaderCell, ssa.Fixed), b.number(int64(s.Header)))
	b.store(b.cell(array, repr.LengthCell, ssa.Fixed), length)
	array = b.made(s, b.orHelp(array, slow))
	if length.Op == ssa.Const { // any other would not be known to be natural, as a loaded length is
		b.access(ssa.Known, b.cell(array, repr.LengthCell, ssa.Fixed), false, length)
	}
	return array
}
