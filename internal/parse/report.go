package parse

import (
	"slices"
	"strings"
	"unicode"

	"fool/internal/diag"
	"fool/internal/source"
)

// report explains the error at hand by the edit that mends it, which took the parser to reach.
func (m *mender) report(e edit, reach int) {
	switch {
	case e.action == skipping || m.mayChangeMeaning(e):
		m.reportUnexpected(m.stuck, m.expected())
	case e.action == respelling:
		keyword := m.words(e.with[0].kind)
		m.list.Errorf(diag.MisspeltKeyword, m.tokens[e.from].span, "%s is not a keyword", m.show(e.from)).
			Helpf("did you mean %s?", keyword).Replace(m.tokens[e.from].span, m.entry(e.with[0].kind).text)
	case e.action == swapping:
		span := m.tokens[e.from].span.To(m.tokens[e.from+1].span)
		m.list.Errorf(diag.UnexpectedToken, span, "%s and %s are the wrong way round", m.show(e.from), m.show(e.from+1)).
			Replace(span, m.text(e.from+1)+m.between(e.from)+m.text(e.from))
	case e.action == inserting && e.with[0].kind == m.pairs[blockPair][1]:
		m.reportUnclosedBlock(e)
	case e.from < m.earliestCause() && e.from < m.stuck-1:
		m.reportEarlyClose(e)
	case e.action == inserting:
		m.reportMissing(e, reach)
	case e.action == deleting:
		m.reportSurplus(e.from)
	default:
		if set := m.alternatives(e, reach); len(set) == 1 || len(set) == 2 && e.from == m.stuck {
			m.reportUnexpected(e.from, set)
		} else {
			m.reportUnexpected(m.stuck, m.expected())
		}
	}
}

// expected returns the tokens that the parser would have accepted.
func (m *mender) expected() []kind {
	afterStatement := m.stuck == 0 || m.separates(m.tokens[m.stuck-1].kind)
	return m.kinds(func(k kind) bool { return m.accepts(k) && (k != m.terminator || !afterStatement) })
}

func (m *mender) accepts(k kind) bool {
	return m.try(m.put(inserting, m.stuck, m.stuck, k), 0) >= m.stuck
}

// alternatives returns the tokens that would do as well as the one that an edit puts in.
func (m *mender) alternatives(e edit, reach int) []kind {
	// Most of them fare alike, so a short look is enough.
	distance := min(reach-m.stuck, echoDistance)
	return m.kinds(func(k kind) bool {
		other := m.put(e.action, e.from, e.to, k)
		return k == e.with[0].kind ||
			!m.mayChangeMeaning(other) && m.imbalance(other) <= m.imbalance(e) && m.try(other, distance) >= m.stuck+distance
	})
}

// maxShown is how many bytes of a token a message quotes.
const maxShown = 40

// show names a token as it was written.
func (m *mender) show(index int) string {
	t := &m.tokens[index]
	text := m.text(index)
	if text == "" || len(text) > maxShown || strings.ContainsAny(text, "\"'\n") {
		return m.words(t.kind)
	}
	return `"` + text + `"`
}

// blame returns the span of a token. The end of the file belongs to the last token.
func (m *mender) blame(index int) source.Span {
	if m.tokens[index].kind == endOfFile && index > 0 {
		index--
	}
	return m.tokens[index].span
}

func (m *mender) reportMissing(e edit, reach int) {
	k, gap := e.with[0].kind, e.with[0].span
	next := m.tokens[e.from].kind
	certain := m.bracket(k).step != 0 || m.endsLine(e) || k == m.terminator && m.isBlockBracket(next)
	set := []kind{k}
	if k == m.terminator && m.accepts(m.name) && m.accepts(m.pairs[blockPair][0]) {
		set = nil // the terminator is only the shortest statement that would do
	} else if !certain {
		set = m.alternatives(e, reach)
	}
	switch wanted := m.describe(set); {
	case wanted == "":
		m.reportUnexpected(m.stuck, m.expected())
	case len(set) > 1 || m.entry(k).text == "":
		m.list.Errorf(diag.MissingToken, m.blame(e.from), "expected %s before %s", wanted, m.show(e.from))
	case e.from == 0 || m.isKeyword(k):
		m.list.Errorf(diag.MissingToken, m.blame(e.from), "missing %s before %s", m.words(k), m.show(e.from)).Replace(gap, m.spelling(e))
	case m.bracket(k).step < 0:
		d := m.list.Errorf(diag.UnpairedBracket, gap, "missing %s after %s", m.words(k), m.show(e.from-1)).Replace(gap, m.spelling(e))
		m.noteOpener(d, m.openerFor(k, e.from))
	default:
		m.list.Errorf(diag.MissingToken, gap, "missing %s after %s", m.words(k), m.show(e.from-1)).Replace(gap, m.spelling(e))
	}
}

