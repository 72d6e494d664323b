// Package fool compiles the languages of compiler courses, and runs them on the SVM.
//
// Compile and Assemble turn the bytes of a file into a Program, which can be run
// any number of times, or written out as assembly.
package fool

import (
	"bytes"
	"context"
	"io"
	"strings"

	"fool/internal/driver"
	"fool/machines"
	"fool/svm"
)

// Options controls Compile. The zero value is ready to use.
type Options struct {
	// Language is a name such as "minijava". If it is empty, the file's extension decides.
	Language string
	// Classic accepts only the textbook form of the language.
	Classic bool
}

// Program is code that has passed every check.
type Program struct{ unit *driver.Unit }

// Diagnostic is an error or a warning about a place in a file.
type Diagnostic struct {
	Line, Column int    // both count from 1, and Column counts characters
	Code         string // stable, such as "E0301"
	Warning      bool
	Message      string
}

// Error is the error for a file that has mistakes in it.
type Error struct {
	Diagnostics []Diagnostic // in order of position, warnings included
	text        string
}

// Error returns the diagnostics as the command line prints them.
func (e *Error) Error() string { return e.text }

// Compile compiles the content of a source file, in any encoding that the command line
// accepts. The name appears in messages. Mistakes in the source give an *Error.
func Compile(name string, content []byte, options Options) (*Program, error) {
	language, err := driver.LanguageOf(name)
	if options.Language != "" {
		language, err = driver.LanguageNamed(options.Language)
	}
	if err != nil {
		return nil, err
	}
	unit, err := language.Build(name, bytes.NewReader(content), driver.Options{Classic: options.Classic})
	if err != nil {
		return nil, err
	}
	if !unit.HasErrors() {
		return &Program{unit}, nil
	}
	var text strings.Builder
	_ = unit.WriteDiagnostics(&text, false) // a Builder cannot fail
	return nil, &Error{diagnostics(unit), strings.TrimSpace(text.String())}
}

// Assemble is Compile for SVM assembly, whatever the name's extension.
func Assemble(name string, content []byte) (*Program, error) {
	return Compile(name, content, Options{Language: "svm"})
}

// Warnings returns what is legal in the program but probably wrong.
func (p *Program) Warnings() []Diagnostic { return diagnostics(p.unit) }

// WriteAssembly writes the program as text that Assemble accepts.
func (p *Program) WriteAssembly(w io.Writer) error { return driver.WriteSVM(w, p.unit) }

// Run runs the program on a machine of its own. The error is a *svm.Fault if the program
// failed, or was stopped by ctx or a limit; any other comes from its input or output.
// When ctx ends, a Read or Write that is blocked is left to finish in the background.
func (p *Program) Run(ctx context.Context, options svm.Options) (svm.Stats, error) {
	return p.unit.Run(ctx, machines.Options{Options: options})
}

func diagnostics(unit *driver.Unit) []Diagnostic {
	var all []Diagnostic
	for _, d := range unit.Files[0].Sorted() {
		at := unit.Files[0].File.Position(d.Span.Start)
		all = append(all, Diagnostic{at.Line, at.Column, string(d.Code), d.Warning, d.Message})
	}
	return all
}
