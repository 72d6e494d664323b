package lsp

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

func (s *server) renameable(params protocol.TextDocumentPositionParams) (subject, error) {
	at, err := s.subjectAt(params)
	switch {
	case err != nil:
		return at, err
	case at.symbol == nil:
		return at, errors.New("there is no name here to rename")
	case at.isBorrowed:
		return at, errors.New("mend the syntax errors first")
	}
	for symbol := range at.Family(at.symbol) {
		if symbol.WhyFixed != "" {
			return at, fmt.Errorf("%s cannot be renamed: %s", symbol.Name, symbol.WhyFixed)
		}
	}
	return at, nil
}

func (s *server) prepareRename(params protocol.TextDocumentPositionParams) (*protocol.Range, error) {
	at, err := s.renameable(params)
	if err != nil {
		return nil, err
	}
	return new(rangeOf(at.file, at.place.Span)), nil
}

// rename tries the change on a copy first, and refuses one that would change what any name means.
func (s *server) rename(params protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	at, err := s.renameable(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	name := params.NewName
	if strings.HasPrefix(at.symbol.Name, "#") && !strings.HasPrefix(name, "#") {
		name = "#" + name
	}
	if !at.isLike(name) {
		return nil, fmt.Errorf("%q cannot be a name here", name)
	}
	places := at.mentions()
	texts, movedFile := at.renamedTexts(places, name), at.fileNamedAfter()
	if movedFile != nil && s.mayRenameFiles() {
		texts[movedFile.Index].name = filepath.Join(filepath.Dir(movedFile.Name), name+filepath.Ext(movedFile.Name))
		if _, isTaken := s.read(texts[movedFile.Index].name); isTaken {
			return nil, fmt.Errorf("there is a file %s already", texts[movedFile.Index].name)
		}
	}
	renamed, err := s.indexTexts(at.unit.Language, texts)
	if err == nil {
		err = cmp.Or(at.checkNoneIsMissed(at.symbol.Name), at.checkUnconnected(name), at.compareWith(renamed))
	}
	if err != nil {
		return nil, fmt.Errorf("%s cannot be renamed to %s: %w", at.symbol.Name, name, err)
	}
	changes := map[string][]protocol.TextEdit{}
	for _, place := range places {
		location := s.locate(place)
		changes[location.URI] = append(changes[location.URI], protocol.TextEdit{Range: location.Range, NewText: name})
	}
	if movedFile == nil || texts[movedFile.Index].name == movedFile.Name {
		return &protocol.WorkspaceEdit{Changes: changes}, nil
	}
	return withMove(changes, s.uriOf(movedFile.Name), s.uriOf(texts[movedFile.Index].name)), nil
}

// isLike reports whether a text is one token, of the kind that the old name is.
func (at subject) isLike(name string) bool {
	kindOf := func(text string) string {
		file := source.NewFile("", text)
		words := parse.Lex(at.unit.Grammar(at.file), file, diag.NewList(file))
		if len(words) != 1 || words[0].Text != text || words[0].IsKeyword {
			return ""
		}
		return words[0].Kind
	}
	return kindOf(name) != "" && (kindOf(at.symbol.Name) == "" || kindOf(name) == kindOf(at.symbol.Name))
}

func (at subject) renamedTexts(places []index.Place, name string) []text {
	texts := slices.Clone(at.texts)
	for i, file := range at.unit.Sources() {
		var renamed strings.Builder
		copied := file.Start
		for _, place := range places {
			if place.File == file {
				renamed.WriteString(file.Text[copied:place.Start] + name)
				copied = place.End
			}
		}
		texts[i].content = renamed.String() + file.Text[copied:]
	}
	return texts
}

// fileNamedAfter returns the file that has the name of the class being renamed, or nil.
func (at subject) fileNamedAfter() *source.File {
	for symbol := range at.Family(at.symbol) {
		if file := symbol.Place.File; (symbol.Kind == index.Class || symbol.Kind == index.Interface) && driver.Stem(filepath.Base(file.Name)) == symbol.Name {
			return file
		}
	}
	return nil
}

func (s *server) mayRenameFiles() bool {
	return slices.Contains(s.client.Workspace.WorkspaceEdit.ResourceOperations, "rename")
}

// meanings gives, for each name that means something, the number of the first name that means the same.
func (p *program) meanings() (numbers []int) {
	first := map[*index.Symbol]int{}
	for i, place := range p.MentionsOf(func(s *index.Symbol) bool { return s.Kind != 0 }) {
		if _, isKnown := first[p.Mentions[place]]; !isKnown {
			first[p.Mentions[place]] = i
		}
		numbers = append(numbers, first[p.Mentions[place]])
	}
	return numbers
}

func (p *program) errors() (found []*diag.Diagnostic) {
	for _, list := range p.unit.Files {
		found = append(found, slices.DeleteFunc(list.Sorted(), func(d *diag.Diagnostic) bool { return d.Warning })...)
	}
	return found
}

// checkNoneIsMissed fails if an error keeps the front end from saying what some occurrence of a name means.
func (p *program) checkNoneIsMissed(name string) error {
	if !slices.ContainsFunc(p.errors(), func(d *diag.Diagnostic) bool { return d.Code != diag.MissingMain }) {
		return nil
	}
	for _, file := range p.unit.Sources() {
		for _, word := range parse.Lex(p.unit.Grammar(file), file, diag.NewList(file)) {
			if word.Text == name && p.Mentions[index.Place{File: file, Span: word.Span}] == nil {
				return fmt.Errorf("an error hides what it means on line %d of %s", file.Position(word.Span.Start).Line, filepath.Base(file.Name))
			}
		}
	}
	return nil
}

// checkUnconnected fails if the change would matter to a file that cannot be built with the others.
func (at subject) checkUnconnected(name string) error {
	class := at.symbol
	if class.IsMember() || class.Kind == index.Constructor {
		class = class.Owner
	}
	for _, other := range at.unconnected {
		isUser := class.IsGlobal && other.mentioned[class.Name] && other.mentioned[at.symbol.Name] && !slices.Contains(other.declared, class.Name)
		if isUser || class == at.symbol && class.IsGlobal && slices.Contains(other.declared, name) {
			return fmt.Errorf("that may matter to %s, which is a part of another program", filepath.Base(other.name))
		}
	}
	return nil
}

func (p *program) compareWith(renamed *program) error {
	allowed := map[diag.Code]int{}
	for _, d := range p.errors() {
		allowed[d.Code]++
	}
	for _, d := range renamed.errors() {
		if allowed[d.Code]--; allowed[d.Code] < 0 {
			return errors.New(d.Message)
		}
	}
	if !slices.Equal(p.meanings(), renamed.meanings()) || len(p.Symbols) != len(renamed.Symbols) || p.countOverrides() != renamed.countOverrides() {
		return errors.New("that name already means something else where this one is used")
	}
	return nil
}

func (p *program) countOverrides() (count int) {
	for _, s := range p.Symbols {
		count += len(s.Namesakes)
	}
	return count
}

// withMove edits the files, and then renames one.
func withMove(changes map[string][]protocol.TextEdit, from, to string) *protocol.WorkspaceEdit {
	whole := &protocol.WorkspaceEdit{}
	for uri, edits := range changes {
		var part protocol.TextDocumentEdit
		part.TextDocument.URI = uri
		for _, edit := range edits {
			part.Edits = append(part.Edits, edit)
		}
		whole.DocumentChanges = append(whole.DocumentChanges, part)
	}
	whole.DocumentChanges = append(whole.DocumentChanges, protocol.RenameFile{Kind: "rename", OldURI: from, NewURI: to})
	return whole
}
