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
	"fool/internal/nested"
	"fool/internal/source"
	"fool/machines/hack"
	"fool/machines/mitbc"
	"fool/visitor/jack"
)

// Options controls how a program is built.
type Options struct {
	Classic     bool    // accept only the textbook form of the language
	Main        string  // MiniJava: the class to start at
	Assertions  bool    // MiniJava: compile assert statements that always run
	Werror      bool    // treat warnings as errors
	Unoptimized bool    // -O 0
	TextOnly    bool    // only read and decode the files
	DropsIR     bool    // let go of the IR once the module is made, to save memory
	Target      *Target // what it will be written as; nil if it is to run
}

// Unit is a program after building. It can be run or written only if it has no errors.
type Unit struct {
	Language *Language
	// Files holds each file with its diagnostics.
	Files []*diag.List

	// The stages that the program has been through; which those are depends on its language and target.
	IR       *ir.Program
	Module   *bytecode.Module
	Classes  []*hack.File
	analyses []*jack.Analysis
	piglet   *piglet.Program
	mitbc    *mitbc.Function
	classic  *nested.Program
	Machine  machine.Machine // with the program loaded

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
	return l.BuildAll([]Text{{name, r}}, options)
}

// Text is a file that need not be on a disk.
type Text struct {
	Name    string
	Content io.Reader
}

// BuildAll is Build for a program of several files.
func (l *Language) BuildAll(texts []Text, options Options) (*Unit, error) {
	lists, err := l.openAll(texts)
	if err != nil {
		return nil, err
	}
	return l.buildFiles(lists, options), nil
}

func (l *Language) openAll(texts []Text) ([]*diag.List, error) {
	lists := make([]*diag.List, len(texts))
	for i, text := range texts {
		var err error
		if lists[i], err = l.open(text.Name, text.Content); err != nil {
			return nil, err
		}
	}
	return lists, nil
}

// Sources returns the files, without their diagnostics.
func (u *Unit) Sources() []*source.File {
	files := make([]*source.File, len(u.Files))
	for i, list := range u.Files {
		files[i] = list.File
	}
	return files
}

func (l *Language) buildFiles(files []*diag.List, options Options) *Unit {
	unit := &Unit{Language: l, Files: files, options: options}
	for i, list := range files {
		list.File.Index = i
	}
	if l.Links {
		unit.checkTotalSize()
	}
	switch {
	case unit.HasErrors() || options.TextOnly:
	case l.Links && len(files) > 1:
		source.Link(unit.Sources())
		l.builderFor(options.Target)(unit)
		diag.Distribute(files)
	default:
		l.builderFor(options.Target)(unit)
	}
	for _, list := range unit.Files {
		if options.Werror {
			list.PromoteWarnings()
		}
	}
	return unit
}

func (u *Unit) checkTotalSize() {
	room := u.Language.maxMegabytes() << 20
	for _, list := range u.Files[1:] {
		if room -= int64(len(list.File.Text)); room < int64(len(u.Files[0].File.Text)) {
			list.Errorf(diag.FileTooLarge, source.Span{}, "with this file the program is too large: the limit is %d MB in all", u.Language.maxMegabytes())
			return
		}
	}
}

func (l *Language) builderFor(target *Target) builder {
	switch {
	case target != nil && target.build != nil:
		return target.build
	case l.IsScript:
		return buildScript
	default:
		return l.build
	}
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
