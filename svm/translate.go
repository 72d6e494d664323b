package svm

import (
	"fool/internal/bytecode"
)

// translator rewrites verified stack code as fast instructions.
//
// It runs each function on a stack of operands that say where a value is, not
// what it is. Pushing a variable or a constant emits nothing; the instruction that
// pops it names it directly, and a store redirects the instruction that made its
// value. So "load a; load b; add; store c" becomes the one instruction c = a + b.
type translator struct {
	*machine
	code     []instr
	origins  []origin
	calls    []int // direct calls, whose targets are function indexes until all entries are known
	counting bool

	function   *function
	address    int
	live       []variableSet
	references variableSet // the tracked variables that hold references
	untracked  slotSet     // the slots of the other variables that do
	stack      operandStack
	starts     []int32 // where each stack instruction's translation starts
	jumps      []int   // whose targets are stack addresses until all starts are known
	blockStart int     // no jump leads into the code after this
	unticked   int32   // stack instructions since the last opTick
}

// translate returns the code of a whole program and the entry of each function in it.
func translate(m *machine) ([]instr, []origin, []int32) {
	size := 2
	for _, f := range m.functions {
		size += len(f.Code) / 2
	}
	t := &translator{
		machine: m, code: make([]instr, 0, size), origins: make([]origin, 0, size),
		counting: m.options.CountSteps || m.options.MaxSteps > 0,
	}
	t.calls = append(t.calls, t.emit(instr{op: opCall, target: int32(m.module.Entry.Index)}))
	t.emit(instr{op: opHalt})
	entries := make([]int32, len(m.functions))
	for i, f := range m.functions {
		entries[i] = int32(len(t.code))
		t.translateFunction(f)
	}
	for _, call := range t.calls {
		t.code[call].target = entries[t.code[call].target]
	}
	return t.code, t.origins, entries
}

func (t *translator) emit(in instr) int {
	t.code = append(t.code, in)
	t.origins = append(t.origins, origin{function: t.function, address: t.address})
	return len(t.code) - 1
}

func (t *translator) translateFunction(f *function) {
	t.function, t.address, t.live = f, 0, liveVariables(f.Code)
	t.starts, t.jumps = t.starts[:0], t.jumps[:0]
	t.prologue()
	fallsIn := true
	for t.address = range f.Code {
		if here := &f.facts[t.address]; here.isTarget || !fallsIn {
			t.beginBlock(here.stack, fallsIn)
		}
		t.starts = append(t.starts, int32(len(t.code)))
		instruction := &f.Code[t.address]
		if t.unticked++; !instruction.Op.IsPure() {
			t.tick(t.address)
		}
		t.translateInstruction(instruction)
		fallsIn = instruction.Op.FallsThrough()
	}
	for _, jump := range t.jumps {
		t.code[jump].target = t.starts[t.code[jump].target]
	}
}

// prologue zeroes the locals that could be read before they are written.
func (t *translator) prologue() {
	t.references, t.untracked = 0, slotSet{}
	for i, variable := range t.function.Variables {
		if i >= t.function.ParamCount && t.live[0].has(i) {
			t.emit(instr{op: opConst, a: t.variableSlot(i)})
		}
		switch {
		case !variable.Type.IsReference():
		case i < trackedVariables:
			t.references |= 1 << i
		default:
			t.untracked = t.untracked.with(t.variableSlot(i))
		}
	}
	t.stack.reset(slot(len(t.function.Variables)+1), t.untracked)
	t.blockStart = len(t.code)
}

func (t *translator) variableSlot(variable int) slot {
	if variable < t.function.ParamCount {
		return slot(variable)
	}
	return slot(variable + 1) // past the link
}

// beginBlock starts code that jumps may lead to. There every operand is at home.
func (t *translator) beginBlock(types *typeStack, fallsIn bool) {
	if fallsIn {
		t.settleAll()
		t.tick(t.address - 1)
	}
	t.stack.assume(types)
	t.blockStart = len(t.code)
}

