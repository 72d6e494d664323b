package parse

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fool/internal/diag"
	"fool/internal/source"
)

// scanner turns text into tokens. Where the lexer fails it reports why, and
// supplies the token that was probably meant.
type scanner struct {
	*job
	clean    bool
	reported map[sighting]*diag.Diagnostic
}

// lex reads all the tokens, and reports whether it found no error.
func (j *job) lex() bool {
	s := scanner{job: j, clean: true, reported: map[sighting]*diag.Diagnostic{}}
	for at := int(j.file.Start); at < len(j.file.Text) && !j.cutShort; {
		at = s.scan(at)
	}
	// An early end of file is blamed on the last token, not on the blank lines after it.
	end := int(j.file.Start)
	if len(j.tokens) > 0 {
		end = int(j.tokens[len(j.tokens)-1].span.End)
	}
	s.add(endOfFile, end, end)
	return s.clean
}

// scan reads one token, and returns where the next begins.
func (s *scanner) scan(at int) int {
	match := s.grammar.match(s.file.Text, at)
	if s.grammar.Revise != nil {
		match = s.grammar.Revise(match, s.file.Text[at:], Tokens{job: s.job})
	}
	switch {
	case match.Length == 0:
		s.clean = false
		return s.mendText(at)
	case match.Kind == Skipped:
	case s.opensComment(at):
		s.unclosedComment(at)
	default:
		s.add(kind(match.Kind), at, at+match.Length)
	}
	return at + match.Length
}

func spanOf(start, end int) source.Span {
	return source.Span{Start: source.Offset(start), End: source.Offset(end)}
}

// maxGrowth bounds the room that is made for tokens at once, as a multiple of those so far.
const maxGrowth = 16

func (s *scanner) add(k kind, start, end int) {
	if count := len(s.tokens); count == cap(s.tokens) && end > int(s.file.Start) {
		// Expect the rest of the file to be a little denser than what has been read.
		expected := count * (len(s.file.Text) - end) / (end - int(s.file.Start))
		s.tokens = slices.Grow(s.tokens, min(expected+expected/16, maxGrowth*count))
	}
	s.tokens = append(s.tokens, token{spanOf(start, end), k, int32(len(s.tokens))})
}

// opensComment is asked only of text that the lexer did not skip as a comment.
func (s *scanner) opensComment(at int) bool {
	return s.grammar.Comment.Open != "" && strings.HasPrefix(s.file.Text[at:], s.grammar.Comment.Open)
}

func (s *scanner) unclosedComment(at int) {
	s.clean, s.cutShort = false, true
	s.list.Errorf(diag.UnclosedText, spanOf(at, at+len(s.grammar.Comment.Open)), "this comment is never closed").
		Helpf("end it with %s", s.grammar.Comment.Close)
}

// mendText deals with text that begins no token, and returns where to go on.
func (s *scanner) mendText(at int) int {
	r, size := utf8.DecodeRuneInString(s.file.Text[at:])
	meant := lookalike(r).meant
	quoted := slices.IndexFunc(s.grammar.Quoted, func(q Quoted) bool { return q.Quote == r || q.Quote == meant })
	switch {
	case s.opensComment(at):
		s.unclosedComment(at)
		return len(s.file.Text)
	case quoted >= 0:
		return s.mendQuoted(at, size, s.grammar.Quoted[quoted])
	case r > unicode.MaxASCII && unicode.IsLetter(r) && s.name != noKind:
		return s.mendName(at)
	}
	s.reportStray(at)
	if k := s.find(string(meant)); meant != 0 && k != noKind {
		s.add(k, at, at+size)
	}
	// A run of one character is one mistake.
	return len(s.file.Text) - len(strings.TrimLeft(s.file.Text[at:], string(r)))
}

// mendQuoted deals with a string that lacks a quote, or has a curly one at either end.
func (s *scanner) mendQuoted(at, quoteSize int, q Quoted) int {
	body := at + quoteSize
	rest := s.file.Text[body:s.file.LineSpan(s.line(source.Offset(at))).End]
	opensStraight := rune(s.file.Text[at]) == q.Quote
	closer := strings.IndexFunc(rest, func(r rune) bool {
		return lookalike(r).meant == q.Quote || r == q.Quote && !opensStraight
	})
	// With no closing quote, the punctuation that ends the line is taken to be code.
	code := rest
	if s.grammar.LineComment != "" {
		code, _, _ = strings.Cut(rest, " "+s.grammar.LineComment)
	}
	end := body + len(strings.TrimRight(code, ")]{};, \t"))
	if closer >= 0 {
		_, size := utf8.DecodeRuneInString(rest[closer:])
		end = body + closer + size
	}
	k := s.kindOf(q.Token)
	switch {
	case !opensStraight:
		s.reportStray(at)
	case closer >= 0:
		s.reportStray(body + closer)
	case !s.explained[s.line(source.Offset(at))]:
		s.list.Errorf(diag.UnclosedText, spanOf(at, end), "%s starts here and is never closed", s.words(k)).
			Helpf("end it with %c on the same line", q.Quote)
		s.explain(spanOf(at, end))
	}
	s.add(k, at, end)
	return end
}

// mendName makes one name of a word that has letters beyond ASCII.
func (s *scanner) mendName(at int) int {
	inName := func(r rune) bool { return r == '_' || unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) }
	start, end := at, len(s.file.Text)-len(strings.TrimLeftFunc(s.file.Text[at:], inName))
	if last := len(s.tokens) - 1; last >= 0 {
		if t := s.tokens[last]; int(t.span.End) == at && (t.kind == s.name || s.isKeyword(t.kind)) {
			start, s.tokens = int(t.span.Start), s.tokens[:last]
		}
	}
	span := spanOf(start, end)
	if key := (sighting{text: s.file.Slice(span)}); s.reported[key] == nil {
		r, _ := utf8.DecodeRuneInString(s.file.Text[at:])
		s.reported[key] = s.list.Errorf(diag.StrayCharacter, span, `non-ASCII names are not supported: "%s" has the letter %c (%[2]U)`, key.text, r).
			Helpf("spell names with A to Z, a to z, digits and _")
	}
	s.explain(span)
	s.add(s.name, start, end)
	return end
}
