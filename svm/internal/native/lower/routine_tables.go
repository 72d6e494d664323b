package lower

import (
	"fool/svm/internal/heap"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// These routines do to a record's table just what core/record_table.go does. They take a key that is not in the dense part.

// tableEnds says how a search ends. absent is given the table, which may be null, and the index of the free place.
type tableEnds struct {
	found  func(value location)
	absent func(table, index *ssa.Value)
}

func (r *routineBuilder) getFromTable(record, key *ssa.Value) {
	r.search(record, key, tableEnds{
		found:  func(value location) { r.finish(r.load(value, true)) },
		absent: func(_, _ *ssa.Value) { r.finish(r.Const(repr.None, true)) },
	})
}

func (r *routineBuilder) putBeyondDense(record, key, value *ssa.Value) {
	found := func(at location) {
		r.store(at, value)
		r.finish(r.number(0))
	}
	const longestGrown = 64 // beyond which Go copies faster
	number := r.with(ssa.Sub, key, repr.BoxInt(0))
	r.when(r.is(r.part(record, repr.TableCell), ssa.Equal, 0), func() {
		r.require(r.is(number, ssa.Below, longestGrown))
		found(r.growDense(record, r.narrow(key)))
	})
	r.require(r.is(number, ssa.AboveOrEqual, repr.SmallIndex))
	r.search(record, key, tableEnds{found: found, absent: func(table, index *ssa.Value) {
		length := r.length(table, ssa.Always)
		last := r.entryAt(table, r.with(ssa.Sub, length, 1))
		count := r.with(ssa.Add, r.load(last, false), 1)
		r.require(test{ssa.LessOrEqual, r.with(ssa.Mul, count, 4), length}) // see repr.IsTableFull
		r.store(last, count)                                                // under the tag, which is there since the first key
		r.store(r.entryAt(table, index), key)
		found(r.entryAt(table, r.with(ssa.Add, index, 1)))
	}})
}

// growDense makes room for an index if repr.SuitsDense holds. The new length is that of core's lengthToHold.
func (r *routineBuilder) growDense(record, index *ssa.Value) location {
	old := r.part(record, repr.DenseCell)
	x := r.loop(r.number(0), r.number(repr.SmallIndex))
	r.when(test{ssa.LessOrEqual, x[1], index}, func() {
		r.require(test{ssa.Less, x[0], r.length(old, ssa.Always)})
		isField := r.truthOf(r.is(r.load(r.entryAt(old, x[0]), true), ssa.NotEqual, repr.Unbound))
		r.again(x, r.with(ssa.Add, x[0], 1), r.emit(ssa.Add, false, x[1], r.with(ssa.Mul, isField, 4)))
	})
	length := r.loop(r.number(repr.FirstPartLength))
	r.when(test{ssa.LessOrEqual, length[0], index}, func() { r.again(length, r.with(ssa.Mul, length[0], 2)) })
	grown := r.newValues(length[0], &r.slow)
	r.count(length[0], 1, func(i *ssa.Value) { r.store(r.entryAt(grown, i), r.Const(repr.Unbound, true)) })
	r.count(r.length(old, ssa.Always), 1, func(i *ssa.Value) { r.store(r.entryAt(grown, i), r.load(r.entryAt(old, i), true)) })
	r.store(r.cell(record, repr.DenseCell, partClass), grown)
	return r.entryAt(grown, index)
}

func (r *routineBuilder) search(record, key *ssa.Value, ends tableEnds) {
	table := r.part(record, repr.TableCell)
	r.when(r.hasTag(key, repr.IntTag), func() {
		index := r.probe(table, key, r.mix(r.Const(0, true), r.narrow(key)), ends.found, nil)
		ends.absent(table, index)
	})
	s, length := r.shortString(key)
	hashing := r.loop(r.number(0), r.Const(0, true))
	r.when(test{ssa.Less, hashing[0], length}, func() {
		r.again(hashing, r.with(ssa.Add, hashing[0], heap.CellBytes), r.mix(hashing[1], r.bodyAt(s, hashing[0])))
	})
	index := r.probe(table, key, hashing[1], ends.found, func(other *ssa.Value, differs *slowPath) {
		r.unless(r.hasTag(other, repr.PointerTag), differs)
		r.unless(test{ssa.Equal, length, r.length(other, ssa.AfterItsChecks)}, differs)
		r.compareBodies(s, r.narrow(other), length, differs)
	})
	// A string that is not in the table may yet be a name, or spell a number.
	r.require(r.is(r.load(r.layoutCell(record), false), ssa.Below, 1<<repr.RoomBits))
	r.require(r.is(length, ssa.NotEqual, 0))
	byteAt := func(i *ssa.Value) *ssa.Value { return r.with(ssa.And, r.bodyAt(s, i), 0xFF) }
	at := r.loop(r.truthOf(r.is(byteAt(r.number(0)), ssa.Equal, '-')))
	r.require(test{ssa.Less, at[0], length})
	r.when(r.is(r.with(ssa.Sub, byteAt(at[0]), '0'), ssa.BelowOrEqual, 9), func() { r.again(at, r.with(ssa.Add, at[0], 1)) })
	ends.absent(table, index)
}

// mix is repr.Mix.
func (r *routineBuilder) mix(hash, cell *ssa.Value) *ssa.Value {
	hash = r.with(ssa.Mul, r.emit(ssa.Xor, true, hash, r.emit(ssa.ZeroExtend, true, cell)), repr.MixFactor)
	return r.emit(ssa.Xor, true, hash, r.with(ssa.Shr, hash, repr.MixShift))
}

// probe goes on where the key is absent, and returns the free place. If a key can equal another word, compare tests that.
func (r *routineBuilder) probe(table, key, hash *ssa.Value, found func(location), compare func(other *ssa.Value, differs *slowPath)) *ssa.Value {
	noTable := outcome{r.branch(r.is(table, ssa.NotEqual, 0)), r.number(0)}
	mask := r.with(ssa.Sub, r.length(table, ssa.Always), 3)
	index := r.loop(r.emit(ssa.And, false, r.narrow(hash), mask))
	other := r.load(r.entryAt(table, index[0]), true)
	isFound := func() { found(r.entryAt(table, r.with(ssa.Add, index[0], 1))) }
	r.when(test{ssa.Equal, other, key}, isFound)
	r.when(r.is(other, ssa.NotEqual, repr.None), func() {
		if compare != nil {
			var differs slowPath
			compare(other, &differs)
			isFound()
			r.meet(differs...)
		}
		r.again(index, r.emit(ssa.And, false, r.with(ssa.Add, index[0], 2), mask))
	})
	return r.meet(noTable, r.outcome(index[0]))
}
