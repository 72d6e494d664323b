package backend

import (
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"fool/internal/driver"
	"fool/internal/parse"
	"fool/internal/source"
)

// ColourRequest names one file of a program. The others help to tell its language.
type ColourRequest struct {
	Sources []string `json:"sources"`
	File    int      `json:"file"`
}

// Stretch is some text of one colour. Its ends count UTF-16 units, as JavaScript does.
type Stretch struct {
	From int    `json:"from"`
	To   int    `json:"to"`
	Role string `json:"role"`
}

// Colour asks the file's own lexer, which gets through half-written text too. Plain text is left out.
func (b *Backend) Colour(_ context.Context, r ColourRequest) ([]Stretch, error) {
	unit, err := b.Build(r.Sources, driver.Options{TextOnly: true})
	if err != nil {
		return nil, err
	}
	if r.File < 0 || r.File >= len(unit.Files) {
		return nil, errOtherFiles
	}
	list := unit.Files[r.File]
	language := b.Language
	if own, err := driver.LanguageOf(list.File.Name); err == nil && len(unit.Files) > 1 { // a folder may mix two
		language = own
	}
	p := painter{file: list.File, language: language, lexemes: parse.Lex(unit.Grammar(list.File), list.File, list)}
	for i, lexeme := range p.lexemes {
		p.paintGap(lexeme.Span.Start)
		p.paint(lexeme.Span.End, p.role(i))
	}
	p.paintGap(source.Offset(len(list.File.Text)))
	return p.stretches, nil
}

// painter goes through a file once.
type painter struct {
	file      *source.File
	language  *driver.Language
	lexemes   []parse.Lexeme
	stretches []Stretch
	at        source.Offset
	units     int // how many UTF-16 units come before at
}

func (p *painter) paint(end source.Offset, role string) {
	from := p.units
	for _, r := range p.file.Text[p.at:end] {
		p.units += utf16.RuneLen(r)
	}
	if p.at = end; role != "" && p.units > from {
		p.stretches = append(p.stretches, Stretch{from, p.units, role})
	}
}

// paintGap deals with what the lexer has skipped: spaces, stray characters and comments.
func (p *painter) paintGap(end source.Offset) {
	gap := strings.TrimRightFunc(p.file.Text[p.at:end], unicode.IsSpace)
	opening, start := len(gap), p.at
	for _, opener := range p.language.Comments {
		if found := strings.Index(gap, opener); found >= 0 {
			opening = min(opening, found)
		}
	}
	p.paint(start+source.Offset(opening), "")
	p.paint(start+source.Offset(len(gap)), "comment")
	p.paint(end, "")
}

// role goes by the names of lexer rules, which the grammars have in common.
func (p *painter) role(i int) string {
	switch lexeme := p.lexemes[i]; {
	case lexeme.IsKeyword:
		return "keyword"
	case lexeme.Kind == "NUMBER":
		return "number"
	case slices.Contains([]string{"STRING", "CHARACTER", "TEXT_BLOCK"}, lexeme.Kind):
		return "string"
	case lexeme.Kind == "LABEL":
		return "routine"
	case lexeme.Kind == "NAME":
		return p.roleOfName(i)
	default:
		return ""
	}
}

// roleOfName guesses from a name's spelling and its neighbours, since the text need not parse.
func (p *painter) roleOfName(i int) string {
	next, isAssembly := "", p.language.Assembly
	if i+1 < len(p.lexemes) {
		next = p.file.Slice(p.lexemes[i+1].Span)
	}
	switch {
	case next == "(" || isAssembly && next == ":":
		return "routine"
	case isAssembly && p.startsInstruction(i):
		return "keyword" // some assemblers do not reserve their mnemonics
	case strings.IndexFunc(p.file.Slice(p.lexemes[i].Span), unicode.IsUpper) == 0:
		return "type"
	default:
		return ""
	}
}

func (p *painter) startsInstruction(i int) bool {
	return i == 0 || p.lexemes[i-1].Kind == "LABEL" || strings.Contains(p.file.Text[p.lexemes[i-1].Span.Start:p.lexemes[i].Span.Start], "\n")
}
