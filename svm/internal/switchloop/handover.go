package switchloop

import (
	"math"

	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
	"fool/svm/internal/slot"
)

// Warmth says how often a function must be called, or one of its loops go round, before it is hot.
type Warmth = func(*loader.Function) int32

// NewCounting is New for a loop that offers hot code to another engine. It begins with Call, not with Run.
func NewCounting(m *core.State, warmth Warmth) *Loop { return newLoop(m, warmth) }

// Call makes Continue begin with a call, above any frames that are waiting.
func (f *Loop) Call(h core.Handover) error {
	f.pc = 0 // which is in no function
	if err := f.makeRoom(f.base); err != nil {
		return err
	}
	fr := f.frameAt(f.base)
	fr[copy(fr[:], h.Values)] = slot.MakeLink(&f.code[0]) // back to the Halt
	f.pc = int(f.entries[h.Function.Index])
	const costOfCrossing = 16 // a call from another engine takes as long as so many of the loop's own
	f.code[f.pc].K = max(f.code[f.pc].K-costOfCrossing, min(f.code[f.pc].K, 1))
	return nil
}

// offer describes the innermost call, which is at a CountDown. There every operand is in its own slot.
func (f *Loop) offer() core.Handover {
	in, at, fr := &f.code[f.pc], &f.origins[f.pc], f.frameAt(f.base)
	in.K = 0
	function, address := at.Function, int(in.Target)
	if f.values = append(f.values[:0], fr[:function.ParamCount]...); address != loader.Entry {
		end := len(function.Variables) + 1 + function.Facts[address].Stack.Depth()
		f.values = append(f.values, fr[function.ParamCount+1:end]...) // past the link
	}
	return core.Handover{Function: function, Address: address, Values: f.values}
}

// Decline goes on with the call that has been offered, and does not soon offer it again.
func (f *Loop) Decline() { f.code[f.pc].K = math.MaxInt32 }

// waiting is the callers of a frame that has been handed over.
type waiting struct {
	stretch
	result slot.Index
}

// Suspend gives up the call that has been offered, and makes its callers wait for the result. It returns nil if it has none.
func (f *Loop) Suspend() core.Waiting {
	next, distance, result := slot.SplitLink(f.frameAt(f.base)[f.origins[f.pc].Function.ParamCount])
	if f.code[next].Op == slot.Halt {
		return nil
	}
	return waiting{stretch{loop: f, pc: next - 1, base: f.base - distance}, result}
}

func (w waiting) Resume(result repr.Word) {
	w.loop.pc, w.loop.base = w.pc+1, w.base
	w.loop.frameAt(w.base)[w.result] = result
}
