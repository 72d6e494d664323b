package switchloop

import (
	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
	"fool/svm/internal/slot"
)

// One cache spares the switch loop three kinds of search. The signs tell its keys apart.
//
//	header, interface method    the method's code
//	header, ^another header     whether the first type belongs to the second
//	^record layout, instruction the place of the field
const cacheSize = 1024

type cacheKey struct{ owner, member int32 }

type cached struct {
	key   cacheKey
	found int32
}

func typeKey(header, wanted int32) cacheKey { return cacheKey{header, ^wanted} }

func (k cacheKey) hash() uint32 { return uint32(k.owner+k.member*97) % cacheSize }

func (f *Loop) remember(key cacheKey, found int32) { f.cache[key.hash()] = cached{key, found} }

// learn fills the caches so that an instruction will not need help with such operands again.
func (f *Loop) learn(in *slot.Instr, instruction *bytecode.Instruction, operands [3]repr.Word) {
	switch in.Op {
	case slot.GetProperty, slot.PutProperty:
		f.cacheProperty(in, instruction, operands[0])
	case slot.Cast, slot.InstanceOfCached:
		f.cacheType(operands[0], f.TypeShapes[instruction.Operand])
	case slot.StoreReference:
		if array := operands[0]; array != 0 {
			f.cacheType(operands[2], f.ShapeOfObject(array).ElementShape)
		}
	}
}

func (f *Loop) cacheType(object repr.Word, wanted *loader.Shape) {
	f.remember(typeKey(f.Heap.Cells[object+repr.HeaderCell], wanted.Header), int32(repr.Truth(object != 0 && f.Belongs(object, wanted))))
}

// cacheProperty makes an instruction remember where its field is in records laid out
// like this one, or where it is about to be added.
func (f *Loop) cacheProperty(in *slot.Instr, instruction *bytecode.Instruction, record repr.Word) {
	if !f.IsRecord(record) {
		return
	}
	layout := f.LayoutOf(record)
	f.Note(instruction, layout)
	switch field, _ := f.FieldOf(layout, instruction.Operand, in.Op == slot.PutProperty); {
	case field.Place == 0 || field.NewSpill > 0:
	case in.Op == slot.PutProperty:
		in.K, in.A, in.Target = layout, slot.Index(field.Place), field.Next
	default: // an instruction that sees several layouts finds the earlier ones in the shared cache
		in.K, in.C = layout, slot.Index(field.Place)
		f.remember(cacheKey{^layout, in.PC}, field.Place)
	}
}

// watchCallee notes the function that an Apply calls, which is not the one that it called last.
func (f *Loop) watchCallee(in *slot.Instr, instruction *bytecode.Instruction, header int32) {
	const mostChanges = 100
	in.To = f.methods[header+repr.FirstSlotEntry]
	if in.Changes++; !f.Note(instruction, header) || in.Changes == mostChanges {
		in.To = nil
	}
}
