// Package dap is the debugger behind an editor: it speaks the Debug Adapter Protocol, and moves an inspect.Session.
//
// One goroutine owns the session and answers every request, so the session needs no lock. While it
// makes a motion, it turns to the editor whenever the session polls or the program waits for input.
// A request that would replace the run ends the motion first, and is answered after it.
package dap

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/google/go-dap"

	"fool/internal/inspect"
)

// A program has only one thread.
const threadID = 1

type adapter struct {
	*wire
	ctx      context.Context
	requests chan request
	dialect  dialect

	launched     json.RawMessage // the arguments, for a restart that brings none
	isConfigured bool            // the editor has sent its first breakpoints
	breakpoints  breakpoints
	stopsAt      stopFilters

	program *program // nil before a launch, and once the run is over
	// At most one of these is set, once the program has started.
	debugged *debuggedRun
	free     *freeRun

	afterResponse func()   // what the request in hand has left to do
	postponed     *request // until the motion that it has interrupted is over
	isOver        bool
}

// Serve answers an editor until it disconnects or its requests end.
func Serve(ctx context.Context, in io.Reader, out io.Writer) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	a := &adapter{wire: &wire{out: out, fail: cancel}, ctx: ctx, requests: make(chan request), stopsAt: stopFilters{errors: true}}
	go a.receive(ctx, in, a.requests)
	for !a.isOver {
		if r := a.postponed; r != nil {
			a.postponed = nil
			a.serve(*r)
		} else {
			a.serveNext()
		}
	}
	a.discardRun()
	return context.Cause(ctx)
}

// serveNext waits for a request.
func (a *adapter) serveNext() {
	select {
	case r, isOpen := <-a.requests:
		a.take(r, isOpen)
	case <-a.ctx.Done():
		a.take(request{}, false)
	}
}

// serveIfAsked does not wait.
func (a *adapter) serveIfAsked() {
	select {
	case r, isOpen := <-a.requests:
		a.take(r, isOpen)
	default:
	}
}

func (a *adapter) take(r request, isOpen bool) {
	switch endsRun := r.Command == "restart" || r.Command == "terminate" || r.Command == "disconnect"; {
	case !isOpen:
		a.isOver = true
		a.interruptMotion(errDiscarded)
	case endsRun && a.isMoving():
		a.postponed = &r
		a.interruptMotion(errDiscarded)
	default:
		a.serve(r)
	}
}

func (a *adapter) serve(r request) {
	if err := guarded(func() error { return handlerOf(r.Command)(a, r) }); err != nil {
		a.refuse(r, err)
	}
	rest := a.afterResponse
	if a.afterResponse = nil; rest == nil {
		return
	}
	if err := guarded(func() error { rest(); return nil }); err != nil {
		a.show(ofMistakes, err.Error()+"\n")
		a.endRun()
	}
}

// guarded keeps a bug in fool from taking the editor's debugger down with it.
func guarded(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v; this is a bug in fool", cause)
		}
	}()
	return work()
}

// handler responds to a request, unless it returns why it cannot.
type handler func(*adapter, request) error

func handlerOf(command string) handler {
	switch command {
	case "initialize":
		return answer((*adapter).initialize)
	case "launch":
		return answer((*adapter).launch)
	case "configurationDone":
		return answer((*adapter).configurationDone)
	case "restart":
		return answer((*adapter).restart)
	case "terminate":
		return answer((*adapter).terminate)
	case "disconnect":
		return answer((*adapter).disconnect)
	case "setBreakpoints":
		return answer((*adapter).setLineBreakpoints)
	case "setFunctionBreakpoints":
		return answer((*adapter).setFunctionBreakpoints)
	case "setInstructionBreakpoints":
		return answer((*adapter).setInstructionBreakpoints)
	case "setExceptionBreakpoints":
		return answer((*adapter).setStopFilters)
	case "continue":
		return moving(inspect.Continue, inspect.Continue)
	case "next":
		return moving(inspect.NextLine, inspect.StepInstruction)
	case "stepIn":
		return moving(inspect.StepLine, inspect.StepInstruction)
	case "stepOut":
		return moving(inspect.Finish, inspect.Finish)
	case "stepBack":
		return moving(inspect.BackNext, inspect.BackInstruction)
	case "reverseContinue":
		return moving(inspect.BackContinue, inspect.BackContinue)
	case "pause":
		return answer((*adapter).pause)
	case "threads":
		return answer((*adapter).threads)
	case "stackTrace":
		return whileStopped((*adapter).stackTrace)
	case "exceptionInfo":
		return whileStopped((*adapter).exceptionInfo)
	case "scopes":
		return whileStopped((*adapter).scopes)
	case "variables":
		return whileStopped((*adapter).variables)
	case "disassemble":
		return whileStopped((*adapter).disassemble)
	case "evaluate":
		return answer((*adapter).evaluate)
	}
	return func(*adapter, request) error { return fmt.Errorf("fool does not support the request %q", command) }
}

// answer makes a handler of a function from a request's arguments to its response's body.
func answer[Arguments, Body any](work func(*adapter, Arguments) (Body, error)) handler {
	return func(a *adapter, r request) error {
		var arguments Arguments
		if err := decode(r.Arguments, &arguments); err != nil {
			return err
		}
		body, err := work(a, arguments)
		if err == nil {
			respond(a.wire, r, dap.Response{Success: true}, body)
		}
		return err
	}
}

func whileStopped[Arguments, Body any](work func(*adapter, Arguments) (Body, error)) handler {
	return func(a *adapter, r request) error {
		if err := a.checkStopped(); err != nil {
			return err
		}
		return answer(work)(a, r)
	}
}

// decode leaves as they are the arguments that are not given.
func decode[Arguments any](text json.RawMessage, arguments *Arguments) error {
	if len(text) == 0 {
		return nil
	}
	err := json.Unmarshal(text, arguments)
	if mismatch, found := errors.AsType[*json.UnmarshalTypeError](err); found && mismatch.Field != "" {
		return fmt.Errorf("the argument %q cannot be this %s", mismatch.Field, mismatch.Value)
	} else if found {
		return errors.New("the arguments must be an object")
	}
	return err
}

func (a *adapter) initialize(text json.RawMessage) (dap.Capabilities, error) {
	editor := dap.InitializeRequestArguments{LinesStartAt1: true, ColumnsStartAt1: true}
	err := decode(text, &editor)
	a.dialect = dialect{linesFromZero: !editor.LinesStartAt1, columnsFromZero: !editor.ColumnsStartAt1, usesURIs: editor.PathFormat == "uri"}
	return dap.Capabilities{
		SupportsConfigurationDoneRequest: true,
		SupportsConditionalBreakpoints:   true,
		SupportsFunctionBreakpoints:      true,
		SupportsInstructionBreakpoints:   true,
		SupportsStepBack:                 true,
		SupportsSteppingGranularity:      true,
		SupportsDelayedStackTraceLoading: true,
		SupportsEvaluateForHovers:        true,
		SupportsDisassembleRequest:       true,
		SupportsExceptionInfoRequest:     true,
		SupportsRestartRequest:           true,
		SupportsTerminateRequest:         true,
		ExceptionBreakpointFilters: []dap.ExceptionBreakpointsFilter{
			{Filter: errorsFilter, Label: "Run-time errors", Default: true},
			{Filter: endFilter, Label: "End of the program", Description: "Stop before the last instruction, so as to go back from there."},
		},
	}, err
}
