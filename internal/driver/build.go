package driver

import (
	"context"
	"errors"
	"io"

	"fool/codegen"
	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/source"
	"fool/svm"
	"fool/visitor/asm"
)

// Options controls how a file is built.
type Options struct {
	Classic bool // accept only the textbook form of the language
	Werror  bool // treat warnings as errors
}

// Unit is a file after building. It can be run or written only if its Diagnostics hold no error.
type Unit struct {
	Language    *Language
	Diagnostics *diag.List
	module      *bytecode.Module
	program     program
}

// program is code that a machine has loaded.
type program interface {
	Run(context.Context, svm.Options) (svm.Stats, error)
}

// Read decodes a file, unless it is larger than the language allows.
func (l *Language) Read(name string, r io.Reader) (*source.File, error) {
	return source.Read(name, r, l.maxMegabytes()<<20)
}

// Build reads a file and takes it through every stage, the loader's checks included.
// The error is r's own; whatever is wrong with the content is in the Unit's Diagnostics.
func (l *Language) Build(name string, r io.Reader, options Options) (*Unit, error) {
	file, err := l.Read(name, r)
	if err != nil {
		return l.refuse(name, err)
	}
	unit := &Unit{Language: l, Diagnostics: diag.NewList(file)}
	l.build(unit, options)
	if options.Werror {
		unit.Diagnostics.PromoteWarnings()
	}
	return unit, nil
}

// refuse turns source.Read's refusal of a file into a diagnostic at its start.
func (l *Language) refuse(name string, err error) (*Unit, error) {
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
	return &Unit{Language: l, Diagnostics: list}, nil
}

// viaIR makes a builder of a front end, which returns nil once it has reported errors.
func viaIR(frontEnd func(*source.File, *diag.List, Options) *ir.Program) builder {
	return func(u *Unit, options Options) {
		if lowered := frontEnd(u.Diagnostics.File, u.Diagnostics, options); lowered != nil {
			u.load(codegen.Generate(lowered))
		}
	}
}

func assembleSVM(u *Unit, _ Options) {
	if module := asm.Assemble(u.Diagnostics.File, u.Diagnostics); module != nil {
		u.load(module)
	}
}

func (u *Unit) load(module *bytecode.Module) {
	u.module = module
	if loaded := svm.Load(module, u.Diagnostics); loaded != nil {
		u.program = loaded
	}
}
