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
	cache       [cacheSize]cached
}

// One cache leads from a header and an interface method to code, and from the
// complement of a record layout and a name to the position of the field.
const cacheSize = 1024

type cacheKey struct{ owner, member int32 }

type cached struct {
	key   cacheKey
	found int32
}

func (k cacheKey) hash() uint32 { return uint32(k.owner+k.member*97) % cacheSize }

func newFastLoop(m *machine) *fastLoop {
	f := &fastLoop{machine: m, entryTables: slices.Clone(m.tables)}
	f.code, f.origins, f.entries = translate(m)
	for _, class := range m.classShapes {
		table := f.entryTables[class.header+firstSlotEntry:][:class.slots]
		for i, function := range table {
			table[i] = f.entries[function]
		}
	}
	f.cache[0].key.member = -1 // or the empty entry would match null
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
	if in.op == opGetProperty || in.op == opPutProperty {
		f.cacheProperty(in, named[0], instruction.Operand)
	}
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

// cacheProperty makes an instruction remember where its field is in records laid out
// like this one, or where it is about to be added.
func (f *fastLoop) cacheProperty(in *instr, record word, name int64) {
	if !f.isRecord(record) {
		return
	}
	layout := f.heap.Cells[record+layoutCell]
	next, position := layout, f.layouts.find(layout, name)
	if position < 0 && in.op == opPutProperty && f.heap.Cells[record+tableCell] == 0 {
		next, position = f.layouts.extend(layout, name)
	}
	switch {
	case position < 0:
	case in.op == opPutProperty:
		in.k, in.a, in.target = layout, slot(position), next
	default:
		// A site that sees several layouts finds the earlier ones in the shared cache.
		in.k, in.c = layout, slot(position)
		key := cacheKey{^layout, in.target}
		f.cache[key.hash()] = cached{key, int32(position)}
	}
}

func (f *fastLoop) prepareCall(in *instr, from *origin) error {
	if receiver := f.frameAt(f.base)[in.b]; in.op != opCall {
		callee, err := f.resolve(&from.function.Code[from.address], receiver)
		if err != nil {
			return err
		}
		if in.op == opCallInterface {
			key := cacheKey{f.heap.Cells[receiver+headerCell], in.target}
			f.cache[key.hash()] = cached{key, f.entries[callee.Index]}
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
