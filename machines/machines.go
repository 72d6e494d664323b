// Package machines holds what the interpreters of the courses' own targets have
// in common. Each of them is a package below this one, or svm/classic.
package machines

import (
	"context"
	"errors"
	"iter"
	"strings"

	"fool/internal/host"
	"fool/internal/source"
	"fool/svm"
)

// Options adds to the SVM's options those that only some other machine has.
type Options struct {
	svm.Options
	Memory int64           // classic assembly: the words of memory, if not the usual number
	Strict bool            // Piglet: fail on what the course's interpreter handles badly
	RAM    *[1 << 16]int16 // Hack: the RAM to run on, for the caller to preset and to read afterwards
}

// Open starts a run on h.
func (o Options) Open(ctx context.Context, h *host.Host) {
	h.Open(ctx, o.Stdin, o.Stdout, o.MaxSteps)
	h.TraceTo(o.Trace)
}

// Drive is a whole run on h: it calls step, at one unit of fuel a time, until that is done or fails.
func (o Options) Drive(ctx context.Context, h *host.Host, trace func(), step func() (done bool, err error)) error {
	o.Open(ctx, h)
	for {
		if err := h.Step(); err != nil {
			return h.Close(err)
		}
		if h.IsTracing() {
			trace()
		}
		if done, err := step(); done || err != nil {
			return h.Close(err)
		}
	}
}

// CallAt describes a place in a file as an entry of a call stack.
func CallAt(function string, file *source.File, span source.Span) svm.Call {
	at := file.Position(span.Start)
	return svm.Call{Function: function, File: file.Name, Line: at.Line, Column: at.Column}
}

// Quote returns an instruction as it is written, on one line.
func Quote(file *source.File, span source.Span) string {
	return strings.Join(strings.Fields(file.Slice(span)), " ")
}

// Explain turns the failure of a program into a *svm.Fault, and leaves other errors alone.
func Explain(err error, calls iter.Seq[svm.Call], state []string) error {
	failure, failed := errors.AsType[*host.Failure](err)
	if !failed {
		return err
	}
	fault := &svm.Fault{Message: failure.Message, Stopped: failure.Stopped, State: state}
	for call, omitted := range host.Abridge(calls) {
		call.Omitted = omitted
		fault.Calls = append(fault.Calls, call)
	}
	return fault
}
