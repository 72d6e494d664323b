package lsp

import (
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/index"
	"fool/internal/source"
)

// subject is the name under the cursor. Its symbol is nil if there is none.
type subject struct {
	*program
	place  index.Place
	symbol *index.Symbol
}

func (s *server) subjectAt(params protocol.TextDocumentPositionParams) (subject, error) {
	p, err := s.indexOf(params.TextDocument)
	if err != nil {
		return subject{}, err
	}
	at := offsetOf(p.file, params.Position)
	place, symbol := p.At(p.file, at)
	if symbol == nil && p.unit.HasErrors() {
		place, symbol = p.guessAt(at)
	}
	return subject{p, place, symbol}, nil
}

// guessAt is for a name in a statement that is too broken for the front end to see. It looks among those in scope.
func (p *program) guessAt(at source.Offset) (index.Place, *index.Symbol) {
	before, after := strings.TrimRightFunc(p.file.Text[:at], isInName), strings.TrimLeftFunc(p.file.Text[at:], isInName)
	word := source.Span{Start: source.Offset(len(before)), End: source.Offset(len(p.file.Text) - len(after))}
	if !strings.HasSuffix(before, ".") && !p.isInProse(at) {
		for _, symbol := range p.Visible(p.file, at) {
			if symbol.Name == p.file.Slice(word) {
				return index.Place{File: p.file, Span: word}, symbol
			}
		}
	}
	return index.Place{}, nil
}

// mentions returns those of the symbol and of all that must have its name.
func (at subject) mentions() []index.Place {
	family := at.Family(at.symbol)
	return at.MentionsOf(func(s *index.Symbol) bool { return family[s] })
}

func (s *server) hover(params protocol.TextDocumentPositionParams) (*protocol.Hover, error) {
	at, err := s.subjectAt(params)
	if at.symbol == nil {
		return nil, err
	}
	contents := protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: strings.TrimSpace(at.symbol.Detail + "\n\n" + at.symbol.Note)}
	if slices.Contains(s.client.TextDocument.Hover.ContentFormat, protocol.MarkupKindMarkdown) {
		contents = protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: markdownOf(at.symbol)}
	}
	return &protocol.Hover{Contents: contents, Range: new(rangeOf(at.file, at.place.Span))}, nil
}

// markdownOf keeps a user's text as text, by a fence that is longer than any row of backquotes in it.
func markdownOf(s *index.Symbol) string {
	fence := strings.Repeat("`", 3+strings.Count(s.Detail, "`"))
	note := strings.NewReplacer("*", `\*`, "_", `\_`, "<", `\<`, "[", `\[`, `\`, `\\`).Replace(s.Note)
	return strings.TrimSpace(fence + "\n" + s.Detail + "\n" + fence + "\n" + note)
}

func (s *server) definition(params protocol.TextDocumentPositionParams) ([]protocol.Location, error) {
	at, err := s.subjectAt(params)
	if at.symbol == nil || at.symbol.Place.File == nil {
		return nil, err
	}
	return []protocol.Location{s.locate(at.symbol.Place)}, nil
}

func (s *server) references(params protocol.ReferenceParams) ([]protocol.Location, error) {
	at, err := s.subjectAt(params.TextDocumentPositionParams)
	if at.symbol == nil {
		return nil, err
	}
	locations := []protocol.Location{}
	for _, place := range at.mentions() {
		if params.Context.IncludeDeclaration || at.Mentions[place].Place != place {
			locations = append(locations, s.locate(place))
		}
	}
	return locations, nil
}

func (s *server) highlights(params protocol.TextDocumentPositionParams) (found []protocol.DocumentHighlight, err error) {
	at, err := s.subjectAt(params)
	if at.symbol == nil || at.symbol.Kind == index.Instruction {
		return nil, err
	}
	for _, place := range at.mentions() {
		if place.File == at.file {
			found = append(found, protocol.DocumentHighlight{Range: rangeOf(at.file, place.Span)})
		}
	}
	return found, nil
}
