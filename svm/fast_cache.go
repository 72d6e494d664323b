package svm

import "fool/internal/bytecode"

// One cache spares the fast loop three kinds of search. The signs tell its keys apart.
//
//	header, interface method    the method's code
//	header, ^another header     whether the first type belongs to the second
//	^record layout, name        the position of the field
const cacheSize = 1024

type cacheKey struct{ owner, member int32 }

type cached struct {
	key   cacheKey
	found int32
}

func typeKey(header, wanted int32) cacheKey { return cacheKey{header, ^wanted} }

func (k cacheKey) hash() uint32 { return uint32(k.owner+k.member*97) % cacheSize }

func (f *fastLoop) remember(key cacheKey, found int32) { f.cache[key.hash()] = cached{key, found} }

// learn fills the caches so that an instruction will not need help with such operands again.
func (f *fastLoop) learn(in *instr, instruction *bytecode.Instruction, operands [3]word) {
	switch in.op {
	case opGetProperty, opPutProperty:
		f.cacheProperty(in, operands[0], instruction.Operand)
	case opCast, opInstanceOfCached:
		f.cacheType(operands[0], f.typeShapes[instruction.Operand])
	case opStoreReference:
		if array := operands[0]; array != 0 {
			f.cacheType(operands[2], f.shapeOfObject(array).element)
		}
	}
}

func (f *fastLoop) cacheType(object word, wanted *shape) {
	f.remember(typeKey(f.heap.Cells[object+headerCell], wanted.header), int32(truth(object != 0 && f.belongs(object, wanted))))
}

// cacheProperty makes an instruction remember where its field is in records laid out
// like this one, or where it is about to be added.
func (f *fastLoop) cacheProperty(in *instr, record word, name int64) {
	if !f.isRecord(record) {
		return
	}
	layout := f.heap.Cells[record+layoutCell]
	next, position := layout, f.layouts.find(layout, name)
	if position < 0 && in.op == opPutProperty && f.heap.Cells[record+tableCell] == 0 {
		next, position = f.layouts.extend(layout, name)
	}
	switch {
	case position < 0:
	case in.op == opPutProperty:
		in.k, in.a, in.target = layout, slot(position), next
	default:
		// A site that sees several layouts finds the earlier ones in the shared cache.
		in.k, in.c = layout, slot(position)
		f.remember(cacheKey{^layout, in.target}, int32(position))
	}
}
