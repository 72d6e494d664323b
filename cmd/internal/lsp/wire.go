package lsp

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// A message is some header lines, an empty line, and as many bytes of JSON as its Content-Length says.

const mostMessageBytes = 1 << 29

// The error codes of JSON-RPC and of the protocol.
const (
	parseError     = -32700
	invalidRequest = -32600
	unknownMethod  = -32601
	invalidParams  = -32602
	internalError  = -32603
	notInitialized = -32002
	requestFailed  = -32803
)

type failure struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (f *failure) Error() string { return f.Message }

func failf(code int, format string, args ...any) error {
	return &failure{code, fmt.Sprintf(format, args...)}
}

// message is a request, a notification (which has no ID) or a response (which has no Method).
type message struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id,omitempty"`
	Method  string          `json:"method,omitempty"`
	Params  json.RawMessage `json:"params,omitempty"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   *failure        `json:"error,omitempty"`
}

// readBody returns the JSON of the next message. It passes over anything before a usable
// Content-Length, so that one damaged message does not spoil those after it.
func readBody(in *bufio.Reader) ([]byte, error) {
	const header = "content-length:"
	length := int64(-1)
	for {
		line, err := in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return nil, err
		}
		text := strings.ToLower(strings.TrimSpace(string(line)))
		if at := strings.LastIndex(text, header); at >= 0 {
			if length, err = strconv.ParseInt(strings.TrimSpace(text[at+len(header):]), 10, 64); err != nil || length > mostMessageBytes {
				length = -1
			}
		} else if text == "" && length >= 0 {
			return io.ReadAll(io.LimitReader(in, length))
		}
	}
}

func writeMessage(out io.Writer, m message) error {
	m.Version = "2.0"
	body, err := json.Marshal(m)
	if err == nil {
		_, err = fmt.Fprintf(out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	return err
}
