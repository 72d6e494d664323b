package core

import (
	"math"
	"unicode/utf16"
	"unicode/utf8"

	"fool/internal/host"
	"fool/internal/wtf8"
	"fool/svm/internal/repr"
)

// Java counts a string in UTF-16 units. If a string has as many units as bytes, each byte is one, and
// is read in place. Any other string gets an array of its units when one of them is first needed.

func (m *State) unitCount(s repr.Word) repr.Word { return m.Part(s, repr.UnitCountCell) }

// unitsIn counts those of a value's text.
func (m *State) unitsIn(value repr.Word, text []byte) repr.Word {
	if m.isString(value) {
		return m.unitCount(value)
	}
	return repr.Word(wtf8.Count(text))
}

// uncounted stands for a number of units that is not known yet.
const uncounted = -1

// withCount completes a new string, which is null if there was no room for it.
func (m *State) withCount(s, units repr.Word) repr.Word {
	if m.CountsUnits && s != 0 {
		if units == uncounted {
			units = repr.Word(wtf8.Count(m.bytesOf(s)))
		}
		m.Heap.Cells[s+repr.UnitCountCell] = int32(units)
	}
	return s
}

// An array of units may be shared by a string and those that have grown from it. Its last element says how many are in use.

func (m *State) unitsArray(array repr.Word) []int32 {
	return m.Heap.Cells[array+repr.FirstElementCell:][:m.Length(array)]
}

func (m *State) addUnits(array repr.Word, text []byte) {
	units := m.unitsArray(array)
	used := &units[len(units)-1]
	for unit := range wtf8.Units(text) {
		units[*used] = unit
		*used++
	}
}

// unitsOf may allocate, so the string must be a root.
func (m *State) unitsOf(s repr.Word) ([]int32, error) {
	if m.Part(s, repr.UnitsCell) == 0 {
		array, err := m.allocate(m.UnitsShape, int(min(m.unitCount(s)+m.earnedRoom(s)+1, math.MaxInt32)))
		if err != nil {
			return nil, err
		}
		m.Heap.Cells[s+repr.UnitsCell] = int32(array)
		m.addUnits(array, m.bytesOf(s))
	}
	return m.unitsArray(m.Part(s, repr.UnitsCell)), nil
}

// passUnitsOn spares a loop that appends to a string, and reads it, from decoding it all in every round.
func (m *State) passUnitsOn(old, longer repr.Word) {
	array := m.Part(old, repr.UnitsCell)
	if last := m.Length(array) - 1; m.unitCount(longer) <= last && repr.Word(m.unitsArray(array)[last]) == m.unitCount(old) {
		m.Heap.Cells[longer+repr.UnitsCell] = int32(array)
		m.addUnits(array, m.bytesOf(longer)[m.Length(old):])
	}
}

func (m *State) charAt(s, index repr.Word) (repr.Word, error) {
	switch count := m.unitCount(s); {
	case index < 0 || index >= count:
		return 0, host.Failf("string index %d out of bounds for length %d", index, count)
	case count == m.Length(s):
		return repr.Word(m.bytesOf(s)[index]), nil
	}
	units, err := m.unitsOf(s)
	if err != nil {
		return 0, err
	}
	return repr.Word(units[index]), nil
}

func checkRange(from, to, length repr.Word) error {
	if from < 0 || from > to || to > length {
		return host.Failf("the range from %d to %d is out of bounds for length %d", from, to, length)
	}
	return nil
}

func (m *State) substring(s, from, to repr.Word) (repr.Word, error) {
	if err := checkRange(from, to, m.unitCount(s)); err != nil {
		return 0, err
	}
	if m.unitCount(s) == m.Length(s) {
		return m.joinCounted(m.bytesOf(s)[from:to], nil, to-from)
	}
	units, err := m.unitsOf(s)
	if err != nil {
		return 0, err
	}
	return m.encodeUnits(units[from:to])
}

func (m *State) stringOfChars(array, from, to repr.Word) (repr.Word, error) {
	if err := checkRange(from, to, m.Length(array)); err != nil {
		return 0, err
	}
	return m.encodeUnits(m.Heap.Cells[array+repr.FirstElementCell:][from:to])
}

// encodeUnits makes a string of the elements of an array, which must be reachable.
func (m *State) encodeUnits(units []int32) (repr.Word, error) {
	length, previous := int64(0), rune(0)
	for _, unit := range units {
		switch r := rune(uint16(unit)); {
		case r < utf8.RuneSelf:
			length++
		case !utf16.IsSurrogate(r):
			length += int64(utf8.RuneLen(r))
		case wtf8.IsHigh(previous) && !wtf8.IsHigh(r):
			length += utf8.UTFMax - wtf8.HalfBytes
		default:
			length += wtf8.HalfBytes
		}
		previous = rune(uint16(unit))
	}
	s, room, err := m.blankString(length)
	if err != nil {
		return 0, err
	}
	room = room[:0]
	for _, unit := range units {
		if uint16(unit) < utf8.RuneSelf {
			room = append(room, byte(unit))
		} else {
			room = wtf8.Append(room, rune(uint16(unit)))
		}
	}
	return m.withCount(s, repr.Word(len(units))), nil
}

// printUnits prints as Java does. A first half waits for what is printed next, and a half that stays alone becomes "?".
func (m *State) printUnits(text []byte) error {
	if m.waitingHalf == 0 && !wtf8.MayHoldHalves(text) {
		return m.Host.Print(text)
	}
	for len(text) > 0 {
		r, size := wtf8.Decode(text)
		shown, whole := m.scratch[:0], utf16.DecodeRune(m.waitingHalf, r)
		if m.waitingHalf != 0 && whole == utf8.RuneError {
			shown = append(shown, '?')
		}
		switch m.waitingHalf = 0; {
		case whole != utf8.RuneError:
			shown = utf8.AppendRune(shown, whole)
		case wtf8.IsHigh(r):
			m.waitingHalf = r
		case utf16.IsSurrogate(r):
			shown = append(shown, '?')
		default:
			shown = append(shown, text[:size]...)
		}
		m.scratch, text = shown, text[size:]
		if err := m.Host.Print(shown); err != nil {
			return err
		}
	}
	return nil
}
