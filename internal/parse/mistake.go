package parse

import (
	"fool/internal/diag"
	"fool/internal/source"
)

// Mistake is an error that has been recognised by its shape, and a stand-in that
// lets the parser go on.
type Mistake struct {
	Code             diag.Code
	Message, Help    string
	Blamed, Replaced Range
	Instead          []string // tokens, named as in a Grammar
	// Correction, if there is one, gives what to write in place of the blamed tokens, from their text.
	Correction func(blamed string) string
	// Final says that the rest of the file would only repeat the mistake. It needs no stand-in.
	Final bool
}

// Range is the tokens from one index up to another.
type Range struct{ From, To int }

// One is the range of a single token.
func One(at int) Range { return Range{at, at + 1} }

// Detector returns the mistake that has stopped the parser, or nil if it is not the kind that it knows.
type Detector func(Scene) *Mistake

// recognise returns the first mistake whose stand-in takes the parser past the error, or nil.
func (m *mender) recognise() (*Mistake, edit) {
	if m.grammar.Mistakes == nil {
		return nil, edit{}
	}
	scene := Scene{Tokens{m.job, m.partners()}, m.stuck, m}
	for _, detect := range m.grammar.Mistakes {
		if mistake := detect(scene); mistake != nil {
			e := m.standIn(mistake.Replaced, mistake.Instead)
			if mistake.Final || m.try(e, 1) >= max(m.stuck+1, e.to) {
				return mistake, e
			}
		}
	}
	return nil, edit{}
}

func (m *mender) standIn(replaced Range, names []string) edit {
	e := edit{action: skipping, from: replaced.From, to: min(replaced.To, len(m.tokens)-1)}
	for _, name := range names {
		e.with = append(e.with, madeUp(m.kindOf(name), m.tokens[e.from].span.Start))
	}
	return e
}

func (m *mender) reportMistake(mistake *Mistake) {
	blamed := m.extent(mistake.Blamed)
	d := m.list.Errorf(mistake.Code, m.firstLineOf(blamed), "%s", mistake.Message)
	if d.Help = mistake.Help; mistake.Correction != nil {
		d.Replace(blamed, mistake.Correction(m.file.Slice(blamed)))
	}
}

func (m *mender) extent(r Range) source.Span {
	span := m.blame(r.From).To(m.blame(r.To - 1))
	span.End = max(span.Start, span.End) // an earlier edit may have swapped the tokens
	return span
}
