// Package heap keeps the objects of a running program in one slice of cells.
//
// Free blocks wait in lists by size. Allocation takes a block off a list, splits
// off a run of it, clears the run and then hands it out piece by piece, so most
// allocations only advance a pointer. A collection marks every cell of every live
// object in a bitmap; sweeping reads the gaps out of that bitmap, which joins
// neighbouring dead objects without ever visiting them.
//
// The heap does not know what cells mean: its owner finds the live objects.
// Objects never move. Nor does Cells, in a heap that Reserve has made.
package heap

import (
	"math/bits"

	"fool/svm/internal/memory"
)

// Ref is the index of an object's first cell. Null is 0.
type Ref = int32

const (
	// CellBytes is the size of a cell. A cell holds an int or a Ref; a long takes two.
	CellBytes = 4
	// MaxCells keeps every index a positive Ref.
	MaxCells = 1<<31 - 64
	// nullCells stay zero, so that null looks like an array of length 0.
	nullCells = 2
	// runCells is how much is cleared at a time: little enough to stay in the cache.
	runCells = 4096
	// guardCells follow the last, so that machine code may read a whole word wherever a string ends.
	guardCells = 2
)

// Heap is a growable space of cells.
type Heap struct {
	Cells []int32
	// Next and End bound the cleared run that allocations are being taken from.
	Next, End int
	// Annex is reserved addresses that end where cell 0 begins. It is nil if the cells may move.
	Annex memory.Region

	limit    int
	marks    []uint64 // one bit a cell
	free     freeLists
	reserved memory.Region
	storage  struct {
		cells, worklist memory.Array[int32]
		marks           memory.Array[uint64]
	}
}

// New returns a heap of the given size that can grow to limit. Both count cells.
// It lives in Go's own heap, and grows by being copied.
func New(size, limit int) *Heap {
	h := &Heap{limit: max(min(limit, MaxCells), nullCells)}
	h.Grow(max(size, nullCells))
	return h
}

// Reserve is New for a heap that grows in place, and must be released. Where addresses
// are rationed its limit may be lower, and where there are none to reserve it is as New's.
func Reserve(size, limit, annexBytes int) *Heap {
	h := &Heap{limit: max(min(limit, MaxCells), nullCells)}
	h.reserve(memory.RoundUp(annexBytes))
	h.Grow(max(size, nullCells))
	return h
}

// reserve lays out the marks, the work list, the annex and the cells, in that order.
func (h *Heap) reserve(annexBytes int) {
	if bits.UintSize < 64 {
		return
	}
	aside := func(cells int) (marks, worklist int) {
		return memory.RoundUp(markWords(cells) * 8), memory.RoundUp(worklistLength(cells) * CellBytes)
	}
	marks, worklist := aside(h.limit)
	// With room for every 32-bit index, not even a wrong Ref would point at other memory.
	const everyIndex = CellBytes << (bits.UintSize / 2)
	region, err := memory.Reserve(marks + worklist + annexBytes + everyIndex)
	if err != nil {
		if region, err = memory.ReserveShare(marks+worklist+annexBytes+(h.limit+guardCells)*CellBytes, 4*(annexBytes+memory.Granule*16)); err != nil {
			return
		}
		marks, worklist = aside(min(h.limit, len(region)/CellBytes))
		h.limit = min(h.limit, (len(region)-marks-worklist-annexBytes)/CellBytes-guardCells)
	}
	h.reserved, h.Annex = region, region[marks+worklist:][:annexBytes]
	h.storage.marks = memory.Over[uint64](region[:marks])
	h.storage.worklist = memory.Over[int32](region[marks:][:worklist])
	h.storage.cells = memory.Over[int32](region[marks+worklist+annexBytes:])
}

// Release ends the use of the heap.
func (h *Heap) Release() {
	h.reserved.Release()
	*h = Heap{}
}

// Limit returns how many cells the heap can grow to.
func (h *Heap) Limit() int { return h.limit }

// Clone returns an independent copy, as New would make it.
func (h *Heap) Clone() *Heap {
	clone := &Heap{Next: h.Next, End: h.End, limit: h.limit, free: h.free}
	clone.storage.cells, clone.storage.marks = h.storage.cells.Clone(), h.storage.marks.Clone()
	clone.Cells, clone.marks = clone.storage.cells.Items[:len(h.Cells)], clone.storage.marks.Items
	return clone
}

// Allocate returns a block of zeros, or false if no free block is large enough.
func (h *Heap) Allocate(size int) (Ref, bool) {
	if h.End-h.Next < size && !h.startRun(size) {
		return 0, false
	}
	h.Next += size
	return Ref(h.Next - size), true
}

// AllocateAfterSweep is Allocate once a collection has found live cells, and has looked
// through so many frames or other roots. It grows the heap to keep the free space in proportion to that work,
// so that the cost per allocation stays the same however much is live.
func (h *Heap) AllocateAfterSweep(size, live, roots int) (Ref, bool) {
	if work, free := live+roots, len(h.Cells)-live; free < work {
		h.Grow(work + work/2 - free)
	}
	if object, found := h.Allocate(size); found {
		return object, true
	}
	h.Grow(max(size, len(h.Cells)/4))
	h.Sweep()
	return h.Allocate(size)
}

func (h *Heap) startRun(size int) bool {
	h.EndRun()
	start, available := h.takeBlock(size)
	if available == 0 {
		return false
	}
	h.Next, h.End = start, start+min(available, max(size, runCells))
	h.addBlock(h.End, start+available-h.End)
	clear(h.Cells[h.Next:h.End])
	return true
}

// EndRun returns the unused part of the current run to the free lists.
func (h *Heap) EndRun() {
	h.addBlock(h.Next, h.End-h.Next)
	h.Next, h.End = 0, 0
}

// Grow adds free cells at the end, as many of those asked for as the limit allows.
// They join their free neighbours at the next Sweep.
func (h *Heap) Grow(cells int) {
	old := len(h.Cells)
	size := min(old+cells, h.limit)
	if s := &h.storage; size <= old || !s.marks.Grow(markWords(size)) || !s.cells.Grow(size+guardCells) {
		return
	}
	h.Cells, h.marks = h.storage.cells.Items[:size], h.storage.marks.Items
	h.addBlock(max(old, nullCells), size-max(old, nullCells))
}
