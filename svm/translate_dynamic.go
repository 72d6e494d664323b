package svm

import "fool/internal/bytecode"

var dynamicForms = [bytecode.OpCount]forms{
	bytecode.DynamicAdd:            {slots: opDynamicAdd, rightK: opDynamicAddK},
	bytecode.DynamicSub:            {slots: opDynamicSub, rightK: opDynamicSubK},
	bytecode.DynamicMult:           {slots: opDynamicMult, rightK: opDynamicMultK},
	bytecode.DynamicDiv:            {slots: opDynamicDiv, rightK: opDynamicDivK},
	bytecode.DynamicEqual:          {slots: opIfDynamicEqual, rightK: opIfDynamicEqualK},
	bytecode.DynamicNotEqual:       {slots: opIfDynamicNotEqual, rightK: opIfDynamicNotEqualK},
	bytecode.DynamicLess:           {slots: opIfDynamicLess, rightK: opIfDynamicLessK},
	bytecode.DynamicLessOrEqual:    {slots: opIfDynamicLessOrEqual, rightK: opIfDynamicLessOrEqualK},
	bytecode.DynamicGreater:        {slots: opIfDynamicGreater, rightK: opIfDynamicGreaterK},
	bytecode.DynamicGreaterOrEqual: {slots: opIfDynamicGreaterOrEqual, rightK: opIfDynamicGreaterOrEqualK},
	bytecode.GetEntry:              {slots: opGetEntry},
	bytecode.PutEntry:              {slots: opPutEntry},
	bytecode.GetProperty:           {slots: opGetProperty},
	bytecode.PutProperty:           {slots: opPutProperty},
	bytecode.Truth:                 {slots: opTruth},
	bytecode.GetBound:              {slots: opGetBound},
	bytecode.NewRecord:             {slots: opNewRecord},
	bytecode.ReadLine:              {slots: opPerform},
	bytecode.IntCast:               {slots: opPerform},
}

// noLayout is in an instruction's cache until it has seen a record.
const noLayout = -1

func (t *translator) dynamicInstruction(instruction *bytecode.Instruction) {
	op, index := instruction.Op, int32(instruction.Operand)
	switch op {
	case bytecode.Box:
		t.box(t.module.Types.Items[index])
		return
	case bytecode.Apply:
		t.emitCall(opApply, int(index)+1)
		return
	}
	roots := t.roots() // before the operands go: the slow path may allocate and then read them
	in := t.popDynamic(op)
	switch op.Operand() {
	case bytecode.LabelOperand:
		t.emitBranch(in, index)
		return
	case bytecode.StringOperand:
		in.k, in.target = noLayout, index
	case bytecode.GlobalOperand, bytecode.IntOperand:
		in.k = index
	}
	if t.fact().pushes > 0 {
		t.allocating(roots, in)
	} else {
		t.origins[t.emit(in)].roots = roots
	}
}

// popDynamic pops the operands into the best of the available forms.
func (t *translator) popDynamic(op bytecode.Op) instr {
	available := dynamicForms[op]
	if available.rightK == opHalt || !t.stack.peek(0).isConstant {
		return t.popAll(available.slots)
	}
	in := instr{op: available.rightK, k: int32(t.stack.peek(0).value)}
	switch right := t.stack.peek(0).value; {
	case right == none && op == bytecode.DynamicEqual:
		in.op = opIfEqualK
	case right == none && op == bytecode.DynamicNotEqual:
		in.op = opIfNotEqualK
	case !isInt(right) || in.k == 0 && op == bytecode.DynamicDiv:
		return t.popAll(available.slots)
	}
	t.stack.pop()
	in.b = t.popSlot()
	return in
}

func (t *translator) box(from bytecode.Type) {
	switch {
	case from.IsReference(): // it is a dynamic value already
	case t.stack.peek(0).isConstant:
		t.push(constant(box(from, t.stack.pop().value)))
	default:
		t.produce(instr{op: opBox, b: t.popSlot(), k: int32(tagOf(from))})
	}
}
