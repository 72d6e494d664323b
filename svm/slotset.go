package svm

import (
	"iter"
	"math/bits"
)

// slotSet is a set of frame slots that is never changed, so that the thousands of
// sets of one long function can share their parts.
type slotSet struct {
	low  uint64 // slots 0 to 63, which for most functions is all
	high *slotList
}

type slotList struct {
	slot slot
	next *slotList
}

func (s slotSet) with(added slot) slotSet {
	if added < 64 {
		return slotSet{s.low | 1<<added, s.high}
	}
	return slotSet{s.low, &slotList{added, s.high}}
}

func (s slotSet) all() iter.Seq[slot] {
	return func(yield func(slot) bool) {
		for low := s.low; low != 0; low &= low - 1 {
			if !yield(slot(bits.TrailingZeros64(low))) {
				return
			}
		}
		for high := s.high; high != nil && yield(high.slot); {
			high = high.next
		}
	}
}
