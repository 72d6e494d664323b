package core

import (
	"encoding/binary"
	"math"
	"slices"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"fool/internal/bytecode"
	"fool/svm/internal/repr"
)

// A string holds its bytes four to a cell, the first lowest. Spare bytes are zero.

func (m *State) textCells(text repr.Word) []int32 {
	return m.Heap.Cells[text+repr.FirstElementCell:][:(m.Length(text)+3)/4]
}

func (m *State) newString(text []byte) (repr.Word, error) {
	object, err := m.allocate(m.StringShape, len(text))
	if err != nil {
		return 0, err
	}
	cells := m.textCells(object)
	for ; len(text) >= 4; cells, text = cells[1:], text[4:] {
		cells[0] = int32(binary.LittleEndian.Uint32(text))
	}
	for i, b := range text {
		cells[0] |= int32(b) << (i * 8)
	}
	return object, nil
}

// AllocateLiterals makes the string objects that a run starts with.
func (m *State) AllocateLiterals() error {
	for _, text := range m.Module.Strings.Items {
		literal, err := m.newString([]byte(text))
		if err != nil {
			return err
		}
		m.Literals = append(m.Literals, literal)
	}
	return nil
}

// appendSpelling appends a value as write prints it.
func (m *State) appendSpelling(text []byte, kind bytecode.Kind, value repr.Word) []byte {
	switch {
	case kind == bytecode.Bool:
		return strconv.AppendBool(text, value != 0)
	case kind == bytecode.Char && utf16.IsSurrogate(rune(value)):
		return append(text, '?') // half a character, which Java prints like this too
	case kind == bytecode.Char:
		return utf8.AppendRune(text, rune(value))
	case kind != bytecode.String:
		return strconv.AppendInt(text, value, 10)
	case value == 0:
		return append(text, "null"...)
	}
	end := len(text) + int(m.Length(value))
	for _, cell := range m.textCells(value) {
		text = binary.LittleEndian.AppendUint32(text, uint32(cell))
	}
	return text[:end]
}

// spell returns values, one after another, as write prints them. The next call reuses the buffer.
func (m *State) spell(kind bytecode.Kind, values ...repr.Word) ([]byte, error) {
	m.scratch = m.scratch[:0]
	for _, value := range values {
		if kind != bytecode.Dynamic {
			m.scratch = m.appendSpelling(m.scratch, kind, value)
		} else if err := m.spellDynamic(value, nil); err != nil {
			return nil, err
		}
	}
	return m.scratch, nil
}

// spelling makes a string of the spellings of values.
func (m *State) spelling(kind bytecode.Kind, values ...repr.Word) (repr.Word, error) {
	text, err := m.spell(kind, values...)
	if err != nil {
		return 0, err
	}
	return m.newString(text)
}

func (m *State) concat(left, right repr.Word) (repr.Word, error) {
	if left == 0 || right == 0 {
		return m.spelling(bytecode.String, left, right)
	}
	split, length := m.Length(left), m.Length(left)+m.Length(right)
	if length > math.MaxInt32 {
		return 0, m.exhausted("out of memory: a string cannot hold %d bytes", length)
	}
	joined, err := m.allocate(m.StringShape, int(length))
	if err != nil {
		return 0, err
	}
	copy(m.textCells(joined), m.textCells(left))
	// The right part may start in the middle of a cell, so each of its cells feeds two.
	rest, shift := m.textCells(joined)[split/4:], split%4*8
	for i, cell := range m.textCells(right) {
		shifted := uint64(uint32(cell)) << shift
		rest[i] |= int32(shifted)
		if i+1 < len(rest) {
			rest[i+1] = int32(shifted >> 32)
		}
	}
	return joined, nil
}

func (m *State) equals(left, right repr.Word) bool {
	if left == right {
		return true
	}
	return right != 0 && m.ShapeOfObject(left) == m.StringShape && m.ShapeOfObject(right) == m.StringShape &&
		m.Length(left) == m.Length(right) && slices.Equal(m.textCells(left), m.textCells(right))
}
