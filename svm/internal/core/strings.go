package core

import (
	"bytes"
	"math"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"fool/internal/bytecode"
	"fool/svm/internal/memory"
	"fool/svm/internal/repr"
)

// A string holds its bytes four to a cell. Spare bytes are zero.

func (m *State) textCells(s repr.Word) []int32 {
	return m.Heap.Cells[s+repr.FirstElementCell:][:(m.Length(s)+3)/4]
}

// bytesOf returns the bytes of a string where they lie, in the heap.
func (m *State) bytesOf(s repr.Word) []byte { return memory.View[byte](m.textCells(s))[:m.Length(s)] }

// text is a value as write prints it. No long text is ever held outside the heap: a string's
// is read in place, and that of a large record is spelt again, piece by piece, when it is used.
type text struct {
	bytes  []byte
	record repr.Word // in place of bytes
	length int
}

func plain(bytes []byte) text { return text{bytes: bytes, length: len(bytes)} }

// textOf spells a value. The next call may reuse the bytes, unless they are a string's.
func (m *State) textOf(kind bytecode.Kind, value repr.Word) (text, error) {
	if kind == bytecode.Dynamic && m.IsRecord(value) {
		return m.textOfRecord(value)
	}
	return plain(m.spell(kind, value)), nil
}

// spell is textOf for anything but a record.
func (m *State) spell(kind bytecode.Kind, value repr.Word) []byte {
	buffer := m.digits[:0]
	switch {
	case kind == bytecode.Dynamic:
		return m.spellDynamic(value)
	case kind == bytecode.Bool:
		return strconv.AppendBool(buffer, value != 0)
	case kind == bytecode.Char && utf16.IsSurrogate(rune(value)):
		return append(buffer, '?') // half a character, which Java prints like this too
	case kind == bytecode.Char:
		return utf8.AppendRune(buffer, rune(value))
	case kind != bytecode.String:
		return strconv.AppendInt(buffer, value, 10)
	case value == 0:
		return append(buffer, "null"...)
	default:
		return m.bytesOf(value)
	}
}

func (m *State) spellDynamic(value repr.Word) []byte {
	switch {
	case value == repr.None:
		return append(m.digits[:0], "None"...)
	case repr.IsInt(value):
		return m.spell(bytecode.Int, repr.Word(int32(value)))
	case !repr.IsPointer(value):
		return m.spell(bytecode.Bool, repr.Word(int32(value)))
	case m.isString(value):
		return m.bytesOf(value)
	default:
		return append(m.digits[:0], "FUNCTION"...)
	}
}

// newString joins texts. The strings and records that they come from must be roots.
func (m *State) newString(parts ...text) (repr.Word, error) {
	length := int64(0)
	for _, part := range parts {
		length += int64(part.length)
	}
	if length > math.MaxInt32 {
		return 0, m.exhausted("out of memory: a string cannot hold %d bytes", length)
	}
	joined, err := m.allocate(m.StringShape, int(length))
	if err != nil {
		return 0, err
	}
	rest := m.bytesOf(joined)
	for _, part := range parts {
		if part.record == 0 {
			copy(rest, part.bytes)
		} else if err := m.copyRecordText(rest, part.record); err != nil {
			return 0, err
		}
		rest = rest[part.length:]
	}
	return joined, nil
}

// AllocateLiterals makes the string objects that a run starts with.
func (m *State) AllocateLiterals() error {
	for _, item := range m.Module.Strings.Items {
		literal, err := m.newString(plain([]byte(item)))
		if err != nil {
			return err
		}
		m.Literals, m.longestLiteral = append(m.Literals, literal), max(m.longestLiteral, len(item))
	}
	return nil
}

func (m *State) toString(kind bytecode.Kind, value repr.Word) (repr.Word, error) {
	t, err := m.textOf(kind, value)
	if err != nil {
		return 0, err
	}
	return m.newString(t)
}

// concat joins two values, of which one is a string, or both are null.
func (m *State) concat(kind bytecode.Kind, left, right repr.Word) (repr.Word, error) {
	first, err := m.textOf(kind, left)
	if err != nil {
		return 0, err
	}
	second, err := m.textOf(kind, right)
	if err != nil {
		return 0, err
	}
	return m.newString(first, second)
}

func (m *State) write(kind bytecode.Kind, value repr.Word) error {
	t, err := m.textOf(kind, value)
	switch {
	case err != nil:
		return err
	case t.record != 0:
		return m.spellRecord(t.record, m.Host.Print)
	default:
		return m.Host.Print(t.bytes)
	}
}

func (m *State) equals(left, right repr.Word) bool {
	return left == right || m.isString(left) && m.isString(right) && bytes.Equal(m.bytesOf(left), m.bytesOf(right))
}
