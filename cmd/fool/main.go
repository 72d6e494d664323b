// Command fool compiles the languages of compiler courses and runs them on the SVM.
// docs/cli.md is its manual.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	_ "fool/cmd/internal/earlystack" // for its initialiser
	"fool/cmd/internal/footprint"
	_ "fool/cmd/internal/footprint/midway" // likewise
	"fool/internal/diag"
	"fool/machines/hack/script"
	"fool/svm"
)

// Exit statuses.
const (
	exitOK          = 0
	exitRejected    = 1
	exitUsage       = 2 // I/O errors too
	exitFault       = 3
	exitStopped     = 4
	exitBug         = 70
	exitInterrupted = 130 // as a shell reports death by SIGINT
)

// errRejected ends a command whose diagnostics or failed tests have been printed already.
var errRejected = errors.New("the input has errors")

func main() {
	usualPace.adopt()
	footprint.Trim()
	os.Exit(exitStatus(func() error { return runApp(os.Args) }))
}

// exitStatus runs a command, says why it failed, and picks the status.
func exitStatus(command func() error) (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintf(os.Stderr, "fool: internal error: %s\n", diag.Escape(fmt.Sprint(cause)))
			fmt.Fprintf(os.Stderr, "This is a bug in fool. Please report it with your input and this trace.\n\n%s", debug.Stack())
			status = exitBug
		}
	}()
	err := command()
	if mismatch, differs := errors.AsType[*script.Mismatch](err); differs {
		fmt.Fprintln(os.Stderr, mismatch)
		return exitRejected
	}
	switch fault, failed := errors.AsType[*svm.Fault](err); {
	case err == nil:
		return exitOK
	case errors.Is(err, errRejected):
		return exitRejected
	case failed && fault.Status != 0:
		return fault.Status
	case failed:
		fmt.Fprintln(os.Stderr, escapeFault(*fault))
		if fault.Stopped && fault.Message == errInterrupted.Error() {
			return exitInterrupted
		} else if fault.Stopped {
			return exitStopped
		}
		return exitFault
	}
	if complain(err); errors.Is(err, errInterrupted) {
		return exitInterrupted
	}
	return exitUsage
}

// complain prints an error that is not about a program's content, each of several on its own line.
func complain(err error) {
	if several, joined := err.(interface{ Unwrap() []error }); joined {
		for _, one := range several.Unwrap() {
			complain(one)
		}
		return
	}
	fmt.Fprintln(os.Stderr, "fool:", diag.Escape(strings.TrimSpace(err.Error())))
}

// escapeFault escapes each part alone, so that only the call stack's own line breaks remain.
func escapeFault(fault svm.Fault) string {
	calls := make([]svm.Call, len(fault.Calls))
	for i, call := range fault.Calls {
		call.Function, call.File = diag.Escape(call.Function), diag.Escape(call.File)
		calls[i] = call
	}
	state := make([]string, len(fault.State))
	for i, line := range fault.State {
		state[i] = diag.Escape(line)
	}
	fault.Message, fault.Calls, fault.State = diag.Escape(fault.Message), calls, state
	return fault.Error()
}
