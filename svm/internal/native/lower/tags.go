package lower

import (
	"math"
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// A tag need not be checked where it is known. It is known of a constant and of what box has made, and so of the
// result of all arithmetic. Whoever uses such a value takes the plain one from under the tag, and the box is dead code.

const unknownTag = -1

// box has the shape that tagOf looks for. For any wide value of that shape, what tagOf says is true.
func (b *builder) box(tag int64, v *ssa.Value) *ssa.Value {
	if v.Op == ssa.Const {
		return b.Const(tag<<32|int64(uint32(v.K)), true)
	}
	return b.joined(tag, v)
}

// tagOf returns the upper half of a wide value, if that is known and could be a tag.
func tagOf(v *ssa.Value) int64 {
	if v.Op == ssa.Or && v.Args[0].Op == ssa.ZeroExtend && v.Args[1].Op == ssa.Const && int32(v.Args[1].K) == 0 {
		v = v.Args[1]
	}
	if tag := v.K >> 32; v.Op == ssa.Const && v.Wide && 0 <= tag && tag <= repr.BoolTag {
		return tag
	}
	return unknownTag
}

func isNumber(v *ssa.Value) bool { return tagOf(v) == repr.IntTag || tagOf(v) == repr.BoolTag }

func sharedTag(values []*ssa.Value) int64 {
	if slices.ContainsFunc(values, func(v *ssa.Value) bool { return !isNumber(v) || tagOf(v) != tagOf(values[0]) }) {
		return unknownTag
	}
	return tagOf(values[0])
}

// payload returns what is under the tag. If that is known, it adds no instruction.
func (b *builder) payload(v *ssa.Value) *ssa.Value {
	switch {
	case v.Op == ssa.Const:
		return b.number(v.K)
	case tagOf(v) != unknownTag:
		return v.Args[0].Args[0]
	default:
		return b.narrow(v)
	}
}

func (b *builder) hasTag(v *ssa.Value, tag int64) test {
	if tag == repr.PointerTag {
		return b.is(v, ssa.BelowOrEqual, math.MaxInt32)
	}
	return b.is(b.with(ssa.Shr, v, 32), ssa.Equal, tag)
}

func (b *builder) expectTag(v *ssa.Value, tag int64, slow *slowPath) {
	if tagOf(v) != tag {
		b.expect(b.hasTag(v, tag), slow)
	}
}

// unbox fails the present instruction unless a value is a number with a tag. From then on the variables that hold it are known to have that.
func (b *builder) unbox(tag int64, v *ssa.Value) *ssa.Value {
	if tagOf(v) == tag {
		return b.payload(v)
	}
	b.check(b.hasTag(v, tag), b.kindsOfOperands()...)
	plain := b.narrow(v)
	for i, variable := range b.variables[:min(len(b.variables), loader.TrackedVariables)] {
		if variable == v {
			b.variables[i] = b.box(tag, plain)
		}
	}
	return plain
}

// kindsOfOperands is enough to word the error of a wrong tag, and makes no number wait in a box for that.
func (b *builder) kindsOfOperands() []*ssa.Value {
	kinds := slices.Clone(b.operands)
	for i, v := range kinds {
		if isNumber(v) {
			kinds[i] = b.box(tagOf(v), b.number(0))
		}
	}
	return kinds
}

// pointer fails the present instruction unless a value is a reference. The result may be wide, and serves to index the heap.
func (b *builder) pointer(v *ssa.Value) *ssa.Value {
	if tagOf(v) == repr.PointerTag {
		return b.payload(v)
	}
	b.check(b.hasTag(v, repr.PointerTag), v)
	return v
}

// knownHeader returns 0 unless the code has made the object, or it is a constant.
func (b *builder) knownHeader(object *ssa.Value) int32 {
	if object.Op == ssa.Const {
		return repr.HeaderOf(b.run.Heap.Cells, object.K)
	}
	return b.headers[object]
}

// bet is that a variable which enters a loop as an int, or as a bool, is one in every round. The
// loop is lowered as if that were so. If its end shows otherwise, the function is lowered again.
type bet struct {
	function          *loader.Function
	address, variable int
}

func (b *builder) isWorthBetting(on bet, entering *ssa.Value) bool {
	return b.mayBet && b.function.Variables[on.variable].Type.Is(bytecode.Dynamic) && isNumber(entering) && !b.lostBets[on]
}

func (b *builder) settleBet(on bet, tag int64, v *ssa.Value) *ssa.Value {
	if tagOf(v) != tag {
		b.lostBets[on], b.hasLostBet = true, true
	}
	return b.payload(v)
}
