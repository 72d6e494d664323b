package slot

import (
	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// Options says what a translation is for.
type Options struct {
	Literals []repr.Word // the string object for each of Module.Strings
	Inline   bool
	Tick     bool // count the stack instructions executed
	// Warmth, if set, puts a CountDown at the start of each function and loop, and gives its count.
	Warmth func(*loader.Function) int32
}

// Code is the translation of a whole program. It starts with a call of the entry function.
type Code struct {
	Instrs  []Instr
	Origins []Origin // one for each instruction
	Entries []int32  // where each function starts
}

// translator rewrites verified stack code as slot instructions.
//
// It runs each function on a stack of operands that say where a value is, not
// what it is. Pushing a variable or a constant emits nothing; the instruction that
// pops it names it directly, and a store redirects the instruction that made its
// value. So "load a; load b; add; store c" becomes the one instruction c = a + b.
type translator struct {
	*loader.Program
	Options
	code    []Instr
	origins []Origin
	calls   []int // direct calls, whose targets are function indexes until all entries are known
	inliner

	*activation
	stack      operandStack
	blockStart int   // no jump leads into the code after this
	unticked   int32 // stack instructions since the last Tick
}

// activation is a function being translated: the frame's own, or one inlined into it.
type activation struct {
	*loader.Site
	*loader.Analysis
	outer     *activation
	address   int
	variables []operand // where each is
	starts    []int32   // where each stack instruction's translation starts
	jumps     []int     // whose targets are stack addresses until all starts are known
}

// Translate rewrites every function of a program.
func Translate(program *loader.Program, options Options) Code {
	size := 2
	for _, f := range program.Functions {
		size += len(f.Code)/2 + 2
	}
	t := &translator{
		Program: program, Options: options, code: make([]Instr, 0, size+MaxFused), origins: make([]Origin, 0, size),
		activation: &activation{},
	}
	t.calls = append(t.calls, t.emit(Instr{Op: Call, Target: int32(program.Module.Entry.Index)}))
	t.emit(Instr{Op: Halt})
	entries := make([]int32, len(program.Functions))
	for i, f := range program.Functions {
		entries[i] = int32(len(t.code))
		t.translateFunction(f)
	}
	for _, call := range t.calls {
		t.code[call].Target = entries[t.code[call].Target]
	}
	return Code{t.code, t.origins, entries}
}

func (t *translator) emit(in Instr) int {
	t.code = append(t.code, in)
	t.origins = append(t.origins, Origin{Site: t.Site, Address: t.address})
	return len(t.code) - 1
}

func (t *translator) translateFunction(f *loader.Function) {
	t.activation = &activation{Site: &loader.Site{Function: f}, Analysis: f.Analysis(), variables: make([]operand, len(f.Variables))}
	var untracked Set
	for i, variable := range f.Variables {
		t.variables[i] = operand{slot: Index(i), isReference: variable.Type.IsTraced()}
		if i >= f.ParamCount {
			t.variables[i].slot++ // past the link
		}
		if i >= loader.TrackedVariables && variable.Type.IsTraced() {
			untracked = untracked.with(t.variables[i].slot)
		}
	}
	t.stack.reset(Index(len(f.Variables)+1), untracked)
	t.inlinedHere = 0
	t.countDown(loader.Entry)
	t.translateBody()
}

func (t *translator) translateBody() {
	f := t.Function
	for i := f.ParamCount; i < len(f.Variables); i++ {
		if t.Live[0].Has(i) { // it could be read before it is written
			t.move(t.variables[i].slot, constant(0))
		}
	}
	t.starts = make([]int32, len(f.Code))
	fallsIn := true
	for t.address = range f.Code {
		if here := &f.Facts[t.address]; here.IsTarget || !fallsIn {
			t.beginBlock(here.Stack, fallsIn)
		}
		t.starts[t.address] = int32(len(t.code))
		if f.Facts[t.address].IsLoopTop {
			t.countDown(t.address)
		}
		instruction := &f.Code[t.address]
		if t.unticked++; !instruction.Op.IsPure() {
			t.tick(t.address)
		}
		for _, depth := range f.BoolsToMend(t.address) {
			t.mendBool(len(t.stack.operands) - 1 - depth)
		}
		t.translateInstruction(instruction)
		fallsIn = instruction.Op.FallsThrough()
	}
	for _, jump := range t.jumps {
		t.code[jump].Target = t.starts[t.code[jump].Target]
	}
}

func (t *translator) countDown(address int) {
	if t.Warmth != nil {
		t.emit(Instr{Op: CountDown, K: t.Warmth(t.Function), Target: int32(address)})
	}
}

// beginBlock starts code that jumps may lead to. There every operand is at home.
func (t *translator) beginBlock(types *loader.TypeStack, fallsIn bool) {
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
	if t.Tick && t.unticked > 0 {
		t.origins[t.emit(Instr{Op: Tick, K: t.unticked})].Address = address
	}
	t.unticked = 0
}

// roots returns the slots that hold references which are still needed after this instruction.
func (t *translator) roots() Set {
	roots := t.stack.roots()
	for a := t.activation; a != nil; a = a.outer {
		for variable := range (a.Live[a.address+1] & a.References).All() {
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
		t.push(constant(t.Literals[index])) // literals neither move nor die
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
		if value := t.stack.pop(); t.Live[t.address+1].Has(int(index)) {
			t.settleReaders(t.variables[index].slot)
			t.deliver(t.variables[index].slot, value)
		}
	case bytecode.GetGlobal:
		t.produce(Instr{Op: GetGlobal, K: int32(index)})
	case bytecode.PutGlobal:
		t.emit(Instr{Op: PutGlobal, B: t.popSlot(), K: int32(index)})
	case bytecode.ToInt:
		t.produce(Instr{Op: ToInt, B: t.popSlot()})
	case bytecode.ToChar:
		t.produce(Instr{Op: AndK, B: t.popSlot(), K: 0xFFFF})
	case bytecode.Receiver:
		t.checkReceiver(len(t.stack.operands) - 1)
	case bytecode.Return:
		t.leave()
	default:
		switch {
		case op >= bytecode.Box:
			t.dynamicInstruction(instruction)
		case op.Operand() == bytecode.FunctionOperand:
			t.call(op, t.Functions[index])
		case op.Operand() == bytecode.LabelOperand:
			t.branch(op, int32(index))
		case arithmeticForms[op].slots != Halt:
			t.arithmetic(op)
		default:
			t.heapInstruction(instruction)
		}
	}
}

func (t *translator) fact() *loader.Fact { return &t.Function.Facts[t.address] }
