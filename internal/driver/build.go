package driver

import (
	"errors"
	"io"
	"slices"

	"fool/codegen/piglet"
	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/machine"
	"fool/internal/source"
	"fool/machines/hack"
	"fool/machines/mitbc"
)

// Options controls how a program is built.
type Options struct {
	Classic     bool    // accept only the textbook form of the language
	Werror      bool    // treat warnings as errors
	Unoptimized bool    // -O 0
	TextOnly    bool    // only read and decode the files
	Target      *Target // what it will be written as; nil if it is to run
}

// Unit is a program after building. It can be run or written only if it has no errors.
type Unit struct {
	Language *Language
	// Files holds each file with its diagnostics. Only a folder has more than one.
	Files []*diag.List

	// The stages that the program has been through; which those are depends on its language and target.
	IR      *ir.Program
	Module  *bytecode.Module
	Classes []*hack.File
	piglet  *piglet.Program
	mitbc   *mitbc.Function
	classic string
	Machine machine.Machine // with the program loaded

	options Options
}

// IsUnoptimized reports whether the unit was built with -O 0.
func (u *Unit) IsUnoptimized() bool { return u.options.Unoptimized }

// HasErrors reports whether any file has one.
func (u *Unit) HasErrors() bool { return slices.ContainsFunc(u.Files, (*diag.List).HasErrors) }

// WriteDiagnostics prints those of every file.
func (u *Unit) WriteDiagnostics(w io.Writer, colour bool) error {
	for _, list := range u.Files {
		if err := list.WriteText(w, colour); err != nil {
			return err
		}
	}
	return nil
}

// Read decodes a file, unless it is larger than the language allows.
func (l *Language) Read(name string, r io.Reader) (*source.File, error) {
	return source.Read(name, r, l.maxMegabytes()<<20)
}

// Build reads a file and takes it through every stage, the loader's checks included.
// The error is r's own; whatever is wrong with the content is in the Unit's diagnostics.
func (l *Language) Build(name string, r io.Reader, options Options) (*Unit, error) {
	list, err := l.open(name, r)
	if err != nil {
		return nil, err
	}
	return l.buildFiles([]*diag.List{list}, options), nil
}

func (l *Language) buildFiles(files []*diag.List, options Options) *Unit {
	unit := &Unit{Language: l, Files: files, options: options}
	if !unit.HasErrors() && !options.TextOnly {
		l.builderFor(options.Target)(unit)
	}
	for _, list := range files {
		if options.Werror {
			list.PromoteWarnings()
		}
	}
	return unit
}

func (l *Language) builderFor(target *Target) builder {
	if target != nil && target.build != nil {
		return target.build
	}
	return l.build
}

// open reads a file, and turns a refusal of it into a diagnostic at its start.
func (l *Language) open(name string, r io.Reader) (*diag.List, error) {
	file, err := l.Read(name, r)
	if err == nil {
		return diag.NewList(file), nil
	}
	list := diag.NewList(source.NewFile(name, ""))
	switch {
	case errors.Is(err, source.ErrTooLarge):
		list.Errorf(diag.FileTooLarge, source.Span{}, "%v: the limit is %d MB", err, l.maxMegabytes())
	case errors.Is(err, source.ErrNotText):
		list.Errorf(diag.FileNotText, source.Span{}, "%v", err).
			Helpf("save the program as plain text, in UTF-8")
	default:
		return nil, err
	}
	return list, nil
}
