package dap

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"sync"

	"github.com/google/go-dap"
)

// request is one whose arguments have not been decoded yet.
type request struct {
	dap.Request
	Arguments json.RawMessage `json:"arguments"`
}

// none is the arguments or the body of a message that has no use for any.
type none struct{}

// wire sends messages to the editor, from any goroutine.
type wire struct {
	lock sync.Mutex
	out  io.Writer
	sent int
	fail context.CancelCauseFunc // is told if the editor cannot be written to
}

// send numbers a message, whose header is a part of it, and writes it.
func (w *wire) send(header *dap.ProtocolMessage, kind string, message dap.Message) {
	w.lock.Lock()
	defer w.lock.Unlock()
	w.sent++
	header.Seq, header.Type = w.sent, kind
	if err := dap.WriteProtocolMessage(w.out, message); err != nil {
		w.fail(err)
	}
}

func respond[Body any](w *wire, to request, outcome dap.Response, body Body) {
	outcome.RequestSeq, outcome.Command = to.Seq, to.Command
	message := &struct {
		dap.Response
		Body Body `json:"body"`
	}{outcome, body}
	w.send(&message.ProtocolMessage, "response", message)
}

func (w *wire) refuse(r request, reason error) {
	// The reason is no format itself, or an editor would take its braces for variables.
	shown := &dap.ErrorMessage{
		Id: 1, Format: "{_reason}", Variables: map[string]string{"_reason": reason.Error()},
		ShowUser: r.Command == "launch" || r.Command == "restart",
	}
	respond(w, r, dap.Response{Message: reason.Error()}, dap.ErrorResponseBody{Error: shown})
}

func emit[Body any](w *wire, event string, body Body) {
	message := &struct {
		dap.Event
		Body Body `json:"body"`
	}{dap.Event{Event: event}, body}
	w.send(&message.ProtocolMessage, "event", message)
}

// The categories of what is shown in the debug console.
const (
	fromAdapter = "console"
	fromProgram = "stdout"
	ofMistakes  = "stderr"
)

func (w *wire) show(category, text string) {
	if text != "" {
		emit(w, "output", dap.OutputEventBody{Category: category, Output: text})
	}
}

func (w *wire) sayf(format string, args ...any) {
	w.show(fromAdapter, fmt.Sprintf(format+"\n", args...))
}

// receive passes on the requests of a stream until it ends, and reports whatever else it holds.
func (w *wire) receive(ctx context.Context, stream io.Reader, requests chan<- request) {
	defer close(requests)
	for in := bufio.NewReader(stream); skipToHeader(in); {
		var r request
		content, err := dap.ReadBaseMessage(in)
		if err == nil {
			err = json.Unmarshal(content, &r)
		}
		if err != nil {
			w.sayf("A message from the editor cannot be read: %v", err)
		} else if r.Type == "request" {
			select {
			case requests <- r:
			case <-ctx.Done():
				return
			}
		}
	}
}

// skipToHeader finds the next message, even after one that was malformed. It reports whether there is any.
func skipToHeader(in *bufio.Reader) bool {
	const header = "Content-Length:"
	for {
		if next, err := in.Peek(len(header)); err != nil || string(next) == header {
			return err == nil
		}
		_, _ = in.Discard(1) // it has just been peeked at
	}
}
