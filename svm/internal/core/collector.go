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

// allocate makes a zeroed object, or an array or string of the given length.
// It may free any object that markRoots does not reach.
func (m *State) allocate(s *loader.Shape, length int) (repr.Word, error) {
	size := s.SizeWith(length)
	if m.Options.GCStress {
		m.collect()
		m.Heap.Poison()
	}
	object, found := m.Heap.Allocate(size)
	if !found {
		if object, found = m.makeRoom(size); !found {
			return 0, m.exhausted("out of memory: no room for %s more in a heap limited to %s",
				spellBytes(int64(size)*heap.CellBytes), spellBytes(m.Options.MaxHeap))
		}
	}
	if m.Options.GCStress {
		m.Heap.EndRun() // or the fast loop would take its next object from the run
	}
	m.Heap.Cells[object+repr.HeaderCell] = s.Header
	if s.ElementBits > 0 {
		m.Heap.Cells[object+repr.LengthCell] = int32(length)
	}
	m.CountAllocation(size)
	m.Ledger.Allocated(inspect.Block{Address: int(object), Size: size})
	return repr.Word(object), nil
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
	live, roots := m.collect()
	return m.Heap.AllocateAfterSweep(size, live, roots)
}

// collect frees every object that the program can no longer reach. It returns
// the number of live cells and of roots.
func (m *State) collect() (live, roots int) {
	m.Stats.Collections++
	m.Heap.Unmark()
	roots = m.markRoots()
	m.Ledger.Collected(func(address int) bool { return m.Heap.IsMarked(heap.Ref(address)) })
	return m.Heap.Sweep(), roots
}

// markRoots is the one place that knows where references live outside the heap.
func (m *State) markRoots() (count int) {
	m.markFrom(m.pinned)
	for _, literal := range m.Literals {
		m.markFrom(literal)
	}
	for i, global := range m.Module.Globals {
		if global.Type.IsTraced() {
			m.markFrom(m.Globals[i])
		}
	}
	if m.Engine != nil {
		for root := range m.Engine.Roots() {
			m.markFrom(root)
			count++
		}
	}
	return count
}

// markFrom marks all that root reaches. It uses a work list, because a long
// linked list would overflow the stack of a recursive marker.
func (m *State) markFrom(root repr.Word) {
	if !repr.IsPointer(root) {
		return
	}
	h, cells := m.Heap, m.Heap.Cells
	unvisited := m.unvisited
	unvisited = append(unvisited, heap.Ref(root))
	for len(unvisited) > 0 {
		object := unvisited[len(unvisited)-1]
		unvisited = unvisited[:len(unvisited)-1]
		if object == 0 || h.IsMarked(object) {
			continue
		}
		s := m.ShapeAt(cells[object+repr.HeaderCell])
		if s.ElementBits == 0 {
			h.Mark(object, s.Size)
			for _, offset := range s.References {
				if field := cells[object+offset]; field != 0 {
					unvisited = append(unvisited, field)
				}
			}
			for _, offset := range s.Dynamics {
				if value := repr.ReadLong(cells, repr.Word(object+offset)); repr.IsPointer(value) {
					unvisited = append(unvisited, heap.Ref(value))
				}
			}
			continue
		}
		length := cells[object+repr.LengthCell]
		h.Mark(object, s.SizeWith(int(length)))
		if s.ElementShape != nil {
			unvisited = append(unvisited, cells[object+repr.FirstElementCell:][:length]...)
		}
		for i := repr.Word(0); s == m.ValuesShape && i < repr.Word(length); i++ {
			if value := repr.ReadValue(cells, repr.Word(object), i); repr.IsPointer(value) {
				unvisited = append(unvisited, heap.Ref(value))
			}
		}
	}
	m.unvisited = unvisited
}

// CountAllocation adds an object to the statistics.
func (m *State) CountAllocation(cells int) {
	m.Stats.Allocations++
	m.Stats.AllocatedBytes += int64(cells) * heap.CellBytes
}
