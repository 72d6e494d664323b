package svm

import (
	"math"

	"fool/internal/bytecode"
)

// forms lists the fast operations for a stack instruction: with both operands in
// slots, with a constant on the right and with a constant on the left. The zero
// value, opHalt, marks a form that does not exist.
type forms struct{ slots, rightK, leftK fastOp }

var arithmeticForms = [bytecode.OpCount]forms{
	bytecode.Add:      {opAdd, opAddK, opAddK},
	bytecode.Sub:      {opSub, opAddK, opSubFromK},
	bytecode.Mult:     {opMult, opMultK, opMultK},
	bytecode.Div:      {slots: opDiv, rightK: opDivK},
	bytecode.Rem:      {slots: opRem, rightK: opRemK},
	bytecode.Shl:      {slots: opShl, rightK: opShlK},
	bytecode.Shr:      {slots: opShr, rightK: opShrK},
	bytecode.Ushr:     {slots: opUshr, rightK: opUshrK},
	bytecode.LongAdd:  {opLongAdd, opLongAddK, opLongAddK},
	bytecode.LongSub:  {slots: opLongSub, rightK: opLongAddK},
	bytecode.LongMult: {opLongMult, opLongMultK, opLongMultK},
	bytecode.LongDiv:  {slots: opLongDiv, rightK: opLongDivK},
	bytecode.LongRem:  {slots: opLongRem, rightK: opLongRemK},
	bytecode.LongShl:  {slots: opLongShl, rightK: opLongShlK},
	bytecode.LongShr:  {slots: opLongShr, rightK: opShrK},
	bytecode.LongUshr: {slots: opLongUshr, rightK: opLongUshrK},
	bytecode.NatAdd:   {opNatAdd, opNatAddK, opNatAddK},
	bytecode.NatSub:   {slots: opNatSub, rightK: opNatSubK},
	bytecode.NatMult:  {opNatMult, opNatMultK, opNatMultK},
	bytecode.And:      {opAnd, opAndK, opAndK},
	bytecode.Or:       {opOr, opOrK, opOrK},
	bytecode.Xor:      {opXor, opXorK, opXorK},
}

// With both operands in slots, > and >= are < and <= with the two exchanged.
var branchForms = [bytecode.OpCount]forms{
	bytecode.BranchEqual:          {opIfEqual, opIfEqualK, opIfEqualK},
	bytecode.BranchNotEqual:       {opIfNotEqual, opIfNotEqualK, opIfNotEqualK},
	bytecode.BranchLess:           {opIfLess, opIfLessK, opIfGreaterK},
	bytecode.BranchLessOrEqual:    {opIfLessOrEqual, opIfLessOrEqualK, opIfGreaterOrEqualK},
	bytecode.BranchGreater:        {opIfLess, opIfGreaterK, opIfLessK},
	bytecode.BranchGreaterOrEqual: {opIfLessOrEqual, opIfGreaterOrEqualK, opIfLessOrEqualK},
}

// popPair pops two operands into the best of the available forms.
func (t *translator) popPair(available forms) instr {
	if k, isSmall := t.stack.peek(0).small(); isSmall && available.rightK != opHalt {
		t.stack.pop()
		return instr{op: available.rightK, b: t.popSlot(), k: k}
	}
	right := t.popSlot()
	if k, isSmall := t.stack.peek(0).small(); isSmall && available.leftK != opHalt {
		t.stack.pop()
		return instr{op: available.leftK, b: right, k: k}
	}
	return instr{op: available.slots, b: t.popSlot(), c: right}
}

func (t *translator) arithmetic(op bytecode.Op) {
	available := arithmeticForms[op]
	if k, _ := t.stack.peek(0).small(); k == 0 && op.CanFail() || k == math.MinInt32 {
		available.rightK = opHalt // a zero divisor must fail, and the least int has no negation
	}
	in := t.popPair(available)
	switch {
	case in.op == available.rightK && (op == bytecode.Sub || op == bytecode.LongSub):
		in.k = -in.k
	case op == bytecode.Shr:
		in.k &= 31
	}
	t.produce(in)
}

func (t *translator) branch(op bytecode.Op, target int32) {
	in := instr{op: opJump}
	switch op {
	case bytecode.Branch:
	case bytecode.BranchTrue:
		in = instr{op: opIfNotEqualK, b: t.popSlot()}
	case bytecode.BranchFalse:
		in = instr{op: opIfEqualK, b: t.popSlot()}
	default:
		in = t.popPair(branchForms[op])
		if in.op == branchForms[op].slots && (op == bytecode.BranchGreater || op == bytecode.BranchGreaterOrEqual) {
			in.b, in.c = in.c, in.b
		}
	}
	t.emitBranch(in, target)
}

func (t *translator) emitBranch(in instr, target int32) {
	in.target = target
	t.settleAll()
	t.jumps = append(t.jumps, t.emit(in))
}
