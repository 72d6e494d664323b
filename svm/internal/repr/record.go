package repr

// A record serves as an object, an array and a map, and has a part for each. A field is in exactly one of them.
//
//   - Named: the fields that putprop made. The record's layout says which is where, so an instruction that has
//     seen the layout before needs no search. They lie in the record itself, and spill into an array when that is full.
//   - Dense: an array of the fields 0, 1, 2 and so on, with unbound in the gaps.
//   - Table: an array of all the others, hashed.
const (
	LayoutCell = 1 + iota
	SpillCell
	DenseCell
	TableCell
	RecordCells // which the room for named fields follows
)

// A layout is the number of a list of names, above the room that its records have. So
// the layout of a new record is its room, and that alone tells the collector its size.
const (
	MostNamed = 64
	RoomBits  = 7
)

// RoomOf returns how many named fields fit in a record of a layout.
func RoomOf(layout int32) int32 { return layout & (1<<RoomBits - 1) }

// Spilt is added to the place of a field that lies in the spill array, and not in the record.
const Spilt = 1 << 8

// Field says where the records of one layout keep a named field.
type Field struct {
	Place int32 // its first cell, or 0 if they have no such field
	Next  int32 // the layout once it has been assigned
	// NewSpill is the length of the array that must first take the place of the spill array, or 0.
	NewSpill int32
}

// FirstPartLength is how long the spill array and the dense part start. Then they double.
const FirstPartLength = 4

// SmallIndex is above the indexes that go to the dense part however empty that is.
const SmallIndex = 8

// SuitsDense reports whether a dense part would be about an eighth full if it grew to hold an index.
func SuitsDense(index, fields Word) bool { return index < 4*fields+SmallIndex }

// A table has a key at each even index and its value after it, by open addressing. A free key is None, and one that has
// moved to the dense part is unbound. One last element counts the keys, which take at most half the places.

// IsTableFull reports whether a table of a length has no room for another key. Null has none.
func IsTableFull(length, count Word) bool { return 4*(count+1) > length }

// A hash starts as 0, and Mix stirs into it an int key, or each cell of a short string.
const (
	MixFactor = 0x1E3779B97F4A7C15 // the lower bits of the golden ratio
	MixShift  = 32
)

// Mix makes the lower bits of a hash depend on all the bits of one more cell.
func Mix(hash uint64, cell int32) uint64 {
	hash = (hash ^ uint64(uint32(cell))) * MixFactor
	return hash ^ hash>>MixShift
}

// ReadValue reads an element of an array of dynamic values.
func ReadValue(cells []int32, values, index Word) Word {
	return ReadLong(cells, ValueAt(values, index))
}

// WriteValue writes one.
func WriteValue(cells []int32, values, index, value Word) {
	WriteLong(cells, ValueAt(values, index), value)
}
