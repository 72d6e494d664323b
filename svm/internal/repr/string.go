package repr

// A string is a header, its length in bytes, and a body. In a program
// that indexes strings, these cells stand between the length and the body.
const (
	UnitCountCell = FirstElementCell + iota // how many UTF-16 units it has
	UnitsCell                               // an array of them, or null
	CountedBodyCell
)

// LongString is the length from which a string is long. The body of a short one is its bytes, four to a cell, and spare bytes are zero.
const LongString = 256

// The body of a long string says where its bytes lie in a buffer, which other strings may share.
const (
	BufferCell = iota
	StartCell
	LongBodyCells
)

// A buffer is a header, its length in bytes, these cells, and then the bytes. Strings use those from first up to end.
const (
	FirstUsedCell = FirstElementCell + iota
	EndUsedCell
	OriginCell // the length of the string that they have all grown from
	BufferCells
)

// ReadByte reads one of the bytes that start at a cell.
func ReadByte(cells []int32, at, index Word) Word {
	return Word(cells[at+index>>2]>>(index&3*8)) & 0xFF
}
