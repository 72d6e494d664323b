package dap

import (
	"errors"
	"unicode/utf8"

	"fool/internal/host"
	"fool/internal/machine"
)

// endOfInput is typed in the debug console, which has no Ctrl-D.
const endOfInput = "^D"

// typedInput is what a line of the debug console gives the program: nothing, if it ends the input.
func typedInput(line string) []byte {
	if line == endOfInput {
		return nil
	}
	return []byte(line + "\n")
}

func (w *wire) askForInput() {
	w.sayf("The program waits for input. Type a line in the debug console, or %s to end the input.", endOfInput)
}

// printer shows a program's output. A program may print byte by byte, but JSON holds only whole characters.
type printer struct {
	*wire
	unfinished []byte // the first bytes of a character
}

func (p *printer) Write(output []byte) (int, error) {
	p.unfinished = append(p.unfinished, output...)
	text, whole := p.unfinished, len(p.unfinished)
	for start := max(len(text)-utf8.UTFMax+1, 0); start < whole; start++ {
		if !utf8.FullRune(text[start:]) {
			whole = start
		}
	}
	p.show(fromProgram, string(text[:whole]))
	p.unfinished = text[whole:]
	return len(output), nil
}

// finish is for the end of a run, after which no character will be completed.
func (p *printer) finish() {
	p.show(fromProgram, string(p.unfinished))
	p.unfinished = nil
}

// The exit statuses of a program that has not chosen its own, which are those of `fool run`.
const (
	exitFault   = 3
	exitStopped = 4
)

// exitStatus tells how a run has ended. To exit with any status is no failure.
func exitStatus(outcome error) (status int, hasFailed bool) {
	var isStopped bool
	if failure, found := errors.AsType[*host.Failure](outcome); found {
		status, isStopped = failure.Status, failure.Stopped
	} else if fault, found := errors.AsType[*machine.Fault](outcome); found {
		status, isStopped = fault.Status, fault.Stopped
	}
	switch {
	case outcome == nil || status != 0:
		return status, false
	case isStopped:
		return exitStopped, true
	default:
		return exitFault, true
	}
}
