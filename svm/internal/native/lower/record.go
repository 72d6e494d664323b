package lower

import (
	"fool/svm/internal/heap"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// record fails the present instruction unless a dynamic value is a record.
func (b *builder) record(v *ssa.Value) *ssa.Value {
	b.check(b.hasTag(v, repr.PointerTag), v)
	record := b.narrow(v)
	b.check(b.is(b.header(record, ssa.AfterItsChecks), ssa.Equal, repr.RecordHeader), v)
	return record
}

func (b *builder) part(record *ssa.Value, cell int64) *ssa.Value {
	return b.load(b.cell(record, cell, recordClass), false)
}

func (b *builder) valueIn(part, index *ssa.Value) location {
	return b.element(part, index, wordShift, recordValueClass)
}

// newRecord takes the record and its named part in one piece.
func (b *builder) newRecord(room int64) *ssa.Value {
	var slow slowPath
	record := b.take(b.number(repr.RecordCells+repr.FirstElementCell+2*room), 2, &slow)
	named := b.with(ssa.Add, record, repr.RecordCells)
	b.store(b.cell(record, repr.HeaderCell, ssa.Fixed), b.number(repr.RecordHeader))
	b.store(b.cell(record, repr.NamedCell, recordClass), named)
	b.store(b.cell(named, repr.HeaderCell, ssa.Fixed), b.number(repr.ValuesHeader))
	b.store(b.cell(named, repr.LengthCell, ssa.Fixed), b.number(room))
	return b.box(repr.PointerTag, b.made(b.RecordShape, b.orHelp(record, slow)))
}

func (b *builder) getProperty(record *ssa.Value, name int64) *ssa.Value {
	var slow slowPath
	position := b.load(b.lookUp(b.part(record, repr.LayoutCell), b.number(annex.WhereIs.Subject(name)), &slow), false)
	return b.orHelp(b.load(b.valueIn(b.part(record, repr.NamedCell), position), true), slow)
}

func (b *builder) putProperty(record *ssa.Value, name int64, value *ssa.Value) *ssa.Value {
	var slow slowPath
	layout, named := b.part(record, repr.LayoutCell), b.part(record, repr.NamedCell)
	answer := b.lookUp(layout, b.number(annex.WhereToPut.Subject(name)), &slow)
	position := b.load(answer, false)
	answer.offset += heap.CellBytes
	next := b.load(answer, false)

	exists := b.branch(test{ssa.NotEqual, next, layout})
	b.expect(test{ssa.Below, position, b.length(named, ssa.AfterItsChecks)}, &slow)
	b.expect(b.is(b.part(record, repr.TableCell), ssa.Equal, 0), &slow) // or the field might be there
	b.store(b.cell(record, repr.LayoutCell, recordClass), next)
	b.meet(b.outcome(nil), outcome{block: exists})

	b.store(b.valueIn(named, position), value)
	return b.orHelp(nil, slow)
}

// denseEntry takes the slow path unless a key is an index into the record's dense part.
func (b *builder) denseEntry(record, key *ssa.Value, slow *slowPath) location {
	b.expect(b.hasTag(key, repr.IntTag), slow)
	dense, index := b.part(record, repr.DenseCell), b.narrow(key)
	b.expect(test{ssa.Below, index, b.length(dense, ssa.AfterItsChecks)}, slow)
	return b.valueIn(dense, index)
}

func (b *builder) getEntry(record, key *ssa.Value) *ssa.Value {
	var slow slowPath
	value := b.load(b.denseEntry(record, key, &slow), true)
	return b.orHelp(b.emitTest(ssa.Select, true, b.is(value, ssa.Equal, repr.Unbound), b.Const(repr.None, true), value), slow)
}

func (b *builder) putEntry(record, key, value *ssa.Value) *ssa.Value {
	var slow slowPath
	at := b.denseEntry(record, key, &slow)
	exists := b.branch(b.is(b.load(at, true), ssa.Equal, repr.Unbound))
	b.store(b.cell(record, repr.DenseCountCell, recordClass), b.with(ssa.Add, b.part(record, repr.DenseCountCell), 1))
	b.meet(b.outcome(nil), outcome{block: exists})
	b.store(at, value)
	return b.orHelp(nil, slow)
}
