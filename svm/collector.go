package svm

import (
	"fmt"

	"fool/internal/inspect"
	"fool/svm/internal/heap"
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
func (m *machine) allocate(s *shape, length int) (word, error) {
	size := s.sizeWith(length)
	if m.options.GCStress {
		m.collect()
		m.heap.Poison()
	}
	object, found := m.heap.Allocate(size)
	if !found {
		if object, found = m.makeRoom(size); !found {
			return 0, m.exhausted("out of memory: no room for %s more in a heap limited to %s",
				spellBytes(int64(size)*heap.CellBytes), spellBytes(m.options.MaxHeap))
		}
	}
	if m.options.GCStress {
		m.heap.EndRun() // or the fast loop would take its next object from the run
	}
	m.heap.Cells[object+headerCell] = s.header
	if s.elementBits > 0 {
		m.heap.Cells[object+lengthCell] = int32(length)
	}
	m.stats.countAllocation(size)
	m.ledger.Allocated(inspect.Block{Address: int(object), Size: size})
	return word(object), nil
}

func (s *Stats) countAllocation(cells int) {
	s.Allocations++
	s.AllocatedBytes += int64(cells) * heap.CellBytes
}

func spellBytes(bytes int64) string {
	if bytes >= 1<<20 {
		return fmt.Sprintf("%d MB", bytes>>20)
	}
	return fmt.Sprintf("%d bytes", bytes)
}

// makeRoom collects, grows the heap if need be, and allocates.
func (m *machine) makeRoom(size int) (heap.Ref, bool) {
	if int64(size)*heap.CellBytes > m.options.MaxHeap {
		return 0, false
	}
	live, roots := m.collect()
	return m.heap.AllocateAfterSweep(size, live, roots)
}

// collect frees every object that the program can no longer reach. It returns
// the number of live cells and of roots.
func (m *machine) collect() (live, roots int) {
	m.stats.Collections++
	m.heap.Unmark()
	roots = m.markRoots()
	m.ledger.Collected(func(address int) bool { return m.heap.IsMarked(heap.Ref(address)) })
	return m.heap.Sweep(), roots
}

// markRoots is the one place that knows where references live outside the heap.
func (m *machine) markRoots() (count int) {
	m.markFrom(m.pinned)
	for _, literal := range m.literals {
		m.markFrom(literal)
	}
	for i, global := range m.module.Globals {
		if global.Type.IsTraced() {
			m.markFrom(m.globals[i])
		}
	}
	if m.engine != nil {
		for root := range m.engine.roots() {
			m.markFrom(root)
			count++
		}
	}
	return count
}

// markFrom marks all that root reaches. It uses a work list, because a long
// linked list would overflow the stack of a recursive marker.
func (m *machine) markFrom(root word) {
	if !isPointer(root) {
		return
	}
	h, cells := m.heap, m.heap.Cells
	unvisited := m.unvisited
	unvisited = append(unvisited, heap.Ref(root))
	for len(unvisited) > 0 {
		object := unvisited[len(unvisited)-1]
		unvisited = unvisited[:len(unvisited)-1]
		if object == 0 || h.IsMarked(object) {
			continue
		}
		s := m.shapeAt(cells[object+headerCell])
		if s.elementBits == 0 {
			h.Mark(object, s.size)
			for _, offset := range s.references {
				if field := cells[object+offset]; field != 0 {
					unvisited = append(unvisited, field)
				}
			}
			for _, offset := range s.dynamics {
				if value := readLong(cells, word(object+offset)); isPointer(value) {
					unvisited = append(unvisited, heap.Ref(value))
				}
			}
			continue
		}
		length := cells[object+lengthCell]
		h.Mark(object, s.sizeWith(int(length)))
		if s.element != nil {
			unvisited = append(unvisited, cells[object+firstElementCell:][:length]...)
		}
		for i := word(0); s == m.valuesShape && i < word(length); i++ {
			if value := readValue(cells, word(object), i); isPointer(value) {
				unvisited = append(unvisited, heap.Ref(value))
			}
		}
	}
	m.unvisited = unvisited
}
