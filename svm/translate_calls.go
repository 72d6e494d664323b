package svm

import "fool/internal/bytecode"

var callOps = [bytecode.OpCount]fastOp{
	bytecode.Call: opCall, bytecode.CallDirect: opCallDirect,
	bytecode.CallVirtual: opCallVirtual, bytecode.CallInterface: opCallInterface,
	bytecode.TailCall: opTailCall, bytecode.TailCallVirtual: opTailCallVirtual,
}

func (t *translator) call(op bytecode.Op, callee *function) {
	if (op == bytecode.Call || op == bytecode.CallDirect) && t.shouldInline(callee) {
		t.inline(op, callee)
		return
	}
	at := t.emitCall(callOps[op], callee.Index)
	if !op.FallsThrough() {
		t.code[at].a, t.code[at].k = slot(t.function.ParamCount), int32(callee.ParamCount)
	}
	switch op {
	case bytecode.CallVirtual, bytecode.TailCallVirtual:
		t.code[at].target = int32(firstSlotEntry + callee.slot)
	case bytecode.Call, bytecode.CallDirect, bytecode.TailCall:
		t.calls = append(t.calls, at)
	}
}

func (t *translator) emitCall(op fastOp, target int) int {
	in, arguments := instr{op: op, k: int32(t.stack.nextHome()), target: int32(target)}, int(t.fact().pops)
	for range arguments - 1 {
		t.popToHome()
	}
	if arguments > 0 {
		in.b = t.popSlot()
	}
	in.c = t.stack.nextHome()
	return t.allocating(t.roots(), in)
}

func (t *translator) checkReceiver(position int) {
	if t.stack.operands[position].isConstant {
		t.settle(position)
	}
	t.emit(instr{op: opCheckReceiver, b: t.stack.operands[position].slot})
}

func (t *translator) leave() {
	if t.outer != nil {
		t.leaveInlined()
		return
	}
	in := instr{op: opReturn, c: slot(t.function.ParamCount)}
	if t.fact().pops > 0 {
		in.b = t.popSlot()
	}
	t.emit(in)
}
