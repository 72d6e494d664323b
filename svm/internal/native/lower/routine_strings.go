package lower

import (
	"unicode/utf8"

	"fool/svm/internal/heap"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// These routines compare and make short strings. Long ones are left to Go, whose work on them outweighs the cost of leaving.

// shortString declines unless a dynamic value is one.
func (r *routineBuilder) shortString(v *ssa.Value) (s, length *ssa.Value) {
	r.require(r.hasTag(v, repr.PointerTag))
	s = r.narrow(v)
	r.require(r.is(r.header(s, ssa.AfterItsChecks), ssa.Equal, repr.StringHeader))
	length = r.length(s, ssa.AfterItsChecks)
	r.require(r.is(length, ssa.Less, repr.LongString))
	return s, length
}

// bodyAt reads four bytes of a short string, from any offset.
func (r *routineBuilder) bodyAt(s, offset *ssa.Value) *ssa.Value {
	at := r.element(s, offset, 0, ssa.Fixed)
	at.offset = int64(r.StringShape.Size) * heap.CellBytes
	return r.load(at, false)
}

// compareBodies goes on if two short strings of one length are equal.
func (r *routineBuilder) compareBodies(x, y, length *ssa.Value, differs *slowPath) {
	r.count(length, heap.CellBytes, func(i *ssa.Value) { r.unless(test{ssa.Equal, r.bodyAt(x, i), r.bodyAt(y, i)}, differs) })
}

// compareStrings takes two of one length. It returns ifEqual, which is 0 or 1, or else the other.
func (r *routineBuilder) compareStrings(x, y, ifEqual *ssa.Value) {
	length := r.length(x, ssa.Always)
	r.require(r.is(length, ssa.Less, repr.LongString))
	var differs slowPath
	r.compareBodies(x, y, length, &differs)
	r.finish(ifEqual)
	r.meet(differs...)
	r.finish(r.with(ssa.Xor, ifEqual, 1))
}

// piece is some bytes in the heap or the annex. Its start is wide, and counts bytes from cell 0.
type piece struct{ start, length, units *ssa.Value }

func (r *routineBuilder) byteOffset(object *ssa.Value, cell int) *ssa.Value {
	return r.with(ssa.Mul, r.with(ssa.Add, r.emit(ssa.ZeroExtend, true, object), int64(cell)), heap.CellBytes)
}

func (r *routineBuilder) bytesAt(offset *ssa.Value) location {
	return location{r.Heap, offset, 0, ssa.Access{Class: textClass}}
}

func (r *routineBuilder) wholeString(v *ssa.Value) piece {
	s, length := r.shortString(v)
	if !r.CountsUnits {
		return piece{r.byteOffset(s, r.StringShape.Size), length, length}
	}
	return piece{r.byteOffset(s, r.StringShape.Size), length, r.unitCount(s)}
}

// substring takes part of a string whose bytes are its units.
func (r *routineBuilder) substring(s, from, to *ssa.Value) piece {
	r.require(r.is(s, ssa.NotEqual, 0))
	length := r.length(s, ssa.Always)
	r.require(test{ssa.Equal, length, r.unitCount(s)})
	r.require(test{ssa.BelowOrEqual, to, length})
	r.require(test{ssa.BelowOrEqual, from, to})
	at, index := r.bytesOf(s, from)
	count := r.emit(ssa.Sub, false, to, from)
	return piece{r.emit(ssa.Add, true, r.byteOffset(at, 0), r.wide(index)), count, count}
}

// prepend writes a byte just before an offset in the annex, and returns where it is. It spoils the three before that.
func (r *routineBuilder) prepend(offset, b *ssa.Value) *ssa.Value {
	r.store(r.bytesAt(r.with(ssa.Sub, offset, heap.CellBytes)), r.with(ssa.Shl, b, 24))
	return r.with(ssa.Sub, offset, 1)
}

func (r *routineBuilder) spellChar(c *ssa.Value) piece {
	r.require(r.is(c, ssa.Below, utf8.RuneSelf))
	return piece{r.prepend(r.Const(annex.DigitsEnd, true), c), r.number(1), r.number(1)}
}

func (r *routineBuilder) spellInt(n *ssa.Value) piece {
	end, signed := r.Const(annex.DigitsEnd, true), r.wide(n)
	isNegative := r.is(n, ssa.Less, 0)
	x := r.loop(end, r.emitTest(ssa.Select, true, isNegative, r.with(ssa.Mul, signed, -1), signed))
	rest := r.with(ssa.Div, x[1], 10)
	start := r.prepend(x[0], r.with(ssa.Add, r.narrow(r.emit(ssa.Sub, true, x[1], r.with(ssa.Mul, rest, 10))), '0'))
	r.when(r.is(rest, ssa.NotEqual, 0), func() { r.again(x, start, rest) })
	start = r.emitTest(ssa.Select, true, isNegative, r.prepend(start, r.number('-')), start)
	length := r.narrow(r.emit(ssa.Sub, true, end, start))
	return piece{start, length, length}
}

// joinValues takes two strings, or a string and an int.
func (r *routineBuilder) joinValues(x, y *ssa.Value) {
	r.when(r.hasTag(y, repr.IntTag), func() { r.makeString(r.wholeString(x), r.spellInt(r.narrow(y))) })
	second := r.wholeString(y)
	r.when(r.hasTag(x, repr.IntTag), func() { r.makeString(r.spellInt(r.narrow(x)), second) })
	const halfLead = 0xED // how the half of a character starts, which must be made one with a half before it
	r.require(r.is(r.with(ssa.And, r.load(r.bytesAt(second.start), false), 0xFF), ssa.NotEqual, halfLead))
	r.makeString(r.wholeString(x), second)
}

// makeString copies whole words. So it needs a word of the run beyond the string, and clears that again.
func (r *routineBuilder) makeString(pieces ...piece) {
	length, units := pieces[0].length, pieces[0].units
	for _, p := range pieces[1:] {
		length, units = r.emit(ssa.Add, false, length, p.length), r.emit(ssa.Add, false, units, p.units)
	}
	r.require(r.is(length, ssa.Less, repr.LongString))
	cells := r.with(ssa.Add, r.with(ssa.Shr, r.with(ssa.Add, length, 3), 2), int64(r.StringShape.Size))
	left := r.emit(ssa.Sub, false, r.load(r.word(annex.End, allocatorClass), false), r.narrow(r.load(r.word(annex.Next, allocatorClass), true)))
	r.require(test{ssa.GreaterOrEqual, left, r.with(ssa.Add, cells, repr.WordBytes/heap.CellBytes)})

	s := r.take(cells, &r.slow)
	r.store(r.cell(s, repr.HeaderCell, ssa.Fixed), r.number(repr.StringHeader))
	if r.store(r.cell(s, repr.LengthCell, ssa.Fixed), length); r.CountsUnits {
		r.store(r.cell(s, repr.UnitCountCell, ssa.Fixed), units)
	}
	to := r.byteOffset(s, r.StringShape.Size)
	for _, p := range pieces {
		r.count(r.wide(p.length), repr.WordBytes, func(i *ssa.Value) {
			r.store(r.bytesAt(r.emit(ssa.Add, true, to, i)), r.load(r.bytesAt(r.emit(ssa.Add, true, p.start, i)), true))
		})
		to = r.emit(ssa.Add, true, to, r.wide(p.length))
	}
	r.store(r.bytesAt(to), r.Const(0, true))
	r.finish(s)
}
