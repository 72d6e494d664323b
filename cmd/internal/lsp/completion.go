package lsp

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/cmd/internal/colour"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

// complete lists all that could stand at the cursor, nearest first. The editor picks out what fits the letters typed so far.
func (s *server) complete(params protocol.TextDocumentPositionParams) ([]protocol.CompletionItem, error) {
	p, err := s.indexOf(params.TextDocument)
	if err != nil {
		return nil, err
	}
	at, language := offsetOf(p.file, params.Position), p.unit.Language
	list := &suggestions{items: []protocol.CompletionItem{}, isListed: map[string]bool{}}
	if p.isInProse(at) {
		return list.items, nil
	}
	before := strings.TrimRightFunc(p.file.Text[:at], func(r rune) bool {
		return isInName(r) || language.Assembly && strings.ContainsRune(".#$<>-", r)
	})
	list.typed = rangeOf(p.file, source.Span{Start: source.Offset(len(before)), End: at})
	switch {
	case language.Assembly:
		list.addWordsOfAssembly(p, at)
	case strings.HasSuffix(strings.TrimSpace(before), "."):
		for _, member := range s.membersAt(p, len(before), int(at)) {
			list.addSymbol(member.Name, member)
		}
	default:
		for _, symbol := range s.namesAt(p, len(before), int(at)) {
			list.addSymbol(symbol.Name, symbol)
		}
		for _, other := range p.unconnected {
			for _, class := range other.declared {
				list.add(class, protocol.CompletionItem{Label: class, Kind: new(protocol.CompletionItemKindClass)})
			}
		}
		for _, keyword := range parse.Keywords(language.Grammar(p.file)) {
			list.add(keyword, protocol.CompletionItem{Label: keyword, Kind: new(protocol.CompletionItemKindKeyword)})
		}
	}
	return list.items, nil
}

func isInName(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }

func (p *program) isInProse(at source.Offset) bool {
	return slices.ContainsFunc(colour.Stretches(p.unit.Language, p.file), func(s colour.Stretch) bool {
		isOpenEnded := s.Role == "comment" && !strings.HasSuffix(p.file.Slice(s.Span), "*/")
		return (s.Role == "comment" || s.Role == "string") && s.Start < at && (at < s.End || isOpenEnded && strings.TrimLeft(p.file.Text[s.End:at], " \t") == "")
	})
}

// finished returns the index of the program with a name, and then an ending, in the place of the word at the cursor.
func (s *server) finished(p *program, start, end int, ending string) (*program, error) {
	texts := slices.Clone(p.texts)
	texts[0].content = p.file.Text[:start] + "x" + ending + strings.TrimLeftFunc(p.file.Text[end:], isInName)
	return s.indexTexts(p.unit.Language, texts)
}

// namesAt finds what is in scope. Where the text has errors, the parser may have mended it by dropping a declaration, so finished lines are tried too.
func (s *server) namesAt(p *program, start, end int) []*index.Symbol {
	names := p.Visible(p.file, source.Offset(end))
	if !p.unit.HasErrors() {
		return names
	}
	for _, ending := range []string{"", ";"} {
		if trial, err := s.finished(p, start, end, ending); err == nil {
			names = append(names, trial.Visible(trial.file, source.Offset(start))...)
		}
	}
	return slices.DeleteFunc(names, func(s *index.Symbol) bool {
		return s.Place.File != nil && s.Place.File.Index == 0 && int(s.Place.Start) == start
	})
}

// membersAt finds what may follow a dot.
func (s *server) membersAt(p *program, start, end int) []*index.Symbol {
	dot := strings.LastIndexByte(p.file.Text[:start], '.')
	_, receiver := p.guessAt(source.Offset(len(strings.TrimRightFunc(p.file.Text[:dot], unicode.IsSpace))))
	isOfClass := receiver != nil && (receiver.Kind == index.Class || receiver.Kind == index.Interface)
	seer, class := s.selectionAt(p, start, end)
	switch {
	case class != nil:
	case isOfClass:
		class = receiver
	case receiver != nil && receiver.Class != nil:
		class = receiver.Class
	default:
		return nil
	}
	return slices.DeleteFunc(seer.MembersOf(class), func(member *index.Symbol) bool {
		home := index.Place{File: member.Owner.Place.File, Span: member.Owner.Extent}
		isStandIn := member.Place.File == seer.file && int(member.Place.Start) == start
		return member.IsBare || member.IsPrivate && !home.Holds(seer.file, source.Offset(start)) || member.IsStatic != isOfClass || isStandIn
	})
}

// selectionAt tries some ways to finish a line, until the front end says which class comes before the dot. Failing that, it returns p and no class.
func (s *server) selectionAt(p *program, start, end int) (*program, *index.Symbol) {
	for _, ending := range []string{"", "()", "();", ";", " = 0;"} {
		trial, err := s.finished(p, start, end, ending)
		if err != nil {
			break
		}
		for place, class := range trial.Selections {
			if place.File == trial.file && int(place.Start) == start {
				return trial, class
			}
		}
	}
	return p, nil
}

type suggestions struct {
	items    []protocol.CompletionItem
	isListed map[string]bool
	typed    protocol.Range // what a choice replaces
}

func (l *suggestions) add(key string, item protocol.CompletionItem) {
	if !l.isListed[key] {
		item.SortText, item.TextEdit = new(fmt.Sprintf("%07d", len(l.items))), protocol.TextEdit{Range: l.typed, NewText: item.Label}
		l.items, l.isListed[key] = append(l.items, item), true
	}
}

// addSymbol leaves out what a nearer symbol hides or overrides, but not a method's overloads.
func (l *suggestions) addSymbol(label string, s *index.Symbol) {
	key, item := label, protocol.CompletionItem{Label: label, Kind: &kinds[s.Kind].inCompletion, Detail: &s.Detail}
	if _, params, isRoutine := strings.Cut(s.Detail, "("); isRoutine && s.Kind == index.Method {
		key += "(" + params
	}
	if s.Note != "" {
		item.Documentation = s.Note
	}
	l.add(key, item)
}

func (l *suggestions) addWordsOfAssembly(p *program, at source.Offset) {
	for _, symbol := range p.Visible(p.file, at) {
		if symbol.Kind != index.Field {
			l.addSymbol(symbol.Name, symbol)
		}
	}
	for _, symbol := range p.Symbols {
		if symbol.Kind == index.Field {
			l.addSymbol(symbol.Owner.Name+"."+symbol.Name, symbol)
		}
	}
}
