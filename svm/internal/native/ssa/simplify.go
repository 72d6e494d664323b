package ssa

import (
	"math"
	"math/bits"
)

// simplify applies the rules of algebra to one instruction. It returns a value that
// can take its place, or else nil, in which case it may have rewritten the instruction.
func (f *Function) simplify(v *Value) *Value {
	switch {
	case Add <= v.Op && v.Op <= Shr:
		return f.simplifyArithmetic(v)
	case SignExtend <= v.Op && v.Op <= Truncate:
		return f.simplifyConversion(v)
	case v.Op == Compare:
		if f.simplifyCondition(v); v.Args[0].Op == Const {
			return f.truth(relation(v.Args[0].K, v.Args[1].K).implies(v.Cond))
		}
	case v.Op == Check || v.Op == Select:
		f.simplifyCondition(v)
	case Load <= v.Op && v.Op <= Known && v.Args[1].Op == ZeroExtend:
		v.Args[1] = v.Args[1].Args[0]
	case Load <= v.Op && v.Op <= Known && v.Args[1].Op == Const:
		if offset := v.K + v.Args[1].K<<v.Shift; -math.MaxInt32/2 < offset && offset < math.MaxInt32/2 {
			v.K, v.Shift, v.Args[1] = offset, 0, f.Const(0, false)
		}
	}
	return nil
}

func (f *Function) truth(holds bool) *Value {
	if holds {
		return f.Const(1, false)
	}
	return f.Const(0, false)
}

func (f *Function) simplifyArithmetic(v *Value) *Value {
	if v.Op.IsCommutative() && v.Args[0].Op == Const {
		v.Args[0], v.Args[1] = v.Args[1], v.Args[0]
	}
	a, k := v.Args[0], v.Args[1].K
	if v.Args[1].Op != Const || v.Op == MulHigh || k == 0 && (v.Op == Div || v.Op == Rem) {
		return nil
	}
	if v.Op >= Shl {
		k &= v.width() - 1
	}
	become := func(op Op, a *Value, k int64) *Value {
		v.Op, v.Args[0], v.Args[1] = op, a, f.Const(k, v.Wide)
		return f.simplifyArithmetic(v)
	}
	switch {
	case a.Op == Const:
		return f.Const(evaluate(v, a.K, k), v.Wide)
	case k == 0 && (v.Op == Mul || v.Op == And), (k == 1 || k == -1) && v.Op == Rem:
		return f.Const(0, v.Wide)
	case k == 0, k == 1 && (v.Op == Mul || v.Op == Div), k == -1 && v.Op == And:
		return a
	case v.Op == Sub:
		return become(Add, a, -k)
	case v.Op == Add && a.Op == Add && a.Args[1].Op == Const && a.Block == v.Block:
		return become(Add, a.Args[0], a.Args[1].K+k)
	case v.Op == Mul && isPowerOfTwo(k):
		return become(Shl, a, int64(bits.TrailingZeros64(uint64(k))))
	case v.Op == Div && k == -1:
		return become(Mul, a, -1)
	case v.Op == Xor && k == 1 && a.Op == Compare:
		v.Op, v.Cond, v.Args[0], v.Args[1] = Compare, a.Cond.Negated(), a.Args[0], a.Args[1]
	case v.Op == Shr && k == 32:
		if _, upper, isJoined := a.halves(); isJoined {
			return f.Const(int64(uint64(upper)>>32), true)
		}
	}
	return nil
}

func isPowerOfTwo(k int64) bool { return k > 0 && k&(k-1) == 0 }

func (v *Value) width() int64 {
	if v.Wide {
		return 64
	}
	return 32
}

// halves takes apart a wide value that was made of a narrow one and a constant upper half.
func (v *Value) halves() (lower *Value, upper int64, isJoined bool) {
	if v.Op == Or && v.Args[1].Op == Const && int32(v.Args[1].K) == 0 {
		v, upper = v.Args[0], v.Args[1].K
	}
	if v.Op != ZeroExtend {
		return nil, 0, false
	}
	return v.Args[0], upper, true
}

// evaluate does v's arithmetic on constants. Const cuts a narrow result down.
func evaluate(v *Value, a, b int64) int64 {
	switch v.Op {
	case Add:
		return a + b
	case Sub:
		return a - b
	case Mul:
		return a * b
	case Div:
		return a / b
	case Rem:
		return a % b
	case And:
		return a & b
	case Or:
		return a | b
	case Xor:
		return a ^ b
	case Shl:
		return a << b
	case Sar:
		return a >> b
	}
	if !v.Wide {
		a = int64(uint32(a))
	}
	return int64(uint64(a) >> b)
}

func (f *Function) simplifyConversion(v *Value) *Value {
	switch a := v.Args[0]; {
	case a.Op == Const && v.Op == ZeroExtend:
		return f.Const(int64(uint32(a.K)), true)
	case a.Op == Const:
		return f.Const(a.K, v.Wide)
	case v.Op == Truncate && a.Op == SignExtend:
		return a.Args[0]
	case v.Op == Truncate:
		lower, _, _ := a.halves()
		return lower
	default:
		return nil
	}
}

// simplifyCondition puts a constant on the right, and looks through what only passes a condition on.
func (f *Function) simplifyCondition(v *Value) {
	if v.Args[0].Op == Const && v.Args[1].Op != Const {
		v.Cond, v.Args[0], v.Args[1] = v.Cond.mirrored(), v.Args[1], v.Args[0]
	}
	a, b := v.Args[0], v.Args[1]
	if !b.Is(0) || v.Cond != Equal && v.Cond != NotEqual {
		return
	}
	switch a.Op {
	case Compare:
		cond := a.Cond
		if v.Cond == Equal {
			cond = cond.Negated()
		}
		v.Cond, v.Args[0], v.Args[1] = cond, a.Args[0], a.Args[1]
	case Xor:
		v.Args[0], v.Args[1] = a.Args[0], a.Args[1]
	case Narrow:
		v.Args[0] = a.Args[0]
		f.simplifyCondition(v)
	}
}
