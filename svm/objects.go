package svm

import (
	"fool/internal/bytecode"
	"fool/internal/host"
)

// A long is kept in two cells, the low half first.
func readLong(cells []int32, at word) word {
	return word(uint32(cells[at])) | word(cells[at+1])<<32
}

func writeLong(cells []int32, at, value word) {
	cells[at], cells[at+1] = int32(value), int32(value>>32)
}

// valueAt returns where an element of 64 bits starts.
func valueAt(array, index word) word { return array + firstElementCell + 2*index }

// An array of bools keeps 32 in a cell.
func readBit(cells []int32, array, index word) word {
	return word(cells[array+firstElementCell+index>>5]>>(index&31)) & 1
}

func bitCell(cells []int32, array, index word) *int32 { return &cells[array+firstElementCell+index>>5] }

func setBit(cell *int32, index, value word) {
	*cell ^= (*cell>>(index&31) ^ int32(value)) & 1 << (index & 31)
}

func (m *machine) shapeOfObject(object word) *shape {
	return m.shapeAt(m.heap.Cells[object+headerCell])
}

func (m *machine) length(array word) word { return word(m.heap.Cells[array+lengthCell]) }

func (m *machine) readField(object word, field int64) word {
	at := object + word(m.fieldOffsets[field])
	if m.module.Fields.Items[field].Type.IsWide() {
		return readLong(m.heap.Cells, at)
	}
	return word(m.heap.Cells[at])
}

func (m *machine) writeField(object word, field int64, value word) {
	at := object + word(m.fieldOffsets[field])
	if m.module.Fields.Items[field].Type.IsWide() {
		writeLong(m.heap.Cells, at, value)
	} else {
		m.heap.Cells[at] = int32(value)
	}
}

func (m *machine) checkIndex(array, index word) error {
	if index < 0 || index >= m.length(array) {
		return host.Failf("array index %d out of bounds for length %d", index, m.length(array))
	}
	return nil
}

func (m *machine) readElement(array, index word) (word, error) {
	if err := m.checkIndex(array, index); err != nil {
		return 0, err
	}
	switch m.shapeOfObject(array).elementBits {
	case 1:
		return readBit(m.heap.Cells, array, index), nil
	case 64:
		return readLong(m.heap.Cells, valueAt(array, index)), nil
	default:
		return word(m.heap.Cells[array+firstElementCell+index]), nil
	}
}

func (m *machine) writeElement(array, index, value word) error {
	if err := m.checkIndex(array, index); err != nil {
		return err
	}
	s := m.shapeOfObject(array)
	if s.element != nil && value != 0 && !m.belongs(value, s.element) {
		return host.Failf("cannot store an object of class %s in an array of %s", m.shapeOfObject(value).Type, s.element.Type)
	}
	switch s.elementBits {
	case 1:
		setBit(bitCell(m.heap.Cells, array, index), index, value)
	case 64:
		writeLong(m.heap.Cells, valueAt(array, index), value)
	default:
		m.heap.Cells[array+firstElementCell+index] = int32(value)
	}
	return nil
}

// belongs reports whether an object is an instance of a type.
func (m *machine) belongs(object word, wanted *shape) bool {
	actual := m.shapeOfObject(object)
	if wanted.covers(actual.header) {
		return true
	}
	question := [2]*shape{actual, wanted}
	answer, known := m.subtypes[question]
	if !known {
		answer = m.isSubtype(actual.Type, wanted.Type, declaresInterface)
		m.subtypes[question] = answer
	}
	return answer
}

func (m *machine) newArray(s *shape, sizes []word) (word, error) {
	for _, size := range sizes {
		if size < 0 {
			return 0, host.Failf("negative array size %d", size)
		}
	}
	array, err := m.allocate(s, int(sizes[0]))
	if err == nil {
		m.pinned = array
		err = m.fillRows(array, s.element, sizes[1:])
		m.pinned = 0
	}
	return array, err
}

// fillRows stores each row before it fills it, so that all are reachable from the pinned array.
func (m *machine) fillRows(array word, rowShape *shape, sizes []word) error {
	for i := word(0); len(sizes) > 0 && i < m.length(array); i++ {
		row, err := m.allocate(rowShape, int(sizes[0]))
		if err == nil {
			err = m.host.Attend()
		}
		if err != nil {
			return err
		}
		m.heap.Cells[array+firstElementCell+i] = int32(row)
		if err := m.fillRows(row, rowShape.element, sizes[1:]); err != nil {
			return err
		}
	}
	return nil
}

// resolve finds the function that a call instruction reaches, given its first argument.
func (m *machine) resolve(call *bytecode.Instruction, receiver word) (*function, error) {
	if call.Op == bytecode.Apply {
		return m.resolveApply(receiver, int(call.Operand))
	}
	named := m.functions[call.Operand]
	switch {
	case call.Op == bytecode.Call || call.Op == bytecode.TailCall:
		return named, nil
	case receiver == 0:
		return nil, m.nullError(call)
	case call.Op == bytecode.CallDirect:
		return named, nil
	}
	s, slot := m.shapeOfObject(receiver), named.slot
	if call.Op == bytecode.CallInterface {
		var bound bool
		if slot, bound = m.boundSlot(s, named.Function); !bound {
			return nil, host.Failf("%s does not implement %s", s.Type, named.Name)
		}
	}
	return m.functions[m.tables[int(s.header)+firstSlotEntry+slot]], nil
}
