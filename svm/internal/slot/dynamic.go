package slot

import (
	"fool/internal/bytecode"
	"fool/svm/internal/repr"
)

var dynamicForms = [bytecode.OpCount]forms{
	bytecode.DynamicAdd:            {slots: DynamicAdd, rightK: DynamicAddK},
	bytecode.DynamicSub:            {slots: DynamicSub, rightK: DynamicSubK},
	bytecode.DynamicMult:           {slots: DynamicMult, rightK: DynamicMultK},
	bytecode.DynamicDiv:            {slots: DynamicDiv, rightK: DynamicDivK},
	bytecode.DynamicEqual:          {slots: IfDynamicEqual, rightK: IfDynamicEqualK},
	bytecode.DynamicNotEqual:       {slots: IfDynamicNotEqual, rightK: IfDynamicNotEqualK},
	bytecode.DynamicLess:           {slots: IfDynamicLess, rightK: IfDynamicLessK},
	bytecode.DynamicLessOrEqual:    {slots: IfDynamicLessOrEqual, rightK: IfDynamicLessOrEqualK},
	bytecode.DynamicGreater:        {slots: IfDynamicGreater, rightK: IfDynamicGreaterK},
	bytecode.DynamicGreaterOrEqual: {slots: IfDynamicGreaterOrEqual, rightK: IfDynamicGreaterOrEqualK},
	bytecode.GetEntry:              {slots: GetEntry},
	bytecode.PutEntry:              {slots: PutEntry},
	bytecode.GetProperty:           {slots: GetProperty},
	bytecode.PutProperty:           {slots: PutProperty},
	bytecode.Truth:                 {slots: Truth},
	bytecode.GetBound:              {slots: GetBound},
	bytecode.NewRecord:             {slots: NewRecord},
	bytecode.ReadLine:              {slots: Perform},
	bytecode.IntCast:               {slots: Perform},
}

// noLayout is in an instruction's cache until it has seen a record.
const noLayout = -1

func (t *translator) dynamicInstruction(instruction *bytecode.Instruction) {
	op, index := instruction.Op, int32(instruction.Operand)
	switch op {
	case bytecode.Box:
		t.box(t.Module.Types.Items[index])
		return
	case bytecode.Unbox:
		t.produce(Instr{Op: Unbox, B: t.popSlot(), K: t.TypeShapes[index].Header, Target: t.TypeShapes[index].HeaderEnd})
		return
	case bytecode.Apply:
		t.emitCall(Apply, int(index)+1)
		return
	}
	roots := t.roots() // before the operands go: the slow path may allocate and then read them
	in := t.popDynamic(op)
	switch op.Operand() {
	case bytecode.LabelOperand:
		t.emitBranch(in, index)
		return
	case bytecode.StringOperand:
		in.K = noLayout
	case bytecode.GlobalOperand:
		in.K = index
	case bytecode.IntOperand:
		in.K = min(index, repr.MostNamed)
	}
	if t.fact().Pushes > 0 {
		t.allocating(roots, in)
	} else {
		t.origins[t.emit(in)].Roots = roots
	}
}

// popDynamic pops the operands into the best of the available forms.
func (t *translator) popDynamic(op bytecode.Op) Instr {
	available := dynamicForms[op]
	if available.rightK == Halt || !t.stack.peek(0).isConstant {
		return t.popAll(available.slots)
	}
	in := Instr{Op: available.rightK, K: int32(t.stack.peek(0).value)}
	switch right := t.stack.peek(0).value; {
	case right == repr.None && op == bytecode.DynamicEqual:
		in.Op = IfEqualK
	case right == repr.None && op == bytecode.DynamicNotEqual:
		in.Op = IfNotEqualK
	case !repr.IsInt(right) || in.K == 0 && op == bytecode.DynamicDiv:
		return t.popAll(available.slots)
	}
	t.stack.pop()
	in.B = t.popSlot()
	return in
}

func (t *translator) box(from bytecode.Type) {
	switch {
	case from.IsReference(): // it is a dynamic value already
	case t.stack.peek(0).isConstant:
		t.push(constant(repr.Box(from, t.stack.pop().value)))
	default:
		t.produce(Instr{Op: Box, B: t.popSlot(), K: int32(repr.TagOf(from))})
	}
}
