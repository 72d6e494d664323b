package host

import (
	"math"
	"unicode"
)

// NextNatural reads the next word of the input, which must be a number from 0 to 2147483647.
func (h *Host) NextNatural() (uint32, error) {
	b, err := h.NextByte()
	for err == nil && unicode.IsSpace(rune(b)) {
		b, err = h.NextByte()
	}
	if err == nil && b == EndOfInput {
		return 0, Failf("a number is wanted, but the input has ended")
	}
	value := 0
	for ; err == nil && b != EndOfInput && !unicode.IsSpace(rune(b)); b, err = h.NextByte() {
		if value = value*10 + b - '0'; b < '0' || b > '9' || value > math.MaxInt32 {
			return 0, Failf("the next word of the input is not a number from 0 to %d", math.MaxInt32)
		}
	}
	return uint32(value), err
}
