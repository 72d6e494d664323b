// Package switchloop runs slot code in one large switch (dispatch.go).
//
// It owns its frames and its caches. It reads and writes heap cells directly where every
// check passes, and takes small objects from the heap's current run; whatever fails or is
// rare goes to package core. fused.go is generated from dispatch.go and fusions.txt.
package switchloop

import (
	"iter"

	"fool/internal/bytecode"
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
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
	unspent  int // stack instructions before pc that the step limit left unexecuted
	cache    [cacheSize]cached
}

// New translates the program, and returns the engine for a run of it.
func New(m *core.State) *Loop {
	f := &Loop{State: m, methods: make([]*slot.Window, len(m.Tables))}
	code := slot.Translate(m.Program, slot.Options{
		Literals: m.Literals, Inline: !m.Options.Unoptimized, Tick: m.Options.CountSteps || m.Options.MaxSteps > 0,
	})
	f.code, f.origins, f.entries = code.Instrs, code.Origins, code.Entries
	f.thread()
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
func (f *Loop) thread() {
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
		}
	}
}

// Run executes the entry function until it returns or something stops it.
func (f *Loop) Run() error {
	if f.Options.Unoptimized {
		return f.run(f.dispatch)
	}
	fuse(f.code)
	return f.run(f.dispatchFused)
}

func (f *Loop) run(dispatch func() (needsHelp bool)) error {
	err := f.GrowStack(len(slot.Frame{}), 0)
	for err == nil {
		switch needsHelp := dispatch(); {
		case needsHelp && f.code[f.pc].Op == slot.Halt:
			return nil
		case needsHelp:
			err = f.help(&f.code[f.pc], &f.origins[f.pc])
		}
		if err == nil {
			err = f.Host.Attend()
		}
	}
	return err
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
	if instruction.Op == bytecode.NewArray {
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
		if in.Op == slot.CallInterface {
			f.remember(cacheKey{f.Heap.Cells[receiver+repr.HeaderCell], in.Target}, f.entries[callee.Index])
		}
	}
	if words := f.base + int(in.C) + len(slot.Frame{}); words > len(f.Stack) {
		depth := 0
		for range f.Calls() {
			depth++
		}
		return f.GrowStack(words, depth)
	}
	return nil
}

// frames follows the links, and yields each frame with the origin of the instruction it is at.
func (f *Loop) frames() iter.Seq2[*slot.Frame, *slot.Origin] {
	return func(yield func(*slot.Frame, *slot.Origin) bool) {
		for at, base := &f.origins[f.pc], f.base; at.Site != nil; {
			fr := f.frameAt(base)
			if !yield(fr, at) {
				return
			}
			next, distance, _ := slot.SplitLink(fr[at.Owner().ParamCount])
			at, base = &f.origins[next-1], base-distance
		}
	}
}

// Calls yields the frames, innermost first, and the functions inlined into each.
func (f *Loop) Calls() iter.Seq2[*loader.Function, int] {
	return func(yield func(*loader.Function, int) bool) {
		unspent := f.unspent
		for _, at := range f.frames() {
			if !at.Calls(at.Address-unspent, yield) {
				return
			}
			unspent = 0
		}
	}
}

// VisitRoots visits the slots that the translator has found to hold references.
func (f *Loop) VisitRoots(visit func(repr.Word)) (calls int) {
	for fr, at := range f.frames() {
		for holder := range at.Roots.All() {
			visit(fr[holder])
		}
		calls += at.Depth()
	}
	return calls
}
