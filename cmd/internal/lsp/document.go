package lsp

import (
	"encoding/json"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/driver"
)

// document is a file that is open in the editor. Its text need not be what is on the disk.
type document struct {
	uri      string
	path     string // empty if it has never been saved
	language *driver.Language
	version  protocol.Integer
	text     string // every line ends in \n
	parsed   string // the latest text that had no syntax error

	// These are nil until they are needed, and again after any change that may matter.
	checked *driver.Unit
	indexed *program
}

func (s *server) open(params protocol.DidOpenTextDocumentParams) error {
	item := params.TextDocument
	d := &document{uri: item.URI, path: pathOf(item.URI), version: item.Version, text: plainText(item.Text)}
	var err error
	if d.language, err = driver.LanguageNamed(strings.TrimPrefix(item.LanguageID, "fool-")); err != nil {
		if d.language, err = driver.LanguageOf(item.URI); err != nil {
			return err
		}
	}
	s.documents = append(slices.DeleteFunc(s.documents, func(other *document) bool { return other.uri == d.uri }), d)
	s.outdate(d)
	return nil
}

// plainText changes no line number and no column. A byte order mark counts as one unit.
func plainText(text string) string {
	if rest, hasMark := strings.CutPrefix(text, "\uFEFF"); hasMark {
		text = " " + rest
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

func (s *server) document(uri string) (*document, error) {
	if at := slices.IndexFunc(s.documents, func(d *document) bool { return d.uri == uri }); at >= 0 {
		return s.documents[at], nil
	}
	return nil, fmt.Errorf("%s is not open, or is in none of fool's languages", uri)
}

type changeParams struct {
	TextDocument   protocol.VersionedTextDocumentIdentifier
	ContentChanges []protocol.TextDocumentContentChangeEvent
}

func (s *server) change(params changeParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	for _, change := range params.ContentChanges {
		start, end := 0, len(d.text)
		if change.Range != nil {
			start, end = offsetIn(d.text, change.Range.Start), offsetIn(d.text, change.Range.End)
		}
		d.text = d.text[:min(start, end)] + plainText(change.Text) + d.text[max(start, end):]
	}
	d.version = params.TextDocument.Version
	s.outdate(d)
	return nil
}

func (s *server) close(params protocol.DidCloseTextDocumentParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	s.outdate(d)
	s.documents = slices.DeleteFunc(s.documents, func(other *document) bool { return other == d })
	notify(s, protocol.ServerTextDocumentPublishDiagnostics, protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}})
	return nil
}

// outdate forgets what may depend on a document, and moves it to the front, to be checked first.
func (s *server) outdate(changed *document) {
	at := slices.Index(s.documents, changed)
	s.documents = slices.Insert(slices.Delete(s.documents, at, at+1), 0, changed)
	if changed.checked, changed.indexed = nil, nil; changed.language.AllowsSeveralFiles() {
		s.outdatePrograms()
	}
}

func (s *server) noticeDisk(json.RawMessage) error {
	s.outdatePrograms()
	return nil
}

// outdatePrograms forgets what is known of every document that may depend on other files.
func (s *server) outdatePrograms() {
	for _, d := range s.documents {
		if d.language.AllowsSeveralFiles() {
			d.checked, d.indexed = nil, nil
		}
	}
}

func pathOf(uri string) string {
	parsed, err := url.Parse(uri)
	if err != nil || parsed.Scheme != "file" || parsed.Path == "" {
		return ""
	}
	path := parsed.Path
	if parsed.Host != "" && parsed.Host != "localhost" {
		path = "//" + parsed.Host + path
	} else if filepath.VolumeName(path[1:]) != "" { // as in /C:/work
		path = path[1:]
	}
	return filepath.Clean(filepath.FromSlash(path))
}

// uriOf keeps the editor's own spelling for a file that is open.
func (s *server) uriOf(name string) string {
	if at := slices.IndexFunc(s.documents, func(d *document) bool { return d.name() == name }); at >= 0 {
		return s.documents[at].uri
	}
	path := filepath.ToSlash(name)
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(path, "/")}).String()
}

// name is the document's among the files of a program.
func (d *document) name() string {
	if d.path == "" {
		return strings.ReplaceAll(d.uri, ".", "_") // with no extension, no front end expects a class to be named after it
	}
	return d.path
}
