package driver

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"fool/internal/host"
	"fool/internal/inspect"
	"fool/internal/machine"
	"fool/internal/parse"
	"fool/internal/source"
)

// Grammar returns the one that a file of the unit is parsed with.
func (u *Unit) Grammar(file *source.File) *parse.Grammar { return u.LanguageOf(file).Grammar(file) }

// Grammar returns the one that a file of the language is parsed with.
func (l *Language) Grammar(file *source.File) *parse.Grammar { return l.grammar(file) }

// LanguageOf returns that of one of the unit's files.
func (u *Unit) LanguageOf(file *source.File) *Language {
	if len(u.Files) > 1 { // a folder may mix two languages
		if language, err := LanguageOf(file.Name); err == nil {
			return language
		}
	}
	return u.Language
}

// NewSession starts the unit under inspection. One that was built for another machine
// is written out and read back, and then runs there, with its rows still linked to its own lines.
func (u *Unit) NewSession(tape *host.Tape, options machine.Settings) (*inspect.Session, error) {
	loaded, listing, err := u.forInspection()
	if err != nil {
		return nil, err
	}
	limits := inspect.Options{
		MaxHeap: options.MaxHeap, Memory: options.Memory, GCStress: options.GCStress, Assertions: options.Assertions, Strict: options.Strict, RAM: options.RAM,
		Keys: options.Keys,
	}
	return inspect.NewSession(loaded.Inspection(), listing, tape, limits, options.MaxSteps), nil
}

func (u *Unit) forInspection() (machine.Machine, []inspect.Row, error) {
	if u.Machine != nil {
		return u.Machine, u.Machine.Listing(), nil
	}
	var text bytes.Buffer
	target, first, trail := u.options.Target, u.Files[0].File, source.TrailOf(&text)
	if err := target.Write(trail, u); err != nil {
		return nil, nil, err
	}
	name := Stem(first.Name) + target.Extension
	language, err := LanguageOf(name)
	if err != nil {
		return nil, nil, err
	}
	written, err := language.Build(name, &text, Options{Unoptimized: u.options.Unoptimized})
	if err != nil || written.HasErrors() {
		return nil, nil, cmp.Or(err, fmt.Errorf("the program is too large to load as %s", target.Name))
	}
	listing := written.Machine.Listing()
	for i := range listing {
		row := &listing[i]
		origin, exists := trail.Origin(row.Line)
		if row.Line = 0; exists {
			row.File, row.Line, row.IsBetweenCalls = first.At(origin.At).Index, first.Position(origin.At).Line, origin.IsBetweenCalls
		}
	}
	return written.Machine, listing, nil
}

// SteppingTarget looks up the target to build for in order to step through a
// program on that machine. It is nil if that is the language's own.
func (l *Language) SteppingTarget(name string) (*Target, error) {
	if l.IsScript {
		return nil, errors.New("a test script cannot be stepped through; name the program that it loads, or run it with 'fool exec'")
	}
	if name == "" {
		return nil, nil //nolint:nilnil // nil is a value of Options.Target
	}
	target, err := l.Target(name)
	if err != nil || target.Name == l.targets[0] {
		return nil, err
	}
	if target.IsSyntax {
		return nil, fmt.Errorf("%s is not code, so it cannot be stepped through; write it with 'fool compile'", target.Name)
	}
	return target, nil
}
