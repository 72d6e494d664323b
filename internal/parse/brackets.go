package parse

// innermostOpener returns the index of the last bracket that is still open
// before a token, among those that pass a test, or -1.
func (m *mender) innermostOpener(before int, test func(bracket) bool) int {
	depth := 0
	for at := before - 1; at >= 0; at-- {
		if b := m.bracket(m.tokens[at].kind); b.step != 0 && test(b) {
			if depth += b.step; depth > 0 {
				return at
			}
		}
	}
	return -1
}

// openerFor returns the index of the bracket that a closer put before a token would close, or -1.
func (m *mender) openerFor(closer kind, before int) int {
	return m.innermostOpener(before, func(b bracket) bool { return b.pair == m.bracket(closer).pair })
}

const tabWidth = 4

// indentation measures the line that a token is on.
func (m *mender) indentation(index int) int {
	width := 0
	for _, r := range m.file.Line(m.lineOf(index)) {
		switch r {
		case '\t':
			width += tabWidth - width%tabWidth
		case ' ', '\u00A0':
			width++
		default:
			return width
		}
	}
	return width
}

// misfit finds, before the error, a closing brace that is not indented like the
// statement that opened it: further out for side -1, further in for side 1.
// One lost brace puts out every brace around it, whereas a brace that is merely
// untidy is followed by an outer one that fits.
func (m *mender) misfit(side int) (closer int, found bool) {
	var headings []int // where the statement of each open block begins
	heading, parentheses, depthOfMisfit := 0, 0, 0
	for at := range m.stuck + 1 {
		k := m.tokens[at].kind
		switch b := m.bracket(k); {
		case b.pair != blockPair:
			parentheses += b.step
		case b.step > 0:
			headings = append(headings, heading)
		case b.step < 0 && len(headings) > 0:
			depth := len(headings) - 1
			offset := side * (m.indentation(at) - m.indentation(headings[depth]))
			headings = headings[:depth]
			if !m.startsLine(at) && m.tokens[at-1].kind != k {
				break // only a brace that leads its line is lined up with anything
			}
			if offset > 0 && !found {
				closer, found, depthOfMisfit = at, true, depth
			} else if offset <= 0 && depth < depthOfMisfit {
				found = false
			}
		}
		if m.separates(k) && parentheses == 0 {
			heading = at + 1
		}
	}
	return closer, found
}

// indentationEdits guess at a brace that was lost or added, perhaps long before
// the parser could notice.
func (m *mender) indentationEdits() []edit {
	opener, closer := m.pairs[blockPair][0], m.pairs[blockPair][1]
	if m.surplus[blockPair] == 0 {
		return nil
	}
	m.budget -= m.stuck / tokensScannedPerParsed
	if m.surplus[blockPair] > 0 {
		if at, found := m.misfit(-1); found {
			return m.insertions(at, []kind{closer})
		}
		return nil
	}
	at, found := m.misfit(1)
	if !found {
		return nil
	}
	// The nearest line that is indented no further is the heading that lost its brace, unless it is complete.
	body := at
	for body > 0 && m.indentation(body-1) > m.indentation(at) {
		body--
	}
	if body > 0 && !m.separates(m.tokens[body-1].kind) && m.indentation(body-1) == m.indentation(at) {
		return m.insertions(body, []kind{opener})
	}
	return m.deletion(at)
}

// tokensScannedPerParsed converts a scan of the tokens into the units of trialBudget.
const tokensScannedPerParsed = 16
