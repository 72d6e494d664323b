package dap

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/google/go-dap"
)

// The names of the stopFilters in the protocol.
const (
	errorsFilter = "errors"
	endFilter    = "end"
)

// stopFilters are the ends of a run that the user wants to look at, and go back from.
type stopFilters struct{ errors, end bool }

func (a *adapter) setStopFilters(arguments dap.SetExceptionBreakpointsArguments) (none, error) {
	a.stopsAt = stopFilters{slices.Contains(arguments.Filters, errorsFilter), slices.Contains(arguments.Filters, endFilter)}
	return none{}, nil
}

// announceStop gives a breakpoint as the reason, if the run is at one and was not paused.
func (a *adapter) announceStop(reason string) {
	stop := dap.StoppedEventBody{Reason: reason}
	if hit, untestable := a.breakpoints.armed.Hit(a.debugged.Session); hit != nil && reason != "pause" {
		stop.Reason, stop.HitBreakpointIds = a.breakpoints.reasonOf(hit), []int{hit.Number}
		if untestable != nil {
			a.sayf("The condition %s cannot be tested: %v", hit.Condition.Text, untestable)
		}
	}
	a.emitStop(stop)
}

func (a *adapter) emitStop(stop dap.StoppedEventBody) {
	stop.ThreadId, stop.AllThreadsStopped = threadID, true
	emit(a.wire, "stopped", stop)
}

// announceEnd is for a motion that has come to the end of the run after so many steps. One that began there lets the program go.
func (a *adapter) announceEnd(steps int64) {
	run := a.debugged
	status, hasFailed := exitStatus(run.Failure)
	if hasFailed && steps > 0 {
		a.show(ofMistakes, a.describeFailure())
	}
	switch {
	case hasFailed && steps > 0 && a.stopsAt.errors:
		a.emitStop(dap.StoppedEventBody{Reason: "exception", Text: run.Failure.Error()})
	case !hasFailed && steps > 1 && a.stopsAt.end:
		run.Seek(context.WithoutCancel(a.ctx), run.Steps-1)
		a.emitStop(dap.StoppedEventBody{Reason: "pause", Description: "Paused at the end of the program"})
	default:
		run.output.finish()
		emit(a.wire, "exited", dap.ExitedEventBody{ExitCode: status})
		a.endRun()
	}
}

// describeFailure names the innermost call that has a line, in the form that editors make a link of.
func (a *adapter) describeFailure() string {
	run := a.debugged
	for number := range min(run.Where().Depth, maxFrames) {
		if at := run.Place(run.Frame(number).Row); at.Line > 0 {
			return fmt.Sprintf("%s:%d: runtime error: %v\n", a.program.path(at.File), at.Line, run.Failure)
		}
	}
	return fmt.Sprintf("runtime error: %v\n", run.Failure)
}

func (a *adapter) exceptionInfo(none) (dap.ExceptionInfoResponseBody, error) {
	failure := a.debugged.Failure
	if failure == nil {
		return dap.ExceptionInfoResponseBody{}, errors.New("the program has not failed")
	}
	return dap.ExceptionInfoResponseBody{ExceptionId: "runtime error", Description: failure.Error(), BreakMode: "unhandled"}, nil
}
