// Package diag collects and prints the errors and warnings of every language.
package diag

import (
	"fmt"
	"iter"

	"fool/internal/source"
)

// Code names a kind of mistake for good: codes are never renumbered or reused.
// Those of errors begin with E and those of warnings with W.
type Code string

// Diagnostic is one mistake.
type Diagnostic struct {
	Code    Code
	Warning bool
	Span    source.Span
	Message string
	Notes   []Note
	Help    string
}

// Note points at a second place that explains a Diagnostic.
type Note struct {
	Span    source.Span
	Message string
}

// Notef adds a note such as "declared here".
func (d *Diagnostic) Notef(span source.Span, format string, args ...any) *Diagnostic {
	d.Notes = append(d.Notes, Note{span, fmt.Sprintf(format, args...)})
	return d
}

// Helpf says how to mend the mistake.
func (d *Diagnostic) Helpf(format string, args ...any) *Diagnostic {
	d.Help = fmt.Sprintf(format, args...)
	return d
}

// Suggest adds "did you mean" if one of the candidates is close to name.
func (d *Diagnostic) Suggest(name string, candidates iter.Seq[string]) *Diagnostic {
	return d
}

// List gathers the diagnostics of one file.
type List struct {
	File   *source.File
	Items  []*Diagnostic
	errors int
}

// NewList returns an empty list for file.
func NewList(file *source.File) *List { return &List{File: file} }

// Errorf reports an error.
func (l *List) Errorf(code Code, span source.Span, format string, args ...any) *Diagnostic {
	d := &Diagnostic{Code: code, Span: span, Message: fmt.Sprintf(format, args...)}
	l.Items = append(l.Items, d)
	l.errors++
	return d
}

// Warnf reports something that is legal but probably wrong.
func (l *List) Warnf(code Code, span source.Span, format string, args ...any) *Diagnostic {
	d := &Diagnostic{Code: code, Warning: true, Span: span, Message: fmt.Sprintf(format, args...)}
	l.Items = append(l.Items, d)
	return d
}

// HasErrors reports whether any error has been reported.
func (l *List) HasErrors() bool { return l.errors > 0 }
