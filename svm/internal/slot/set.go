package slot

import (
	"iter"
	"math/bits"
)

// Set is a set of frame slots that is never changed, so that the thousands of
// sets of one long function can share their parts.
type Set struct {
	low  uint64 // slots 0 to 63, which for most functions is all
	high *slotList
}

type slotList struct {
	slot Index
	next *slotList
}

func (s Set) with(added Index) Set {
	if added < 64 {
		return Set{s.low | 1<<added, s.high}
	}
	return Set{s.low, &slotList{added, s.high}}
}

// All yields the slots.
func (s Set) All() iter.Seq[Index] {
	return func(yield func(Index) bool) {
		for low := s.low; low != 0; low &= low - 1 {
			if !yield(Index(bits.TrailingZeros64(low))) {
				return
			}
		}
		for high := s.high; high != nil && yield(high.slot); {
			high = high.next
		}
	}
}
