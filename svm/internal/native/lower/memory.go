package lower

import (
	"fool/internal/bytecode"
	"fool/svm/internal/heap"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// The classes of memory. The fields and the globals share those that are left, which
// at worst makes a store to one count as a store to another.
const (
	allocatorClass = ssa.Fixed + 1 + iota
	fuelClass
	argumentClass
	cacheClass
	codeClass // the addresses of functions, which change as they are compiled
	numberElementClass
	wideElementClass
	bitElementClass
	referenceElementClass
	layoutClass
	partClass  // the cells of a record that refer to its arrays
	fieldClass // the values of named fields
	entryClass // the contents of dense parts and tables
	textClass  // the bytes that a routine is writing
	firstSharedClass
)

func sharedClass(index int64) ssa.Class {
	return firstSharedClass + ssa.Class(index%int64(ssa.ClassCount-firstSharedClass))
}

// effectsOfHelp says what Go may change when it does an instruction, and whether it may collect.
func effectsOfHelp(op bytecode.Op) (writes ssa.Classes, allocates bool) {
	const allocator, cache, records = 1 << allocatorClass, 1 << cacheClass, 1<<partClass | 1<<fieldClass | 1<<entryClass
	switch op {
	case bytecode.New, bytecode.NewArray, bytecode.NewRecord, bytecode.ToString, bytecode.Concat,
		bytecode.DynamicAdd, bytecode.GetEntry, bytecode.ReadLine, bytecode.NewString, bytecode.ClassName:
		return allocator, true
	case bytecode.CharAt, bytecode.Substring:
		return allocator | cache, true
	case bytecode.ArrayCopy:
		return 1<<numberElementClass | 1<<wideElementClass | 1<<bitElementClass | 1<<referenceElementClass, false
	case bytecode.PutProperty:
		return allocator | cache | records | 1<<layoutClass, true
	case bytecode.PutEntry:
		return allocator | records, true
	case bytecode.Cast, bytecode.InstanceOf, bytecode.CallInterface, bytecode.GetProperty,
		bytecode.ArrayStore: // which does store, but the machine code then stores the same
		return cache, false
	case bytecode.Write, bytecode.Newline, bytecode.WriteByte, bytecode.Flush, bytecode.ReadByte, bytecode.ReadNat,
		bytecode.Equals, bytecode.DynamicEqual, bytecode.DynamicNotEqual, bytecode.IntCast, bytecode.Fail, bytecode.Raise, bytecode.Exit,
		bytecode.Category, bytecode.ToUpper, bytecode.ToLower, bytecode.Identity:
		return 0, false
	default: // so a new instruction is right before it is listed here
		return ^ssa.Classes(0), true
	}
}

// location is some memory, before it is loaded or stored.
type location struct {
	base, index *ssa.Value
	offset      int64
	ssa.Access
}

const (
	cellShift = 2
	wordShift = 3
)

// cell is a cell of an object.
func (b *builder) cell(object *ssa.Value, cell int64, class ssa.Class) location {
	return location{b.Heap, object, cell * heap.CellBytes, ssa.Access{Class: class, Shift: cellShift}}
}

// element is an element of an array, which takes one cell or two.
func (b *builder) element(array, index *ssa.Value, shift uint8, class ssa.Class) location {
	return location{b.emit(ssa.Address, true, array), index, repr.FirstElementCell * heap.CellBytes, ssa.Access{Class: class, Shift: shift}}
}

// word is a word of the annex.
func (b *builder) word(offset int64, class ssa.Class) location {
	return location{b.Heap, b.number(0), offset, ssa.Access{Class: class, Safety: ssa.Always}}
}

// wordAt is a word of one of the annex's arrays.
func (b *builder) wordAt(offset int64, index *ssa.Value, class ssa.Class) location {
	return location{b.Heap, index, offset, ssa.Access{Class: class, Shift: wordShift}}
}

func argumentAt(b *builder, position int) location {
	return b.word(annex.Arguments+repr.WordBytes*int64(position), argumentClass)
}

func (b *builder) global(index int64) location {
	return b.word(b.annex.Globals+repr.WordBytes*index, sharedClass(int64(len(b.FieldOffsets))+index))
}

func (b *builder) access(op ssa.Op, at location, wide bool, value ...*ssa.Value) *ssa.Value {
	v := b.emit(op, wide, append([]*ssa.Value{at.base, at.index}, value...)...)
	v.K, v.Access = at.offset, at.Access
	return v
}

func (b *builder) load(at location, wide bool) *ssa.Value { return b.access(ssa.Load, at, wide) }

func (b *builder) store(at location, value *ssa.Value) { b.access(ssa.Store, at, false, value) }

// header gives 0 for null, as cell 0 is never used.
func (b *builder) header(object *ssa.Value, safety ssa.Safety) *ssa.Value {
	at := b.cell(object, repr.HeaderCell, ssa.Fixed)
	at.Safety = safety
	return b.load(at, false)
}

// length gives 0 for null, as cell 1 is never used.
func (b *builder) length(array *ssa.Value, safety ssa.Safety) *ssa.Value {
	at := b.cell(array, repr.LengthCell, ssa.Fixed)
	at.Safety = safety
	length := b.load(at, false)
	length.IsNatural = true
	return length
}

// lookUp returns where the cache keeps the answer to a question, or takes the slow path if it has none.
func (b *builder) lookUp(owner, subject *ssa.Value, slow *slowPath) location {
	hash := b.with(ssa.And, b.emit(ssa.Add, false, owner, b.with(ssa.Mul, subject, annex.CacheSpread)), annex.CacheEntries-1)
	key := b.emit(ssa.Or, true, b.emit(ssa.ZeroExtend, true, owner), b.with(ssa.Shl, b.emit(ssa.ZeroExtend, true, subject), 32))
	b.expect(test{ssa.Equal, key, b.load(b.wordAt(annex.CacheKeys, hash, cacheClass), true)}, slow)
	return b.wordAt(annex.CacheAnswers, hash, cacheClass)
}
