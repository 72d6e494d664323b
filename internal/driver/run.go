package driver

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"time"

	"fool/internal/host"
	"fool/internal/machine"
	"fool/svm"
)

// flushGrace is how long a stopped program's last output may take to be accepted.
const flushGrace = time.Second

// WithTimeout returns a context that stops a run with a message naming the limit. Zero is no limit.
func WithTimeout(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	if limit == 0 {
		return ctx, func() {}
	}
	return context.WithTimeoutCause(ctx, limit, fmt.Errorf("the time limit of %v was reached", limit))
}

// Run runs the unit on its machine. The end of ctx stops it with a *svm.Fault,
// even while it waits for input or for its output to be taken.
func (u *Unit) Run(ctx context.Context, options machine.Settings) (svm.Stats, error) {
	options.Unoptimized = u.options.Unoptimized
	if ctx.Done() != nil {
		if options.Stdin != nil {
			options.Stdin = &stoppableReader{ctx, options.Stdin}
		}
		if options.Stdout != nil {
			options.Stdout = &stoppableWriter{ctx, options.Stdout}
		}
	}
	return u.Machine.Run(ctx, options)
}

// await makes a call that may block for good, and abandons it once ctx has been done for grace.
// An abandoned call goes on in the background, so it must use a buffer of its own.
func await(ctx context.Context, grace time.Duration, call func() (int, error)) (int, error) {
	var count int
	done := make(chan error, 1)
	go func() {
		var err error
		count, err = call()
		done <- err
	}()
	select {
	case err := <-done:
		return count, err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return count, err
	case <-time.After(grace):
		return 0, &host.Failure{Message: context.Cause(ctx).Error(), Stopped: true}
	}
}

type stoppableReader struct {
	ctx context.Context
	r   io.Reader
}

func (s *stoppableReader) Read(p []byte) (int, error) {
	buffer := make([]byte, len(p))
	count, err := await(s.ctx, 0, func() (int, error) { return s.r.Read(buffer) })
	return copy(p, buffer[:count]), err
}

type stoppableWriter struct {
	ctx context.Context
	w   io.Writer
}

func (s *stoppableWriter) Write(p []byte) (int, error) {
	buffer := bytes.Clone(p)
	return await(s.ctx, flushGrace, func() (int, error) { return s.w.Write(buffer) })
}
