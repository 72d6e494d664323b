package svm

import (
	"iter"
	"slices"

	"fool/internal/bytecode"
)

// fastLoop is the engine around dispatch: it holds the translated code, and
// helps with the instructions that dispatch gives up on.
type fastLoop struct {
	*machine
	code        []instr
	origins     []origin // one for each instruction
	entries     []int32  // where each function starts in code
	entryTables []int32  // the dispatch tables, with entries in place of function indexes
	pc, base    int
	unspent     int // stack instructions before pc that the step limit left unexecuted
	bindings    [bindingCacheSize]cachedBinding
}

// Interface calls go through a cache from class and method to code.
const bindingCacheSize = 1024

type bindingKey struct{ header, method int32 }

type cachedBinding struct {
	key   bindingKey
	entry int32
}

func (k bindingKey) hash() uint32 { return uint32(k.header+k.method*97) % bindingCacheSize }

func newFastLoop(m *machine) *fastLoop {
	f := &fastLoop{machine: m, entryTables: slices.Clone(m.tables)}
	f.code, f.origins, f.entries = translate(m)
	for _, class := range m.classShapes {
		table := f.entryTables[class.header+firstSlotEntry:][:class.slots]
		for i, function := range table {
			table[i] = f.entries[function]
		}
	}
	f.bindings[0].key.header = -1 // or the empty entry would match null
	return f
}

func (f *fastLoop) run() error {
	err := f.growStack(len(frame{}), 0)
	for err == nil {
		switch needsHelp := f.dispatch(); {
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
	case opCall, opCallDirect, opCallVirtual, opCallInterface:
		return f.prepareCall(in, from)
	}
	fr := f.frameAt(f.base)
	instruction, fact := &from.function.Code[from.address], &from.function.facts[from.address]
	named := [...]word{fr[in.b], fr[in.c], fr[in.a]}
	operands := named[:]
	if instruction.Op == bytecode.NewArray {
		operands = fr[in.b:]
	}
	result, err := f.perform(instruction, operands[:fact.pops])
	if err != nil {
		return err
	}
	if fact.pushes > 0 {
		fr[in.a] = result
	}
	f.pc++
	return nil
}

func (f *fastLoop) prepareCall(in *instr, from *origin) error {
	if receiver := f.frameAt(f.base)[in.b]; in.op != opCall {
		callee, err := f.resolve(&from.function.Code[from.address], receiver)
		if err != nil {
			return err
		}
		if in.op == opCallInterface {
			key := bindingKey{f.heap.Cells[receiver+headerCell], in.target}
			f.bindings[key.hash()] = cachedBinding{key, f.entries[callee.Index]}
		}
	}
	if words := f.base + int(in.c) + len(frame{}); words > len(f.stack) {
		depth := 0
		for range f.frames() {
			depth++
		}
		return f.growStack(words, depth)
	}
	return nil
}

// frames follows the links, and yields each frame with the origin of the instruction it is at.
func (f *fastLoop) frames() iter.Seq2[*frame, *origin] {
	return func(yield func(*frame, *origin) bool) {
		for at, base := &f.origins[f.pc], f.base; at.function != nil; {
			fr := f.frameAt(base)
			if !yield(fr, at) {
				return
			}
			next, distance, _ := splitLink(fr[at.function.ParamCount])
			at, base = &f.origins[next-1], base-distance
		}
	}
}

func (f *fastLoop) calls() iter.Seq2[*function, int] {
	return func(yield func(*function, int) bool) {
		unspent := f.unspent
		for _, at := range f.frames() {
			if !yield(at.function, at.address-unspent) {
				return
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
