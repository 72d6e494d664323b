package asm

import (
	"strconv"
	"strings"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/source"
)

// firstLine returns the words and the place of the first line that is not blank or a comment.
func firstLine(file *source.File) ([]string, source.Span) {
	start := 0
	for line := range strings.Lines(file.Text) {
		code, _, _ := strings.Cut(line, ";")
		if trimmed := strings.TrimSpace(code); trimmed != "" {
			start += strings.Index(code, trimmed)
			return strings.Fields(trimmed), source.Span{Start: source.Offset(start), End: source.Offset(start + len(trimmed))}
		}
		start += len(line)
	}
	return nil, source.Span{}
}

// HasDirectives reports whether a file is in our format. The classic one has
// neither directives nor comments that start with a semicolon.
func HasDirectives(file *source.File) bool {
	text := strings.TrimSpace(file.Text)
	return text == "" || text[0] == '.' || text[0] == ';'
}

// checkFormat runs before the parser, since another version may have another grammar.
func checkFormat(file *source.File, list *diag.List) bool {
	version := strconv.Itoa(bytecode.FormatVersion)
	switch words, span := firstLine(file); {
	case words == nil:
		list.Errorf(diag.MisplacedDirective, span, "the file has no instructions")
	case len(words) != 2 || words[0] != ".format":
		list.Errorf(diag.MisplacedDirective, span, "the file must start with .format %s", version)
	case words[1] != version:
		list.Errorf(diag.UnknownFormat, span, "this file is in format %s, but this fool reads format %s", words[1], version).
			Helpf("compile the source again, or use a newer fool")
	default:
		return true
	}
	return false
}