// tick charges the steps up to and including the instruction at address. Doing
// so before each one that has a visible effect makes the step limit exact.
func (t *translator) tick(address int) {
	if t.counting && t.unticked > 0 {
		t.origins[t.emit(instr{op: opTick, k: t.unticked})].address = address
	}
	t.unticked = 0
}

// roots returns the slots that hold references which are still needed after this instruction.
func (t *translator) roots() slotSet {
	roots := t.stack.roots()
	live := uint64(t.live[t.address+1] & t.references)
	params := uint64(1)<<min(t.function.ParamCount, trackedVariables) - 1
	roots.low |= live&params | live&^params<<1 // as variableSlot does
	return roots
}

func (t *translator) translateInstruction(instruction *bytecode.Instruction) {
	index := instruction.Operand
	switch op := instruction.Op; op {
	case bytecode.Push, bytecode.PushLong, bytecode.PushNull:
		t.push(constant(index))
	case bytecode.PushString:
		t.push(constant(t.literals[index])) // literals neither move nor die
	case bytecode.Pop:
		t.stack.pop()
	case bytecode.Copy:
		t.push(t.stack.peek(0))
	case bytecode.CopyPair:
		t.push(t.stack.peek(1))
		t.push(t.stack.peek(1))
	case bytecode.Load:
		t.push(operand{slot: t.variableSlot(int(index)), isReference: t.fact().pushesReference})
	case bytecode.Store:
		t.store(int(index))
	case bytecode.GetGlobal:
		t.produce(instr{op: opGetGlobal, k: int32(index)})
	case bytecode.PutGlobal:
		t.emit(instr{op: opPutGlobal, b: t.popSlot(), k: int32(index)})
	case bytecode.ToInt:
		t.produce(instr{op: opToInt, b: t.popSlot()})
	case bytecode.ToChar:
		t.produce(instr{op: opAndK, b: t.popSlot(), k: 0xFFFF})
	case bytecode.Call, bytecode.CallDirect, bytecode.CallVirtual, bytecode.CallInterface:
		t.call(op, t.functions[index])
	case bytecode.Return:
		t.leave()
	default:
		switch {
		case op.Operand() == bytecode.LabelOperand:
			t.branch(op, int32(index))
		case arithmeticForms[op].slots != opHalt:
			t.arithmetic(op)
		default:
			t.heapInstruction(instruction)
		}
	}
}

func (t *translator) fact() *fact { return &t.function.facts[t.address] }

func (t *translator) store(variable int) {
	value, to := t.stack.pop(), t.variableSlot(variable)
	if !t.live[t.address+1].has(variable) {
		return
	}
	t.settleReaders(to)
	if last := len(t.code) - 1; value.madeBy == last && last >= t.blockStart && value.slot == t.stack.nextHome() {
		t.code[last].a = to
	} else {
		t.move(to, value)
	}
}

var callOps = map[bytecode.Op]fastOp{
	bytecode.Call: opCall, bytecode.CallDirect: opCallDirect,
	bytecode.CallVirtual: opCallVirtual, bytecode.CallInterface: opCallInterface,
}

func (t *translator) call(op bytecode.Op, callee *function) {
	in := instr{op: callOps[op], k: int32(t.stack.nextHome()), target: int32(callee.Index)}
	for i := callee.ParamCount - 1; i > 0; i-- {
		t.popToHome()
	}
	if callee.ParamCount > 0 {
		in.b = t.popSlot()
	}
	in.c = t.stack.nextHome()
	roots := t.roots()
	if op == bytecode.CallVirtual {
		in.target = int32(firstSlotEntry + callee.slot)
	}
	at := t.produce(in)
	t.origins[at].roots = roots
	if op == bytecode.Call || op == bytecode.CallDirect {
		t.calls = append(t.calls, at)
	}
}

func (t *translator) leave() {
	in := instr{op: opReturn, c: slot(t.function.ParamCount)}
	if t.fact().pops > 0 {
		in.b = t.popSlot()
	}
	t.emit(in)
}
