package classic

import (
	"cmp"

	"fool/internal/host"
	"fool/internal/inspect"
	"fool/internal/machine"
	"fool/svm/internal/heap"
	"fool/svm/internal/memory"
)

const (
	// Objects have addresses of their own, far from the stack: if they shared its
	// memory, one live object near the top would leave the stack no room to grow.
	firstObjectAddress = 1 << 20
	initialObjectCells = 10000
	// Someone who is watching wants to see a collection soon.
	inspectedObjectCells = 64
)

// objectSpace holds what the new instruction makes. Words have no types, so the
// collector is conservative: any word that could point into an object keeps it.
type objectSpace struct {
	heap   *heap.Heap
	base   int32                  // the address of cell 0
	owners memory.Array[heap.Ref] // for each cell, the object that it is part of, or 0
	stress bool
	stats  machine.Stats
	ledger *inspect.Ledger // nil unless the run is being inspected
}

func (s *objectSpace) open(memorySize int32, options machine.Options, isInspected bool) {
	s.base, s.stress = max(firstObjectAddress, 2*memorySize), options.GCStress
	// Each cell has an owner beside it.
	limit := min(cmp.Or(options.MaxHeap, machine.DefaultMaxHeap)/(2*heap.CellBytes), heap.MaxCells-int64(s.base))
	if isInspected {
		s.heap, s.ledger = heap.New(inspectedObjectCells, int(limit)), &inspect.Ledger{}
	} else {
		s.heap = heap.Reserve(initialObjectCells, int(limit), 0)
		s.owners = memory.ReserveArray[heap.Ref](s.heap.Limit())
	}
}

// close ends a run that was not inspected, and describes it.
func (s *objectSpace) close() machine.Stats {
	s.stats.HeapBytes = int64(len(s.heap.Cells)) * heap.CellBytes
	s.heap.Release()
	s.owners.Release()
	return s.stats
}

// owner returns the live object that an address is in, or 0.
func (s *objectSpace) owner(address int32) heap.Ref {
	if address < s.base || int(address-s.base) >= len(s.owners.Items) {
		return 0
	}
	return s.owners.Items[address-s.base]
}

// cell returns nil for a free cell, so that no program can spoil the free lists.
func (s *objectSpace) cell(address int32) *int32 {
	if s.owner(address) == 0 {
		return nil
	}
	return &s.heap.Cells[address-s.base]
}

// newObject replaces the fields, their count and a table address by an object.
func (m *process) newObject() error {
	fields := m.peek(1)
	if fields < 0 || fields > m.depth()-2 {
		return host.Failf("new was told of %d fields, but the stack holds %d below the count", fields, m.depth()-2)
	}
	s := &m.objects
	object, found := s.allocate(int(fields)+1, m.memory[:m.hp], m.memory[m.sp:], []int32{m.rv, m.tm, m.fp, m.ra})
	if !found {
		return host.Failf("out of memory: the live objects fill the heap")
	}
	s.heap.Cells[object] = m.peek(0)
	for field := range fields {
		s.heap.Cells[object+1+field] = m.peek(1 + fields - field)
	}
	m.replace(fields+2, s.base+object)
	return nil
}

func (s *objectSpace) allocate(size int, roots ...[]int32) (heap.Ref, bool) {
	if s.stress {
		s.collect(roots)
	}
	object, found := s.heap.Allocate(size)
	if !found {
		if object, found = s.heap.AllocateAfterSweep(size, s.collect(roots), len(roots[0])+len(roots[1])); !found {
			return 0, false
		}
	}
	if !s.owners.Grow(len(s.heap.Cells)) {
		return 0, false
	}
	for cell := range size {
		s.owners.Items[int(object)+cell] = object
	}
	s.ledger.Allocated(inspect.Block{Address: int(s.base + object), Size: size})
	s.stats.Allocations++
	s.stats.AllocatedBytes += int64(size) * heap.CellBytes
	return object, true
}

// collect returns the number of live cells.
func (s *objectSpace) collect(roots [][]int32) int {
	s.stats.Collections++
	s.heap.Unmark()
	isComplete := true
	for _, words := range roots {
		isComplete = s.markFrom(words) && isComplete
	}
	for cells := s.heap.Cells; !isComplete; { // what did not fit in the work list hangs from some marked cell
		isComplete = true
		for at := s.heap.NextMarked(0); at < len(cells); at = s.heap.NextMarked(at + 1) {
			isComplete = s.markFrom(cells[at:at+1]) && isComplete
		}
	}
	s.ledger.Collected(func(address int) bool { return s.heap.IsMarked(heap.Ref(address) - s.base) })
	for cell := range s.owners.Items {
		if !s.heap.IsMarked(heap.Ref(cell)) {
			s.owners.Items[cell] = 0
		}
	}
	return s.heap.Sweep()
}

// markFrom marks what words lead to, and reports whether the work list had room for it all.
func (s *objectSpace) markFrom(words []int32) (isComplete bool) {
	isComplete = true
	for unscanned := s.heap.Worklist(); ; {
		for _, word := range words {
			object := s.owner(word)
			if object == 0 || s.heap.IsMarked(object) {
				continue
			}
			if s.heap.Mark(object, len(s.cellsOf(object))); len(unscanned) < cap(unscanned) {
				unscanned = append(unscanned, object)
			} else {
				isComplete = false
			}
		}
		if len(unscanned) == 0 {
			return isComplete
		}
		words, unscanned = s.cellsOf(unscanned[len(unscanned)-1]), unscanned[:len(unscanned)-1]
	}
}

func (s *objectSpace) cellsOf(object heap.Ref) []int32 {
	end := int(object)
	for end < len(s.owners.Items) && s.owners.Items[end] == object {
		end++
	}
	return s.heap.Cells[object:end]
}
