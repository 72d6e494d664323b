// Package native compiles SVM functions to machine code, and runs that. docs/native.md teaches how.
//
// A function goes through these packages in turn:
//
//	lower         stack code to SSA form, with inlining
//	ssa           the passes that improve it
//	regalloc      registers and frame slots
//	amd64, arm64  instructions, behind the interface of package asm
//
// Machine code runs on a stack of its own, and touches only that, the heap and the annex below the heap.
// It calls no Go function. Whenever it needs one it leaves at a point (point.go), and this package does
// the work, mostly by way of package core, and resumes it.
package native

import (
	"errors"
	"fmt"
	"runtime"

	"fool/internal/bytecode"
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/memory"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/repr"
)

// Engine holds the machine code of one run.
type Engine struct {
	*core.State
	*compiler
	code  codeSpace
	stack stack
	words []int64          // of the annex
	top   *[topWords]int64 // its last ones, which every visit to Go uses
	// firstEntry and nextEntry chain, for each function, the entries of the dispatch tables that hold it.
	firstEntry, nextEntry []int32

	at       *point // where machine code has left, or nil before it has begun
	unspent  int    // stack instructions before that point which the step limit left unexecuted
	values   []repr.Word
	compiled map[beginning]Code
	// untilCompiled counts down the times that Go does the work of each routine.
	untilCompiled [annex.RoutineCount]int
}

// Code is a compiled function, or the rest of one from some address on.
type Code struct {
	position   int
	isTakeover bool
}

type beginning struct {
	function *loader.Function
	address  int
}

// IsSupported reports whether there is an encoder for this processor, and the system is one that
// lets a program choose its own stack. OpenBSD, for one, ends a process that does.
func IsSupported() bool {
	return processor != nil && (runtime.GOOS == "linux" || runtime.GOOS == "darwin" || runtime.GOOS == "windows")
}

func errUnsupported() error {
	return fmt.Errorf("there is no compiler for %s on %s", runtime.GOOS, runtime.GOARCH)
}

// New prepares a run for machine code, or says why there can be none. A routine
// is compiled when it has been needed so many times. The engine must be released.
func New(state *core.State, routineWarmth int) (*Engine, error) {
	switch {
	case !IsSupported():
		return nil, errUnsupported()
	case state.Heap.Annex == nil:
		return nil, errors.New("the system refuses to reserve addresses for the heap")
	}
	e := &Engine{State: state, words: memory.View[int64](state.Heap.Annex), compiled: map[beginning]Code{}}
	if err := e.open(); err != nil {
		e.Release()
		return nil, err
	}
	for routine := range e.untilCompiled {
		e.untilCompiled[routine], e.wordsAt(annex.Routines)[routine] = routineWarmth, e.code.addressOf(e.decline.Position)
	}
	return e, nil
}

func (e *Engine) open() error {
	if err := errors.Join(e.Heap.Annex.Commit(), e.code.open(), e.stack.open(e.MaxStackBytes())); err != nil {
		return fmt.Errorf("the system refuses memory: %w", err)
	}
	e.top = (*[topWords]int64)(e.wordsAt(annex.Registers))
	e.compiler = newCompiler(e.State, processor, e.code.Address())
	if err := e.code.add(e.stubs()); err != nil {
		return err
	}
	e.fillTables()
	for _, f := range e.Functions {
		e.install(f, e.missing[f.Index])
	}
	globals := e.wordsAt(e.layout.Globals)[:len(e.Globals)]
	copy(globals, e.Globals)
	e.Globals = globals // which every engine uses from now on
	return nil
}

// Release gives back the code and its stack.
func (e *Engine) Release() {
	e.code.Release()
	e.stack.Release()
}

// wordsAt returns the annex from a place in it on.
func (e *Engine) wordsAt(offset int64) []int64 {
	return e.words[len(e.words)+int(offset/repr.WordBytes):]
}

const topWords = -annex.Registers / repr.WordBytes

