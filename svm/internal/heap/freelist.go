package heap

import "math/bits"

// A free block begins with its size and the next block of its list. A lone free
// cell cannot hold both, and waits for a neighbour to die.
const (
	sizeCell = iota
	nextCell
	minBlock
)

const (
	// Each size below exactSizes has its own list; above it, each power of two has.
	exactSizeBits = 5
	exactSizes    = 1 << exactSizeBits
	sizeClasses   = exactSizes + 31 - exactSizeBits
	// shortSearch bounds the search of a list of mixed sizes while the heap can still grow.
	shortSearch = 16
)

type freeLists struct {
	heads    [sizeClasses]Ref
	nonEmpty uint64 // one bit a list
}

func sizeClass(size int) int {
	if size < exactSizes {
		return size
	}
	return exactSizes + bits.Len(uint(size)) - exactSizeBits - 1
}

func (h *Heap) addBlock(start, size int) {
	if size < minBlock {
		return
	}
	class := sizeClass(size)
	h.Cells[start+sizeCell], h.Cells[start+nextCell] = int32(size), h.free.heads[class]
	h.free.heads[class] = Ref(start)
	h.free.nonEmpty |= 1 << class
}

// FreeBlocks yields the start and size of each free block, the rest of the current run included.
func (h *Heap) FreeBlocks(yield func(start, size int) bool) {
	if h.Next < h.End && !yield(h.Next, h.End-h.Next) {
		return
	}
	for _, block := range h.free.heads {
		for ; block != 0; block = h.Cells[block+nextCell] {
			if !yield(int(block), int(h.Cells[block+sizeCell])) {
				return
			}
		}
	}
}

// takeBlock unlinks a block of at least size cells from the smallest class that
// has one. It returns the block's start and size, or a size of 0.
func (h *Heap) takeBlock(size int) (int, int) {
	if size > len(h.Cells) {
		return 0, 0
	}
	for classes := h.free.nonEmpty &^ (1<<sizeClass(size) - 1); classes != 0; classes &= classes - 1 {
		class := bits.TrailingZeros64(classes)
		lastHope := classes == 1<<class && len(h.Cells) == h.limit
		link := &h.free.heads[class]
		for tried := 0; *link != 0 && (tried < shortSearch || lastHope); tried++ {
			block := *link
			if available := int(h.Cells[block+sizeCell]); available >= size {
				*link = h.Cells[block+nextCell]
				if h.free.heads[class] == 0 {
					h.free.nonEmpty &^= 1 << class
				}
				return int(block), available
			}
			link = &h.Cells[block+nextCell]
		}
	}
	return 0, 0
}
