package svm

import (
	"slices"
	"strconv"
	"strings"

	"fool/internal/bytecode"
	"fool/internal/host"
)

const (
	// maxTextDepth keeps the text of a long chain of records within Go's stack.
	maxTextDepth = 200_000
	// A text is built outside the heap, in a buffer that is copied as it grows, so it gets only a share of the limit.
	textShare = 8
)

// spellDynamic appends the text of a value to the scratch buffer. open holds the records being spelt.
func (m *machine) spellDynamic(value word, open map[word]bool) error {
	switch {
	case value == none:
		m.scratch = append(m.scratch, "None"...)
	case isInt(value):
		m.scratch = m.appendSpelling(m.scratch, bytecode.Int, word(int32(value)))
	case !isPointer(value):
		m.scratch = m.appendSpelling(m.scratch, bytecode.Bool, word(int32(value)))
	case m.isString(value):
		m.scratch = m.appendSpelling(m.scratch, bytecode.String, value)
	case !m.isRecord(value):
		m.scratch = append(m.scratch, "FUNCTION"...)
	case open == nil:
		return m.spellRecord(value, map[word]bool{})
	default:
		return m.spellRecord(value, open)
	}
	return nil
}

func (m *machine) spellRecord(record word, open map[word]bool) error {
	if open[record] {
		return host.Failf("RuntimeException: a record that contains itself has no text")
	}
	open[record] = true
	defer delete(open, record)
	m.scratch = append(m.scratch, '{')
	for _, field := range m.fieldsOf(record) {
		// Records that share their parts can have a text of any length.
		if int64(len(m.scratch)) > m.options.MaxHeap/textShare {
			return m.exhausted("out of memory: the text of the record is too long")
		} else if len(open) > maxTextDepth {
			return m.exhausted("records nested more than %d deep have no text", maxTextDepth)
		}
		m.scratch = append(append(m.scratch, field.name...), ':')
		if err := m.host.Attend(); err != nil {
			return err
		}
		if err := m.spellDynamic(field.value, open); err != nil {
			return err
		}
		m.scratch = append(m.scratch, ' ')
	}
	m.scratch = append(m.scratch, '}')
	return nil
}

type recordField struct {
	name  string
	value word
}

// fieldsOf returns the fields of all three parts, in bytewise order of their names.
func (m *machine) fieldsOf(record word) []recordField {
	cells, dense, table := m.heap.Cells, m.part(record, denseCell), m.part(record, tableCell)
	var fields []recordField
	for position, name := range m.layouts.namesOf(cells[record+layoutCell]) {
		fields = append(fields, recordField{m.module.Strings.Items[name], readValue(cells, m.part(record, namedCell), word(position))})
	}
	for index := range m.length(dense) {
		if value := readValue(cells, dense, index); value != unbound {
			fields = append(fields, recordField{strconv.FormatInt(index, 10), value})
		}
	}
	for index, key := range m.entries(table) {
		name := strconv.Itoa(int(int32(key)))
		if !isInt(key) {
			name = string(m.appendSpelling(nil, bytecode.String, key))
		}
		fields = append(fields, recordField{name, readValue(cells, table, index+1)})
	}
	slices.SortFunc(fields, func(a, b recordField) int { return strings.Compare(a.name, b.name) })
	return fields
}
