package slot

import (
	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

var callOps = [bytecode.OpCount]Op{
	bytecode.Call: Call, bytecode.CallDirect: CallDirect,
	bytecode.CallVirtual: CallVirtual, bytecode.CallInterface: CallInterface,
	bytecode.TailCall: TailCall, bytecode.TailCallVirtual: TailCallVirtual,
}

func (t *translator) call(op bytecode.Op, callee *loader.Function) {
	if (op == bytecode.Call || op == bytecode.CallDirect) && t.shouldInline(callee) {
		t.inline(op, callee)
		return
	}
	at := t.emitCall(callOps[op], callee.Index)
	if !op.FallsThrough() {
		t.code[at].A, t.code[at].K = Index(t.Function.ParamCount), int32(callee.ParamCount)
	}
	switch op {
	case bytecode.CallVirtual, bytecode.TailCallVirtual:
		t.code[at].Target = int32(repr.FirstSlotEntry + callee.Slot)
	case bytecode.Call, bytecode.CallDirect, bytecode.TailCall:
		t.calls = append(t.calls, at)
	}
}

func (t *translator) emitCall(op Op, target int) int {
	in, arguments := Instr{Op: op, K: int32(t.stack.nextHome()), Target: int32(target)}, int(t.fact().Pops)
	for range arguments - 1 {
		t.popToHome()
	}
	if arguments > 0 {
		in.B = t.popSlot()
	}
	in.C = t.stack.nextHome()
	return t.allocating(t.roots(), in)
}

func (t *translator) checkReceiver(position int) {
	if t.stack.operands[position].isConstant {
		t.settle(position)
	}
	t.emit(Instr{Op: CheckReceiver, B: t.stack.operands[position].slot})
}

func (t *translator) leave() {
	if t.outer != nil {
		t.leaveInlined()
		return
	}
	in := Instr{Op: Return, C: Index(t.Function.ParamCount)}
	if t.fact().Pops > 0 {
		in.B = t.popSlot()
	}
	t.emit(in)
}
