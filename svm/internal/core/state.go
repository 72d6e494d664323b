// Package core is the state of one run that all engines share, and the work that they
// leave to it: allocating and collecting, strings, records, input and output.
//
// Perform (perform.go) carries out any instruction that works on the heap or the console,
// and words every run-time error. Only this package allocates or frees objects by way of
// the free lists. It never looks inside a frame: it asks the Engine for roots and calls.
package core

import (
	"context"
	"maps"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/host"
	"fool/internal/inspect"
	"fool/internal/machine"
	"fool/svm/internal/heap"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// State is what a run has, whichever engine drives it.
type State struct {
	*loader.Program
	Host           host.Host
	Options        machine.Options
	Engine         Engine
	Heap           *heap.Heap
	Stack          []repr.Word
	Globals        []repr.Word
	Literals       []repr.Word // the string object for each of Module.Strings
	pinned         repr.Word   // an object that is needed across an allocation, and that nothing else reaches yet
	layouts        layouts
	seen           map[*bytecode.Instruction][]int32
	isDynamic      bool // the program has dynamic globals
	longestLiteral int
	waitingHalf    rune // of a character that is being printed
	identities     map[repr.Word]uint32
	identified     uint32   // how many objects have had an identity
	scratch        []byte   // for spelling a record or a character
	digits         [24]byte // for spelling anything short
	stressWork     int64    // that --gc-stress has done
	Stats          machine.Stats
	Ledger         *inspect.Ledger // nil unless the run is being inspected
	subtypes       map[[2]*loader.Shape]bool
}

// Open starts a run. The caller gives it an Engine, and releases it.
func Open(ctx context.Context, p *loader.Program, options machine.Options) *State {
	cells := initialHeapCells
	if options.GCStress {
		cells = stressedHeapCells
	}
	m := newState(p, options)
	m.Heap = heap.Reserve(cells, m.maxCells(), AnnexBytes(p))
	m.Host.Open(ctx, options.Stdin, options.Stdout, options.MaxSteps)
	m.Host.TraceTo(options.Trace)
	return m
}

// OpenTape starts a run under inspection, whose input and output are on a tape.
func OpenTape(tape *host.Tape, p *loader.Program, options machine.Options) *State {
	m := newState(p, options)
	m.Heap = heap.New(inspectedHeapCells, m.maxCells())
	m.Host.OpenTape(tape)
	m.Ledger = &inspect.Ledger{}
	return m
}

// Release gives back the heap.
func (m *State) Release() { m.Heap.Release() }

// Statistics describes the run so far.
func (m *State) Statistics() machine.Stats {
	if m.Options.CountSteps {
		m.Stats.Steps = m.Host.Steps()
	}
	m.Stats.HeapBytes = int64(len(m.Heap.Cells)) * heap.CellBytes
	return m.Stats
}

func (m *State) maxCells() int { return int(min(m.Options.MaxHeap/heap.CellBytes, heap.MaxCells)) }

// AnnexBytes is how much room an engine has just below the heap: a word for each
// table entry, function and global, and some to spare.
func AnnexBytes(p *loader.Program) int {
	const spare = 1 << 20
	return spare + repr.WordBytes*(len(p.Tables)+len(p.Functions)+len(p.Module.Globals))
}

func newState(p *loader.Program, options machine.Options) *State {
	if options.MaxHeap <= 0 {
		options.MaxHeap = machine.DefaultMaxHeap
	}
	m := &State{
		Program: p, Options: options,
		Globals: make([]repr.Word, len(p.Module.Globals)), subtypes: map[[2]*loader.Shape]bool{},
	}
	m.unbindGlobals()
	if at := slices.Index(p.Module.Globals, bytecode.Variable{Name: bytecode.AssertionsGlobal, Type: bytecode.Type{Kind: bytecode.Bool}}); at >= 0 {
		m.Globals[at] = repr.Truth(options.Assertions)
	}
	return m
}

// nullError explains why the instruction could not work on null.
func (m *State) nullError(instruction *bytecode.Instruction) error {
	var action string
	switch instruction.Op {
	case bytecode.GetField:
		action = "read the field " + bytecode.PlainName(m.Module.Fields.Items[instruction.Operand].Name) + " of"
	case bytecode.PutField:
		action = "assign the field " + bytecode.PlainName(m.Module.Fields.Items[instruction.Operand].Name) + " of"
	case bytecode.Length, bytecode.StringLength:
		action = "take the length of"
	case bytecode.ArrayLoad, bytecode.ArrayStore:
		action = "index"
	case bytecode.CharAt, bytecode.Substring, bytecode.NewString:
		action = "take characters from"
	case bytecode.ArrayCopy:
		action = "copy from"
	case bytecode.ClassName:
		action = "name the class of"
	case bytecode.Equals:
		action = "call equals on"
	default:
		action = "call " + bytecode.PlainName(m.Functions[instruction.Operand].Name) + " on"
	}
	return host.Failf("null reference: cannot %s null", action)
}

// Clone returns an independent copy of a run on a tape. The caller gives it an engine.
func (m *State) Clone() *State {
	copied := &State{
		Program: m.Program, Options: m.Options, Heap: m.Heap.Clone(), Stack: slices.Clone(m.Stack), Globals: slices.Clone(m.Globals),
		Literals: m.Literals, longestLiteral: m.longestLiteral, isDynamic: m.isDynamic, Stats: m.Stats, stressWork: m.stressWork, subtypes: m.subtypes, Ledger: m.Ledger.Clone(),
		waitingHalf: m.waitingHalf, identities: maps.Clone(m.identities), identified: m.identified,
		layouts: layouts{slices.Clip(m.layouts.names), maps.Clone(m.layouts.next)},
	}
	copied.Host.Resume(&m.Host)
	return copied
}
