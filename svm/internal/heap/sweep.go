package heap

import (
	"iter"
	"math/bits"
)

func markWords(cells int) int { return cells/64 + 1 }

func worklistLength(cells int) int { return 1<<10 + cells/32 }

// Worklist returns an empty list for a collector to keep its unfinished objects in. Its
// capacity is a small part of the heap's size, and a collector must do without more.
func (h *Heap) Worklist() []Ref {
	if list := &h.storage.worklist; list.Grow(worklistLength(len(h.Cells))) || len(list.Items) > 0 {
		return list.Items[:0:len(list.Items)]
	}
	return make([]Ref, 0, worklistLength(0))
}

// Unmark begins a collection.
func (h *Heap) Unmark() { clear(h.marks) }

// IsMarked reports whether Mark has covered the object since Unmark.
func (h *Heap) IsMarked(object Ref) bool {
	return h.marks[uint32(object)/64]&(1<<(uint32(object)%64)) != 0
}

// MarkFirst makes IsMarked true of an object whose size is not known yet. Mark must follow.
func (h *Heap) MarkFirst(object Ref) { h.marks[uint32(object)/64] |= 1 << (uint32(object) % 64) }

// Mark records that the size cells of object are live.
func (h *Heap) Mark(object Ref, size int) {
	word, bit := uint(object)/64, uint(object)%64
	for ; int(bit)+size > 64; word, bit = word+1, 0 {
		h.marks[word] |= ^uint64(0) << bit
		size -= 64 - int(bit)
	}
	h.marks[word] |= ^uint64(0) >> (uint(64-size) % 64) << bit
}

// Sweep rebuilds the free lists from the unmarked cells, and returns how many cells are live.
func (h *Heap) Sweep() int {
	h.free, h.Next, h.End = freeLists{}, 0, 0
	live := len(h.Cells) - nullCells
	for start, size := range h.gaps() {
		h.addBlock(start, size)
		live -= size
	}
	return live
}

// NextMarked returns the first marked cell at or after from, or the heap's size.
func (h *Heap) NextMarked(from int) int { return h.find(from, 0) }

// Poison spoils the start of each block that Sweep has just freed, so that a
// reference which the collector missed goes wrong at its next use.
func (h *Heap) Poison() {
	const poison, depth = -0x21524111, 64
	for start, size := range h.gaps() {
		for cell := start + minBlock; cell < start+min(size, depth); cell++ {
			h.Cells[cell] = poison
		}
	}
}

// gaps yields the start and size of each stretch of unmarked cells.
func (h *Heap) gaps() iter.Seq2[int, int] {
	const unmarked = ^uint64(0)
	return func(yield func(int, int) bool) {
		for start := h.find(nullCells, unmarked); start < len(h.Cells); {
			end := h.NextMarked(start)
			if !yield(start, end-start) {
				return
			}
			start = h.find(end, unmarked)
		}
	}
}

// find returns the first cell at or after from whose mark, once flipped by flip, is set.
func (h *Heap) find(from int, flip uint64) int {
	word := from / 64
	found := (h.marks[word] ^ flip) &^ (1<<(from%64) - 1)
	for found == 0 {
		if word++; word == len(h.marks) {
			return len(h.Cells)
		}
		found = h.marks[word] ^ flip
	}
	return min(word*64+bits.TrailingZeros64(found), len(h.Cells))
}
