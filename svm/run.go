package svm

import (
	"context"

	"fool/internal/machine"
	"fool/svm/internal/core"
	"fool/svm/internal/step"
	"fool/svm/internal/switchloop"
)

// Run executes the program. The error is a *Fault if the program fails or is
// stopped by the step limit or by ctx, and otherwise one from Stdin or Stdout.
func (p *Program) Run(ctx context.Context, options Options) (Stats, error) {
	state := core.Open(ctx, p.loaded, options)
	err := state.AllocateLiterals()
	if err == nil {
		state.Engine = engineFor(state)
		err = state.Engine.Run()
	}
	err = machine.Explain(state.Host.Close(err), state.SourceCalls, nil)
	return state.Close(), err
}

func engineFor(state *core.State) core.Engine {
	if state.Options.Engine == Step || state.Host.IsTracing() {
		return step.New(state)
	}
	return switchloop.New(state)
}
