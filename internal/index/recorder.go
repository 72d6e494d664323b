package index

import (
	"cmp"
	"strings"

	"fool/internal/source"
)

// Recorder adds to an index what a front end finds in one file, and in those that are linked with it.
//
// A symbol is known by the place of its declaration, or else by a key. So it may be used before it is declared.
type Recorder struct {
	index *Index
	file  *source.File
}

// For returns the recorder of a file.
func (x *Index) For(file *source.File) *Recorder { return &Recorder{x, file} }

func (r *Recorder) place(span source.Span) Place { return Place{r.file.At(span.Start), span} }

// At returns the symbol whose name is declared at a span.
func (r *Recorder) At(name source.Span) *Symbol { return find(r.index.byPlace, r.place(name)) }

// Keyed returns the symbol that every file knows by a key.
func (r *Recorder) Keyed(key string) *Symbol { return find(r.index.byKey, key) }

func find[K comparable](symbols map[K]*Symbol, key K) *Symbol {
	if symbols[key] == nil {
		symbols[key] = &Symbol{}
	}
	return symbols[key]
}

// Declare describes the symbol that At returns. Its name is the text of the span, unless one is given.
func (r *Recorder) Declare(name source.Span, described Symbol) *Symbol {
	return r.DeclareAs(r.At(name), name, described)
}

// DeclareAs is Declare for any symbol. The span is source.Nowhere for one that is built in. A second declaration counts as a use.
func (r *Recorder) DeclareAs(s *Symbol, name source.Span, described Symbol) *Symbol {
	if r.Use(name, s); s.Kind != 0 || name != source.Nowhere && name.Start >= name.End { // the parser has made the name up
		return s
	}
	if *s = described; name == source.Nowhere {
		s.WhyFixed = "it is built in"
	} else {
		s.Place = r.place(name)
		s.Name = cmp.Or(s.Name, s.Place.File.Slice(name))
	}
	r.index.Symbols = append(r.index.Symbols, s)
	return s
}

// Use says what a name means.
func (r *Recorder) Use(name source.Span, s *Symbol) {
	if name.Start < name.End {
		r.index.Mentions[r.place(name)] = s
	}
}

// Select says in which class the name after a dot is looked up, whether or not it is there.
func (r *Recorder) Select(name source.Span, class *Symbol) { r.index.Selections[r.place(name)] = class }

// DeclareInstruction describes one, given how it is written.
func (r *Recorder) DeclareInstruction(usage, meaning string) {
	word, _, _ := strings.Cut(usage, " ")
	r.DeclareAs(r.Instruction(word), source.Nowhere, Symbol{Name: word, Kind: Instruction, Detail: usage, Note: meaning, IsGlobal: true})
}

// DeclareInstructions takes a table with one on each line, in which " | " stands between its usage and its meaning.
func (r *Recorder) DeclareInstructions(table string) {
	for line := range strings.Lines(strings.TrimSpace(table)) {
		usage, meaning, _ := strings.Cut(strings.TrimSpace(line), " | ")
		r.DeclareInstruction(usage, meaning)
	}
}

// Instruction returns the symbol of a mnemonic.
func (r *Recorder) Instruction(word string) *Symbol { return r.Keyed("instruction " + word) }
