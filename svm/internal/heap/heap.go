// Package heap keeps the objects of a running program in one slice of cells.
//
// Free blocks wait in lists by size. Allocation takes a block off a list, splits
// off a run of it, clears the run and then hands it out piece by piece, so most
// allocations only advance a pointer. A collection marks every cell of every live
// object in a bitmap; sweeping reads the gaps out of that bitmap, which joins
// neighbouring dead objects without ever visiting them.
//
// The heap does not know what cells mean: its owner finds the live objects.
// Objects never move, but Grow replaces the Cells slice.
package heap

import (
	"runtime/debug"
	"slices"
)

// Ref is the index of an object's first cell. Null is 0.
type Ref = int32

const (
	// CellBytes is the size of a cell. A cell holds an int or a Ref; a long takes two.
	CellBytes = 4
	// MaxCells keeps every index a positive Ref.
	MaxCells = 1<<31 - 64
	// reserved cells stay zero, so that null looks like an array of length 0.
	reserved = 2
	// runCells is how much is cleared at a time: little enough to stay in the cache.
	runCells = 4096
)

// Heap is a growable space of cells.
type Heap struct {
	Cells []int32
	// Next and End bound the cleared run that allocations are being taken from.
	Next, End int
	limit     int
	marks     []uint64 // one bit a cell
	free      freeLists
}

// New returns a heap of the given size that can grow to limit. Both count cells.
func New(size, limit int) *Heap {
	h := &Heap{Cells: make([]int32, reserved), limit: max(min(limit, MaxCells), reserved)}
	h.Grow(size - reserved)
	return h
}

// Clone returns an independent copy.
func (h *Heap) Clone() *Heap {
	clone := *h
	clone.Cells, clone.marks = slices.Clone(h.Cells), slices.Clone(h.marks)
	return &clone
}

// Allocate returns a block of zeros, or false if no free block is large enough.
func (h *Heap) Allocate(size int) (Ref, bool) {
	if h.End-h.Next < size && !h.startRun(size) {
		return 0, false
	}
	h.Next += size
	return Ref(h.Next - size), true
}

// AllocateAfterSweep is Allocate once a collection has found live cells from so
// many roots. It grows the heap to keep the free space in proportion to that work,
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
	if size <= old {
		return
	}
	if size > cap(h.Cells) {
		// Untouched capacity costs no memory, and spares most of the copying.
		const headroom, worthReturning = 8, 1 << 20
		h.Cells = append(make([]int32, 0, min(size*headroom, h.limit)), h.Cells...)
		if old >= worthReturning {
			debug.FreeOSMemory()
		}
	}
	h.Cells = h.Cells[:size]
	h.marks = append(h.marks, make([]uint64, size/64+1-len(h.marks))...)
	h.addBlock(old, size-old)
}