// between returns the spaces and comments after a token.
func (m *mender) between(index int) string {
	end := m.tokens[index].span.End
	return m.file.Slice(source.Span{Start: end, End: max(end, m.tokens[index+1].span.Start)})
}

// spelling returns the text that an edit inserts. A keyword must not run into its neighbours.
func (m *mender) spelling(e edit) string {
	k := e.with[0].kind
	text := strings.Repeat(m.entry(k).text, len(e.with))
	if m.isKeyword(k) && (e.from == 0 || m.between(e.from-1) == "") {
		text += " "
	}
	if e.from > 0 && (m.isKeyword(k) || m.isBlockBracket(k)) {
		text = " " + text
	}
	return text
}

func (m *mender) noteOpener(d *diag.Diagnostic, opener int) {
	if opener >= 0 {
		d.Notef(m.tokens[opener].span, "this %s is not closed", m.show(opener))
	}
}

// reportUnclosedBlock blames the place where the parser noticed, since the brace's own place is a guess.
func (m *mender) reportUnclosedBlock(e edit) {
	closer, at := e.with[0].kind, m.stuck
	if e.from >= m.earliestCause() && m.tokens[at].kind != endOfFile {
		at = e.from
	}
	d := m.list.Errorf(diag.UnpairedBracket, m.blame(at), "missing %s before %s", m.words(closer), m.show(at)).Replace(e.with[0].span, m.spelling(e))
	place := e.from
	if len(e.with) > 1 {
		d.Helpf("%d blocks are still open here", len(e.with))
		if misfit, found := m.misfit(-1); found {
			place = misfit
		}
	}
	m.noteOpener(d, m.openerFor(closer, place))
}

// reportEarlyClose explains an error that comes of a block having ended some lines before.
func (m *mender) reportEarlyClose(e edit) {
	d := m.list.Errorf(diag.UnpairedBracket, m.blame(m.stuck),
		"unexpected %s: the block around it has been closed too early", m.show(m.stuck))
	if e.action == inserting {
		d.Notef(e.with[0].span, "going by the indentation, a %s is missing here", m.words(e.with[0].kind)).Replace(e.with[0].span, m.spelling(e))
	} else {
		d.Notef(m.tokens[e.from].span, "going by the indentation, this %s is one too many", m.show(e.from)).Replace(m.tokens[e.from].span, "")
	}
}

func (m *mender) reportSurplus(at int) {
	t := &m.tokens[at]
	switch b := m.bracket(t.kind); {
	case m.isUnpaired(at):
		partner := m.pairs[b.pair][max(0, b.step)]
		m.list.Errorf(diag.UnpairedBracket, t.span, "this %s has no matching %s", m.show(at), m.words(partner)).Replace(t.span, "")
	case m.isDoubled(at) && !m.isOperator(t.kind):
		m.list.Errorf(diag.UnexpectedToken, t.span, "%s is written twice", m.show(at)).Replace(t.span, "")
	case at < m.stuck && m.lineOf(at) == m.lineOf(m.stuck):
		// That `new A;` parses without its "new" does not make the "new" wrong.
		m.reportUnexpected(m.stuck, m.expected())
	default:
		d := m.list.Errorf(diag.UnexpectedToken, t.span, "unexpected %s", m.show(at))
		if wanted := m.describe(m.expected()); wanted != "" && at == m.stuck {
			d.Helpf("what can come here is %s", wanted)
		}
	}
}

func (m *mender) reportUnexpected(at int, wanted []kind) {
	t := &m.tokens[at]
	words := m.describe(wanted)
	isWord := t.kind != m.name && strings.IndexFunc(m.text(at), unicode.IsLetter) == 0 || m.text(at) == "_"
	var d *diag.Diagnostic
	switch {
	case t.kind == endOfFile && words == "":
		d = m.list.Errorf(diag.UnexpectedToken, m.blame(at), "the file ends too early")
	case isWord && slices.Contains(wanted, m.name) && m.usedAsName(at):
		d = m.list.Errorf(diag.ReservedWord, t.span, "%s is a reserved word, so it cannot be a name", m.show(at))
	case words == "":
		d = m.list.Errorf(diag.UnexpectedToken, t.span, "unexpected %s", m.show(at))
	default:
		d = m.list.Errorf(diag.UnexpectedToken, m.blame(at), "expected %s, but found %s", words, m.show(at))
	}
	if t.kind == endOfFile {
		m.noteOpener(d, m.innermostOpener(at, func(bracket) bool { return true }))
	} else if b := m.bracket(t.kind); b.step < 0 && len(wanted) == 1 && m.bracket(wanted[0]).step < 0 {
		m.noteOpener(d, m.openerFor(wanted[0], at))
	}
}

func (m *mender) usedAsName(at int) bool {
	e := m.put(replacing, at, at+1, m.name)
	return m.try(e, skipProgress) >= m.goal(e, skipProgress)
}
