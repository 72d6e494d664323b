// Package lsp serves the Language Server Protocol, by which an editor asks about the text that is being written.
//
// It knows no language. Diagnostics come from the build that `fool check` does, and every other answer from
// the index that a front end fills in (package index). It handles one message at a time.
package lsp

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/driver"
)

// ErrNoShutdown is for an editor that says exit without having said shutdown.
var ErrNoShutdown = errors.New("the editor has said exit before shutdown")

type server struct {
	out     io.Writer
	outErr  error
	version string
	options driver.Options

	isInitialized, isShutDown bool
	client                    clientAbilities

	documents []*document // the open ones
	summaries map[string]*summary
}

// clientAbilities is the part of the editor's capabilities that matters here. Editors differ too much in the rest for it to be read safely.
type clientAbilities struct {
	TextDocument struct {
		Hover          struct{ ContentFormat []protocol.MarkupKind }
		DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
	}
	Workspace struct {
		WorkspaceEdit struct{ ResourceOperations []string }
	}
}

// Serve answers an editor until that says exit, or its input ends.
func Serve(in io.Reader, out io.Writer, version string, options driver.Options) error {
	s := &server{out: out, version: version, options: options, summaries: map[string]*summary{}}
	const mostWaiting = 256
	bodies, done := make(chan []byte, mostWaiting), make(chan struct{})
	defer close(done)
	go func() {
		defer close(bodies)
		for reader := bufio.NewReader(in); ; {
			body, err := readBody(reader)
			if err != nil {
				return
			}
			select {
			case bodies <- body:
			case <-done:
				return
			}
		}
	}()
	for body := range bodies {
		var m message
		switch err := json.Unmarshal(body, &m); {
		case err != nil:
			s.refuse(body, err)
		case m.Method != protocol.MethodExit:
			s.handle(m)
		case s.isShutDown:
			return nil
		default:
			return ErrNoShutdown
		}
		s.publishWhile(func() bool { return len(bodies) == 0 }) // quick typing is checked once
		if s.outErr != nil {
			return s.outErr
		}
	}
	return nil
}

func (s *server) refuse(body []byte, err error) {
	code := parseError
	if json.Valid(body) {
		code = invalidRequest
	}
	s.send(message{ID: json.RawMessage("null"), Error: &failure{code, err.Error()}})
}

func (s *server) send(m message) {
	if s.outErr == nil {
		s.outErr = writeMessage(s.out, m)
	}
}

func notify[P any](s *server, method string, params P) {
	encoded, _ := json.Marshal(params) // the protocol's types all have an encoding
	s.send(message{Method: method, Params: encoded})
}

func (s *server) log(err error) {
	notify(s, protocol.ServerWindowLogMessage, protocol.LogMessageParams{Type: protocol.MessageTypeError, Message: err.Error()})
}

// survive turns a bug into an error, so that one odd text does not end the server.
func survive(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = failf(internalError, "this is a bug in fool; please report it with your text: %v", cause)
		}
	}()
	return work()
}

func (s *server) handle(m message) {
	if m.Method == "" {
		if m.Result == nil && m.Error == nil && m.ID != nil {
			s.send(message{ID: m.ID, Error: &failure{invalidRequest, "the request has no method"}})
		}
		return
	}
	s.publishWhile(func() bool { return m.ID != nil }) // so that no answer overtakes the diagnostics of the text that it is about
	answer := message{ID: m.ID}
	err := survive(func() (err error) {
		switch handler := s.handlerOf(m.Method); {
		case s.isShutDown || s.isInitialized && m.Method == protocol.MethodInitialize:
			return failf(invalidRequest, "it is too late for %s", m.Method)
		case !s.isInitialized && m.Method != protocol.MethodInitialize:
			return failf(notInitialized, "the first request must be initialize")
		case handler == nil:
			return failf(unknownMethod, "fool has no method %s", m.Method)
		default:
			answer.Result, err = handler(m.Params)
			return err
		}
	})
	if err != nil && !errors.As(err, &answer.Error) {
		answer.Error = &failure{requestFailed, err.Error()}
	}
	if m.ID != nil {
		s.send(answer)
	} else if err != nil && answer.Error.Code != unknownMethod {
		s.log(fmt.Errorf("%s: %w", m.Method, err))
	}
}

