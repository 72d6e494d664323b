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
	analyses []*analysis // by function index
	inliner

	*activation
	stack      operandStack
	blockStart int   // no jump leads into the code after this
	unticked   int32 // stack instructions since the last opTick
}

// activation is a function being translated: the frame's own, or one inlined into it.
type activation struct {
	*site
	*analysis
	outer     *activation
	address   int
	variables []operand // where each is
	starts    []int32   // where each stack instruction's translation starts
	jumps     []int     // whose targets are stack addresses until all starts are known
}

// translate returns the code of a whole program and the entry of each function in it.
func translate(m *machine) ([]instr, []origin, []int32) {
	size := 2
	for _, f := range m.functions {
		size += len(f.Code) / 2
	}
	t := &translator{
		machine: m, code: make([]instr, 0, size+maxFused), origins: make([]origin, 0, size),
		counting: m.options.CountSteps || m.options.MaxSteps > 0,
		analyses: make([]*analysis, len(m.functions)), activation: &activation{},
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
	t.origins = append(t.origins, origin{site: t.site, address: t.address})
	return len(t.code) - 1
}

func (t *translator) analysisOf(f *function) *analysis {
	if t.analyses[f.Index] == nil {
		t.analyses[f.Index] = analyse(f)
	}
	return t.analyses[f.Index]
}

func (t *translator) translateFunction(f *function) {
	t.activation = &activation{site: &site{function: f}, analysis: t.analysisOf(f), variables: make([]operand, len(f.Variables))}
	var untracked slotSet
	for i, variable := range f.Variables {
		t.variables[i] = operand{slot: slot(i), isReference: variable.Type.IsTraced()}
		if i >= f.ParamCount {
			t.variables[i].slot++ // past the link
		}
		if i >= trackedVariables && variable.Type.IsTraced() {
			untracked = untracked.with(t.variables[i].slot)
		}
	}
	t.stack.reset(slot(len(f.Variables)+1), untracked)
	t.inlinedHere = 0
	t.translateBody()
}

func (t *translator) translateBody() {
	f := t.function
	for i := f.ParamCount; i < len(f.Variables); i++ {
		if t.live[0].has(i) { // it could be read before it is written
			t.move(t.variables[i].slot, constant(0))
		}
	}
	t.starts = make([]int32, len(f.Code))
	fallsIn := true
	for t.address = range f.Code {
		if here := &f.facts[t.address]; here.isTarget || !fallsIn {
			t.beginBlock(here.stack, fallsIn)
		}
		t.starts[t.address] = int32(len(t.code))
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
	for a := t.activation; a != nil; a = a.outer {
		for variable := range (a.live[a.address+1] & a.references).all() {
			if place := a.variables[variable]; place.isReference {
				roots = roots.with(place.slot)
			}
		}
	}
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
		t.push(t.variables[index])
	case bytecode.Store:
		if value := t.stack.pop(); t.live[t.address+1].has(int(index)) {
			t.settleReaders(t.variables[index].slot)
			t.deliver(t.variables[index].slot, value)
		}
	case bytecode.GetGlobal:
		t.produce(instr{op: opGetGlobal, k: int32(index)})
	case bytecode.PutGlobal:
		t.emit(instr{op: opPutGlobal, b: t.popSlot(), k: int32(index)})
	case bytecode.ToInt:
		t.produce(instr{op: opToInt, b: t.popSlot()})
	case bytecode.ToChar:
		t.produce(instr{op: opAndK, b: t.popSlot(), k: 0xFFFF})
	case bytecode.Receiver:
		t.checkReceiver(len(t.stack.operands) - 1)
	case bytecode.Return:
		t.leave()
	default:
		switch {
		case op >= bytecode.Box:
			t.dynamicInstruction(instruction)
		case op.Operand() == bytecode.FunctionOperand:
			t.call(op, t.functions[index])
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
