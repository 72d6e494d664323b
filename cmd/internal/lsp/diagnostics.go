package lsp

import (
	"fmt"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/index"
	"fool/internal/source"
)

// publishWhile checks the documents that need it, for as long as there is time.
func (s *server) publishWhile(hasTime func() bool) {
	for _, d := range s.documents {
		if d.checked == nil && hasTime() {
			s.publish(d)
		}
	}
}

func (s *server) publish(d *document) {
	d.checked = &driver.Unit{} // so that a failure is not tried again
	published := protocol.PublishDiagnosticsParams{URI: d.uri, Version: new(protocol.UInteger(d.version)), Diagnostics: []protocol.Diagnostic{}}
	if err := survive(func() error {
		err := s.check(d)
		for _, found := range d.diagnostics() {
			published.Diagnostics = append(published.Diagnostics, s.convert(d.checked.Files[0].File, found))
		}
		return err
	}); err != nil {
		s.log(fmt.Errorf("checking %s: %w", d.uri, err))
	}
	notify(s, protocol.ServerTextDocumentPublishDiagnostics, published)
}

func (s *server) check(d *document) error {
	texts, unconnected := s.programOf(d, false)
	unit, err := d.language.BuildAll(forDriver(texts), s.options)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(unit.Files[0].Items, func(found *diag.Diagnostic) bool { return found.Code.IsOfSyntax() }) {
		d.parsed = d.text
	}
	hasMain := func(f *summary) bool { return f.mentioned["main"] }
	if d.checked = unit; slices.ContainsFunc(unconnected, hasMain) && !hasMain(s.summaries[d.path]) { // it is a part of a program that starts elsewhere
		unit.Files[0].Items = slices.DeleteFunc(unit.Files[0].Items, func(found *diag.Diagnostic) bool { return found.Code == diag.MissingMain })
	}
	return nil
}

func (d *document) diagnostics() []*diag.Diagnostic {
	if len(d.checked.Files) == 0 {
		return nil
	}
	return d.checked.Files[0].Sorted()
}

func (s *server) convert(file *source.File, d *diag.Diagnostic) protocol.Diagnostic {
	converted := protocol.Diagnostic{
		Range: rangeOf(file, d.Span), Severity: new(protocol.DiagnosticSeverityError), Source: new("fool"),
		Code: &protocol.IntegerOrString{Value: string(d.Code)}, Message: strings.TrimSpace(d.Message + "\n" + d.Help),
	}
	if d.Warning {
		converted.Severity = new(protocol.DiagnosticSeverityWarning)
	}
	for _, note := range d.Notes {
		converted.RelatedInformation = append(converted.RelatedInformation, protocol.DiagnosticRelatedInformation{
			Location: s.locate(index.Place{File: file.At(note.Span.Start), Span: note.Span}), Message: note.Message,
		})
	}
	return converted
}

// quickFixes offers the mends of all the diagnostics on some lines.
func (s *server) quickFixes(params protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	actions := []protocol.CodeAction{}
	if only := params.Context.Only; len(only) > 0 && !slices.Contains(only, protocol.CodeActionKindQuickFix) {
		return actions, nil
	}
	for _, found := range d.diagnostics() {
		file := d.checked.Files[0].File
		converted := s.convert(file, found)
		if found.Mend == nil || converted.Range.End.Line < params.Range.Start.Line || converted.Range.Start.Line > params.Range.End.Line {
			continue
		}
		if span, exists := spanToMend(file, found.Mend); exists {
			edit := protocol.TextEdit{Range: rangeOf(file, span), NewText: found.Mend.New}
			actions = append(actions, protocol.CodeAction{
				Title: titleOf(file.Slice(span), edit.NewText), Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(true),
				Diagnostics: []protocol.Diagnostic{converted}, Edit: &protocol.WorkspaceEdit{Changes: map[string][]protocol.TextEdit{d.uri: {edit}}},
			})
		}
	}
	return actions, nil
}

func spanToMend(file *source.File, mend *diag.Mend) (source.Span, bool) {
	if mend.Old == "" {
		return mend.Span, true
	}
	at := strings.LastIndex(file.Slice(mend.Span), mend.Old)
	start := mend.Span.Start + source.Offset(at)
	return source.Span{Start: start, End: start + source.Offset(len(mend.Old))}, at >= 0
}

func titleOf(old, mended string) string {
	switch {
	case old == "":
		return fmt.Sprintf("Insert %q", strings.TrimSpace(mended))
	case mended == "":
		return fmt.Sprintf("Remove %q", old)
	default:
		return fmt.Sprintf("Change to %.60q", mended)
	}
}
