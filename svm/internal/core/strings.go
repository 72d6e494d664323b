package core

import (
	"bytes"
	"strconv"
	"unicode/utf8"

	"fool/internal/bytecode"
	"fool/internal/host"
	"fool/internal/wtf8"
	"fool/svm/internal/memory"
	"fool/svm/internal/repr"
)

// repr/string.go says how a string is stored. units.go shows it as Java sees it.

func (m *State) body(s repr.Word) []int32 { return m.Heap.Cells[s+repr.Word(m.StringShape.Size):] }

func (m *State) shortCells(s repr.Word) []int32 { return m.body(s)[:(m.Length(s)+3)/4] }

// bytesOf returns the bytes of a string where they lie, in the heap.
func (m *State) bytesOf(s repr.Word) []byte {
	length := m.Length(s)
	if length < repr.LongString {
		return memory.View[byte](m.shortCells(s))[:length]
	}
	body := m.body(s)
	return m.bufferBytes(repr.Word(body[repr.BufferCell]))[body[repr.StartCell]:][:length]
}

// text is a value as write prints it. No long text is ever held outside the heap: a string's
// is read in place, and that of a large record is spelt again, piece by piece, when it is used.
type text struct {
	bytes  []byte
	record repr.Word // in place of bytes
	length int
}

func plain(bytes []byte) text { return text{bytes: bytes, length: len(bytes)} }

// isPlain reports whether spell can do a value: whether its text is sure to exist, and is at hand.
func (m *State) isPlain(kind bytecode.Kind, value repr.Word) bool {
	return kind != bytecode.Dynamic || !repr.IsPointer(value) || m.isString(value)
}

// textOf spells a dynamic value. The next call may reuse the bytes, unless they are a string's.
func (m *State) textOf(value repr.Word) (text, error) {
	if m.IsRecord(value) {
		return m.textOfRecord(value)
	}
	if noun := m.nounOf(value); noun != "" {
		return text{}, host.Failf("RuntimeException: %s has no text", noun)
	}
	return plain(m.spellDynamic(value)), nil
}

// spell is textOf for a value of any kind but a record.
func (m *State) spell(kind bytecode.Kind, value repr.Word) []byte {
	buffer := m.digits[:0]
	switch {
	case kind == bytecode.String && value != 0:
		return m.bytesOf(value)
	case kind == bytecode.String:
		return append(buffer, "null"...)
	case kind == bytecode.Dynamic:
		return m.spellDynamic(value)
	case kind == bytecode.Bool:
		return strconv.AppendBool(buffer, value != 0)
	case kind == bytecode.Char:
		return wtf8.Append(buffer, rune(value))
	default:
		return strconv.AppendInt(buffer, value, 10)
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

// blankString makes one for the caller to fill in, and then to pass to withCount.
func (m *State) blankString(length int64) (repr.Word, []byte, error) {
	if length < repr.LongString {
		s, err := m.allocate(m.StringShape, int(length))
		return s, m.bytesOf(s), err
	}
	s, err := m.newLongString(length, 0, 0)
	return s, m.bytesOf(s), err
}

// join makes a string of two pieces. A string that they lie in must be a root.
func (m *State) join(first, second []byte) (repr.Word, error) {
	return m.joinCounted(first, second, uncounted)
}

func (m *State) joinCounted(first, second []byte, units repr.Word) (repr.Word, error) {
	joined, room, err := m.blankString(int64(len(first)) + int64(len(second)))
	copy(room[copy(room, first):], second)
	return m.withCount(joined, units), err
}

// newString is join for any texts. The records that they come from must be roots too.
func (m *State) newString(parts ...text) (repr.Word, error) {
	length := int64(0)
	for _, part := range parts {
		length += int64(part.length)
	}
	joined, room, err := m.blankString(length)
	for ; err == nil && len(parts) > 0; room, parts = room[parts[0].length:], parts[1:] {
		if copy(room, parts[0].bytes); parts[0].record != 0 {
			err = m.copyRecordText(room, parts[0].record)
		}
	}
	return m.withCount(joined, uncounted), err
}

// AllocateLiterals makes the string objects that a run starts with.
func (m *State) AllocateLiterals() error {
	for _, item := range m.Module.Strings.Items {
		literal, err := m.join([]byte(item), nil)
		if err != nil {
			return err
		}
		m.Literals, m.longestLiteral = append(m.Literals, literal), max(m.longestLiteral, len(item))
	}
	return nil
}

func (m *State) toString(kind bytecode.Kind, value repr.Word) (repr.Word, error) {
	if m.isPlain(kind, value) {
		return m.join(m.spell(kind, value), nil)
	}
	t, err := m.textOf(value)
	if err != nil {
		return 0, err
	}
	return m.newString(t)
}

// concat joins two strings. The halves of a character become one where they meet.
func (m *State) concat(left, right repr.Word) (repr.Word, error) {
	first, second := m.spell(bytecode.String, left), m.spell(bytecode.String, right)
	if whole, meet := wtf8.Seam(first, second); meet {
		return m.newString(plain(first[:len(first)-wtf8.HalfBytes]), plain(utf8.AppendRune(nil, whole)), plain(second[wtf8.HalfBytes:]))
	}
	return m.joinValues(left, right, first, second)
}

// joinValues takes two values and their texts. If the longer text is long, it must be that of a string.
func (m *State) joinValues(left, right repr.Word, first, second []byte) (s repr.Word, err error) {
	units := repr.Word(uncounted)
	if m.CountsUnits {
		units = m.unitsIn(left, first) + m.unitsIn(right, second)
	}
	switch {
	case len(first) >= max(len(second), repr.LongString):
		if s, err = m.lengthen(left, nil, second); err == nil && m.CountsUnits {
			m.passUnitsOn(left, m.withCount(s, units))
		}
	case len(second) >= repr.LongString:
		s, err = m.lengthen(right, first, nil)
	default:
		return m.joinCounted(first, second, units)
	}
	return m.withCount(s, units), err
}

// concatDynamic joins two values, of which one is a string.
func (m *State) concatDynamic(left, right repr.Word) (repr.Word, error) {
	const kind = bytecode.Dynamic
	if m.isPlain(kind, left) && m.isPlain(kind, right) {
		return m.joinValues(left, right, m.spell(kind, left), m.spell(kind, right))
	}
	first, err := m.textOf(left)
	if err != nil {
		return 0, err
	}
	second, err := m.textOf(right)
	if err != nil {
		return 0, err
	}
	if first.record == 0 && second.record == 0 && m.isString(left) == (first.length >= second.length) {
		return m.joinValues(left, right, first.bytes, second.bytes)
	}
	return m.newString(first, second)
}

func (m *State) write(kind bytecode.Kind, value repr.Word) error {
	if kind != bytecode.Dynamic {
		return m.printUnits(m.spell(kind, value))
	}
	if m.isPlain(kind, value) {
		return m.Host.Print(m.spell(kind, value))
	}
	t, err := m.textOf(value)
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
