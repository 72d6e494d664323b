package source

import (
	"strings"
	"unicode"
)

const maxExcerptBytes = 160

// Excerpt returns a line made safe and short enough for a comment in generated code.
func (f *File) Excerpt(number int) string {
	line := strings.TrimSpace(f.Line(number))
	if len(line) > maxExcerptBytes {
		line = strings.ToValidUTF8(line[:maxExcerptBytes], "") + "..."
	}
	if !strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r > '~' }) {
		return line
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, line)
}
