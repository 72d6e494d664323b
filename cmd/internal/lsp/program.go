package lsp

import (
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/driver"
	"fool/internal/index"
	"fool/internal/source"
)

// text is one file of a program, as the editor has it or else the disk.
type text struct{ name, content string }

// programOf returns the files that a document is built with, itself first. With its users,
// they include those that need it and that it does not need, so that all mentions of a name are found.
func (s *server) programOf(d *document, withUsers bool) (texts []text, unconnected []*summary) {
	texts = []text{{d.name(), d.text}}
	switch {
	case d.path == "" || d.language.IsScript || !d.language.AllowsSeveralFiles() || d.language.Links && s.options.Classic:
		return texts, nil
	case d.language.Links:
		return s.connectedTo(d, withUsers)
	}
	folder := filepath.Dir(d.path)
	input, _ := driver.Find(folder, d.language, false) // it may hold none
	for _, path := range s.withUnsaved(input.Paths, folder, d.language) {
		if content, isRead := s.read(path); isRead && driver.Stem(path) != driver.Stem(d.path) {
			texts = append(texts, text{path, content})
		}
	}
	return texts, nil
}

// withUnsaved adds to the files of a folder those that are only in the editor.
func (s *server) withUnsaved(paths []string, folder string, language *driver.Language) []string {
	for _, d := range s.documents {
		if d.language == language && filepath.Dir(d.path) == folder && !slices.Contains(paths, d.path) {
			paths = append(paths, d.path)
		}
	}
	return paths
}

func (s *server) opened(path string) *document {
	if at := slices.IndexFunc(s.documents, func(d *document) bool { return d.path == path }); at >= 0 {
		return s.documents[at]
	}
	return nil
}

func (s *server) read(path string) (string, bool) {
	if d := s.opened(path); d != nil {
		return d.text, true
	}
	file, err := driver.ReadText(path)
	if err != nil {
		return "", false
	}
	return file.Text, true
}

func forDriver(texts []text) []driver.Text {
	all := make([]driver.Text, len(texts))
	for i, t := range texts {
		all[i] = driver.Text{Name: t.name, Content: strings.NewReader(t.content)}
	}
	return all
}

// program is the index of a document's program.
type program struct {
	*index.Index
	texts       []text
	unit        *driver.Unit
	file        *source.File // the document's
	unconnected []*summary   // the other MiniJava files round it
	// isBorrowed is set if the index is that of an earlier text.
	isBorrowed bool
}

func (s *server) indexTexts(language *driver.Language, texts []text) (*program, error) {
	options := s.options
	options.Classic = false // which would only hide names
	unit, names, err := language.Index(forDriver(texts), options)
	if err != nil {
		return nil, err
	}
	return &program{Index: names, texts: texts, unit: unit, file: unit.Files[0].File}, nil
}

func (s *server) indexOf(id protocol.TextDocumentIdentifier) (*program, error) {
	d, err := s.document(id.URI)
	if err != nil {
		return nil, err
	}
	if d.indexed == nil {
		d.indexed, err = s.indexDocument(d)
	}
	return d.indexed, err
}

func (p *program) knowsItsFile() bool {
	for place := range p.Mentions {
		if place.File == p.file {
			return true
		}
	}
	return false
}

// indexDocument falls back on an earlier text if the parser can make nothing of the present one.
func (s *server) indexDocument(d *document) (*program, error) {
	texts, unconnected := s.programOf(d, true)
	p, err := s.indexTexts(d.language, texts)
	if err != nil {
		return nil, err
	}
	if p.unconnected = unconnected; d.parsed == "" || !p.unit.HasErrors() || p.knowsItsFile() {
		return p, nil
	}
	earlier, err := s.indexTexts(d.language, slices.Concat([]text{{d.name(), d.parsed}}, p.texts[1:]))
	if err != nil {
		return nil, err
	}
	earlier.MoveTo(earlier.unit.Sources(), p.unit.Sources())
	p.Index, p.isBorrowed = earlier.Index, true
	return p, nil
}
