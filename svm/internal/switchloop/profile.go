package switchloop

import (
	"math"

	"fool/svm/internal/core"
	"fool/svm/internal/slot"
)

// Execution is one instruction of a program, and how often control went on from it to the next.
type Execution struct {
	Op     slot.Op
	WentOn int
}

// Profile runs a program without fusion, and counts what it executes. It is for choosing fusions.
func Profile(state *core.State) ([]Execution, error) {
	f := New(state)
	state.Engine = f
	counters := make([]slot.Window, len(f.origins))
	for pc := range counters {
		if in := &f.code[pc]; in.Next == (*slot.Window)(f.code[pc+1:]) { // no jump lies between
			counters[pc][0] = slot.Instr{Op: slot.CountDown, K: math.MaxInt32, Next: in.Next, PC: 1} // 1 is the Halt
			in.Next = &counters[pc]
		} else {
			counters[pc][0].K = math.MaxInt32
		}
	}
	f.runLoop = f.dispatch
	err := f.Run()
	profile := make([]Execution, len(counters))
	for pc := range profile {
		profile[pc] = Execution{f.code[pc].Op, math.MaxInt32 - int(counters[pc][0].K)}
	}
	return profile, err
}
