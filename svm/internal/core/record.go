package core

import (
	"math"
	"strconv"

	"fool/internal/bytecode"
	"fool/svm/internal/repr"
)

func putDense(cells []int32, record, index, value repr.Word) {
	at := repr.ValueAt(repr.Word(cells[record+repr.DenseCell]), index)
	if cells[at+1] == repr.UnboundTag {
		cells[record+repr.DenseCountCell]++
	}
	repr.WriteLong(cells, at, value)
}

// Part reads one of the cells of a record.
func (m *State) Part(record repr.Word, cell repr.Word) repr.Word {
	return repr.Word(m.Heap.Cells[record+cell])
}

func (m *State) newRecord(room int) (repr.Word, error) {
	record, err := m.allocate(m.RecordShape, 0)
	if err == nil {
		m.pinned = record
		err = m.resize(record, repr.NamedCell, room, repr.None)
		m.pinned = 0
	}
	return record, err
}

// resize gives a record a longer array for one of its parts.
func (m *State) resize(record, cell repr.Word, length int, filler repr.Word) error {
	grown, err := m.allocate(m.ValuesShape, length)
	if err != nil {
		return err
	}
	cells, old := m.Heap.Cells, m.Part(record, cell)
	copy(cells[grown+repr.FirstElementCell:], cells[old+repr.FirstElementCell:][:2*m.Length(old)])
	for i := m.Length(old); filler != repr.None && i < repr.Word(length); i++ {
		repr.WriteValue(cells, grown, i, filler)
	}
	cells[record+cell] = int32(grown)
	return nil
}

// key names a field: an int, or a string that is not how any int is spelt.
type key struct {
	value repr.Word
	name  int64 // the string's index among the literals, or noName if it is not one
}

const noName = -1

func (m *State) keyOf(value repr.Word) (key, error) {
	if repr.IsInt(value) {
		return key{value, noName}, nil
	}
	t, err := m.textOf(value)
	if err == nil && t.record != 0 {
		value, err = m.newString(t)
		t = plain(m.bytesOf(value))
	}
	if err != nil {
		return key{}, err
	}
	if n, isNumber := parseCanonical(t.bytes); isNumber {
		return key{repr.BoxInt(n), noName}, nil
	}
	if t.length <= m.longestLiteral {
		if name, isLiteral := m.Module.Strings.Find(string(t.bytes)); isLiteral {
			return key{m.Literals[name], name}, nil
		}
	}
	if !m.isString(value) {
		value, err = m.newString(t)
	}
	return key{value, noName}, err
}

// propertyKey is the key that getprop or putprop names.
func (m *State) propertyKey(name int64) key {
	if n, isNumber := parseCanonical(m.bytesOf(m.Literals[name])); isNumber {
		return key{repr.BoxInt(n), noName}
	}
	return key{m.Literals[name], name}
}

// PlaceOfProperty says where a record keeps a named field, for an engine to remember. If
// mayAdd is set and the field is new, it says where it would go and what the layout would
// become. The position is negative if the named part is not the place.
func (m *State) PlaceOfProperty(record repr.Word, name int64, mayAdd bool) (position int, layout int32) {
	if !m.IsRecord(record) || m.propertyKey(name).name == noName {
		return -1, 0
	}
	layout = m.Heap.Cells[record+repr.LayoutCell]
	if position = m.layouts.find(layout, name); position < 0 && mayAdd && m.Part(record, repr.TableCell) == 0 {
		layout, position = m.layouts.extend(layout, name)
	}
	return position, layout
}

func parseCanonical(text []byte) (int32, bool) {
	const longest = len("-2147483648")
	if len(text) == 0 || len(text) > longest || text[len(text)-1]-'0' > 9 || text[0] != '-' && text[0]-'0' > 9 {
		return 0, false
	}
	n, err := strconv.ParseInt(string(text), 10, 32)
	return int32(n), err == nil && strconv.FormatInt(n, 10) == string(text)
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
	} else if k, err = m.keyOf(operands[1]); err != nil {
		return 0, err
	}
	values, index := m.find(record, k)
	stored := operands[len(operands)-1]
	switch {
	case op == bytecode.GetProperty || op == bytecode.GetEntry:
		if values == 0 || repr.ReadValue(m.Heap.Cells, values, index) == repr.Unbound {
			return repr.None, nil
		}
		return repr.ReadValue(m.Heap.Cells, values, index), nil
	case values == 0:
		m.pinned = k.value
		err = m.addField(record, k, stored, op == bytecode.PutProperty && k.name != noName)
		m.pinned = 0
	case values == m.Part(record, repr.DenseCell):
		putDense(m.Heap.Cells, record, index, stored)
	default:
		repr.WriteValue(m.Heap.Cells, values, index, stored)
	}
	return 0, err
}

// find returns the array and the index where a field is or belongs, or null.
func (m *State) find(record repr.Word, k key) (values, index repr.Word) {
	if dense, n := m.Part(record, repr.DenseCell), repr.Word(int32(k.value)); repr.IsInt(k.value) && 0 <= n && n < m.Length(dense) {
		return dense, n
	}
	if position := m.layouts.find(m.Heap.Cells[record+repr.LayoutCell], k.name); position >= 0 {
		return m.Part(record, repr.NamedCell), repr.Word(position)
	}
	if table := m.Part(record, repr.TableCell); table != 0 {
		if index, found := m.probe(table, k.value); found {
			return table, index + 1
		}
	}
	return 0, 0
}

func (m *State) addField(record repr.Word, k key, value repr.Word, mayBeNamed bool) error {
	// The dense part grows only while it would stay at least an eighth full.
	count := m.Part(record, repr.DenseCountCell) + m.Part(record, repr.TableCountCell)
	if n := repr.Word(int32(k.value)); repr.IsInt(k.value) && 0 <= n && n < 4*(count+2) && n < math.MaxInt32/2 {
		if err := m.resize(record, repr.DenseCell, 2*int(n+2), repr.Unbound); err != nil {
			return err
		}
		m.moveToDense(record)
		putDense(m.Heap.Cells, record, n, value)
		return nil
	}
	if !mayBeNamed {
		return m.addToTable(record, k.value, value)
	}
	layout, position := m.layouts.extend(m.Heap.Cells[record+repr.LayoutCell], k.name)
	if position < 0 {
		return m.addToTable(record, k.value, value)
	}
	if repr.Word(position) == m.Length(m.Part(record, repr.NamedCell)) {
		if err := m.resize(record, repr.NamedCell, 2*position+2, repr.None); err != nil {
			return err
		}
	}
	m.Heap.Cells[record+repr.LayoutCell] = layout
	repr.WriteValue(m.Heap.Cells, m.Part(record, repr.NamedCell), repr.Word(position), value)
	return nil
}
