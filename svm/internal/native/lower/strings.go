package lower

import (
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// unitCount of null is some cell near the start of the heap.
func (b *builder) unitCount(s *ssa.Value) *ssa.Value {
	at := b.cell(s, repr.UnitCountCell, ssa.Fixed)
	at.Safety = ssa.Always
	count := b.load(at, false)
	count.IsNatural = true
	return count
}

// bytesOf returns the cell where the bytes of a string start, or those of its buffer, and what an index becomes among them.
func (b *builder) bytesOf(s, index *ssa.Value) (at, position *ssa.Value) {
	bodyCell := func(cell int64) *ssa.Value {
		at := b.cell(s, repr.CountedBodyCell+cell, ssa.Fixed)
		at.Safety = ssa.Always // a short string may end before these, but the heap never does
		return b.load(at, false)
	}
	isLong := b.is(b.length(s, ssa.Always), ssa.GreaterOrEqual, repr.LongString)
	at = b.emitTest(ssa.Select, false, isLong, b.with(ssa.Add, bodyCell(repr.BufferCell), repr.BufferCells), b.with(ssa.Add, s, repr.CountedBodyCell))
	return at, b.emit(ssa.Add, false, index, b.emitTest(ssa.Select, false, isLong, bodyCell(repr.StartCell), b.number(0)))
}

// charAt reads a byte if the units are the bytes, and otherwise their array. Go is asked only to make that.
func (b *builder) charAt(s, index *ssa.Value) *ssa.Value {
	b.checkNotNull(s)
	count := b.unitCount(s)
	b.check(test{ssa.Below, index, count}, s, index)
	at, position := b.bytesOf(s, index)
	otherwise := b.branch(test{ssa.Equal, count, b.length(s, ssa.Always)})
	bytes := b.element(at, position, 0, ssa.Fixed)
	bytes.offset = 0
	inPlace := b.outcome(b.with(ssa.And, b.load(bytes, false), 0xFF))

	b.block, otherwise.IsUnlikely = otherwise, true
	var slow slowPath
	units := b.load(b.cell(s, repr.UnitsCell, cacheClass), false)
	b.expect(b.is(units, ssa.NotEqual, 0), &slow)
	return b.meet(inPlace, b.outcome(b.orHelp(b.load(b.element(units, index, cellShift, ssa.Fixed), false), slow)))
}
