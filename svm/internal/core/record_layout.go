package core

import (
	"math/bits"
	"slices"

	"fool/svm/internal/repr"
)

// layouts numbers the lists of named fields that records have had. Records that
// got the same fields in the same order share one; number 0 is the empty list.
//
// The lists are never freed, so there are limits. Past them a field goes to the table.
type layouts struct {
	names [][]int64 // of list i+1, as indexes among the literals
	next  map[transition]int32
}

type transition struct {
	from int32
	name int64
}

const mostLists = 1 << 13

func (l *layouts) namesOf(layout int32) []int64 {
	if list := layout >> repr.RoomBits; list > 0 {
		return l.names[list-1]
	}
	return nil
}

// placeOf returns where a layout has the field at a position of its list.
func placeOf(layout int32, position int) int32 {
	if spilt := int32(position) - repr.RoomOf(layout); spilt >= 0 {
		return repr.Spilt + repr.FirstElementCell + 2*spilt
	}
	return repr.RecordCells + 2*int32(position)
}

func (l *layouts) find(layout int32, name int64) repr.Field {
	if position := slices.Index(l.namesOf(layout), name); position >= 0 {
		return repr.Field{Place: placeOf(layout, position), Next: layout}
	}
	return repr.Field{}
}

// extend is for a field that the layout lacks. It gives no place if a limit is reached.
func (l *layouts) extend(layout int32, name int64) repr.Field {
	names, step := l.namesOf(layout), transition{layout >> repr.RoomBits, name}
	if l.next[step] == 0 && len(l.names) < mostLists && len(names) < repr.MostNamed {
		if l.next == nil {
			l.next = map[transition]int32{}
		}
		l.names = append(l.names, append(slices.Clip(names), name))
		l.next[step] = int32(len(l.names))
	}
	return l.findAdded(layout, name)
}

// findAdded is extend, but gives no place unless some record has been extended like that before.
func (l *layouts) findAdded(layout int32, name int64) repr.Field {
	list, position := l.next[transition{layout >> repr.RoomBits, name}], len(l.namesOf(layout))
	if list == 0 {
		return repr.Field{}
	}
	field := repr.Field{Place: placeOf(layout, position), Next: list<<repr.RoomBits | repr.RoomOf(layout)}
	if spilt := position - int(repr.RoomOf(layout)); spilt == 0 || spilt > 0 && spilt == lengthToHold(spilt-1) {
		field.NewSpill = int32(lengthToHold(spilt))
	}
	return field
}

// lengthToHold returns the length that a part must have grown to, to have an index.
func lengthToHold(index int) int { return max(1<<bits.Len(uint(index)), repr.FirstPartLength) }

// FieldOf says where records of a layout keep the field that getprop or putprop names. If mayAdd is set and they
// lack it, it says where the field has gone in others that had no table. It reports false if the name is a number.
func (m *State) FieldOf(layout int32, name int64, mayAdd bool) (repr.Field, bool) {
	if m.propertyKey(name).name == noName {
		return repr.Field{}, false
	}
	field := m.layouts.find(layout, name)
	if field.Place == 0 && mayAdd {
		field = m.layouts.findAdded(layout, name)
	}
	return field, true
}
