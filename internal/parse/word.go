package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"fool/internal/source"
)

// Word is the text of a token and where it stands.
type Word struct {
	Text string
	Span source.Span
}

// WordOf returns a token as a Word.
func WordOf(t antlr.Token) Word { return Word{t.GetText(), TokenSpan(t)} }
