// Package dump shows what each stage of the pipeline makes of a program.
package dump

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"

	"fool/internal/diag"
	"fool/internal/driver"
)

// Stage is one thing that can be shown.
type Stage struct {
	Name, Usage string
	// NeedsBuild is false if the stage reads the text itself, and so can show a program that later stages refuse.
	NeedsBuild bool
	write      func(p printer, u *driver.Unit) (exists bool)
}

// Stages lists them in the order of the pipeline.
var Stages = []Stage{
	{"tokens", "what the lexer makes of the text", false, writeTokens},
	{"tree", "the parse tree", false, writeTree},
	{"symbols", "the classes, functions and variables, with their types and slots", true, writeSymbols},
	{"layout", "the object layouts and dispatch tables", true, writeLayout},
	{"ir", "the intermediate tree that code is generated from", true, writeIR},
	{"code", "the code array, after backpatching", true, writeCode},
	{"native", "the machine code for this processor, beside the instructions that it is made for", true, writeNative},
}

// Graph is the parse tree for Graphviz.
var Graph = Stage{Name: "tree", write: writeGraph}

// Write shows the stage. What is wrong with the text goes to the unit's diagnostics.
func (s Stage) Write(w io.Writer, u *driver.Unit) error {
	p := printer{bufio.NewWriter(w), new(error)}
	if !s.write(p, u) {
		return cmp.Or(*p.failure, fmt.Errorf("this %s program has no %s stage", u.Language.Name, s.Name))
	}
	return p.Flush()
}

// printer keeps its first error for Flush to report.
type printer struct {
	*bufio.Writer
	failure *error // why a stage does not exist, if there is more to say than that
}

// line prints one line, in which the program's own text stays text.
func (p printer) line(depth int, format string, args ...any) {
	const deepest = 40 // so that the output stays proportional to the program
	text := strings.TrimRight(diag.Escape(fmt.Sprintf(format, args...)), " ")
	if depth > deepest {
		text = fmt.Sprintf("[%d] %s", depth, text)
	}
	fmt.Fprintf(p, "%s%s\n", strings.Repeat("  ", min(depth, deepest)), text)
}

// heading names a file, if there are several.
func (p printer) heading(u *driver.Unit, list *diag.List) {
	if len(u.Files) > 1 {
		p.line(0, "%s:", list.File.Name)
	}
}