func (e *Engine) word(offset int64) *int64 { return &e.top[topWords+offset/repr.WordBytes] }

func (e *Engine) register(r int64) *int64 { return &e.top[r] }

func (e *Engine) fillTables() {
	tables := e.wordsAt(e.layout.Tables)
	e.firstEntry, e.nextEntry = make([]int32, len(e.Functions)), make([]int32, len(e.Tables))
	for _, s := range e.Shapes {
		first := s.Header + repr.FirstSlotEntry
		if tables[s.Header] = int64(e.Arities[s.Header]); s.ElementShape != nil {
			tables[first], tables[first+1] = int64(e.Tables[first]), int64(e.Tables[first+1]-e.Tables[first])
		}
		for entry := first; entry < first+int32(s.Slots); entry++ {
			e.nextEntry[entry], e.firstEntry[e.Tables[entry]] = e.firstEntry[e.Tables[entry]], entry
		}
	}
}

// install makes every call of a function that is not direct go to a position in the code.
func (e *Engine) install(f *loader.Function, position int) {
	address := e.code.addressOf(position)
	e.wordsAt(e.layout.Entries)[f.Index] = address
	for entry := e.firstEntry[f.Index]; entry != 0; entry = e.nextEntry[entry] {
		e.wordsAt(e.layout.Tables)[entry] = address
	}
}

// Compile returns the code for a function from an address on, which may be loader.Entry.
func (e *Engine) Compile(f *loader.Function, address int) (Code, error) {
	if code, isCompiled := e.compiled[beginning{f, address}]; isCompiled {
		return code, nil
	}
	unit, err := e.compile(f, address)
	if err == nil {
		err = e.code.add(unit.Buffer)
	}
	if err != nil {
		return Code{}, fmt.Errorf("cannot compile %s to machine code: %w", f.Name, err)
	}
	code := Code{unit.entry.Position, address != loader.Entry}
	if e.compiled[beginning{f, address}] = code; !code.isTakeover {
		e.entries[f.Index] = unit.entry
		e.install(f, code.position)
	}
	return code, nil
}

// warm counts one need of a routine. If it cannot be compiled, Go goes on doing its work.
func (e *Engine) warm(routine annex.Routine) error {
	if e.untilCompiled[routine]--; e.untilCompiled[routine] != 0 || routine == annex.NoRoutine {
		return nil
	}
	unit, err := e.finish(e.program.Routine(routine), nil, loader.Entry)
	if err == nil {
		err = e.code.add(unit.Buffer)
	}
	if err == nil {
		e.wordsAt(annex.Routines)[routine] = e.code.addressOf(unit.entry.Position)
	} else if IsFatal(err) {
		return err
	}
	return nil
}

// Call makes Continue begin with a call.
func (e *Engine) Call(code Code, h core.Handover) {
	for i, value := range h.Values {
		if !code.isTakeover {
			value = e.toNative(h.Function.Variables[i].Type, value)
		}
		*e.argument(i) = value
	}
	e.at, e.stack.results = nil, append(e.stack.results, h.Function.Result)
	*e.word(annex.Target), *e.word(annex.Resume) = e.code.addressOf(code.position), e.code.addressOf(e.start.Position)
}

func (e *Engine) argument(position int) *int64 {
	if position < annex.ArgumentRegisters {
		return e.register(int64(position))
	}
	return &e.wordsAt(annex.Arguments)[position]
}

// toNative and fromNative convert what crosses a call. The other engines extend the sign of an int.
func (e *Engine) toNative(t bytecode.Type, value repr.Word) int64 {
	return narrowUnless(t.IsWide() || e.Widens, value)
}

func fromNative(wide bool, value int64) repr.Word {
	if wide {
		return value
	}
	return int64(int32(value))
}

func narrowUnless(wide bool, value repr.Word) int64 {
	if wide {
		return value
	}
	return int64(uint32(value))
}
