package dap

import (
	"bytes"
	"context"
	"errors"
	"io"

	"github.com/google/go-dap"

	"fool/internal/driver"
)

// maxTypedAhead is how many lines may wait for a program to read them.
const maxTypedAhead = 1024

// freeRun is a run without debugging. It is that of `fool run`, at full speed, in a goroutine of its own.
type freeRun struct {
	keyboard *keyboard // nil if the launch has given the input
	cancel   context.CancelFunc
	done     chan struct{}
}

func startFreeRun(ctx context.Context, w *wire, p *program) *freeRun {
	ctx, cancel := context.WithCancel(ctx)
	run := &freeRun{cancel: cancel, done: make(chan struct{})}
	output, settings := &printer{wire: w}, p.Run
	settings.Stdin, settings.Stdout = bytes.NewReader(p.input), output
	if p.hasTypedInput() {
		run.keyboard = &keyboard{wire: w, ctx: ctx, lines: make(chan string, maxTypedAhead)}
		settings.Stdin = run.keyboard
	}
	go func() {
		defer close(run.done)
		limited, release := driver.WithTimeout(ctx, p.Timeout)
		defer release()
		outcome := guarded(func() error {
			_, err := p.unit.Run(limited, settings)
			return err
		})
		if ctx.Err() != nil {
			return
		}
		output.finish()
		status, hasFailed := exitStatus(outcome)
		if hasFailed {
			w.show(ofMistakes, outcome.Error()+"\n")
		}
		emit(w, "exited", dap.ExitedEventBody{ExitCode: status})
		emit(w, "terminated", none{})
	}()
	return run
}

func (r *freeRun) stop() {
	r.cancel()
	<-r.done
}

// keyboard is the lines of the debug console, as a stream.
type keyboard struct {
	*wire
	ctx      context.Context
	lines    chan string
	unread   []byte
	hasEnded bool
}

func (k *keyboard) typeLine(line string) error {
	select {
	case k.lines <- line:
		return nil
	default:
		return errors.New("the program is not reading what has been typed")
	}
}

func (k *keyboard) Read(buffer []byte) (int, error) {
	if len(k.unread) == 0 && !k.hasEnded {
		if len(k.lines) == 0 {
			k.askForInput()
		}
		select {
		case line := <-k.lines:
			k.unread = typedInput(line)
		case <-k.ctx.Done():
		}
		k.hasEnded = len(k.unread) == 0
	}
	if k.hasEnded {
		return 0, io.EOF
	}
	count := copy(buffer, k.unread)
	k.unread = k.unread[count:]
	return count, nil
}
