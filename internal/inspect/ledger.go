package inspect

import "slices"

const collectionsKept = 4

// Ledger follows a heap's allocations and collections for a machine under
// inspection. A nil one ignores them.
type Ledger struct {
	allocated   []Block
	collections []Collection
	count       int
}

// Allocated records a new object.
func (l *Ledger) Allocated(object Block) {
	if l != nil {
		l.allocated = append(l.allocated, object)
	}
}

// Collected records a collection, once its marks are complete.
func (l *Ledger) Collected(isMarked func(address int) bool) {
	if l == nil {
		return
	}
	l.count++
	collection := Collection{Number: l.count}
	for _, object := range l.allocated {
		if isMarked(object.Address) {
			collection.Marked = append(collection.Marked, object)
		} else {
			collection.Freed = append(collection.Freed, object)
		}
	}
	l.allocated = slices.Clip(collection.Marked)
	l.collections = append(slices.Clip(l.collections[max(len(l.collections)+1-collectionsKept, 0):]), collection)
}

// Clone shares what is recorded already, which neither copy will change.
func (l *Ledger) Clone() *Ledger {
	clone := *l
	clone.allocated = slices.Clip(l.allocated)
	return &clone
}

// Find returns the object that starts at an address.
func (l *Ledger) Find(address int) (Block, bool) {
	for _, object := range slices.Backward(l.allocated) {
		if object.Address == address {
			return object, true
		}
	}
	return Block{}, false
}

// Heap adds what the ledger knows to what only the allocator does.
func (l *Ledger) Heap(whole Block, free []Block) Heap {
	slices.SortFunc(free, func(a, b Block) int { return a.Address - b.Address })
	return Heap{whole, l.allocated, free, l.collections}
}
