package core

import (
	"maps"

	"fool/svm/internal/heap"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// collect frees every object that the program can no longer reach. It returns
// the number of live cells, and of the calls in progress.
func (m *State) collect() (live, calls int) {
	m.Stats.Collections++
	m.Heap.Unmark()
	k := &marker{Program: m.Program, heap: m.Heap, worklist: m.Heap.Worklist()}
	calls = m.markRoots(k.markFrom)
	k.recoverDropped()
	m.Ledger.Collected(func(address int) bool { return m.Heap.IsMarked(heap.Ref(address)) })
	maps.DeleteFunc(m.identities, func(object repr.Word, _ uint32) bool { return !m.Heap.IsMarked(heap.Ref(object)) })
	return m.Heap.Sweep(), calls
}

// markRoots is the one place that knows where references live outside the heap.
func (m *State) markRoots(mark func(repr.Word)) (calls int) {
	mark(m.pinned)
	for _, literal := range m.Literals {
		mark(literal)
	}
	for i, global := range m.Module.Globals {
		if global.Type.IsTraced() {
			mark(m.Globals[i])
		}
	}
	if m.Engine == nil {
		return 0
	}
	return m.Engine.VisitRoots(mark)
}

// marker marks all that the roots reach. It keeps a list of the objects that it has yet
// to look into, because a long linked list would overflow the stack of a recursive marker.
// An object's first cell is marked when it is listed, so it is listed once.
//
// The list has a fixed capacity. What does not fit is dropped, and found again later.
type marker struct {
	*loader.Program
	heap       *heap.Heap
	worklist   []heap.Ref // an array that is partly done is two entries: an index, and then ^array
	hasDropped bool
}

func (k *marker) markFrom(root repr.Word) {
	if repr.IsPointer(root) {
		k.drain(k.add(k.worklist, heap.Ref(root)))
	}
}

// drain marks the objects of a list, and lists what they refer to, until none is left.
func (k *marker) drain(list []heap.Ref) {
	h, cells := k.heap, k.heap.Cells
	for len(list) > 0 {
		object := list[len(list)-1]
		if list = list[:len(list)-1]; object < 0 {
			list = k.listElements(list[:len(list)-1], ^object, list[len(list)-1])
			continue
		}
		if cells[object+repr.HeaderCell] == repr.RecordHeader {
			record := cells[object:][:recordSize(cells[object+repr.LayoutCell])]
			h.Mark(object, len(record))
			if record[repr.SpillCell]|record[repr.DenseCell]|record[repr.TableCell] != 0 {
				list = k.add(k.add(k.add(list, record[repr.SpillCell]), record[repr.DenseCell]), record[repr.TableCell])
			}
			list = k.addValues(list, record[repr.RecordCells:])
			continue
		}
		s := k.ShapeAt(cells[object+repr.HeaderCell])
		if s.ElementBits > 0 {
			h.Mark(object, k.sizeOf(object))
			list = k.listElements(list, object, 0)
			continue
		}
		h.Mark(object, s.Size)
		for _, offset := range s.References {
			list = k.add(list, cells[object+offset])
		}
		for _, offset := range s.Dynamics {
			list = k.addValues(list, cells[object+offset:][:2])
		}
	}
}

func (k *marker) sizeOf(object heap.Ref) int {
	cells := k.heap.Cells[object:]
	switch s := k.ShapeAt(cells[repr.HeaderCell]); {
	case s == k.RecordShape:
		return recordSize(cells[repr.LayoutCell])
	case s.ElementBits == 0:
		return s.Size
	case s == k.StringShape && cells[repr.LengthCell] >= repr.LongString:
		return s.Size + repr.LongBodyCells
	default:
		return s.SizeWith(int(cells[repr.LengthCell]))
	}
}

func (k *marker) add(list []heap.Ref, object heap.Ref) []heap.Ref {
	if object == 0 || k.heap.IsMarked(object) {
		return list
	}
	if len(list) == cap(list) {
		k.hasDropped = true
		return list
	}
	k.heap.MarkFirst(object)
	return append(list, object)
}

// addValues takes the cells of some dynamic values.
func (k *marker) addValues(list []heap.Ref, cells []int32) []heap.Ref {
	for i := 1; i < len(cells); i += 2 {
		if cells[i] == repr.PointerTag {
			list = k.add(list, cells[i-1])
		}
	}
	return list
}

// listElements lists a few elements of an array, above a note of where to go on. Of a string it lists the parts.
func (k *marker) listElements(list []heap.Ref, array heap.Ref, from int32) []heap.Ref {
	const few = 128
	cells := k.heap.Cells[array:]
	s, end := k.ShapeAt(cells[repr.HeaderCell]), cells[repr.LengthCell]
	if s == k.StringShape && k.CountsUnits {
		list = k.add(list, cells[repr.UnitsCell])
	}
	if s == k.StringShape && end >= repr.LongString {
		return k.add(list, cells[s.Size+repr.BufferCell])
	}
	if s.ElementShape == nil && s != k.ValuesShape {
		return list
	}
	if end-from > few {
		if end = from + few; cap(list)-len(list) < 2 {
			k.hasDropped = true
			return list
		}
		list = append(list, end, ^array)
	}
	if cells = cells[repr.FirstElementCell:]; s == k.ValuesShape {
		return k.addValues(list, cells[2*int(from):2*int(end)])
	}
	for _, element := range cells[from:end] {
		list = k.add(list, element)
	}
	return list
}

// recoverDropped looks into every marked object again, since whatever was dropped
// hangs from one of them. A stretch of marked cells is whole objects, one after another.
func (k *marker) recoverDropped() {
	for h := k.heap; k.hasDropped; {
		k.hasDropped = false
		for at := h.NextMarked(0); at < len(h.Cells); at = h.NextMarked(at + k.sizeOf(heap.Ref(at))) {
			k.drain(append(k.worklist, heap.Ref(at)))
		}
	}
}
