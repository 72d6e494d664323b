// Package source holds the text of an input file and turns byte offsets into
// the lines and columns that people read.
package source

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Offset counts bytes from the start of a File's Text.
type Offset int32

// Span is the text from Start up to, but not including, End.
type Span struct{ Start, End Offset }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// Position is a place in a file. Both numbers count from 1; Column counts characters.
type Position struct{ Line, Column int }

// File is decoded text: valid UTF-8 whose lines end in "\n".
type File struct {
	Name       string
	Text       string
	lineStarts []Offset
}

// NewFile indexes the lines of text that is already decoded.
func NewFile(name, text string) *File {
	starts := make([]Offset, 1, strings.Count(text, "\n")+1)
	for i := range len(text) {
		if text[i] == '\n' {
			starts = append(starts, Offset(i+1))
		}
	}
	return &File{Name: name, Text: text, lineStarts: starts}
}

// Position returns the line and column of an offset.
func (f *File) Position(offset Offset) Position {
	line, atStart := slices.BinarySearch(f.lineStarts, offset)
	if !atStart {
		line--
	}
	return Position{line + 1, utf8.RuneCountInString(f.Text[f.lineStarts[line]:offset]) + 1}
}

// Line returns a line's text without its line break.
func (f *File) Line(number int) string {
	text, _, _ := strings.Cut(f.Text[f.lineStarts[number-1]:], "\n")
	return text
}

// Slice returns the text of a span.
func (f *File) Slice(span Span) string { return f.Text[span.Start:span.End] }
