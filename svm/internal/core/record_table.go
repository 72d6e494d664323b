package core

import (
	"iter"

	"fool/svm/internal/repr"
)

// A record's table holds each key at an even index and its value after it, by open
// addressing. A free key is None. One that has moved to the dense part is unbound.

func (m *State) hash(key repr.Word) repr.Word {
	const goldenRatio = 0x9E3779B97F4A7C15
	if repr.IsInt(key) {
		return repr.Word(uint64(key) * goldenRatio >> 33)
	}
	hash := uint64(0)
	for _, cell := range m.textCells(key) {
		hash = (hash ^ hash>>29 ^ uint64(uint32(cell))) * goldenRatio
	}
	return repr.Word(hash >> 33)
}

// probe returns the index of a key, or else of the free place where it would go.
func (m *State) probe(table, key repr.Word) (repr.Word, bool) {
	mask := m.Length(table) - 1
	for index := 2 * m.hash(key) & mask; ; index = (index + 2) & mask {
		switch found := repr.ReadValue(m.Heap.Cells, table, index); {
		case found == repr.None:
			return index, false
		case found == key || repr.IsPointer(found) && repr.IsPointer(key) && m.equals(found, key):
			return index, true
		}
	}
}

// entries yields the index and the key of each field in a table.
func (m *State) entries(table repr.Word) iter.Seq2[repr.Word, repr.Word] {
	return func(yield func(repr.Word, repr.Word) bool) {
		for index := repr.Word(0); index < m.Length(table); index += 2 {
			if key := repr.ReadValue(m.Heap.Cells, table, index); key != repr.None && key != repr.Unbound && !yield(index, key) {
				return
			}
		}
	}
}

func (m *State) addToTable(record, key, value repr.Word) error {
	// At most half the places are taken, so that every probe is short and ends.
	if old := m.Part(record, repr.TableCell); 4*(m.Part(record, repr.TableCountCell)+1) > m.Length(old) {
		grown, err := m.allocate(m.ValuesShape, max(2*int(m.Length(old)), 8))
		if err != nil {
			return err
		}
		m.Heap.Cells[record+repr.TableCell], m.Heap.Cells[record+repr.TableCountCell] = int32(grown), 0
		for index, oldKey := range m.entries(old) {
			m.insert(record, oldKey, repr.ReadValue(m.Heap.Cells, old, index+1))
		}
	}
	m.insert(record, key, value)
	return nil
}

func (m *State) insert(record, key, value repr.Word) {
	table := m.Part(record, repr.TableCell)
	index, _ := m.probe(table, key)
	repr.WriteValue(m.Heap.Cells, table, index, key)
	repr.WriteValue(m.Heap.Cells, table, index+1, value)
	m.Heap.Cells[record+repr.TableCountCell]++
}

// moveToDense takes out of the table the fields that the dense part now covers.
func (m *State) moveToDense(record repr.Word) {
	cells, table, staying := m.Heap.Cells, m.Part(record, repr.TableCell), 0
	for index, key := range m.entries(table) {
		if !repr.IsInt(key) || !repr.InBounds(cells, m.Part(record, repr.DenseCell), key) {
			staying++
			continue
		}
		putDense(cells, record, repr.Word(int32(key)), repr.ReadValue(cells, table, index+1))
		repr.WriteValue(cells, table, index, repr.Unbound)
		repr.WriteValue(cells, table, index+1, repr.None)
	}
	if staying == 0 {
		cells[record+repr.TableCell], cells[record+repr.TableCountCell] = 0, 0
	}
}
