package svm

import (
	"context"
	"errors"
	"iter"

	"fool/internal/bytecode"
	"fool/internal/host"
	"fool/internal/inspect"
	"fool/svm/internal/heap"
)

// word is a value in a frame or a global: a number with its sign extended, or a heap.Ref.
type word = int64

// engine is a dispatch loop with its own way of keeping frames.
type engine interface {
	// run executes the entry function until it returns or something stops it.
	run() error
	// calls yields each unfinished function, innermost first, with the instruction that it is at.
	calls() iter.Seq2[*function, int]
	// roots yields every reference in a frame.
	roots() iter.Seq[word]
}

// machine is the state of one run that both engines share.
type machine struct {
	*Program
	host      host.Host
	options   Options
	engine    engine
	heap      *heap.Heap
	stack     []word
	globals   []word
	literals  []word // the string object for each of Module.Strings
	pinned    word   // an object that is needed across an allocation, and that nothing else reaches yet
	layouts   layouts
	isDynamic bool   // the program has dynamic globals
	scratch   []byte // for spelling a value
	stats     Stats
	unvisited []heap.Ref      // the collector's work list
	ledger    *inspect.Ledger // nil unless the run is being inspected
	subtypes  map[[2]*shape]bool
}

// Run executes the program. The error is a *Fault if the program fails or is
// stopped by the step limit or by ctx, and otherwise one from Stdin or Stdout.
func (p *Program) Run(ctx context.Context, options Options) (Stats, error) {
	cells := initialHeapCells
	if options.GCStress {
		cells = stressedHeapCells
	}
	m := p.newMachine(options, cells)
	m.host.Open(ctx, options.Stdin, options.Stdout, options.MaxSteps)
	m.host.TraceTo(options.Trace)
	err := m.host.Close(m.execute())
	if failure, failed := errors.AsType[*host.Failure](err); failed {
		err = &Fault{Message: failure.Message, Stopped: failure.Stopped, Calls: m.callStack()}
	}
	if options.CountSteps {
		m.stats.Steps = m.host.Steps()
	}
	m.stats.HeapBytes = int64(len(m.heap.Cells)) * heap.CellBytes
	return m.stats, err
}

func (p *Program) newMachine(options Options, heapCells int) *machine {
	if options.MaxHeap <= 0 {
		options.MaxHeap = DefaultMaxHeap
	}
	m := &machine{
		Program: p, options: options, heap: heap.New(heapCells, int(options.MaxHeap/heap.CellBytes)),
		globals: make([]word, len(p.module.Globals)), subtypes: map[[2]*shape]bool{},
	}
	m.unbindGlobals()
	return m
}

func (m *machine) execute() error {
	if err := m.allocateLiterals(); err != nil {
		return err
	}
	if m.options.Engine == Step || m.host.IsTracing() {
		m.engine = &stepper{machine: m}
	} else {
		m.engine = newFastLoop(m)
	}
	return m.engine.run()
}

const (
	guaranteedCalls = 2_000_000
	// The stack may be as large as the heap, within these bounds.
	leastStackBytes = 32 << 20
	mostStackBytes  = 512 << 20
	wordBytes       = 8
)

// growStack makes the stack at least words long, unless it holds enough calls already.
func (m *machine) growStack(words, calls int) error {
	limit := int(min(max(m.options.MaxHeap, leastStackBytes), mostStackBytes) / wordBytes)
	if calls >= guaranteedCalls || words > limit {
		return m.exhausted("stack overflow: calls are nested too deeply")
	}
	size := min(2*words, limit)
	if size > cap(m.stack) {
		room := size
		if size > limit/16 { // spare the largest copies: room that is not used is not touched
			room = limit
		}
		m.stack = append(make([]word, 0, room), m.stack...)
	}
	m.stack = m.stack[:size]
	return nil
}

// nullError explains why the instruction could not work on null.
func (m *machine) nullError(instruction *bytecode.Instruction) error {
	var action string
	switch instruction.Op {
	case bytecode.GetField:
		action = "read the field " + sourceName(m.module.Fields.Items[instruction.Operand].Name) + " of"
	case bytecode.PutField:
		action = "assign the field " + sourceName(m.module.Fields.Items[instruction.Operand].Name) + " of"
	case bytecode.Length:
		action = "take the length of"
	case bytecode.ArrayLoad, bytecode.ArrayStore:
		action = "index"
	case bytecode.Equals:
		action = "call equals on"
	default:
		action = "call " + sourceName(m.functions[instruction.Operand].Name) + " on"
	}
	return host.Failf("null reference: cannot %s null", action)
}
