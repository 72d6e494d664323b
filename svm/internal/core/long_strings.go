package core

import (
	"math"

	"fool/svm/internal/memory"
	"fool/svm/internal/repr"
)

// If s = s + piece copied s, a string of n pieces would take n² steps to build. So a long string lies in a
// buffer with room to spare, and the piece is written beside it. The old string keeps its own start and
// length, and so never changes. Only the string that ends where the used bytes end can grow in this way.

func (m *State) bufferBytes(buffer repr.Word) []byte {
	length := m.Length(buffer)
	return memory.View[byte](m.Heap.Cells[buffer+repr.BufferCells:][:(length+3)/4])[:length]
}

// newLongString makes a blank one in a buffer of its own, with so many spare bytes on each side if they can be had.
func (m *State) newLongString(length, spareBefore, spareAfter int64) (repr.Word, error) {
	if length > math.MaxInt32 {
		return 0, m.exhausted("out of memory: a string cannot hold %d bytes", length)
	}
	buffer, err := m.allocate(m.BufferShape, int(min(spareBefore+length+spareAfter, math.MaxInt32)))
	if err != nil && spareBefore+spareAfter > 0 {
		return m.newLongString(length, 0, 0)
	} else if err != nil {
		return 0, err
	}
	start, cells := int32(min(spareBefore, math.MaxInt32-length)), m.Heap.Cells[buffer:]
	cells[repr.FirstUsedCell], cells[repr.EndUsedCell], cells[repr.OriginCell] = start, start+int32(length), int32(length)
	m.pinned = buffer
	defer func() { m.pinned = 0 }()
	return m.stringIn(buffer, start, int32(length))
}

// stringIn makes a string of some bytes of a buffer, which must be reachable.
func (m *State) stringIn(buffer repr.Word, start, length int32) (repr.Word, error) {
	s, err := m.allocateCells(m.StringShape, int(length), m.StringShape.Size+repr.LongBodyCells)
	if err == nil {
		m.body(s)[repr.BufferCell], m.body(s)[repr.StartCell] = int32(buffer), start
	}
	return s, err
}

// lengthen joins a long string and a piece, which goes before it or after it.
func (m *State) lengthen(s repr.Word, before, after []byte) (repr.Word, error) {
	buffer, start := repr.Word(m.body(s)[repr.BufferCell]), int(m.body(s)[repr.StartCell])
	used, end := m.Heap.Cells[buffer:], start+int(m.Length(s))
	first, last := start-len(before), end+len(after)
	isAtEdge := (first == start || start == int(used[repr.FirstUsedCell])) && (last == end || end == int(used[repr.EndUsedCell]))
	if !isAtEdge || first < 0 || last > int(m.Length(buffer)) {
		return m.moveAndLengthen(s, before, after, isAtEdge)
	}
	copy(m.bufferBytes(buffer)[first:], before)
	copy(m.bufferBytes(buffer)[end:], after)
	used[repr.FirstUsedCell], used[repr.EndUsedCell] = min(used[repr.FirstUsedCell], int32(first)), max(used[repr.EndUsedCell], int32(last))
	return m.stringIn(buffer, int32(first), int32(last-first))
}

// earnedRoom is twice what a string has grown by so far, and at most half its length. So one that is joined just once wastes none.
func (m *State) earnedRoom(s repr.Word) int64 {
	if m.Length(s) < repr.LongString {
		return 0
	}
	return min(2*(m.Length(s)-m.Part(repr.Word(m.body(s)[repr.BufferCell]), repr.OriginCell)), m.Length(s)/2)
}

// moveAndLengthen copies the string to a new buffer.
func (m *State) moveAndLengthen(s repr.Word, before, after []byte, isGrowing bool) (repr.Word, error) {
	buffer, start, length := repr.Word(m.body(s)[repr.BufferCell]), int64(m.body(s)[repr.StartCell]), m.Length(s)
	origin, spareBefore, spareAfter := length, int64(0), int64(0)
	if isGrowing {
		origin, spareBefore, spareAfter = m.Part(buffer, repr.OriginCell), start, m.Length(buffer)-start-length
		if len(before) > 0 {
			spareBefore = m.earnedRoom(s)
		} else {
			spareAfter = m.earnedRoom(s)
		}
		m.Heap.Cells[buffer+repr.FirstUsedCell], m.Heap.Cells[buffer+repr.EndUsedCell] = -1, math.MaxInt32 // the room is earned only once
	}
	joined, err := m.newLongString(int64(len(before))+length+int64(len(after)), spareBefore, spareAfter)
	if err != nil {
		return 0, err
	}
	m.Heap.Cells[m.body(joined)[repr.BufferCell]+repr.OriginCell] = int32(origin)
	room := m.bytesOf(joined)
	room = room[copy(room, before):]
	copy(room[copy(room, m.bytesOf(s)):], after)
	return joined, nil
}
