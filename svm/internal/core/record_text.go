package core

import (
	"slices"
	"strconv"
	"strings"

	"fool/internal/bytecode"
	"fool/internal/host"
	"fool/svm/internal/repr"
)

const (
	// maxTextDepth keeps the text of a long chain of records within Go's stack.
	maxTextDepth = 200_000
	// A text is built outside the heap, in a buffer that is copied as it grows, so it gets only a share of the limit.
	textShare = 8
)

// spellDynamic appends the text of a value to the scratch buffer. open holds the records being spelt.
func (m *State) spellDynamic(value repr.Word, open map[repr.Word]bool) error {
	switch {
	case value == repr.None:
		m.scratch = append(m.scratch, "None"...)
	case repr.IsInt(value):
		m.scratch = m.appendSpelling(m.scratch, bytecode.Int, repr.Word(int32(value)))
	case !repr.IsPointer(value):
		m.scratch = m.appendSpelling(m.scratch, bytecode.Bool, repr.Word(int32(value)))
	case m.isString(value):
		m.scratch = m.appendSpelling(m.scratch, bytecode.String, value)
	case !m.IsRecord(value):
		m.scratch = append(m.scratch, "FUNCTION"...)
	case open == nil:
		return m.spellRecord(value, map[repr.Word]bool{})
	default:
		return m.spellRecord(value, open)
	}
	return nil
}

func (m *State) spellRecord(record repr.Word, open map[repr.Word]bool) error {
	if open[record] {
		return host.Failf("RuntimeException: a record that contains itself has no text")
	}
	open[record] = true
	defer delete(open, record)
	m.scratch = append(m.scratch, '{')
	for _, field := range m.FieldsOf(record) {
		// Records that share their parts can have a text of any length.
		if int64(len(m.scratch)) > m.Options.MaxHeap/textShare {
			return m.exhausted("out of memory: the text of the record is too long")
		} else if len(open) > maxTextDepth {
			return m.exhausted("records nested more than %d deep have no text", maxTextDepth)
		}
		m.scratch = append(append(m.scratch, field.Name...), ':')
		if err := m.Host.Attend(); err != nil {
			return err
		}
		if err := m.spellDynamic(field.Value, open); err != nil {
			return err
		}
		m.scratch = append(m.scratch, ' ')
	}
	m.scratch = append(m.scratch, '}')
	return nil
}

// RecordField is a field with its name spelt out.
type RecordField struct {
	Name  string
	Value repr.Word
}

// FieldsOf returns the fields of all three parts, in bytewise order of their names.
func (m *State) FieldsOf(record repr.Word) []RecordField {
	cells, dense, table := m.Heap.Cells, m.Part(record, repr.DenseCell), m.Part(record, repr.TableCell)
	var fields []RecordField
	for position, name := range m.Layouts.namesOf(cells[record+repr.LayoutCell]) {
		fields = append(fields, RecordField{m.Module.Strings.Items[name], repr.ReadValue(cells, m.Part(record, repr.NamedCell), repr.Word(position))})
	}
	for index := range m.Length(dense) {
		if value := repr.ReadValue(cells, dense, index); value != repr.Unbound {
			fields = append(fields, RecordField{strconv.FormatInt(index, 10), value})
		}
	}
	for index, key := range m.entries(table) {
		name := strconv.Itoa(int(int32(key)))
		if !repr.IsInt(key) {
			name = string(m.appendSpelling(nil, bytecode.String, key))
		}
		fields = append(fields, RecordField{name, repr.ReadValue(cells, table, index+1)})
	}
	slices.SortFunc(fields, func(a, b RecordField) int { return strings.Compare(a.Name, b.Name) })
	return fields
}
