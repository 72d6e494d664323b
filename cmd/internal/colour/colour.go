// Package colour says which part of a text is what, for the page and for an editor. It asks only
// the language's lexer, which gets through half-written text too.
package colour

import (
	"slices"
	"strings"
	"unicode"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/parse"
	"fool/internal/source"
)

// Stretch is some text with one role: keyword, number, string, comment, routine or type.
type Stretch struct {
	source.Span
	Role string
}

// Stretches returns those of a file, in order. Plain text is left out.
func Stretches(language *driver.Language, file *source.File) []Stretch {
	p := painter{file: file, language: language, lexemes: parse.Lex(language.Grammar(file), file, diag.NewList(file)), at: file.Start}
	for i, lexeme := range p.lexemes {
		p.paintGap(lexeme.Span.Start)
		p.paint(lexeme.Span.End, p.role(i))
	}
	p.paintGap(source.Offset(len(file.Text)))
	return p.stretches
}

// painter goes through a file once.
type painter struct {
	file      *source.File
	language  *driver.Language
	lexemes   []parse.Lexeme
	stretches []Stretch
	at        source.Offset
}

func (p *painter) paint(end source.Offset, role string) {
	if role != "" && end > p.at {
		p.stretches = append(p.stretches, Stretch{source.Span{Start: p.at, End: end}, role})
	}
	p.at = end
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
		next = p.lexemes[i+1].Text
	}
	switch {
	case next == "(" || isAssembly && next == ":":
		return "routine"
	case isAssembly && p.startsInstruction(i):
		return "keyword" // some assemblers do not reserve their mnemonics
	case strings.IndexFunc(p.lexemes[i].Text, unicode.IsUpper) == 0:
		return "type"
	default:
		return ""
	}
}

func (p *painter) startsInstruction(i int) bool {
	return i == 0 || p.lexemes[i-1].Kind == "LABEL" || strings.Contains(p.file.Text[p.lexemes[i-1].Span.Start:p.lexemes[i].Span.Start], "\n")
}