type handler func(params json.RawMessage) (result json.RawMessage, err error)

// on makes a handler of a function with the protocol's own types.
func on[P, R any](do func(P) (R, error)) handler {
	return func(encoded json.RawMessage) (json.RawMessage, error) {
		var params P
		if err := json.Unmarshal(encoded, &params); err != nil && encoded != nil {
			return nil, failf(invalidParams, "%v", err)
		}
		result, err := do(params)
		if err != nil {
			return nil, err
		}
		return json.Marshal(result)
	}
}

// told is on for a function that has no result.
func told[P any](do func(P) error) handler {
	return on(func(params P) (*struct{}, error) { return nil, do(params) })
}

func (s *server) handlerOf(method string) handler {
	return map[string]handler{
		protocol.MethodInitialize:                     on(s.initialize),
		protocol.MethodShutdown:                       told(s.shutdown),
		protocol.MethodTextDocumentDidOpen:            told(s.open),
		protocol.MethodTextDocumentDidChange:          told(s.change),
		protocol.MethodTextDocumentDidClose:           told(s.close),
		protocol.MethodTextDocumentDidSave:            told(s.noticeDisk),
		protocol.MethodWorkspaceDidChangeWatchedFiles: told(s.noticeDisk),
		protocol.MethodTextDocumentCodeAction:         on(s.quickFixes),
		protocol.MethodTextDocumentHover:              on(s.hover),
		protocol.MethodTextDocumentDefinition:         on(s.definition),
		protocol.MethodTextDocumentReferences:         on(s.references),
		protocol.MethodTextDocumentDocumentHighlight:  on(s.highlights),
		protocol.MethodTextDocumentPrepareRename:      on(s.prepareRename),
		protocol.MethodTextDocumentRename:             on(s.rename),
		protocol.MethodTextDocumentDocumentSymbol:     s.outliner(),
		protocol.MethodTextDocumentCompletion:         on(s.complete),
		protocol.MethodTextDocumentSemanticTokensFull: on(s.colours),
	}[method]
}

type initializeParams struct {
	Capabilities          json.RawMessage
	InitializationOptions json.RawMessage
}

func (s *server) initialize(params initializeParams) (protocol.InitializeResult, error) {
	// Lua writes an empty object as an empty array. What cannot be read is taken to be absent.
	var settings struct{ Std string }
	_, _ = json.Unmarshal(params.Capabilities, &s.client), json.Unmarshal(params.InitializationOptions, &settings)
	if !slices.Contains([]string{"", "default", "classic"}, settings.Std) {
		return protocol.InitializeResult{}, failf(invalidParams, "std is %q, but must be default or classic", settings.Std)
	}
	s.isInitialized, s.options.Classic = true, s.options.Classic || settings.Std == "classic"
	return protocol.InitializeResult{
		ServerInfo: &protocol.InitializeResultServerInfo{Name: "fool", Version: &s.version},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync: protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: true},
			HoverProvider:    true, DefinitionProvider: true, ReferencesProvider: true, DocumentHighlightProvider: true, DocumentSymbolProvider: true,
			CodeActionProvider:     protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix}},
			RenameProvider:         protocol.RenameOptions{PrepareProvider: new(true)},
			CompletionProvider:     &protocol.CompletionOptions{TriggerCharacters: []string{"."}},
			SemanticTokensProvider: protocol.SemanticTokensOptions{Legend: legend(), Full: true},
		},
	}, nil
}

func (s *server) shutdown(json.RawMessage) error {
	s.isShutDown, s.documents = true, nil
	return nil
}
