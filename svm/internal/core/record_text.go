package core

import (
	"bytes"
	"iter"
	"slices"
	"strconv"

	"fool/internal/host"
	"fool/svm/internal/repr"
)

const (
	// maxTextDepth keeps the text of a long chain of records within Go's stack.
	maxTextDepth = 200_000
	// Records that share their parts can have a text of any length. It may be this share of the heap's limit.
	textShare = 8
	// pieceBytes is the most text that is held outside the heap at a time.
	pieceBytes = 64 << 10
)

// textOfRecord finds out whether a record has a text, and keeps that if it is short.
func (m *State) textOfRecord(record repr.Word) (text, error) {
	m.scratch = m.scratch[:0]
	length := 0
	err := m.spellRecord(record, func(piece []byte) error {
		if length += len(piece); length <= pieceBytes {
			m.scratch = append(m.scratch, piece...)
		}
		return nil
	})
	if length > pieceBytes {
		return text{record: record, length: length}, err
	}
	return plain(m.scratch), err
}

func (m *State) copyRecordText(to []byte, record repr.Word) error {
	return m.spellRecord(record, func(piece []byte) error {
		to = to[copy(to, piece):]
		return nil
	})
}

// spellRecord hands the text of a record to take, a piece at a time.
func (m *State) spellRecord(record repr.Word, take func([]byte) error) error {
	s := recordSpeller{State: m, take: take, open: map[repr.Word]bool{}}
	s.record(record)
	return s.err
}

type recordSpeller struct {
	*State
	take   func([]byte) error
	open   map[repr.Word]bool // the records being spelt
	length int64
	err    error // the first, after which nothing is done
}

func (s *recordSpeller) add(piece []byte) {
	if s.length += int64(len(piece)); s.err == nil {
		s.err = s.take(piece)
	}
}

func (s *recordSpeller) addByte(b byte) { s.add(append(s.digits[:0], b)) }

func (s *recordSpeller) record(record repr.Word) {
	if s.open[record] {
		s.err = host.Failf("RuntimeException: a record that contains itself has no text")
		return
	}
	s.open[record] = true
	s.addByte('{')
	for name, value := range s.FieldsOf(record) {
		switch {
		case s.err != nil:
		case s.length > s.Options.MaxHeap/textShare:
			s.err = s.exhausted("out of memory: the text of the record is too long")
		case len(s.open) > maxTextDepth:
			s.err = s.exhausted("records nested more than %d deep have no text", maxTextDepth)
		default:
			s.err = s.Host.Attend()
		}
		s.add(name)
		if s.addByte(':'); s.err != nil {
			return
		}
		if s.IsRecord(value) {
			s.record(value)
		} else {
			var t text
			t, s.err = s.textOf(value)
			s.add(t.bytes)
		}
		s.addByte(' ')
	}
	s.addByte('}')
	delete(s.open, record)
}

// FieldsOf yields the fields of all three parts of a record, in bytewise order of their
// names. The bytes of a name last until the next one.
func (m *State) FieldsOf(record repr.Word) iter.Seq2[[]byte, repr.Word] {
	return func(yield func([]byte, repr.Word) bool) {
		f := fieldNumbering{State: m, record: record}
		var left, right [len("-2147483648")]byte
		numbers := f.present()
		slices.SortFunc(numbers, func(a, b int32) int { return bytes.Compare(f.name(a, left[:0]), f.name(b, right[:0])) })
		for _, number := range numbers {
			if _, value := f.field(number); !yield(f.name(number, left[:0]), value) {
				return
			}
		}
	}
}

// fieldNumbering counts through the named part, the dense part and the table in
// turn, so that sorting a large record takes four bytes a field.
type fieldNumbering struct {
	*State
	record repr.Word
}

func (f fieldNumbering) names() []int64 {
	return f.layouts.namesOf(f.LayoutOf(f.record))
}

func (f fieldNumbering) present() []int32 {
	table, before := f.Part(f.record, repr.TableCell), repr.Word(len(f.names()))+f.Length(f.Part(f.record, repr.DenseCell))
	places, numbers := before+f.Length(table)/2, make([]int32, 0, before+f.keyCount(table)) // what is not filled is not touched
	for number := range int32(places) {
		if key, value := f.field(number); key != repr.None && key != repr.Unbound && value != repr.Unbound {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

func (f fieldNumbering) field(number int32) (key, value repr.Word) {
	cells, index, names := f.Heap.Cells, repr.Word(number), f.names()
	if index < repr.Word(len(names)) {
		return f.Literals[names[index]], repr.ReadLong(cells, f.cellOf(f.record, placeOf(f.LayoutOf(f.record), int(index))))
	}
	dense, table := f.Part(f.record, repr.DenseCell), f.Part(f.record, repr.TableCell)
	if index -= repr.Word(len(names)); index < f.Length(dense) {
		return repr.BoxInt(int32(index)), repr.ReadValue(cells, dense, index)
	}
	index = 2 * (index - f.Length(dense))
	return repr.ReadValue(cells, table, index), repr.ReadValue(cells, table, index+1)
}

func (f fieldNumbering) name(number int32, buffer []byte) []byte {
	key, _ := f.field(number)
	if repr.IsInt(key) {
		return strconv.AppendInt(buffer, int64(int32(key)), 10)
	}
	return f.bytesOf(key)
}
