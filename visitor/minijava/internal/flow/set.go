package flow

// set is a set of small numbers that never changes; nil is the empty one.
//
// It is a binary trie of 64-bit words. A changed copy shares all but one path with
// the original, and union skips what is shared, so a branch in the program costs
// only as much as it changes, however many variables the method has.
type set struct {
	bits  uint64  // word 0
	below [2]*set // word w is word w/2 of below[w%2]
}

func (s *set) has(n int) bool {
	for word := n / 64; s != nil; s, word = s.below[word%2], word/2 {
		if word == 0 {
			return s.bits>>(n%64)&1 != 0
		}
	}
	return false
}

// with returns the set with n put in or taken out.
func (s *set) with(n int, member bool) *set {
	if s.has(n) == member {
		return s
	}
	return s.toggle(n/64, 1<<(n%64))
}

func (s *set) toggle(word int, bit uint64) *set {
	var changed set
	if s != nil {
		changed = *s
	}
	if word == 0 {
		changed.bits ^= bit
	} else {
		changed.below[word%2] = changed.below[word%2].toggle(word/2, bit)
	}
	if changed == (set{}) {
		return nil
	}
	return &changed
}

func union(a, b *set) *set {
	if a == nil || a == b {
		return b
	}
	if b == nil {
		return a
	}
	switch both := (set{a.bits | b.bits, [2]*set{union(a.below[0], b.below[0]), union(a.below[1], b.below[1])}}); both {
	case *a:
		return a
	case *b:
		return b
	default:
		return &set{both.bits, both.below}
	}
}
