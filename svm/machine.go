package svm

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"
	"sync/atomic"

	"fool/internal/bytecode"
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
	console
	ctx      context.Context
	options  Options
	engine   engine
	heap     *heap.Heap
	stack    []word
	globals  []word
	literals []word // the string object for each of Module.Strings
	pinned   word   // an array whose rows are still being allocated
	fuel     int64  // steps left
	stats    Stats
	// attention is set from other goroutines. The engines poll it, and call attend.
	attention atomic.Bool
	unvisited []heap.Ref // the collector's work list
	subtypes  map[[2]*shape]bool
}

// Run executes the program. The error is a *Fault if the program fails or is
// stopped by the step limit or by ctx, and otherwise one from Stdin or Stdout.
func (p *Program) Run(ctx context.Context, options Options) (Stats, error) {
	m := &machine{
		Program: p, ctx: ctx, options: options, fuel: math.MaxInt64,
		globals: make([]word, len(p.module.Globals)), subtypes: map[[2]*shape]bool{},
	}
	if options.MaxSteps > 0 {
		m.fuel = options.MaxSteps
	}
	m.openConsole()
	m.openHeap()
	defer context.AfterFunc(ctx, func() { m.attention.Store(true) })()

	budget := m.fuel
	err := m.execute()
	if options.CountSteps {
		m.stats.Steps = budget - m.fuel
	}
	m.stats.HeapBytes = int64(len(m.heap.Cells)) * heap.CellBytes
	if flushed := m.flush(); flushed != nil {
		err = flushed
	}
	return m.stats, err
}

func (m *machine) execute() error {
	err := m.allocateLiterals()
	if err == nil {
		if m.options.Engine == Step {
			m.engine = &stepper{machine: m}
		} else {
			m.engine = newFastLoop(m)
		}
		err = m.engine.run()
	}
	if fault, isFault := errors.AsType[*Fault](err); isFault && m.engine != nil {
		fault.Calls = m.callStack()
	}
	return err
}

func failf(format string, args ...any) error { return &Fault{Message: fmt.Sprintf(format, args...)} }

func (m *machine) outOfSteps() error {
	return &Fault{Message: fmt.Sprintf("the limit of %d steps was reached", m.options.MaxSteps), Stopped: true}
}

// attend answers a request for attention.
func (m *machine) attend() error {
	m.attention.Store(false)
	if m.ctx.Err() != nil {
		return &Fault{Message: context.Cause(m.ctx).Error(), Stopped: true}
	}
	return m.flush()
}

const (
	// The stack grows until it holds this many calls or this many words.
	guaranteedCalls = 2_000_000
	maxStackWords   = 1 << 26
)

// growStack makes the stack at least words long.
func (m *machine) growStack(words, calls int) error {
	if calls >= guaranteedCalls || words > maxStackWords {
		return failf("stack overflow: calls are nested too deeply")
	}
	grown := make([]word, min(2*words, maxStackWords))
	copy(grown, m.stack)
	m.stack = grown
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
	return failf("null reference: cannot %s null", action)
}
