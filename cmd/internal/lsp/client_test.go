package lsp

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/driver"
)

// client talks to a server through pipes, as an editor does.
type client struct {
	*testing.T
	folder      string
	toServer    io.WriteCloser
	messages    chan message
	ended       chan error
	lastID      int
	texts       map[string]string // by the name of a file
	diagnostics map[string][]protocol.Diagnostic
	logged      []string
}

const abilities = `{"capabilities": {"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}},
	"workspace": {"workspaceEdit": {"resourceOperations": ["rename"]}}}}`

func connect(t *testing.T) *client {
	t.Helper()
	serverIn, toServer := io.Pipe()
	fromServer, serverOut := io.Pipe()
	c := &client{
		T: t, folder: filepath.Join(t.TempDir(), "a földer"), toServer: toServer, messages: make(chan message, 1000), ended: make(chan error, 1),
		texts: map[string]string{}, diagnostics: map[string][]protocol.Diagnostic{},
	}
	go func() {
		c.ended <- Serve(serverIn, serverOut, "test", driver.Options{})
		_ = serverOut.Close()
	}()
	go func() {
		defer close(c.messages)
		for reader := bufio.NewReader(fromServer); ; {
			var m message
			if body, err := readBody(reader); err != nil || json.Unmarshal(body, &m) != nil {
				return
			}
			c.messages <- m
		}
	}()
	t.Cleanup(func() { _ = toServer.Close() })
	return c
}

func start(t *testing.T) *client {
	t.Helper()
	c := connect(t)
	ask[json.RawMessage](c, "initialize", json.RawMessage(abilities))
	return c
}

func (c *client) must(err error) {
	c.Helper()
	if err != nil {
		c.Fatal(err)
	}
}

func tell[P any](c *client, method string, params P) {
	encoded, err := json.Marshal(params)
	c.must(err)
	c.must(writeMessage(c.toServer, message{Method: method, Params: encoded}))
}

// answer waits for a response, and takes in the notifications that come before it.
func (c *client) answer() message {
	c.Helper()
	for m := range c.messages {
		var published protocol.PublishDiagnosticsParams
		switch m.Method {
		case "":
			return m
		case protocol.ServerWindowLogMessage:
			c.logged = append(c.logged, string(m.Params))
		default:
			c.must(json.Unmarshal(m.Params, &published))
			c.diagnostics[c.nameOf(published.URI)] = published.Diagnostics
		}
	}
	c.Fatal("the server has ended")
	return message{}
}

func try[R, P any](c *client, method string, params P) (result R, refusal *failure) {
	c.Helper()
	encoded, err := json.Marshal(params)
	c.must(err)
	c.lastID++
	c.must(writeMessage(c.toServer, message{ID: fmt.Append(nil, c.lastID), Method: method, Params: encoded}))
	m := c.answer()
	if m.Error == nil {
		c.must(json.Unmarshal(m.Result, &result))
	}
	return result, m.Error
}

func ask[R, P any](c *client, method string, params P) R {
	c.Helper()
	result, refusal := try[R](c, method, params)
	if refusal != nil {
		c.Fatalf("%s: %v", method, refusal)
	}
	return result
}

func (c *client) id(name string) protocol.TextDocumentIdentifier {
	path := "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(c.folder, name)), "/")
	return protocol.TextDocumentIdentifier{URI: (&url.URL{Scheme: "file", Path: path}).String()}
}

func (c *client) nameOf(uri string) string {
	name, _ := filepath.Rel(c.folder, pathOf(uri))
	return filepath.ToSlash(name)
}

func (c *client) save(name, text string) {
	path := filepath.Join(c.folder, name)
	c.must(os.MkdirAll(filepath.Dir(path), 0o777))
	c.must(os.WriteFile(path, []byte(text), 0o666))
	c.texts[name] = text
}

const cursor = "‸"

// open takes a text that may mark a position with the cursor, and returns that.
func (c *client) open(name, marked string) protocol.TextDocumentPositionParams {
	before, after, _ := strings.Cut(marked, cursor)
	c.texts[name] = before + after
	tell(c, "textDocument/didOpen", protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{URI: c.id(name).URI, Text: before + after}})
	line := before[strings.LastIndex(before, "\n")+1:]
	at := protocol.Position{Line: protocol.UInteger(strings.Count(before, "\n")), Character: countUnits(line)}
	return protocol.TextDocumentPositionParams{TextDocument: c.id(name), Position: at}
}

// problems returns the diagnostics of a file, once the server has dealt with all that it has been told.
func (c *client) problems(name string) []protocol.Diagnostic {
	_, _ = try[json.RawMessage](c, "no/such/method", struct{}{})
	return c.diagnostics[name]
}

func (c *client) apply(changes map[string][]protocol.TextEdit) {
	for uri, edits := range changes {
		text := c.texts[c.nameOf(uri)]
		for _, edit := range slices.Backward(edits) {
			text = text[:offsetIn(text, edit.Range.Start)] + edit.NewText + text[offsetIn(text, edit.Range.End):]
		}
		c.texts[c.nameOf(uri)] = text
	}
}
