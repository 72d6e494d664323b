package svm

import "iter"

// A record's table holds each key at an even index and its value after it, by open
// addressing. A free key is None. One that has moved to the dense part is unbound.

func (m *machine) hash(key word) word {
	const goldenRatio = 0x9E3779B97F4A7C15
	if isInt(key) {
		return word(uint64(key) * goldenRatio >> 33)
	}
	hash := uint64(0)
	for _, cell := range m.textCells(key) {
		hash = (hash ^ hash>>29 ^ uint64(uint32(cell))) * goldenRatio
	}
	return word(hash >> 33)
}

// probe returns the index of a key, or else of the free place where it would go.
func (m *machine) probe(table, key word) (word, bool) {
	mask := m.length(table) - 1
	for index := 2 * m.hash(key) & mask; ; index = (index + 2) & mask {
		switch found := readValue(m.heap.Cells, table, index); {
		case found == none:
			return index, false
		case found == key || isPointer(found) && isPointer(key) && m.equals(found, key):
			return index, true
		}
	}
}

// entries yields the index and the key of each field in a table.
func (m *machine) entries(table word) iter.Seq2[word, word] {
	return func(yield func(word, word) bool) {
		for index := word(0); index < m.length(table); index += 2 {
			if key := readValue(m.heap.Cells, table, index); key != none && key != unbound && !yield(index, key) {
				return
			}
		}
	}
}

func (m *machine) addToTable(record, key, value word) error {
	// At most half the places are taken, so that every probe is short and ends.
	if old := m.part(record, tableCell); 4*(m.part(record, tableCountCell)+1) > m.length(old) {
		grown, err := m.allocate(m.valuesShape, max(2*int(m.length(old)), 8))
		if err != nil {
			return err
		}
		m.heap.Cells[record+tableCell], m.heap.Cells[record+tableCountCell] = int32(grown), 0
		for index, oldKey := range m.entries(old) {
			m.insert(record, oldKey, readValue(m.heap.Cells, old, index+1))
		}
	}
	m.insert(record, key, value)
	return nil
}

func (m *machine) insert(record, key, value word) {
	table := m.part(record, tableCell)
	index, _ := m.probe(table, key)
	writeValue(m.heap.Cells, table, index, key)
	writeValue(m.heap.Cells, table, index+1, value)
	m.heap.Cells[record+tableCountCell]++
}

// moveToDense takes out of the table the fields that the dense part now covers.
func (m *machine) moveToDense(record word) {
	cells, table, staying := m.heap.Cells, m.part(record, tableCell), 0
	for index, key := range m.entries(table) {
		if !isInt(key) || !inBounds(cells, m.part(record, denseCell), key) {
			staying++
			continue
		}
		putDense(cells, record, word(int32(key)), readValue(cells, table, index+1))
		writeValue(cells, table, index, unbound)
		writeValue(cells, table, index+1, none)
	}
	if staying == 0 {
		cells[record+tableCell], cells[record+tableCountCell] = 0, 0
	}
}
