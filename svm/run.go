package svm

import (
	"context"

	"fool/internal/machine"
	"fool/svm/internal/core"
	"fool/svm/internal/native"
	"fool/svm/internal/step"
	"fool/svm/internal/switchloop"
	"fool/svm/internal/tier"
)

// Run executes the program. The error is a *Fault if the program fails or is
// stopped by the step limit or by ctx, and otherwise one from Stdin or Stdout.
func (p *Program) Run(ctx context.Context, options Options) (Stats, error) {
	state := core.Open(ctx, p.loaded, options)
	defer state.Release()
	err := state.AllocateLiterals()
	if err == nil {
		var release func()
		state.Engine, release = engineFor(state)
		defer release()
		err = state.Engine.Run()
	}
	err = machine.Explain(state.Host.Close(err), state.SourceCalls, nil)
	return state.Statistics(), err
}

func engineFor(state *core.State) (engine core.Engine, release func()) {
	switch choice := state.Options.Engine; {
	case choice == Step || state.Host.IsTracing():
		return step.New(state), func() {}
	case choice == Native:
		compiling := tier.NewNative(state)
		return compiling, compiling.Release
	case choice == Switch || !native.IsSupported() || state.Heap.Annex == nil:
		return switchloop.New(state), func() {}
	default:
		mixed := tier.New(state)
		return mixed, mixed.Release
	}
}
