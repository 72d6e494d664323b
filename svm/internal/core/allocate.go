package core

import (
	"fmt"

	"fool/internal/inspect"
	"fool/svm/internal/heap"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

const (
	initialHeapCells = 1 << 18
	// Under stress every allocation sweeps the whole heap, so it starts small.
	stressedHeapCells = 1 << 8
	// Someone who is watching wants to see a collection soon.
	inspectedHeapCells = 1 << 6
)

// allocate makes a zeroed object, or an array or a short string of the given length.
// It may free any object that markRoots does not reach.
func (m *State) allocate(s *loader.Shape, length int) (repr.Word, error) {
	return m.allocateCells(s, length, s.SizeWith(length))
}

func (m *State) allocateCells(s *loader.Shape, length, size int) (repr.Word, error) {
	if m.Options.GCStress {
		m.stress()
	}
	object, found := m.Heap.Allocate(size)
	if !found {
		if object, found = m.makeRoom(size); !found {
			return 0, m.noRoom(size)
		}
	}
	if m.Options.GCStress {
		m.Heap.EndRun() // or an engine would take its next object from the run
	}
	m.Heap.Cells[object+repr.HeaderCell] = s.Header
	if s.ElementBits > 0 {
		m.Heap.Cells[object+repr.LengthCell] = int32(length)
	}
	m.CountAllocation(size)
	m.Ledger.Allocated(inspect.Block{Address: int(object), Size: size})
	return repr.Word(object), nil
}

// stress collects before every allocation. That takes time in proportion to the square of
// what is live, so after about a second's worth, each collection must be earned by allocations.
func (m *State) stress() {
	const (
		freeWork          = 1 << 28 // in about the time that it takes to mark a cell
		workPerAllocation = 16
		leastWork         = 64
	)
	if m.stressWork > freeWork+workPerAllocation*m.Stats.Allocations {
		return
	}
	live, calls := m.collect()
	m.Heap.Poison()
	m.stressWork += int64(leastWork + live + 4*calls + len(m.Globals) + len(m.Heap.Cells)/32)
}

func (m *State) noRoom(size int) error {
	limit, reason := m.Options.MaxHeap, ""
	if cells := int64(m.Heap.Limit()); cells < min(limit/heap.CellBytes, heap.MaxCells) {
		limit, reason = cells*heap.CellBytes, " by the system"
	}
	free := 0
	for _, cells := range m.Heap.FreeBlocks {
		free += cells
	}
	if free >= size && int64(size)*heap.CellBytes <= limit {
		reason += fmt.Sprintf("; %s is free, but the heap is too fragmented to hold it in one piece", spellBytes(int64(free)*heap.CellBytes))
	}
	return m.exhausted("out of memory: no room for %s more in a heap limited to %s%s", spellBytes(int64(size)*heap.CellBytes), spellBytes(limit), reason)
}

func spellBytes(bytes int64) string {
	if bytes >= 1<<20 {
		return fmt.Sprintf("%d MB", bytes>>20)
	}
	return fmt.Sprintf("%d bytes", bytes)
}

// makeRoom collects, grows the heap if need be, and allocates.
func (m *State) makeRoom(size int) (heap.Ref, bool) {
	if int64(size)*heap.CellBytes > m.Options.MaxHeap {
		return 0, false
	}
	live, calls := m.collect()
	return m.Heap.AllocateAfterSweep(size, live, calls)
}

// CountAllocation adds an object to the statistics.
func (m *State) CountAllocation(cells int) {
	m.Stats.Allocations++
	m.Stats.AllocatedBytes += int64(cells) * heap.CellBytes
}
