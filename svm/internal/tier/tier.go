// Package tier runs a program on the switch loop and in native code together.
//
// Every function starts on the switch loop, which counts its calls and the rounds of its loops.
// When a count runs out, the function is compiled, and the call in progress is handed over.
// When native code calls a function that is not compiled yet, it hands that call back.
// So the calls in progress are stretches of frames, each of one engine, of which only the last runs.
//
// The package holds no frames itself: it only passes calls and results between the two.
package tier

import (
	"fmt"
	"iter"
	"slices"

	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/native"
	"fool/svm/internal/repr"
	"fool/svm/internal/switchloop"
)

// Engine is a core.Engine. It must be released.
type Engine struct {
	state  *core.State
	loop   *switchloop.Loop // nil if every function is to be compiled
	native *native.Engine   // nil until something is hot
	// refusal is why there can be no native code.
	refusal error

	running runner
	waiting []waiting
	// unstarted is the function whose call was on offer when the run was stopped. It has no frame in either engine.
	unstarted *loader.Function
}

type runner interface {
	Continue() (core.Handover, error)
	Frames() core.Frames
	Suspend() core.Waiting
}

type waiting struct {
	core.Waiting
	runner runner
}

// usualWarmth is about where the time already spent on a function equals what compiling it will cost. It
// grows with the function, since a round of a loop may be only a small part of that.
func usualWarmth(f *loader.Function) int32 { return int32(5_000 + 10*len(f.Code)) }

// stressedWarmth has calls go back and forth between the engines in even the shortest
// program, since a root that is lost between them is one of the things to expose.
func stressedWarmth(f *loader.Function) int32 { return int32(len(f.Code) % 5) }

// New returns an engine that compiles code once it is hot.
func New(state *core.State) *Engine {
	warmth := usualWarmth
	if state.Options.GCStress {
		warmth = stressedWarmth
	}
	return &Engine{state: state, loop: switchloop.NewCounting(state, warmth)}
}

// NewNative returns an engine that compiles every function when it is first called.
func NewNative(state *core.State) *Engine { return &Engine{state: state} }

// Run executes the entry function until it returns or something stops it.
func (t *Engine) Run() error {
	err := t.handOver(core.Handover{Function: t.state.Functions[t.state.Module.Entry.Index], Address: loader.Entry})
	for err == nil {
		var h core.Handover
		switch h, err = t.running.Continue(); {
		case err != nil:
			t.unstarted = h.Function
		case h.Function != nil:
			err = t.handOver(h)
		case len(t.waiting) == 0:
			return nil
		default:
			last := t.waiting[len(t.waiting)-1]
			t.running, t.waiting = last.runner, t.waiting[:len(t.waiting)-1]
			last.Resume(h.Result)
		}
	}
	return err
}

// handOver finds an engine for a call that the running one has offered.
func (t *Engine) handOver(h core.Handover) error {
	if t.loop != nil && t.running != t.loop {
		t.switchTo(t.loop)
		return t.loop.Call(h)
	}
	code, err := t.compile(h)
	switch {
	case err == nil:
		t.switchTo(t.native)
		t.native.Call(code, h)
	case t.loop != nil && (t.native == nil || !native.IsFatal(err)):
		t.loop.Decline()
	default:
		return err
	}
	return nil
}

func (t *Engine) compile(h core.Handover) (native.Code, error) {
	if t.native == nil && t.refusal == nil {
		t.native, t.refusal = native.New(t.state, t.routineWarmth())
	}
	if t.refusal != nil {
		return native.Code{}, fmt.Errorf("cannot run native code: %w", t.refusal)
	}
	return t.native.Compile(h.Function, h.Address)
}

func (t *Engine) routineWarmth() int {
	if t.loop == nil || t.state.Options.GCStress {
		return 1
	}
	return 2_000
}

func (t *Engine) switchTo(next runner) {
	if t.running != nil {
		if frames := t.running.Suspend(); frames != nil {
			t.waiting = append(t.waiting, waiting{frames, t.running})
		}
	}
	t.running = next
}

func (t *Engine) stretches(yield func(core.Frames) bool) {
	if t.running == nil || !yield(t.running.Frames()) {
		return
	}
	for _, w := range slices.Backward(t.waiting) {
		if !yield(w.Waiting) {
			return
		}
	}
}

// Calls yields those of each stretch, innermost first.
func (t *Engine) Calls() iter.Seq2[*loader.Function, int] {
	return func(yield func(*loader.Function, int) bool) {
		if t.unstarted != nil && !yield(t.unstarted, 0) {
			return
		}
		for frames := range t.stretches {
			for f, address := range frames.Calls() {
				if !yield(f, address) {
					return
				}
			}
		}
	}
}

// VisitRoots visits those of each stretch.
func (t *Engine) VisitRoots(visit func(repr.Word)) (calls int) {
	for frames := range t.stretches {
		calls += frames.VisitRoots(visit)
	}
	return calls
}

// Release gives back the machine code.
func (t *Engine) Release() {
	if t.native != nil {
		t.native.Release()
	}
}
