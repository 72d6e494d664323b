package backend

import (
	"context"
	"time"
)

// deadline is a context that reads the clock whenever it is asked for its error, which is all that a
// session asks. One with a timer would not do: in WebAssembly no timer rings while a goroutine is busy.
type deadline struct {
	context.Context
	at time.Time
}

func within(ctx context.Context, limit time.Duration) context.Context {
	return deadline{ctx, time.Now().Add(limit)}
}

func (d deadline) Err() error {
	if time.Until(d.at) <= 0 {
		return context.DeadlineExceeded
	}
	return d.Context.Err()
}
