package native

import (
	"fool/internal/bytecode"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

// point is a place in machine code where Go may come to look: one at which the code leaves, or a call.
// It says where everything is, so the code itself need not put anything in order first.
type point struct {
	ssa.Place
	instruction *bytecode.Instruction // at that place
	reason      reason
	resume      int // the position at which to go on
	frameBytes  int
	steps       int64 // that the fuel did not suffice for
	operands    []operand
	roots       []asm.Location
	result      operand
	routine     annex.Routine // that has just declined to do the instruction
}

type operand struct {
	asm.Location
	wide bool
}

type reason uint8

const (
	isCalling     reason = iota
	hasFailed            // a check has
	isOutOfFuel          // the step limit is reached
	needsHelp            // with a stack instruction
	isPolling            // the budget is used up, in a loop
	isEntering           // the same, at the start of a function
	wantsFunction        // that has no machine code
	hasFinished          // the function that Go called has returned
)
