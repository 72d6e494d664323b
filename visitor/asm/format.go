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

// readFormat runs before the parser, since another version may have another grammar. It returns 0 after reporting an error.
func readFormat(file *source.File, list *diag.List) int {
	words, span := firstLine(file)
	switch {
	case words == nil:
		list.Errorf(diag.MisplacedDirective, span, "the file has no instructions")
		return 0
	case len(words) != 2 || words[0] != ".format":
		list.Errorf(diag.MisplacedDirective, span, "the file must start with .format 1")
		return 0
	}
	for version := 1; version <= bytecode.LatestFormat; version++ {
		if words[1] == strconv.Itoa(version) {
			return version
		}
	}
	list.Errorf(diag.UnknownFormat, span, "this file is in format %s, but this fool reads formats up to %d", words[1], bytecode.LatestFormat).
		Helpf("compile the source again, or use a newer fool")
	return 0
}
