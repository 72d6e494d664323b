package repr

import (
	"math"

	"fool/internal/bytecode"
)

// A dynamic value is a word whose high half says what its low half is. So an int
// needs no allocation, and a reference is the same word as it is anywhere else.
const (
	PointerTag = iota // a string, a record or a function; null is None
	IntTag
	BoolTag

	None Word = 0
	// Unbound fills a global, or a cell of a record, that has no value. No program ever holds it.
	Unbound Word = -1
)

// BoxInt makes a dynamic value of an int.
func BoxInt(n int32) Word { return IntTag<<32 | Word(uint32(n)) }

// IsInt reports whether a dynamic value is an int.
func IsInt(value Word) bool { return value>>32 == IntTag }

// AreInts is IsInt of both.
func AreInts(x, y Word) bool { return ((x^IntTag<<32)|(y^IntTag<<32))>>32 == 0 }

// IsPointer reports whether a dynamic value refers to an object.
func IsPointer(value Word) bool { return uint64(value-1) < math.MaxUint32 }

// HeaderOf returns 0, as for null, if the value is not a pointer.
func HeaderOf(cells []int32, value Word) int32 {
	if uint64(value) >= uint64(len(cells)) {
		return 0
	}
	return cells[value]
}

// TagOf returns the tag that box gives to values of a type.
func TagOf(t bytecode.Type) Word {
	switch {
	case t.Is(bytecode.Int):
		return IntTag
	case t.Is(bytecode.Bool):
		return BoolTag
	default:
		return PointerTag
	}
}

// Box makes a dynamic value.
func Box(t bytecode.Type, value Word) Word { return TagOf(t)<<32 | Word(uint32(value)) }
