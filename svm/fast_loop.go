package svm

import (
	"iter"

	"fool/internal/bytecode"
)

// fastLoop is the engine around dispatch: it holds the translated code, and
// helps with the instructions that dispatch gives up on.
type fastLoop struct {
	*machine
	code     []instr
	windows  []*window // one for each instruction
	origins  []origin  // one for each instruction
	entries  []int32   // where each function starts in code
	methods  []*window // the dispatch tables, with code in place of function indexes
	pc, base int
	unspent  int // stack instructions before pc that the step limit left unexecuted
	cache    [cacheSize]cached
}

func newFastLoop(m *machine) *fastLoop {
	f := &fastLoop{machine: m, methods: make([]*window, len(m.tables))}
	f.code, f.origins, f.entries = translate(m)
	f.thread()
	for _, class := range m.classShapes {
		for i := range int32(class.slots) {
			entry := class.header + firstSlotEntry + i
			f.methods[entry] = f.windows[f.entries[m.tables[entry]]]
		}
	}
	f.cache[0].key.member = -1 // or the empty entry would match null
	return f
}

// thread turns indexes into pointers, and leads them past jumps that go forward.
// One that goes back must run, because that is where a loop polls for attention.
func (f *fastLoop) thread() {
	f.windows = make([]*window, len(f.code)+1)
	f.code = append(f.code, make([]instr, maxFused)...)
	for pc := len(f.windows) - 1; pc >= 0; pc-- {
		f.windows[pc] = (*window)(f.code[pc:])
		if in := f.code[pc]; in.op == opJump && int(in.target) > pc {
			f.windows[pc] = f.windows[in.target]
		}
	}
	for pc := range f.origins {
		in := &f.code[pc]
		if in.pc, in.next = int32(pc), f.windows[pc+1]; in.op.hasTarget() {
			in.to = f.windows[in.target]
		}
	}
}

func (f *fastLoop) run() error {
	dispatch := f.dispatch
	if !f.options.Unoptimized {
		fuse(f.code)
		dispatch = f.dispatchFused
	}
	err := f.growStack(len(frame{}), 0)
	for err == nil {
		switch needsHelp := dispatch(); {
		case needsHelp && f.code[f.pc].op == opHalt:
			return nil
		case needsHelp:
			err = f.help(&f.code[f.pc], &f.origins[f.pc])
		}
		if err == nil {
			err = f.host.Attend()
		}
	}
	return err
}

// help raises the error that stopped an instruction, or does its work the slow
// way, or removes the obstacle so that it can be tried again.
func (f *fastLoop) help(in *instr, from *origin) error {
	switch in.op {
	case opTick:
		f.unspent, f.host.Fuel = int(word(in.k)-f.host.Fuel-1), 0
		return f.host.OutOfSteps()
	case opDiv, opRem, opLongDiv, opLongRem:
		return divisionByZero()
	case opCall, opCallDirect, opCallVirtual, opCallInterface, opTailCallVirtual, opCheckReceiver, opApply:
		return f.prepareCall(in, from)
	}
	fr := f.frameAt(f.base)
	instruction, fact := &from.function.Code[from.address], &from.function.facts[from.address]
	named := [...]word{fr[in.b], fr[in.c], fr[in.a]}
	operands := named[:]
	if instruction.Op == bytecode.NewArray {
		operands = fr[in.b:]
	}
	if in.op.takesBoxedK() {
		named[1] = boxInt(in.k)
	}
	f.learn(in, instruction, named)
	result, err := f.perform(instruction, operands[:fact.pops])
	if err != nil {
		return err
	}
	if f.pc++; fact.pushes > 0 {
		fr[in.a] = result
	} else if instruction.Op.Operand() == bytecode.LabelOperand && result != 0 {
		f.pc = int(in.target)
	}
	return nil
}

func (f *fastLoop) prepareCall(in *instr, from *origin) error {
	if receiver := f.frameAt(f.base)[in.b]; in.op != opCall {
		callee, err := f.resolve(&from.function.Code[from.address], receiver)
		if err != nil {
			return err
		}
		if in.op == opCallInterface {
			f.remember(cacheKey{f.heap.Cells[receiver+headerCell], in.target}, f.entries[callee.Index])
		}
	}
	if words := f.base + int(in.c) + len(frame{}); words > len(f.stack) {
		depth := 0
		for range f.calls() {
			depth++
		}
		return f.growStack(words, depth)
	}
	return nil
}

// frames follows the links, and yields each frame with the origin of the instruction it is at.
func (f *fastLoop) frames() iter.Seq2[*frame, *origin] {
	return func(yield func(*frame, *origin) bool) {
		for at, base := &f.origins[f.pc], f.base; at.site != nil; {
			fr := f.frameAt(base)
			if !yield(fr, at) {
				return
			}
			next, distance, _ := splitLink(fr[at.owner().ParamCount])
			at, base = &f.origins[next-1], base-distance
		}
	}
}

func (f *fastLoop) calls() iter.Seq2[*function, int] {
	return func(yield func(*function, int) bool) {
		unspent := f.unspent
		for _, at := range f.frames() {
			for site, address := at.site, at.address-unspent; site != nil; site, address = site.caller, site.callAddress {
				if !yield(site.function, address) {
					return
				}
			}
			unspent = 0
		}
	}
}

func (f *fastLoop) roots() iter.Seq[word] {
	return func(yield func(word) bool) {
		for fr, at := range f.frames() {
			for holder := range at.roots.all() {
				if !yield(fr[holder]) {
					return
				}
			}
		}
	}
}
