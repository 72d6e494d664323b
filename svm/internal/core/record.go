package core

import (
	"math"

	"fool/internal/bytecode"
	"fool/svm/internal/repr"
)

// Part reads one of the cells of a record or a string.
func (m *State) Part(object, cell repr.Word) repr.Word {
	return repr.Word(m.Heap.Cells[object+cell])
}

// LayoutOf takes a record.
func (m *State) LayoutOf(record repr.Word) int32 { return m.Heap.Cells[record+repr.LayoutCell] }

func recordSize(layout int32) int { return repr.RecordCells + 2*int(repr.RoomOf(layout)) }

func (m *State) newRecord(room int64) (repr.Word, error) {
	layout := int32(min(room, repr.MostNamed))
	record, err := m.allocateCells(m.RecordShape, 0, recordSize(layout))
	if err == nil {
		m.Heap.Cells[record+repr.LayoutCell] = layout
	}
	return record, err
}

// resize gives a record a longer array for one of its parts.
func (m *State) resize(record, cell repr.Word, length int) error {
	grown, err := m.allocate(m.ValuesShape, length)
	if err != nil {
		return err
	}
	elements := m.elementCells(grown)
	added := elements[copy(elements, m.elementCells(m.Part(record, cell))):]
	repr.WriteLong(added, 0, repr.Unbound)
	for filled := 2; filled < len(added); filled *= 2 {
		copy(added[filled:], added[:filled])
	}
	m.Heap.Cells[record+cell] = int32(grown)
	return nil
}

func (m *State) elementCells(values repr.Word) []int32 {
	return m.Heap.Cells[values+repr.FirstElementCell:][:2*m.Length(values)]
}

func (m *State) accessRecord(instruction *bytecode.Instruction, operands []repr.Word) (repr.Word, error) {
	record, op := operands[0], instruction.Op
	if !m.IsRecord(record) {
		return 0, m.illegalCast("a record", record)
	}
	var k key
	var err error
	if op.Operand() == bytecode.StringOperand {
		k = m.propertyKey(instruction.Operand)
	} else if k, err = m.keyOf(record, operands[1]); err != nil {
		return 0, err
	}
	at := m.find(record, k)
	if op == bytecode.GetProperty || op == bytecode.GetEntry {
		if value := repr.ReadLong(m.Heap.Cells, at); value != repr.Unbound { // the cells of null read as None
			return value, nil
		}
		return repr.None, nil
	}
	if at == 0 {
		m.pinned = k.value
		at, err = m.addField(record, k, op == bytecode.PutProperty && k.name != noName)
		m.pinned = 0
	}
	if err == nil {
		repr.WriteLong(m.Heap.Cells, at, operands[len(operands)-1])
	}
	return 0, err
}

// find returns the cell where the value of a field is or belongs, or 0.
func (m *State) find(record repr.Word, k key) repr.Word {
	if dense := m.Part(record, repr.DenseCell); repr.IsInt(k.value) && repr.InBounds(m.Heap.Cells, dense, k.value) {
		return repr.ValueAt(dense, repr.Word(int32(k.value)))
	}
	if k.name != noName {
		if field := m.layouts.find(m.LayoutOf(record), k.name); field.Place != 0 {
			return m.cellOf(record, field.Place)
		}
	}
	if table := m.Part(record, repr.TableCell); table != 0 {
		if index, found := m.probe(table, k.value); found {
			return repr.ValueAt(table, index+1)
		}
	}
	return 0
}

func (m *State) cellOf(record repr.Word, place int32) repr.Word {
	if place >= repr.Spilt {
		record, place = m.Part(record, repr.SpillCell), place-repr.Spilt
	}
	return record + repr.Word(place)
}

// addField is find for a field that is new.
func (m *State) addField(record repr.Word, k key, mayBeNamed bool) (repr.Word, error) {
	if index := repr.Word(int32(k.value)); repr.IsInt(k.value) && m.suitsDense(record, index) {
		err := m.resize(record, repr.DenseCell, lengthToHold(int(index)))
		m.moveToDense(record)
		return m.find(record, k), err
	}
	var field repr.Field
	if mayBeNamed {
		field = m.layouts.extend(m.LayoutOf(record), k.name)
	}
	if field.Place == 0 {
		return m.addToTable(record, k.value)
	}
	if field.NewSpill > 0 {
		if err := m.resize(record, repr.SpillCell, int(field.NewSpill)); err != nil {
			return 0, err
		}
	}
	m.Heap.Cells[record+repr.LayoutCell] = field.Next
	return m.cellOf(record, field.Place), nil
}

// suitsDense must count the fields of the dense part, so it does that only when the table would have to grow instead.
func (m *State) suitsDense(record, index repr.Word) bool {
	table := m.Part(record, repr.TableCell)
	if index < 0 || index >= math.MaxInt32/4 || index >= repr.SmallIndex && !m.isFull(table) {
		return false
	}
	count, dense := m.keyCount(table), m.Part(record, repr.DenseCell)
	for i := repr.Word(0); i < m.Length(dense) && !repr.SuitsDense(index, count); i++ {
		count += repr.Truth(repr.ReadValue(m.Heap.Cells, dense, i) != repr.Unbound)
	}
	return repr.SuitsDense(index, count)
}
