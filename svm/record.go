package svm

import (
	"math"
	"strconv"

	"fool/internal/bytecode"
)

// A record serves as an object, an array and a map, and has a part for each. Every
// part is an array of dynamic values, and a field is in exactly one of them.
//
//   - Named: the fields that putprop made. The record's layout says which is where,
//     so an instruction that has seen the layout before needs no search.
//   - Dense: the fields 0, 1, 2 and so on, with unbound in the gaps.
//   - Table: all the others, hashed (record_table.go).
const (
	layoutCell = 1 + iota
	namedCell
	denseCell
	tableCell
	denseCountCell
	tableCountCell
	recordCells
)

func readValue(cells []int32, values, index word) word {
	return readLong(cells, valueAt(values, index))
}

func writeValue(cells []int32, values, index, value word) {
	writeLong(cells, valueAt(values, index), value)
}

func putDense(cells []int32, record, index, value word) {
	at := valueAt(word(cells[record+denseCell]), index)
	if cells[at+1] == unboundTag {
		cells[record+denseCountCell]++
	}
	writeLong(cells, at, value)
}

func (m *machine) part(record word, cell word) word { return word(m.heap.Cells[record+cell]) }

func (m *machine) newRecord(room int) (word, error) {
	record, err := m.allocate(m.recordShape, 0)
	if err == nil {
		m.pinned = record
		err = m.resize(record, namedCell, room, none)
		m.pinned = 0
	}
	return record, err
}

// resize gives a record a longer array for one of its parts.
func (m *machine) resize(record, cell word, length int, filler word) error {
	grown, err := m.allocate(m.valuesShape, length)
	if err != nil {
		return err
	}
	cells, old := m.heap.Cells, m.part(record, cell)
	copy(cells[grown+firstElementCell:], cells[old+firstElementCell:][:2*m.length(old)])
	for i := m.length(old); filler != none && i < word(length); i++ {
		writeValue(cells, grown, i, filler)
	}
	cells[record+cell] = int32(grown)
	return nil
}

// key names a field: an int, or a string that is not how any int is spelt.
type key struct {
	value word
	name  int64 // the string's index among the literals, or noName if it is not one
}

const noName = -1

func (m *machine) keyOf(value word) (key, error) {
	if isInt(value) {
		return key{value, noName}, nil
	}
	text, err := m.spell(bytecode.Dynamic, value)
	if err != nil {
		return key{}, err
	}
	if n, isNumber := parseCanonical(text); isNumber {
		return key{boxInt(n), noName}, nil
	}
	if name, isLiteral := m.module.Strings.Find(string(text)); isLiteral {
		return key{m.literals[name], name}, nil
	}
	if !m.isString(value) {
		value, err = m.newString(text)
	}
	return key{value, noName}, err
}

func parseCanonical(text []byte) (int32, bool) {
	const longest = len("-2147483648")
	if len(text) == 0 || len(text) > longest || text[len(text)-1]-'0' > 9 || text[0] != '-' && text[0]-'0' > 9 {
		return 0, false
	}
	n, err := strconv.ParseInt(string(text), 10, 32)
	return int32(n), err == nil && strconv.FormatInt(n, 10) == string(text)
}

func (m *machine) accessRecord(instruction *bytecode.Instruction, operands []word) (word, error) {
	record, op := operands[0], instruction.Op
	if !m.isRecord(record) {
		return 0, m.illegalCast("a record", record)
	}
	var k key
	var err error
	if op.Operand() == bytecode.StringOperand {
		k = key{m.literals[instruction.Operand], instruction.Operand}
	} else if k, err = m.keyOf(operands[1]); err != nil {
		return 0, err
	}
	values, index := m.find(record, k)
	stored := operands[len(operands)-1]
	switch {
	case op == bytecode.GetProperty || op == bytecode.GetEntry:
		if values == 0 || readValue(m.heap.Cells, values, index) == unbound {
			return none, nil
		}
		return readValue(m.heap.Cells, values, index), nil
	case values == 0:
		m.pinned = k.value
		err = m.addField(record, k, stored, op == bytecode.PutProperty)
		m.pinned = 0
	case values == m.part(record, denseCell):
		putDense(m.heap.Cells, record, index, stored)
	default:
		writeValue(m.heap.Cells, values, index, stored)
	}
	return 0, err
}

// find returns the array and the index where a field is or belongs, or null.
func (m *machine) find(record word, k key) (values, index word) {
	if dense, n := m.part(record, denseCell), word(int32(k.value)); isInt(k.value) && 0 <= n && n < m.length(dense) {
		return dense, n
	}
	if position := m.layouts.find(m.heap.Cells[record+layoutCell], k.name); position >= 0 {
		return m.part(record, namedCell), word(position)
	}
	if table := m.part(record, tableCell); table != 0 {
		if index, found := m.probe(table, k.value); found {
			return table, index + 1
		}
	}
	return 0, 0
}

func (m *machine) addField(record word, k key, value word, mayBeNamed bool) error {
	// The dense part grows only while it would stay at least an eighth full.
	count := m.part(record, denseCountCell) + m.part(record, tableCountCell)
	if n := word(int32(k.value)); isInt(k.value) && 0 <= n && n < 4*(count+2) && n < math.MaxInt32/2 {
		if err := m.resize(record, denseCell, 2*int(n+2), unbound); err != nil {
			return err
		}
		m.moveToDense(record)
		putDense(m.heap.Cells, record, n, value)
		return nil
	}
	if !mayBeNamed {
		return m.addToTable(record, k.value, value)
	}
	layout, position := m.layouts.extend(m.heap.Cells[record+layoutCell], k.name)
	if position < 0 {
		return m.addToTable(record, k.value, value)
	}
	if word(position) == m.length(m.part(record, namedCell)) {
		if err := m.resize(record, namedCell, 2*position+2, none); err != nil {
			return err
		}
	}
	m.heap.Cells[record+layoutCell] = layout
	writeValue(m.heap.Cells, m.part(record, namedCell), word(position), value)
	return nil
}
