package dap

import (
	"context"
	"errors"

	"github.com/google/go-dap"

	"fool/internal/driver"
	"fool/internal/host"
	"fool/internal/inspect"
)

// debuggedRun is a run that can stop, and go back.
type debuggedRun struct {
	*inspect.Session
	tape    *host.Tape
	output  printer
	printed int // how much of the tape's output the editor has had

	containers []container // what the editor can open at this stop; a reference is an index plus 1

	motion      context.Context // nil while the run is stopped
	interrupt   context.CancelCauseFunc
	awaitsInput bool
	typed       string // the line that has ended that wait
}

var (
	errNoProgram = errors.New("no program is being debugged")
	errRunning   = errors.New("the program is running; pause it first")
	// These two say why a motion is interrupted.
	errPaused    = errors.New("paused")
	errDiscarded = errors.New("the run is no longer wanted")
)

func (a *adapter) newDebuggedRun(p *program) (*debuggedRun, error) {
	tape := &host.Tape{Input: p.input}
	if p.hasTypedInput() {
		tape.More = a.awaitInput
	}
	session, err := p.unit.NewSession(tape, p.Run)
	if err != nil {
		return nil, err
	}
	session.Poll = a.attend
	return &debuggedRun{Session: session, tape: tape, output: printer{wire: a.wire}}, nil
}

func (a *adapter) isMoving() bool { return a.debugged != nil && a.debugged.motion != nil }

func (a *adapter) checkStopped() error {
	switch {
	case a.debugged == nil || !a.isConfigured:
		return errNoProgram
	case a.isMoving():
		return errRunning
	}
	return nil
}

func (a *adapter) interruptMotion(cause error) {
	if a.isMoving() {
		a.debugged.interrupt(cause)
	}
}

func (a *adapter) pause(none) (none, error) {
	if a.debugged == nil {
		return none{}, errNoProgram
	}
	a.interruptMotion(errPaused)
	return none{}, nil
}

type stepArguments struct {
	Granularity dap.SteppingGranularity `json:"granularity"`
}

func moving(byLine, byInstruction inspect.Motion) handler {
	return whileStopped(func(a *adapter, arguments stepArguments) (dap.ContinueResponseBody, error) {
		motion := byLine
		if arguments.Granularity == "instruction" {
			motion = byInstruction
		}
		a.afterResponse = func() { a.move(motion, "step") }
		return dap.ContinueResponseBody{AllThreadsContinued: true}, nil
	})
}

// enter starts a run. No motion stops where it begins, so a breakpoint there is looked for first.
func (a *adapter) enter() {
	switch run := a.debugged; {
	case run.AtBreakpoint():
		a.announceStop("entry")
	case !a.program.StopOnEntry:
		a.move(inspect.Continue, "step")
	case run.Place(run.Where().Row).Line == 0: // the machine's own code comes first
		a.move(inspect.StepLine, "entry")
	default:
		a.announceStop("entry")
	}
}

// move makes a motion, and tells the editor what has come of it. The reason is for a stop that has no other.
func (a *adapter) move(motion inspect.Motion, reason string) {
	run := a.debugged
	ctx, interrupt := context.WithCancelCause(a.ctx)
	defer interrupt(nil)
	limited, release := driver.WithTimeout(ctx, a.program.Timeout)
	defer release()

	start, wantedKeys := run.Steps, run.Where().WantsKeys
	run.containers, run.motion, run.interrupt = nil, ctx, interrupt
	run.moveOrBackOut(limited, motion)
	run.motion = nil
	run.passOnOutput()

	switch cause := context.Cause(limited); {
	case a.postponed != nil || a.isOver:
	case run.Ended:
		a.announceEnd(run.Steps - start)
	case errors.Is(cause, errPaused):
		a.announceStop("pause")
	case cause != nil:
		a.sayf("Paused: %v.", cause)
		a.announceStop("pause")
	case motion == inspect.Continue && run.Where().WantsKeys && !wantedKeys:
		a.sayf(`The program watches the keyboard, and no key will come; the launch argument "keys" presses some.`)
		a.announceStop("pause")
	case run.Steps == 0:
		a.announceStop("entry")
	default:
		a.announceStop(reason)
	}
}

// abandonedRead is the panic that leaves an instruction which waits for input. To return
// from that wait with nothing would end the input for good.
type abandonedRead struct{}

// moveOrBackOut stops just before an instruction whose wait for input is interrupted.
func (r *debuggedRun) moveOrBackOut(ctx context.Context, motion inspect.Motion) {
	defer func() {
		if cause := recover(); cause == (abandonedRead{}) {
			r.Seek(context.WithoutCancel(ctx), r.Steps-1)
		} else if cause != nil {
			panic(cause)
		}
	}()
	r.Move(ctx, motion)
}

// attend turns to the editor in the middle of a motion.
func (a *adapter) attend() {
	if a.isMoving() && a.debugged.motion.Err() == nil {
		a.debugged.passOnOutput()
		a.serveIfAsked()
	}
}

// awaitInput serves the editor until a line is typed.
func (a *adapter) awaitInput() []byte {
	run := a.debugged
	run.passOnOutput()
	a.askForInput()
	for run.awaitsInput = true; run.awaitsInput; a.serveNext() {
		if run.motion.Err() != nil {
			run.awaitsInput = false
			panic(abandonedRead{})
		}
	}
	return typedInput(run.typed)
}

// passOnOutput shows what is new on the tape. A stretch that is run again adds nothing to it.
func (r *debuggedRun) passOnOutput() {
	count, _ := r.output.Write(r.tape.Output[r.printed:]) // it never fails
	r.printed += count
}
