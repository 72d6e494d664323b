package slot

import (
	"math"

	"fool/internal/bytecode"
)

// forms lists the fast operations for a stack instruction: with both operands in
// slots, with a constant on the right and with a constant on the left. The zero
// value, Halt, marks a form that does not exist.
type forms struct{ slots, rightK, leftK Op }

var arithmeticForms = [bytecode.OpCount]forms{
	bytecode.Add:      {Add, AddK, AddK},
	bytecode.Sub:      {Sub, AddK, SubFromK},
	bytecode.Mult:     {Mult, MultK, MultK},
	bytecode.Div:      {slots: Div, rightK: DivK},
	bytecode.Rem:      {slots: Rem, rightK: RemK},
	bytecode.Shl:      {slots: Shl, rightK: ShlK},
	bytecode.Shr:      {slots: Shr, rightK: ShrK},
	bytecode.Ushr:     {slots: Ushr, rightK: UshrK},
	bytecode.LongAdd:  {LongAdd, LongAddK, LongAddK},
	bytecode.LongSub:  {slots: LongSub, rightK: LongAddK},
	bytecode.LongMult: {LongMult, LongMultK, LongMultK},
	bytecode.LongDiv:  {slots: LongDiv, rightK: LongDivK},
	bytecode.LongRem:  {slots: LongRem, rightK: LongRemK},
	bytecode.LongShl:  {slots: LongShl, rightK: LongShlK},
	bytecode.LongShr:  {slots: LongShr, rightK: ShrK},
	bytecode.LongUshr: {slots: LongUshr, rightK: LongUshrK},
	bytecode.NatAdd:   {NatAdd, NatAddK, NatAddK},
	bytecode.NatSub:   {slots: NatSub, rightK: NatSubK},
	bytecode.NatMult:  {NatMult, NatMultK, NatMultK},
	bytecode.And:      {And, AndK, AndK},
	bytecode.Or:       {Or, OrK, OrK},
	bytecode.Xor:      {Xor, XorK, XorK},
}

// With both operands in slots, > and >= are < and <= with the two exchanged.
var branchForms = [bytecode.OpCount]forms{
	bytecode.BranchEqual:          {IfEqual, IfEqualK, IfEqualK},
	bytecode.BranchNotEqual:       {IfNotEqual, IfNotEqualK, IfNotEqualK},
	bytecode.BranchLess:           {IfLess, IfLessK, IfGreaterK},
	bytecode.BranchLessOrEqual:    {IfLessOrEqual, IfLessOrEqualK, IfGreaterOrEqualK},
	bytecode.BranchGreater:        {IfLess, IfGreaterK, IfLessK},
	bytecode.BranchGreaterOrEqual: {IfLessOrEqual, IfGreaterOrEqualK, IfLessOrEqualK},
}

// popPair pops two operands into the best of the available forms.
func (t *translator) popPair(available forms) Instr {
	if k, isSmall := t.stack.peek(0).small(); isSmall && available.rightK != Halt {
		t.stack.pop()
		return Instr{Op: available.rightK, B: t.popSlot(), K: k}
	}
	right := t.popSlot()
	if k, isSmall := t.stack.peek(0).small(); isSmall && available.leftK != Halt {
		t.stack.pop()
		return Instr{Op: available.leftK, B: right, K: k}
	}
	return Instr{Op: available.slots, B: t.popSlot(), C: right}
}

func (t *translator) arithmetic(op bytecode.Op) {
	available := arithmeticForms[op]
	if k, _ := t.stack.peek(0).small(); k == 0 && op.CanFail() || k == math.MinInt32 {
		available.rightK = Halt // a zero divisor must fail, and the least int has no negation
	}
	in := t.popPair(available)
	switch {
	case in.Op == available.rightK && (op == bytecode.Sub || op == bytecode.LongSub):
		in.K = -in.K
	case op == bytecode.Shr:
		in.K &= 31
	}
	t.produce(in)
}

func (t *translator) branch(op bytecode.Op, target int32) {
	in := Instr{Op: Jump}
	switch op {
	case bytecode.Branch:
	case bytecode.BranchTrue:
		in = Instr{Op: IfNotEqualK, B: t.popSlot()}
	case bytecode.BranchFalse:
		in = Instr{Op: IfEqualK, B: t.popSlot()}
	default:
		in = t.popPair(branchForms[op])
		if in.Op == branchForms[op].slots && (op == bytecode.BranchGreater || op == bytecode.BranchGreaterOrEqual) {
			in.B, in.C = in.C, in.B
		}
	}
	t.emitBranch(in, target)
}

func (t *translator) emitBranch(in Instr, target int32) {
	in.Target = target
	t.settleAll()
	t.jumps = append(t.jumps, t.emit(in))
}
