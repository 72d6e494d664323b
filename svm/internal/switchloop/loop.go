// Package switchloop runs slot code in one large switch (dispatch.go).
//
// It owns its frames and its caches. It reads and writes heap cells directly where every
// check passes, and takes small objects from the heap's current run; whatever fails or is
// rare goes to package core. fused.go is generated from dispatch.go and fusions.txt.
package switchloop

import (
	_ "sync/atomic" // or Go does not inline Attention.Load, and that call pushes the loop's state out of its registers

	"fool/internal/bytecode"
	"fool/svm/internal/core"
	"fool/svm/internal/repr"
	"fool/svm/internal/slot"
)

// Loop is the engine around dispatch: it holds the translated code, and
// helps with the instructions that dispatch gives up on.
type Loop struct {
	*core.State
	code     []slot.Instr
	windows  []*slot.Window // one for each instruction
	origins  []slot.Origin  // one for each instruction
	entries  []int32        // where each function starts in code
	methods  []*slot.Window // the dispatch tables, with code in place of function indexes
	pc, base int
	unspent  int                     // stack instructions before pc that the step limit left unexecuted
	runLoop  func() (needsHelp bool) // dispatch or dispatchFused
	values   []repr.Word             // of a handover
	cache    [cacheSize]cached
}

// New translates the program, and returns the engine for a run of it.
func New(m *core.State) *Loop { return newLoop(m, nil) }

func newLoop(m *core.State, warmth Warmth) *Loop {
	f := &Loop{State: m, methods: make([]*slot.Window, len(m.Tables))}
	code := slot.Translate(m.Program, slot.Options{
		Literals: m.Literals, Inline: !m.Options.Unoptimized, Tick: m.CountsSteps(), Warmth: warmth,
	})
	f.code, f.origins, f.entries = code.Instrs, code.Origins, code.Entries
	if f.thread(warmth != nil); m.Options.Unoptimized {
		f.runLoop = f.dispatch
	} else {
		fuse(f.code)
		f.runLoop = f.dispatchFused
	}
	for _, class := range m.ClassShapes {
		for i := range int32(class.Slots) {
			entry := class.Header + repr.FirstSlotEntry + i
			f.methods[entry] = f.windows[f.entries[m.Tables[entry]]]
		}
	}
	f.cache[0].key.member = -1 // or the empty entry would match null
	return f
}

// thread turns indexes into pointers, and leads them past jumps that go forward.
// One that goes back must run, because that is where a loop polls for attention.
func (f *Loop) thread(watchesCallees bool) {
	f.windows = make([]*slot.Window, len(f.code)+1)
	f.code = append(f.code, make([]slot.Instr, slot.MaxFused)...)
	for pc := len(f.windows) - 1; pc >= 0; pc-- {
		f.windows[pc] = (*slot.Window)(f.code[pc:])
		if in := f.code[pc]; in.Op == slot.Jump && int(in.Target) > pc {
			f.windows[pc] = f.windows[in.Target]
		}
	}
	for pc := range f.origins {
		in := &f.code[pc]
		if in.PC, in.Next = int32(pc), f.windows[pc+1]; in.Op.HasTarget() {
			in.To = f.windows[in.Target]
		} else if in.Op == slot.Apply && watchesCallees {
			in.To = f.windows[0] // which is no function
		}
	}
}

// Run executes the entry function until it returns or something stops it.
func (f *Loop) Run() error {
	err := f.GrowStack(len(slot.Frame{}), 0)
	if err == nil {
		_, err = f.Continue()
	}
	return err
}

// Continue runs until the outermost call returns, or a count runs out and the innermost is offered to another engine.
func (f *Loop) Continue() (core.Handover, error) {
	for {
		var err error
		switch needsHelp := f.runLoop(); {
		case !needsHelp:
		case f.code[f.pc].Op == slot.Halt:
			return core.Handover{Result: f.Stack[f.base]}, nil
		case f.code[f.pc].Op == slot.CountDown:
			return f.offer(), nil
		default:
			err = f.help(&f.code[f.pc], &f.origins[f.pc])
		}
		if err == nil {
			err = f.Host.Attend()
		}
		if err != nil {
			return core.Handover{}, err
		}
	}
}

// help raises the error that stopped an instruction, or does its work the slow
// way, or removes the obstacle so that it can be tried again.
func (f *Loop) help(in *slot.Instr, from *slot.Origin) error {
	switch in.Op {
	case slot.Tick:
		f.unspent, f.Host.Fuel = int(repr.Word(in.K)-f.Host.Fuel-1), 0
		return f.Host.OutOfSteps()
	case slot.Div, slot.Rem, slot.LongDiv, slot.LongRem:
		return core.DivisionByZero()
	case slot.Call, slot.CallDirect, slot.CallVirtual, slot.CallInterface, slot.TailCallVirtual, slot.CheckReceiver, slot.Apply:
		return f.prepareCall(in, from)
	}
	fr := f.frameAt(f.base)
	instruction, fact := &from.Function.Code[from.Address], &from.Function.Facts[from.Address]
	named := [...]repr.Word{fr[in.B], fr[in.C], fr[in.A]}
	operands := named[:]
	if in.Op == slot.PerformInRow {
		operands = fr[in.B:]
	}
	if in.Op.TakesBoxedK() {
		named[1] = repr.BoxInt(in.K)
	}
	f.learn(in, instruction, named)
	result, err := f.Perform(instruction, operands[:fact.Pops])
	if err != nil {
		return err
	}
	if f.pc++; fact.Pushes > 0 {
		fr[in.A] = result
	} else if instruction.Op.Operand() == bytecode.LabelOperand && result != 0 {
		f.pc = int(in.Target)
	}
	return nil
}

func (f *Loop) prepareCall(in *slot.Instr, from *slot.Origin) error {
	if receiver := f.frameAt(f.base)[in.B]; in.Op != slot.Call {
		callee, err := f.Resolve(&from.Function.Code[from.Address], receiver)
		if err != nil {
			return err
		}
		switch header := f.Heap.Cells[receiver+repr.HeaderCell]; {
		case in.Op == slot.CallInterface:
			f.remember(cacheKey{header, in.Target}, f.entries[callee.Index])
		case in.Op == slot.Apply && in.To != nil:
			f.watchCallee(in, &from.Function.Code[from.Address], header)
		}
	}
	return f.makeRoom(f.base + int(in.C))
}

// makeRoom lets a frame start at base.
func (f *Loop) makeRoom(base int) error {
	if words := base + len(slot.Frame{}); words > len(f.Stack) {
		return f.GrowStack(words, f.CountCalls())
	}
	return nil
}
