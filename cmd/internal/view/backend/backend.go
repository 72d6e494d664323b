// Package backend answers the questions of the page of `fool view`, and knows nothing of how they reach it.
//
// It holds the text of one program and never touches the disk: edits stay in the page, which
// sends them with each question. It runs programs under limits, so that none can tie it up.
package backend

import (
	"context"
	"errors"
	"strings"
	"sync"

	"fool/cmd/internal/dump"
	"fool/internal/driver"
	"fool/internal/inspect"
	"fool/internal/source"
)

// Backend is a program as it was given, and the runs that pages have started. It is safe for concurrent use.
type Backend struct {
	Files    []*source.File
	Language *driver.Language
	Input    string
	Settings driver.Settings

	lock    sync.Mutex
	runs    map[int]*inspect.Session
	started int
}

// Program is what the page lets its user change.
type Program struct {
	Sources  []string `json:"sources"` // one for each file
	Input    string   `json:"input"`
	GCStress bool     `json:"gcStress"`
}

// Opening is what the page starts with.
type Opening struct {
	Program
	Names  []string `json:"names"` // of the files
	Stages []string `json:"stages"`
}

// Open returns the program as it was given.
func (b *Backend) Open(context.Context, struct{}) (Opening, error) {
	opening := Opening{Program: Program{Input: b.Input, GCStress: b.Settings.Run.GCStress}}
	for _, file := range b.Files {
		opening.Names, opening.Sources = append(opening.Names, file.Name), append(opening.Sources, file.Text)
	}
	for _, stage := range dump.Stages {
		opening.Stages = append(opening.Stages, stage.Name)
	}
	return opening, nil
}

var errOtherFiles = errors.New("these are not the files of this page; reload it")

// Build compiles the files with the texts that the page has for them.
func (b *Backend) Build(sources []string, options driver.Options) (*driver.Unit, error) {
	if len(sources) != len(b.Files) {
		return nil, errOtherFiles
	}
	texts := make([]driver.Text, len(sources))
	for i, edited := range sources {
		texts[i] = driver.Text{Name: b.Files[i].Name, Content: strings.NewReader(edited)}
	}
	return b.Language.BuildAll(texts, options)
}
