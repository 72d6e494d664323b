package parse

import "slices"

// repeats lets an edit be tried without parsing the whole file before it.
//
// When a rule calls another from the same place twice, as a block does for each
// statement, the parser is in the same state both times. The tokens between can
// be left out without changing what may follow. Doing so everywhere shrinks any
// prefix of a file to an outline of the constructs that are still open.
type repeats struct {
	*vocabulary
	// skip holds, for each token, how many of those before it can be left out.
	skip []int32
}

// anchor is the token at which a rule made a call from one ATN state.
type anchor struct {
	state int
	index int32
	firm  bool
}

// note records a call that begins at the stream's current token.
func (r *repeats) note(anchors []anchor, state int, stream *tokenStream) []anchor {
	index := stream.get(stream.at).index
	i := slices.IndexFunc(anchors, func(a anchor) bool { return a.state == state })
	switch {
	case i < 0:
		// Within a statement the first round stays, because an earlier decision may
		// have looked at it: a[1][ cannot go on as a[ can.
		firm := stream.at == 0 || r.separates(stream.get(stream.at-1).kind)
		return append(anchors, anchor{state, index, firm})
	case anchors[i].firm:
		r.skip[index] = max(r.skip[index], index-anchors[i].index)
	default:
		anchors[i] = anchor{state, index, true}
	}
	return anchors
}

// outline returns a short list of tokens that leaves the parser as prefix does.
func (r *repeats) outline(prefix []token) []token {
	var kept []token
	for i := len(prefix) - 1; i >= 0; i -= 1 + int(r.skip[i]) {
		kept = append(kept, prefix[i])
	}
	slices.Reverse(kept)
	return kept
}

// forget drops what is known from an index on, in a file that now has count tokens.
func (r *repeats) forget(from, count int) {
	r.skip = append(r.skip[:from], make([]int32, count-from)...)
}
