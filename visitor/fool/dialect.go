package fool

import (
	"strings"

	"fool/internal/nested"
)

type dialect = nested.Dialect

const (
	// A bare expression could be in either dialect, and may use what either allows.
	eitherDialect = nested.EitherDialect
	dialect2017   = nested.Dialect2017
	dialectCesena = nested.DialectCesena
)

// sniff tells the dialect from the text outside comments, and whether comments nest.
// Where they do, reading them as flat leaves a stray "*/".
func sniff(text string) (found dialect, nests bool) {
	found, stray := scan(text, false)
	if stray {
		found, _ = scan(text, true)
	}
	return found, found == dialect2017 || found == eitherDialect && stray
}

func scan(text string, nests bool) (found dialect, strayClose bool) {
	previous := ""
	for at := 0; at < len(text); {
		rest := text[at:]
		length := 1
		switch {
		case strings.HasPrefix(rest, "/*"):
			length, _ = commentLength(rest, nests)
		case strings.HasPrefix(rest, "//"):
			line, _, _ := strings.Cut(rest, "\n")
			length = len(line)
		case strings.HasPrefix(rest, "*/") && !strings.HasPrefix(rest, "*/*"):
			strayClose = true
		case rest[0] == ':':
			found = dialectCesena
		case isNamePart(rest[0]):
			for length < len(rest) && isNamePart(rest[length]) {
				length++
			}
			if word := rest[:length]; previous == "let" && word == "class" || word == "var" {
				found = dialectCesena
			} else if word == "let" || word == "class" {
				found = max(found, dialect2017)
			}
			previous = rest[:length]
		}
		at += length
	}
	return found, strayClose
}

func isNamePart(b byte) bool {
	return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9'
}

// commentLength measures the comment that text starts with. An unclosed one takes all of it.
func commentLength(text string, nests bool) (length int, closed bool) {
	depth := 1
	for at := len("/*"); at+1 < len(text); at++ {
		switch pair := text[at : at+2]; {
		case pair == "*/" && depth == 1:
			return at + 2, true
		case pair == "*/":
			depth, at = depth-1, at+1
		case pair == "/*" && nests:
			depth, at = depth+1, at+1
		}
	}
	return len(text), false
}
