package lsp

import (
	"strings"
	"unicode/utf16"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/index"
	"fool/internal/source"
)

// The protocol counts lines from 0, and columns in UTF-16 units. fool counts bytes.

func countUnits(text string) (units protocol.UInteger) {
	for _, r := range text {
		units += protocol.UInteger(utf16.RuneLen(r))
	}
	return units
}

// offsetIn takes a position beyond the end of its line, or of the text, for that end.
func offsetIn(text string, p protocol.Position) int {
	start := 0
	for range p.Line {
		length := strings.IndexByte(text[start:], '\n')
		if length < 0 {
			return len(text)
		}
		start += length + 1
	}
	units := protocol.UInteger(0)
	for i, r := range text[start:] {
		if units += protocol.UInteger(utf16.RuneLen(r)); r == '\n' || units > p.Character {
			return start + i
		}
	}
	return len(text)
}

func offsetOf(file *source.File, p protocol.Position) source.Offset {
	return file.Start + source.Offset(offsetIn(file.OwnText(), p))
}

func positionOf(file *source.File, at source.Offset) protocol.Position {
	at = min(max(at, file.Start), source.Offset(len(file.Text)))
	p := file.Position(at)
	before, column := file.Text[file.LineSpan(p.Line).Start:at], protocol.UInteger(p.Column-1)
	if len(before) != p.Column-1 { // or a huge line would be counted again for each name on it
		column = countUnits(before)
	}
	return protocol.Position{Line: protocol.UInteger(p.Line - 1), Character: column}
}

func rangeOf(file *source.File, span source.Span) protocol.Range {
	return protocol.Range{Start: positionOf(file, span.Start), End: positionOf(file, max(span.Start, span.End))}
}

func (s *server) locate(place index.Place) protocol.Location {
	return protocol.Location{URI: s.uriOf(place.File.Name), Range: rangeOf(place.File, place.Span)}
}
