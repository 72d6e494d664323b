package repr

// The cells of an object. A class's fields follow the header, and the elements of an array follow the length.
const (
	HeaderCell = iota
	LengthCell
	FirstElementCell
)

// The cells of a table, which a header points at. For a class, the rest are its
// dispatch table. For an array of references, the next two are a range of headers
// that are sure to be fit for storing in it.
const (
	ShapeEntry = iota
	FirstSlotEntry
)

// The first tables are the same in every program, so the switch loop knows these headers.
const (
	ObjectHeader = 1 + iota // no header is 0, so null belongs to no class
	StringHeader
	RecordHeader
	ValuesHeader
)

// ReadLong reads two cells, the low half first.
func ReadLong(cells []int32, at Word) Word {
	return Word(uint32(cells[at])) | Word(cells[at+1])<<32
}

// WriteLong is the reverse of ReadLong.
func WriteLong(cells []int32, at, value Word) {
	cells[at], cells[at+1] = int32(value), int32(value>>32)
}

// ValueAt returns where an element of 64 bits starts.
func ValueAt(array, index Word) Word { return array + FirstElementCell + 2*index }

// ReadBit reads an element of an array of bools, which keeps 32 in a cell.
func ReadBit(cells []int32, array, index Word) Word {
	return Word(cells[array+FirstElementCell+index>>5]>>(index&31)) & 1
}

// BitCell returns the cell that holds an element of an array of bools.
func BitCell(cells []int32, array, index Word) *int32 { return &cells[array+FirstElementCell+index>>5] }

// SetBit writes an element into the cell that BitCell has found.
func SetBit(cell *int32, index, value Word) {
	*cell ^= (*cell>>(index&31) ^ int32(value)) & 1 << (index & 31)
}

// InBounds is false of every index if the array is null, since null has length 0.
func InBounds(cells []int32, array, index Word) bool {
	return uint32(index) < uint32(cells[array+LengthCell])
}
