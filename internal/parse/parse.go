// Package parse runs the ANTLR parser of any grammar, and explains its errors.
//
// The input is a decoded file and a Grammar; the output is a parse tree, or what
// a visitor builds from one, or else diagnostics. ANTLR's own recovery and
// messages are never used. A parse stops at its first error; the driver then
// tries small edits to the tokens, reports the one that lets the parser go
// furthest, and carries on. docs/parsing.md gives the reasons.
//
// A grammar must parse in ANTLR's SLL mode, and its lexer sees only ASCII: see
// Grammar.Character. Offsets in tokens count bytes of the file's text.
//
// If the list has an Index, then Parse, Skim and Build succeed with the mended tokens of a file that has errors.
package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"fool/internal/diag"
	"fool/internal/source"
)

// Parse returns the parse tree of a file, or nil after reporting errors to list.
func Parse(grammar *Grammar, file *source.File, list *diag.List) antlr.ParserRuleContext {
	return newJob(grammar, file, list).treeOrErrors()
}

func (j *job) treeOrErrors() antlr.ParserRuleContext {
	tree := j.tree()
	if tree == nil {
		if j.diagnose(); j.isLenient() {
			return j.parseAll(nil).tree
		}
	}
	return tree
}

// isLenient reports whether the mended tokens are to stand in for a file with errors.
func (j *job) isLenient() bool { return j.list.Index != nil && !j.refused }

// Try is Parse for a caller who does not need to know what is wrong, which is slow to work out.
func Try(grammar *Grammar, file *source.File) antlr.ParserRuleContext {
	return newJob(grammar, file, diag.NewList(file)).tree()
}

func (j *job) tree() antlr.ParserRuleContext {
	if !j.readTokens() {
		return nil
	}
	return j.parseAll(nil).tree
}

// Stream hands each rule directly below the start rule to take, as soon as it is parsed, and keeps
// no tree. It reports whether the file parses. If not, what take has reported to list is withdrawn.
func Stream(grammar *Grammar, file *source.File, list *diag.List, take func(antlr.ParserRuleContext)) bool {
	j := newJob(grammar, file, list)
	if j.readTokens() {
		untouched := *list
		result := j.attempt(j.stream(nil, j.tokens), &watcher{grammar: grammar, take: take})
		if result.tree != nil {
			return true
		}
		if *list = untouched; result.tooDeep {
			j.refuseDepth(result.reach)
		}
	}
	j.diagnose()
	return false
}

// Build returns what a visitor makes of the start rule, and whether the file is
// free of errors, the visitor's included. It never holds the whole parse tree:
// see Grammar.Folded.
//
// A file with errors is visited again, by a new visitor, after it has been
// mended, so that one run finds the visitor's errors too. Tokens that the driver
// has made up then have no text; errors on their lines are dropped.
func Build[T any](
	grammar *Grammar, file *source.File, list *diag.List, newVisitor func(*diag.List) antlr.ParseTreeVisitor,
) (built T, ok bool) {
	j := newJob(grammar, file, list)
	if j.readTokens() {
		found := diag.NewList(file)
		visitor := newVisitor(found)
		if tree := j.parseAll(visitor).tree; tree != nil {
			if result := Accept[T](visitor, tree); !found.HasErrors() {
				j.adopt(found)
				return result, true
			}
		}
	}
	if (j.diagnose() || j.isLenient()) && (grammar.Streamed == nil || !list.HasErrors()) {
		found := diag.NewList(file)
		visitor := newVisitor(found)
		if tree := j.parseAll(visitor).tree; tree != nil {
			if result := Accept[T](visitor, tree); j.isLenient() {
				built, ok = result, true
			}
		}
		j.adopt(found)
	}
	return built, ok
}

// job is the parse of one file.
type job struct {
	*vocabulary
	grammar *Grammar
	file    *source.File
	list    *diag.List
	tokens  []token // the last is the end of the file

	// explained holds the lines on which a character or a foreign construct has
	// been reported. What else goes wrong there is taken to follow from that.
	explained map[int]bool
	// mended holds those lines, and the ones on which the parser needed an edit.
	mended map[int]bool
	// cutShort is set when an unclosed comment has swallowed the rest of the file.
	cutShort bool
	// refused is set when a limit has been reported.
	refused bool
	// isSkimming is set if the trees of the deferred rules need not be kept.
	isSkimming bool
}

func newJob(grammar *Grammar, file *source.File, list *diag.List) *job {
	return &job{
		vocabulary: grammar.describe(), grammar: grammar, file: file, list: list,
		explained: map[int]bool{}, mended: map[int]bool{},
	}
}

// readTokens reports whether the tokens are free of errors.
func (j *job) readTokens() bool {
	clean := j.lex()
	j.checkBracketDepth()
	return clean && !j.refused
}

func (j *job) parseAll(folder antlr.ParseTreeVisitor) outcome {
	w := &watcher{grammar: j.grammar, folder: folder}
	if j.isSkimming && len(j.tokens) > keptTokens {
		w.deferred = j.deferredRules()
	}
	result := j.attempt(j.stream(nil, j.tokens), w)
	if result.tooDeep {
		j.refuseDepth(result.reach)
	}
	return result
}

// diagnose reports every syntax error, and whether the mended tokens are fit to visit.
func (j *job) diagnose() bool {
	if j.refused {
		return false
	}
	j.replaceForeign()
	return newMender(j).mendAll()
}

// adopt copies a visitor's diagnostics, but for those that an edit may have caused.
func (j *job) adopt(found *diag.List) {
	for _, d := range found.Items {
		if j.mended[j.line(d.Span.Start)] || j.mended[j.line(d.Span.End)] {
			continue
		}
		report := j.list.Errorf
		if d.Warning {
			report = j.list.Warnf
		}
		adopted := report(d.Code, d.Span, "%s", d.Message)
		adopted.Notes, adopted.Help, adopted.Mend = d.Notes, d.Help, d.Mend
	}
	if len(j.mended) == 0 && found.HasErrors() {
		for range found.Omitted() {
			j.list.Errorf(diag.UnexpectedToken, source.Span{}, "a further error") // past the limit, so only counted
		}
	}
}

func (j *job) text(index int) string { return j.file.Slice(j.tokens[index].span) }

func (j *job) line(offset source.Offset) int { return j.file.Position(offset).Line }

// explain records that the mistake on the lines of span has been reported.
func (j *job) explain(span source.Span) {
	for _, line := range []int{j.line(span.Start), j.line(span.End)} {
		j.explained[line], j.mended[line] = true, true
	}
}
