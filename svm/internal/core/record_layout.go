package core

import "slices"

// layouts numbers the lists of named fields that records have had. Records that
// got the same fields in the same order share one; number 0 is the empty list.
//
// layouts are never freed, so there are limits. Past them a field goes to the table.
type layouts struct {
	names [][]int64 // of layout i+1, as indexes among the literals
	next  map[transition]int32
}

type transition struct {
	from int32
	name int64
}

const (
	maxlayouts     = 1 << 13
	maxNamedFields = 64
)

func (l *layouts) namesOf(layout int32) []int64 {
	if layout == 0 {
		return nil
	}
	return l.names[layout-1]
}

// find returns the position of a field, or -1.
func (l *layouts) find(layout int32, name int64) int { return slices.Index(l.namesOf(layout), name) }

// extend returns the layout with one more field and that field's position, or -1.
func (l *layouts) extend(layout int32, name int64) (int32, int) {
	names, step := l.namesOf(layout), transition{layout, name}
	if l.next[step] == 0 {
		if len(l.names) == maxlayouts || len(names) == maxNamedFields {
			return layout, -1
		}
		if l.next == nil {
			l.next = map[transition]int32{}
		}
		l.names = append(l.names, append(slices.Clip(names), name))
		l.next[step] = int32(len(l.names))
	}
	return l.next[step], len(names)
}
