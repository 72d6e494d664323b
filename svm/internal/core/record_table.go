package core

import (
	"hash/maphash"
	"iter"

	"fool/svm/internal/repr"
)

// longKeySeed may differ from run to run, since no program can see the order of a table.
var longKeySeed = maphash.MakeSeed()

func (m *State) hash(key repr.Word) (hash uint64) {
	switch {
	case repr.IsInt(key):
		return repr.Mix(0, int32(key))
	case m.Length(key) >= repr.LongString:
		return maphash.Bytes(longKeySeed, m.bytesOf(key))
	}
	for _, cell := range m.shortCells(key) {
		hash = repr.Mix(hash, cell)
	}
	return hash
}

// probe returns the index of a key, or else of the free place where it would go.
func (m *State) probe(table, key repr.Word) (repr.Word, bool) {
	mask := m.Length(table) - 3
	for index := repr.Word(m.hash(key)) & mask; ; index = (index + 2) & mask {
		switch found := repr.ReadValue(m.Heap.Cells, table, index); {
		case found == repr.None:
			return index, false
		case found == key || repr.IsPointer(found) && repr.IsPointer(key) && m.equals(found, key):
			return index, true
		}
	}
}

func (m *State) keyCount(table repr.Word) repr.Word {
	if table == 0 {
		return 0
	}
	return repr.Word(m.Heap.Cells[repr.ValueAt(table, m.Length(table)-1)])
}

func (m *State) isFull(table repr.Word) bool {
	return repr.IsTableFull(m.Length(table), m.keyCount(table))
}

// entries yields the index and the key of each field in a table.
func (m *State) entries(table repr.Word) iter.Seq2[repr.Word, repr.Word] {
	return func(yield func(repr.Word, repr.Word) bool) {
		for index := repr.Word(0); index+1 < m.Length(table); index += 2 {
			if key := repr.ReadValue(m.Heap.Cells, table, index); key != repr.None && key != repr.Unbound && !yield(index, key) {
				return
			}
		}
	}
}

// addToTable returns the cell for the value of a new key.
func (m *State) addToTable(record, key repr.Word) (repr.Word, error) {
	const firstLength = 9
	table := m.Part(record, repr.TableCell)
	if old := table; m.isFull(old) {
		var err error
		if table, err = m.allocate(m.ValuesShape, max(2*int(m.Length(old))-1, firstLength)); err != nil {
			return 0, err
		}
		m.Heap.Cells[record+repr.TableCell] = int32(table)
		for index, oldKey := range m.entries(old) {
			repr.WriteLong(m.Heap.Cells, m.insert(table, oldKey), repr.ReadValue(m.Heap.Cells, old, index+1))
		}
	}
	return m.insert(table, key), nil
}

func (m *State) insert(table, key repr.Word) repr.Word {
	index, _ := m.probe(table, key)
	repr.WriteValue(m.Heap.Cells, table, index, key)
	repr.WriteValue(m.Heap.Cells, table, m.Length(table)-1, repr.BoxInt(int32(m.keyCount(table)+1)))
	return repr.ValueAt(table, index+1)
}

// moveToDense takes out of the table the fields that the dense part now covers.
func (m *State) moveToDense(record repr.Word) {
	cells, table, dense, staying := m.Heap.Cells, m.Part(record, repr.TableCell), m.Part(record, repr.DenseCell), 0
	for index, key := range m.entries(table) {
		if !repr.IsInt(key) || !repr.InBounds(cells, dense, key) {
			staying++
			continue
		}
		repr.WriteValue(cells, dense, repr.Word(int32(key)), repr.ReadValue(cells, table, index+1))
		repr.WriteValue(cells, table, index, repr.Unbound)
		repr.WriteValue(cells, table, index+1, repr.None)
	}
	if staying == 0 {
		cells[record+repr.TableCell] = 0
	}
}
