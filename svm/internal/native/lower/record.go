package lower

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// record fails the present instruction unless a dynamic value is a record.
func (b *builder) record(v *ssa.Value) *ssa.Value {
	record := b.pointer(v)
	if b.knownHeader(record) != repr.RecordHeader {
		b.check(b.is(b.header(record, ssa.AfterItsChecks), ssa.Equal, repr.RecordHeader), record)
	}
	return record
}

func (b *builder) layoutCell(record *ssa.Value) location {
	return b.cell(record, repr.LayoutCell, layoutClass)
}

func (b *builder) part(record *ssa.Value, cell int64) *ssa.Value {
	return b.load(b.cell(record, cell, partClass), false)
}

// newValues makes an array for a part of a record.
func (b *builder) newValues(length *ssa.Value, slow *slowPath) *ssa.Value {
	values := b.take(b.with(ssa.Add, b.with(ssa.Mul, length, 2), repr.FirstElementCell), slow)
	b.store(b.cell(values, repr.HeaderCell, ssa.Fixed), b.number(repr.ValuesHeader))
	b.store(b.cell(values, repr.LengthCell, ssa.Fixed), length)
	return values
}

func (b *builder) newRecord(room int32) *ssa.Value {
	var slow slowPath
	record := b.take(b.number(repr.RecordCells+2*int64(room)), &slow)
	b.store(b.cell(record, repr.HeaderCell, ssa.Fixed), b.number(repr.RecordHeader))
	b.store(b.layoutCell(record), b.number(int64(room)))
	return b.unsharedBox(b.made(b.RecordShape, b.orHelp(record, slow)), room)
}

// A literal such as {x: f(); y: 2;} is a newrecord, and a putprop for each field. Until the record is
// stored or passed on, nothing else can change its layout. So those putprops need no test at all.

// unsharedBox stands for a record for as long as it has that layout.
func (b *builder) unsharedBox(record *ssa.Value, layout int32) *ssa.Value {
	boxed := b.box(repr.PointerTag, record)
	b.unshared[boxed] = layout
	return boxed
}

// noteSharing is for an instruction that has just popped its operands.
func (b *builder) noteSharing() {
	op := b.function.Code[b.address].Op
	for i, operand := range b.operands {
		if op != bytecode.Copy && (op != bytecode.PutProperty || i > 0) {
			delete(b.unshared, operand)
		}
	}
}

func (b *builder) putInUnshared(boxed *ssa.Value, name int64, value *ssa.Value) (isDone bool) {
	layout, isUnshared := b.unshared[boxed]
	if !isUnshared {
		return false
	}
	delete(b.unshared, boxed)
	field, _ := b.run.FieldOf(layout, name, true)
	if field.Place == 0 || field.Place >= repr.Spilt {
		return false
	}
	record := b.payload(boxed)
	b.store(b.layoutCell(record), b.number(int64(field.Next)))
	b.store(b.fieldAt(record, field.Place), value)
	if top := len(b.stack) - 1; top >= 0 && b.stack[top] == boxed && !slices.Contains(b.stack[:top], boxed) {
		b.stack[top] = b.unsharedBox(record, field.Next)
	}
	b.work += len(b.stack)
	return true
}

func (b *builder) entryAt(part, index *ssa.Value) location {
	return b.element(part, index, wordShift, entryClass)
}

// denseEntry takes the slow path unless a key is an index into the record's dense part.
func (b *builder) denseEntry(record, key *ssa.Value, slow *slowPath) location {
	dense := b.part(record, repr.DenseCell)
	length := b.length(dense, ssa.Always)
	b.expectTag(key, repr.IntTag, slow)
	index := b.payload(key)
	b.expect(test{ssa.Below, index, length}, slow)
	return b.entryAt(dense, index)
}

func (b *builder) getEntry(record, key *ssa.Value) *ssa.Value {
	var slow slowPath
	value := b.load(b.denseEntry(record, key, &slow), true)
	var gap slowPath
	b.expect(b.is(value, ssa.NotEqual, repr.Unbound), &gap)
	return b.orRoutine([]outcome{b.outcome(value), {gap[0].block, b.Const(repr.None, true)}}, slow, annex.GetEntry, record, key)
}

func (b *builder) putEntry(record, key, value *ssa.Value) {
	var slow slowPath
	b.store(b.denseEntry(record, key, &slow), value)
	b.orRoutine([]outcome{b.outcome(nil)}, slow, annex.PutEntry, record, key, value)
}
