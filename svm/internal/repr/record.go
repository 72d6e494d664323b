package repr

// A record serves as an object, an array and a map, and has a part for each. Every
// part is an array of dynamic values, and a field is in exactly one of them.
//
//   - Named: the fields that putprop made. The record's layout says which is where,
//     so an instruction that has seen the layout before needs no search.
//   - Dense: the fields 0, 1, 2 and so on, with unbound in the gaps.
//   - Table: all the others, hashed (record_table.go).
const (
	LayoutCell = 1 + iota
	NamedCell
	DenseCell
	TableCell
	DenseCountCell
	TableCountCell
	RecordCells
)

// ReadValue reads an element of an array of dynamic values.
func ReadValue(cells []int32, values, index Word) Word {
	return ReadLong(cells, ValueAt(values, index))
}

// WriteValue writes one.
func WriteValue(cells []int32, values, index, value Word) {
	WriteLong(cells, ValueAt(values, index), value)
}
