package diag

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Escape spells out, as <U+001B>, each character of text that could move a
// terminal's cursor, reorder the line or hide from the reader.
func Escape(text string) string { return replaceHidden(text, spell) }

func spell(r rune) string { return fmt.Sprintf("<%U>", r) }

func hidden(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Zl, unicode.Zp)
}

func replaceHidden(text string, replacement func(rune) string) string {
	var safe strings.Builder
	for _, r := range text {
		if hidden(r) {
			safe.WriteString(replacement(r))
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String()
}

const tabWidth = 4

// glyph returns what to print for a character at a column, and how many cells that fills.
func glyph(r rune, column int) (text string, cells int) {
	switch kind := width.LookupRune(r).Kind(); {
	case r == '\t':
		text = strings.Repeat(" ", tabWidth-column%tabWidth)
		return text, len(text)
	case hidden(r):
		return spell(r), len(spell(r))
	case unicode.In(r, unicode.Mn, unicode.Me):
		return string(r), 0
	case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
		return string(r), 2
	}
	return string(r), 1
}
