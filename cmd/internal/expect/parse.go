// Package expect reads what a test program says about itself in comments, and
// compares that with what happened. docs/testing.md describes the comments.
//
// A directive is recognised by the comment opener before it, with no lexing of
// the language: many test programs are malformed on purpose.
package expect

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"fool/internal/driver"
)

// Expectations is all that a test program's comments say.
type Expectations struct {
	Settings driver.Settings
	NoStress bool // the program allocates too much to collect at every allocation
	Input    string

	output       []expectation
	diagnostics  []expectation
	runtimeError *expectation

	text, opener string // of the file, and of its comments
	directive    *regexp.Regexp
}

type expectation struct {
	kind string
	line int
	text string

	opener     string
	start, end int // of the whole comment, in its line
}

// Read finds the directives in a test program. Its flags are added to settings.
func Read(name string, r io.Reader, language *driver.Language, settings driver.Settings) (*Expectations, error) {
	file, err := language.Read(name, r)
	if err != nil {
		return nil, err
	}
	quoted := make([]string, len(language.Comments))
	for i, opener := range language.Comments {
		quoted[i] = regexp.QuoteMeta(opener)
	}
	// Any words may follow "expect", so that a misspelt directive is refused and not skipped.
	directive := regexp.MustCompile(`(` + strings.Join(quoted, "|") + `)[ \t]*(expect(?: [a-z-]+){0,2}|flags|input): ?`)

	e := &Expectations{Settings: settings, text: file.Text, directive: directive}
	for index, line := range strings.Split(file.Text, "\n") {
		matches := directive.FindAllStringSubmatchIndex(line, -1)
		for i, match := range matches {
			opener, kind, text := line[match[2]:match[3]], line[match[4]:match[5]], line[match[1]:]
			if i+1 < len(matches) {
				text = strings.TrimRight(line[match[1]:matches[i+1][0]], " \t")
			}
			e.opener = opener
			end := match[1] + len(text)
			if before, _, closed := strings.Cut(text, "*/"); closed && opener == "/*" {
				text, end = strings.TrimSuffix(before, " "), match[1]+len(before)+len("*/")
			}
			if err := e.add(expectation{kind, index + 1, text, opener, match[0], end}); err != nil {
				return nil, fmt.Errorf("%s:%d: %w", file.Name, index+1, err)
			}
		}
	}
	return e, nil
}

func (e *Expectations) add(x expectation) error {
	switch x.kind {
	case "expect":
		e.output = append(e.output, x)
	case "input":
		e.Input += x.text + "\n"
	case "flags":
		return e.SetFlags(x.text)
	case "expect error", "expect warning":
		e.diagnostics = append(e.diagnostics, expectation{kind: strings.TrimPrefix(x.kind, "expect "), line: x.line, text: strings.TrimSpace(x.text)})
	case "expect runtime error":
		if e.runtimeError != nil {
			return fmt.Errorf("a run fails only once, and line %d expects that already", e.runtimeError.line)
		}
		x.text = strings.TrimSpace(x.text)
		e.runtimeError = &x
	default:
		return fmt.Errorf("unknown directive %q", x.kind)
	}
	return nil
}
