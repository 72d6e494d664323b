package lsp

import (
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/cmd/internal/colour"
	"fool/internal/index"
	"fool/internal/source"
)

var colourNames = []string{"keyword", "number", "string", "comment", "class", "interface", "property", "method", "function", "variable", "parameter"}

// The modifiers, in the order of the legend.
const (
	isDeclaration = 1 << iota
	isBuiltIn
)

func legend() protocol.SemanticTokensLegend {
	return protocol.SemanticTokensLegend{TokenTypes: colourNames, TokenModifiers: []string{"declaration", "defaultLibrary"}}
}

type coloured struct {
	source.Span
	name      string
	modifiers protocol.UInteger
}

// colours takes those of names from the index, and all others from the lexer.
func (s *server) colours(params protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	p, err := s.indexOf(params.TextDocument)
	if err != nil {
		return nil, err
	}
	var all []coloured
	for place, symbol := range p.Mentions {
		if place.File != p.file || kinds[symbol.Kind].colour == "" || p.file.Slice(place.Span) != symbol.Name {
			continue
		}
		c := coloured{Span: place.Span, name: kinds[symbol.Kind].colour}
		if symbol.Place == place {
			c.modifiers = isDeclaration
		} else if symbol.Place.File == nil && symbol.Kind != index.Instruction {
			c.modifiers = isBuiltIn
		}
		all = append(all, c)
	}
	for _, stretch := range colour.Stretches(p.unit.Language, p.file) {
		if slices.Contains(colourNames, stretch.Role) { // its other roles are guesses
			all = append(all, coloured{Span: stretch.Span, name: stretch.Role})
		}
	}
	slices.SortStableFunc(all, func(a, b coloured) int { return int(a.Start - b.Start) })
	return &protocol.SemanticTokens{Data: encodeColours(p.file, all)}, nil
}

// encodeColours gives five numbers for each piece: how many lines and columns it is from the one before, its length,
// its colour and its modifiers. No piece may overlap another, or run over the end of a line.
func encodeColours(file *source.File, all []coloured) []protocol.UInteger {
	data, lastStart, end := []protocol.UInteger{}, file.Start, file.Start
	for _, c := range all {
		if c.Start < end {
			continue
		}
		start := c.Start
		for line := range strings.SplitSeq(file.Slice(c.Span), "\n") {
			if between := file.Text[lastStart:start]; line != "" {
				lines, columns := strings.Count(between, "\n"), countUnits(between[strings.LastIndexByte(between, '\n')+1:])
				data = append(data, protocol.UInteger(lines), columns, countUnits(line), protocol.UInteger(slices.Index(colourNames, c.name)), c.modifiers)
				lastStart = start
			}
			start += source.Offset(len(line) + 1)
		}
		end = c.End
	}
	return data
}
