//go:build js && wasm

package main

import (
	"context"
	"errors"
	"fmt"

	"fool/cmd/internal/view/backend"
	"fool/internal/driver"
	"fool/internal/source"
)

// setup is what `fool view` takes from its command line. It comes with each question,
// so a worker that has just been started can answer as well as the one before it.
type setup struct {
	Language string   `json:"language"`
	Names    []string `json:"names"` // of the files
	Target   string   `json:"target"`
	Optimise bool     `json:"optimise"`
}

type question[Request any] struct {
	Setup   setup   `json:"setup"`
	Request Request `json:"request"`
}

func (s setup) backend() (*backend.Backend, error) {
	language, err := driver.LanguageNamed(s.Language)
	if err != nil {
		return nil, err
	}
	if len(s.Names) == 0 || len(s.Names) > 1 && !language.AllowsSeveralFiles() {
		return nil, fmt.Errorf("a %s program cannot have %d files", language.Name, len(s.Names))
	}
	b := &backend.Backend{Language: language}
	for _, name := range s.Names {
		b.Files = append(b.Files, source.NewFile(name, ""))
	}
	b.Settings.Build.Unoptimized = !s.Optimise
	b.Settings.Build.Target, err = language.SteppingTarget(s.Target)
	return b, err
}

// viewer answers the page of `fool view`. It keeps only the latest run, since a worker never gives memory back.
type viewer struct{ running *backend.Backend }

func (*viewer) colour(ctx context.Context, q question[backend.ColourRequest]) ([]backend.Stretch, error) {
	b, err := q.Setup.backend()
	if err != nil {
		return nil, err
	}
	return b.Colour(ctx, q.Request)
}

func (*viewer) dump(ctx context.Context, q question[backend.StageRequest]) (backend.Stage, error) {
	b, err := q.Setup.backend()
	if err != nil {
		return backend.Stage{}, err
	}
	return b.Dump(ctx, q.Request)
}

func (v *viewer) load(ctx context.Context, q question[backend.Program]) (loaded backend.Loaded, err error) {
	if v.running, err = q.Setup.backend(); err != nil {
		return loaded, err
	}
	return v.running.Load(ctx, q.Request)
}

func (v *viewer) move(ctx context.Context, q question[backend.Movement]) (*backend.State, error) {
	if v.running == nil {
		return nil, errors.New("no program has been loaded")
	}
	return v.running.Move(ctx, q.Request)
}
