package svm

import (
	"fmt"
	"strings"
)

// Fault is the error of a program that failed or was stopped while it ran.
type Fault struct {
	Message string
	// Stopped is set if the step limit or the context ended the run, and not the program.
	Stopped bool
	// Calls is the call stack, innermost first. Of a deep one it holds both ends.
	Calls []Call
}

// Call is one unfinished call at the time of a Fault.
type Call struct {
	Function     string
	File         string
	Line, Column int
	// Omitted counts the calls left out between this one and the next.
	Omitted int
}

// Error gives the position, the cause and the call stack, one call a line.
func (f *Fault) Error() string {
	var text strings.Builder
	if len(f.Calls) > 0 {
		fmt.Fprintf(&text, "%s:%d:%d: ", f.Calls[0].File, f.Calls[0].Line, f.Calls[0].Column)
	}
	if f.Stopped {
		text.WriteString("stopped: " + f.Message)
	} else {
		text.WriteString("run-time error: " + f.Message)
	}
	for _, call := range f.Calls {
		fmt.Fprintf(&text, "\n    at %s (%s:%d)", call.Function, call.File, call.Line)
		if call.Omitted > 0 {
			fmt.Fprintf(&text, "\n    ... %d more calls ...", call.Omitted)
		}
	}
	return text.String()
}
