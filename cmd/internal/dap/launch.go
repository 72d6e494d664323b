package dap

import (
	"encoding/json"
	"errors"
	"strings"

	"github.com/google/go-dap"
)

// launch asks for breakpoints only once the program has compiled, so that they can be verified at once.
func (a *adapter) launch(arguments json.RawMessage) (none, error) {
	if a.program != nil {
		return none{}, errors.New("a program has been launched already")
	}
	if err := a.load(arguments); err != nil {
		return none{}, err
	}
	a.afterResponse = func() {
		emit(a.wire, "initialized", none{})
		a.startIfReady()
	}
	return none{}, nil
}

func (a *adapter) load(arguments json.RawMessage) error {
	p, err := build(arguments)
	if err != nil {
		return err
	}
	var diagnostics strings.Builder
	_ = p.unit.WriteDiagnostics(&diagnostics, false) // a Builder takes everything
	a.show(ofMistakes, diagnostics.String())
	if err := p.firstError(); err != nil {
		return err
	}
	if !p.NoDebug {
		if a.debugged, err = a.newDebuggedRun(p); err != nil {
			return err
		}
	}
	a.program, a.launched = p, arguments
	a.placeBreakpointsAgain()
	return nil
}

func (a *adapter) configurationDone(none) (none, error) {
	if !a.isConfigured {
		a.isConfigured, a.afterResponse = true, a.startIfReady
	}
	return none{}, nil
}

func (a *adapter) startIfReady() {
	switch {
	case a.program == nil || !a.isConfigured:
	case a.program.NoDebug:
		a.free = startFreeRun(a.ctx, a.wire, a.program)
	default:
		a.enter()
	}
}

type restartArguments struct {
	Launch json.RawMessage `json:"arguments"`
}

// restart compiles again, since the program may have been edited.
func (a *adapter) restart(arguments restartArguments) (none, error) {
	if a.launched == nil {
		return none{}, errNoProgram
	}
	if arguments.Launch == nil {
		arguments.Launch = a.launched
	}
	a.discardRun()
	if err := a.load(arguments.Launch); err != nil {
		a.afterResponse = a.endRun
		return none{}, err
	}
	a.afterResponse = func() {
		emit(a.wire, "continued", dap.ContinuedEventBody{ThreadId: threadID, AllThreadsContinued: true})
		a.startIfReady()
	}
	return none{}, nil
}

func (a *adapter) terminate(none) (none, error) {
	a.afterResponse = a.endRun
	return none{}, nil
}

func (a *adapter) disconnect(none) (none, error) {
	a.discardRun()
	a.isOver = true
	return none{}, nil
}

func (a *adapter) endRun() {
	a.discardRun()
	emit(a.wire, "terminated", none{})
}

func (a *adapter) discardRun() {
	if a.free != nil {
		a.free.stop()
	}
	a.program, a.debugged, a.free = nil, nil, nil
}
