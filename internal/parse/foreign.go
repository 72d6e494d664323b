package parse

import (
	"fool/internal/diag"
	"fool/internal/source"
)

// Foreign is a construct that a language does not have, and a harmless stand-in
// that lets the parser go on.
type Foreign struct {
	Message, Help string
	End           int      // the index after its last token
	Instead       []string // tokens, named as in a Grammar
}

// MissingOperator is an operator of one token that a language lacks. standIn is one that it has.
func MissingOperator(language, operator, help string, at int, standIn string) *Foreign {
	return &Foreign{Message: language + " has no " + operator + " operator", Help: help, End: at + 1, Instead: []string{standIn}}
}

// MissingRemainder is a % in a language that lacks it. formula is how that language spells a % b.
func MissingRemainder(language, formula string, at int) *Foreign {
	return MissingOperator(language, "%", "write ("+formula+")", at, "*")
}

// MissingElseIf is an else if in a language whose else must have a block.
func MissingElseIf(language string, at int) *Foreign {
	return &Foreign{Message: language + " has no else if", Help: "write else { if (...) { ... } }", End: at + 2, Instead: []string{"if"}}
}

// Tokens is the view of a file that Grammar.Foreign has. Any index is safe.
type Tokens struct {
	job      *job
	partners []int32
}

// Len returns the number of tokens.
func (t Tokens) Len() int { return len(t.job.tokens) }

func (t Tokens) has(i int) bool { return 0 <= i && i < len(t.job.tokens) }

// Text returns the text of a token. It is empty beyond either end of the file.
func (t Tokens) Text(i int) string {
	if !t.has(i) {
		return ""
	}
	return t.job.text(i)
}

// Kind returns the generated lexer's type for a token.
func (t Tokens) Kind(i int) int {
	if !t.has(i) {
		return int(endOfFile)
	}
	return int(t.job.tokens[i].kind)
}

// After returns the index after a token, or after its partner if it opens a bracket.
func (t Tokens) After(i int) int { return max(i, t.Partner(i)) + 1 }

// Partner returns the index of the bracket that pairs with a token, or i if there is none.
func (t Tokens) Partner(i int) int {
	if !t.has(i) {
		return i
	}
	return int(t.partners[i])
}

func (j *job) partners() []int32 {
	partners := make([]int32, len(j.tokens))
	open := make([][]int32, len(j.pairs))
	for _, t := range j.tokens {
		partners[t.index] = t.index
		b := j.bracket(t.kind)
		if stack := open[b.pair]; b.step > 0 {
			open[b.pair] = append(stack, t.index)
		} else if last := len(stack) - 1; b.step < 0 && last >= 0 {
			partners[stack[last]], partners[t.index] = t.index, stack[last]
			open[b.pair] = stack[:last]
		}
	}
	return partners
}

// replaceForeign reports the first foreign construct of each line, and replaces them all.
func (j *job) replaceForeign() {
	if j.grammar.Foreign == nil {
		return
	}
	view := Tokens{j, j.partners()}
	kept := make([]token, 0, len(j.tokens))
	last := len(j.tokens) - 1
	for at := 0; at < last; {
		foreign := j.grammar.Foreign(view, at)
		if foreign == nil {
			kept = append(kept, j.tokens[at])
			at++
			continue
		}
		end := min(foreign.End, last)
		span := j.tokens[at].span.To(j.tokens[end-1].span)
		if line := j.line(span.Start); !j.explained[line] {
			j.list.Errorf(diag.UnsupportedFeature, j.firstLineOf(span), "%s", foreign.Message).Help = foreign.Help
		}
		j.explain(span)
		for _, name := range foreign.Instead {
			kept = append(kept, madeUp(j.kindOf(name), span.Start))
		}
		at = end
	}
	kept = append(kept, j.tokens[last])
	j.tokens = kept
	j.renumber(0)
}

func (j *job) firstLineOf(span source.Span) source.Span {
	span.End = min(span.End, j.file.LineSpan(j.line(span.Start)).End)
	return span
}

// madeUp returns a token that is not in the text.
func madeUp(k kind, at source.Offset) token {
	return token{span: source.Span{Start: at, End: at}, kind: k}
}

func (j *job) renumber(from int) {
	for i := from; i < len(j.tokens); i++ {
		j.tokens[i].index = int32(i)
	}
}
