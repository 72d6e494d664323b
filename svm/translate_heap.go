package svm

import "fool/internal/bytecode"

// heapInstruction translates an instruction of the kind that machine.perform does.
func (t *translator) heapInstruction(instruction *bytecode.Instruction) {
	index := instruction.Operand
	switch instruction.Op {
	case bytecode.New:
		made := t.typeShapes[index]
		t.allocating(t.roots(), instr{op: opNew, k: made.header, target: int32(made.size)})
	case bytecode.NewArray:
		in := instr{op: opPerform}
		for range instruction.Count {
			in.b = t.popToHome()
		}
		t.allocating(t.roots(), in)
	case bytecode.GetField, bytecode.PutField:
		t.field(instruction.Op, index)
	case bytecode.ArrayLoad:
		t.produce(t.popAll(elementFormsOf(t.module.Types.Items[index]).load))
	case bytecode.ArrayStore:
		t.storeElement(elementFormsOf(t.module.Types.Items[index]))
	case bytecode.Length:
		t.produce(t.popAll(opLength))
	case bytecode.Cast, bytecode.InstanceOf:
		t.typeTest(instruction.Op, t.typeShapes[index])
	default:
		roots := t.roots() // before the operands go: concat reads them after it allocates
		t.allocating(roots, t.popAll(opPerform))
	}
}

// allocating is produce for an instruction during which the collector may run.
func (t *translator) allocating(roots slotSet, in instr) int {
	at := t.produce(in)
	t.origins[at].roots = roots
	return at
}

// popAll pops the operands of the stack instruction into b, c and a.
func (t *translator) popAll(op fastOp) instr {
	var slots [3]slot
	for i := int(t.fact().pops) - 1; i >= 0; i-- {
		slots[i] = t.popSlot()
	}
	return instr{op: op, b: slots[0], c: slots[1], a: slots[2]}
}

func (t *translator) field(op bytecode.Op, field int64) {
	isLong := t.module.Fields.Items[field].Type.IsWide()
	value, isSmall := t.stack.peek(0).small()
	var in instr
	switch {
	case op == bytecode.GetField && isLong:
		in = t.popAll(opGetLongField)
	case op == bytecode.GetField:
		in = t.popAll(opGetField)
	case isLong:
		in = t.popAll(opPutLongField)
	case isSmall:
		t.stack.pop()
		in = instr{op: opPutFieldK, b: t.popSlot(), target: value}
	default:
		in = t.popAll(opPutField)
	}
	in.k = t.fieldOffsets[field]
	t.produce(in)
}

type elementForms struct{ load, store, storeK fastOp }

func elementFormsOf(element bytecode.Type) elementForms {
	switch {
	case element.IsReference():
		return elementForms{load: opLoadCell, store: opStoreReference}
	case element.IsWide():
		return elementForms{load: opLoadLong, store: opStoreLong}
	case element.Is(bytecode.Bool):
		return elementForms{opLoadBit, opStoreBit, opStoreBitK}
	default:
		return elementForms{opLoadCell, opStoreCell, opStoreCellK}
	}
}

func (t *translator) storeElement(available elementForms) {
	if value, isSmall := t.stack.peek(0).small(); isSmall && available.storeK != opHalt {
		t.stack.pop()
		index := t.popSlot()
		t.emit(instr{op: available.storeK, b: t.popSlot(), c: index, k: value})
	} else {
		t.emit(t.popAll(available.store))
	}
}

func (t *translator) typeTest(op bytecode.Op, wanted *shape) {
	in := t.popAll(opInstanceOfCached)
	in.k, in.target = wanted.header, wanted.headerEnd
	switch {
	case op == bytecode.Cast:
		in.op = opCast
	case wanted.Dimensions == 0 && !isInterface(wanted.Type):
		in.op = opInstanceOf
	}
	t.produce(in)
}
