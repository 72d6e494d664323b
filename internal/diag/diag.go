// Package diag collects and prints the errors and warnings of every language.
//
// A front end reports into a List, in any order. The list is printed in order of
// position, as text with underlined snippets or as JSON. Nothing that came from a
// user's file or its name reaches the terminal as a control character.
package diag

import (
	"cmp"
	"fmt"
	"slices"

	"fool/internal/index"
	"fool/internal/source"
)

// Code names a kind of mistake for good: codes are never renumbered or reused.
// Those of errors begin with E and those of warnings with W.
type Code string

// IsOfSyntax reports whether the code is that of an error in the characters or the grammar of a file.
func (c Code) IsOfSyntax() bool { return c < "E02" }

// Diagnostic is one mistake.
type Diagnostic struct {
	Code    Code
	Warning bool
	Span    source.Span
	Message string
	Notes   []Note
	Help    string
	Mend    *Mend // nil unless an editor can do what is suggested
	list    *List // nil if it is past the limit, and so not worth a suggestion
}

// Note points at a second place that explains a Diagnostic.
type Note struct {
	Span    source.Span
	Message string
}

// Mend puts new text in the place of a span, or of the last Old in it.
type Mend struct {
	Span     source.Span
	Old, New string
}

// Replace offers to put text in the place of a span, which may be empty.
func (d *Diagnostic) Replace(span source.Span, text string) *Diagnostic {
	d.Mend = &Mend{Span: span, New: text}
	return d
}

// Respell offers to change a word that the diagnostic points at.
func (d *Diagnostic) Respell(word, meant string) *Diagnostic {
	d.Mend = &Mend{d.Span, word, meant}
	return d
}

// Notef adds a note such as "declared here", unless there is no place to show.
func (d *Diagnostic) Notef(span source.Span, format string, args ...any) *Diagnostic {
	if span != source.Nowhere {
		d.Notes = append(d.Notes, Note{span, fmt.Sprintf(format, args...)})
	}
	return d
}

// Helpf says how to mend the mistake.
func (d *Diagnostic) Helpf(format string, args ...any) *Diagnostic {
	d.Help = fmt.Sprintf(format, args...)
	return d
}

// Severity is "error" or "warning".
func (d *Diagnostic) Severity() string {
	if d.Warning {
		return "warning"
	}
	return "error"
}

// MaxReported is how many errors, and how many warnings, a List keeps. It only counts the rest.
const MaxReported = 100

// List gathers the diagnostics of one file.
type List struct {
	File  *source.File
	Items []*Diagnostic
	// Index is nil unless an editor wants to know what the names mean. The front end then goes on after syntax errors too.
	Index            *index.Recorder
	errors, warnings int
	compared         int // how many candidates its suggestions have looked at
}

// NewList returns an empty list for file.
func NewList(file *source.File) *List { return &List{File: file} }

// Errorf reports an error.
func (l *List) Errorf(code Code, span source.Span, format string, args ...any) *Diagnostic {
	l.errors++
	return l.add(l.errors, &Diagnostic{Code: code, Span: span}, format, args...)
}

// Warnf reports something that is legal but probably wrong.
func (l *List) Warnf(code Code, span source.Span, format string, args ...any) *Diagnostic {
	l.warnings++
	return l.add(l.warnings, &Diagnostic{Code: code, Warning: true, Span: span}, format, args...)
}

func (l *List) add(count int, d *Diagnostic, format string, args ...any) *Diagnostic {
	if count <= MaxReported {
		d.list, d.Message = l, fmt.Sprintf(format, args...)
		l.Items = append(l.Items, d)
	}
	return d
}

// HasErrors reports whether any error has been reported.
func (l *List) HasErrors() bool { return l.errors > 0 }

// IsFull reports whether further errors will only be counted, and so are not worth a long search.
func (l *List) IsFull() bool { return l.errors >= MaxReported }

// Omitted counts the diagnostics that came after the limit.
func (l *List) Omitted() int { return l.errors + l.warnings - len(l.Items) }

// PromoteWarnings turns every warning so far into an error. It keeps its code.
func (l *List) PromoteWarnings() {
	for _, d := range l.Items {
		d.Warning = false
	}
	l.errors, l.warnings = l.errors+l.warnings, 0
}

// Distribute takes the lists of linked files, of which the first has served for them all,
// and moves each diagnostic to the list of the file that it is about.
func Distribute(lists []*List) {
	first, items := lists[0], lists[0].Items
	first.Items = nil
	for _, d := range items {
		to := lists[first.File.At(d.Span.Start).Index]
		to.Items = append(to.Items, d)
		if d.Warning {
			first.warnings--
			to.warnings++
		} else {
			first.errors--
			to.errors++
		}
	}
}

// Sorted returns the diagnostics in order of position.
func (l *List) Sorted() []*Diagnostic {
	return slices.SortedStableFunc(slices.Values(l.Items), func(a, b *Diagnostic) int {
		return cmp.Compare(a.Span.Start, b.Span.Start)
	})
}
