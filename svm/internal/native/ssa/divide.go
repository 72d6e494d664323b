package ssa

import (
	"math"
	"math/bits"
)

// expandDivisions replaces each division by a constant with a multiplication and shifts, which
// are several times as fast. The idea is that x/10 is x * (2^35/10) / 2^35, and that the error
// of rounding 2^35/10 up is too small to reach the integer part.
func (f *Function) expandDivisions() {
	uses := f.countUses()
	for _, b := range f.Blocks {
		if end := b.End; end.Op == Branch {
			f.testLowBits(end, uses)
		}
	}
	for _, b := range f.Blocks {
		values := b.Values
		b.Values = make([]*Value, 0, len(values))
		for _, v := range values {
			if v.Op != Div && v.Op != Rem || v.Args[1].Op != Const {
				b.Append(v)
			} else if d := v.Args[1].K; -1 <= d && d <= 1 || d == math.MinInt64 {
				b.Append(v)
			} else {
				v.replaceBy(divider{f, v}.expand(v.Args[0], d))
			}
		}
	}
}

// testLowBits turns x % 4 == 0 into x & 3 == 0, where the sign of x makes no difference.
func (f *Function) testLowBits(test *Value, uses []int32) {
	a := test.Args[0]
	if a.Op == Rem && uses[a.ID] == 1 && a.Args[1].Op == Const && isPowerOfTwo(a.Args[1].K) &&
		test.Args[1].Is(0) && (test.Cond == Equal || test.Cond == NotEqual) {
		a.Op, a.Args[1] = And, f.Const(a.Args[1].K-1, a.Wide)
	}
}

// divider appends the instructions that take the place of a division.
type divider struct {
	*Function
	division *Value
}

func (e divider) emit(op Op, wide bool, args ...*Value) *Value {
	v := e.NewValue(op, wide, args...)
	v.Place = e.division.Place
	return e.division.Block.Append(v)
}

func (e divider) with(op Op, a *Value, k int64) *Value {
	return e.emit(op, a.Wide, a, e.Const(k, a.Wide))
}

func (e divider) expand(x *Value, divisor int64) *Value {
	size := max(divisor, -divisor)
	if e.division.Op == Rem && e.division.IsNatural && isPowerOfTwo(size) {
		return e.with(And, x, size-1)
	}
	quotient := e.quotient(x, size)
	switch {
	case e.division.Op == Rem:
		return e.emit(Sub, x.Wide, x, e.with(Mul, quotient, size))
	case divisor < 0:
		return e.emit(Sub, x.Wide, e.Const(0, x.Wide), quotient)
	default:
		return quotient
	}
}

// quotient divides by a number above 1. A shift rounds down and division towards zero, so a negative x needs a correction.
func (e divider) quotient(x *Value, divisor int64) *Value {
	log := int64(bits.Len64(uint64(divisor - 1))) // rounded up
	sign := e.Const(0, x.Wide)
	if !e.division.IsNatural {
		sign = e.with(Sar, x, x.width()-1)
	}
	var floor *Value
	switch {
	case isPowerOfTwo(divisor):
		return e.with(Sar, e.emit(Add, x.Wide, x, e.with(Shr, sign, x.width()-log)), log)
	case !x.Wide:
		product := e.with(Mul, e.emit(SignExtend, true, x), 1<<(31+log)/divisor+1)
		floor = e.emit(Truncate, false, e.with(Sar, product, 31+log))
	default:
		// The factor has 64 bits, so a signed multiplication takes it for 2^64 less. Adding x makes up for that.
		factor, _ := bits.Div64(1<<(log-1), 0, uint64(divisor))
		floor = e.with(Sar, e.emit(Add, true, e.with(MulHigh, x, int64(factor+1)), x), log-1)
	}
	return e.emit(Sub, x.Wide, floor, sign)
}
