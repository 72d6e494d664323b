package core

import (
	"iter"

	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// Engine executes instructions, and has its own way of keeping frames.
type Engine interface {
	// Run executes the entry function until it returns or something stops it.
	Run() error
	Frames
}

// Frames is some calls in progress.
type Frames interface {
	// Calls yields each unfinished function, innermost first, with the instruction that it is at.
	Calls() iter.Seq2[*loader.Function, int]
	// VisitRoots passes on each reference in a frame that may yet be read, and
	// counts the unfinished functions. Every engine must find the same objects.
	VisitRoots(visit func(repr.Word)) (calls int)
}

// Handover is a call that one engine offers to another, or else the result of one.
type Handover struct {
	Function *loader.Function // nil for a result
	// Address is loader.Entry, and Values the arguments; or it is the top
	// of a loop, and Values all the variables and then the operands.
	Address int
	Values  []repr.Word
	Result  repr.Word
}

// Waiting is frames that wait for another engine to finish a call.
type Waiting interface {
	Frames
	// Resume makes their engine go on with them.
	Resume(result repr.Word)
}

// CountsSteps reports whether an engine must count the stack instructions that it executes.
func (m *State) CountsSteps() bool { return m.Options.CountSteps || m.Options.MaxSteps > 0 }

// CountCalls returns how many are in progress.
func (m *State) CountCalls() (count int) {
	for range m.Engine.Calls() {
		count++
	}
	return count
}

const (
	// GuaranteedCalls may be in progress at once, if they fit in the stack.
	GuaranteedCalls = 2_000_000
	// The stack may be as large as the heap, within these bounds.
	leastStackBytes = 32 << 20
	mostStackBytes  = 512 << 20
)

// MaxStackBytes is the limit on an engine's stack.
func (m *State) MaxStackBytes() int {
	return int(min(max(m.Options.MaxHeap, leastStackBytes), mostStackBytes))
}

// StackOverflow is the error of a call for which there is no room.
func (m *State) StackOverflow() error {
	return m.exhausted("stack overflow: calls are nested too deeply")
}

// GrowStack makes the stack at least words long, unless it holds enough calls already.
func (m *State) GrowStack(words, calls int) error {
	limit := m.MaxStackBytes() / repr.WordBytes
	if calls >= GuaranteedCalls || words > limit {
		return m.StackOverflow()
	}
	size := min(2*words, limit)
	if size > cap(m.Stack) {
		room := size
		if size > limit/16 { // spare the largest copies: room that is not used is not touched
			room = limit
		}
		m.Stack = append(make([]repr.Word, 0, room), m.Stack...)
	}
	m.Stack = m.Stack[:size]
	return nil
}
