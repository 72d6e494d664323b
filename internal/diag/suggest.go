package diag

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	// maxSuggestedBytes bounds the quadratic comparison of two names.
	maxSuggestedBytes = 100
	// maxCompared bounds the candidates for all the suggestions of a file. Once they are used up, errors get none.
	maxCompared = 1_000_000
	maxEdits    = 3
)

// Suggest adds "did you mean" if one of the candidates is close to name.
func (d *Diagnostic) Suggest(name string, candidates iter.Seq[string]) *Diagnostic {
	if d.list == nil || d.list.compared > maxCompared {
		return d
	}
	counted := func(yield func(string) bool) {
		candidates(func(candidate string) bool {
			d.list.compared++
			return yield(candidate)
		})
	}
	if closest, found := Closest(name, counted); found {
		d.Helpf("did you mean %q?", closest).Respell(name, closest)
	}
	return d
}

// Among joins several kinds of candidate. Nothing is gathered unless a suggestion is wanted.
func Among(kinds ...iter.Seq[string]) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, candidates := range kinds {
			for candidate := range candidates {
				if !yield(candidate) {
					return
				}
			}
		}
	}
}

// Closest returns the candidate that name is most likely a misspelling of, never
// name itself. Letter case is free, and one edit is allowed for every three
// characters. The order of the candidates does not affect the result.
func Closest(name string, candidates iter.Seq[string]) (string, bool) {
	if len(name) > maxSuggestedBytes {
		return "", false
	}
	folded := []rune(strings.ToLower(name))
	best, fewest := "", min(len(folded)/3, maxEdits)
	letters := tallyOf(folded)
	for candidate := range candidates {
		if candidate == name || letters.leastEdits(len(folded), candidate) > fewest {
			continue
		}
		edits := editDistance(folded, []rune(strings.ToLower(candidate)))
		if edits < fewest || edits == fewest && (best == "" || winsTie(name, candidate, best)) {
			best, fewest = candidate, edits
		}
	}
	return best, best != ""
}

// tally counts the letters of a name. Those beyond ASCII share a count with others.
type tally [utf8.RuneSelf]uint8

func tallyOf(folded []rune) (t tally) {
	for _, letter := range folded {
		t[letter%utf8.RuneSelf]++
	}
	return t
}

// leastEdits is a quick lower bound of editDistance, which rules out nearly all
// candidates: each letter that one name has and the other lacks takes an edit.
func (t tally) leastEdits(length int, candidate string) int {
	shared, candidateLength := 0, 0
	for _, letter := range candidate {
		if count := &t[unicode.ToLower(letter)%utf8.RuneSelf]; *count > 0 {
			*count--
			shared++
		}
		candidateLength++
	}
	return max(length, candidateLength) - shared
}

// winsTie prefers the candidate whose letter case is nearer, then the first in the alphabet.
func winsTie(name, candidate, rival string) bool {
	ours, theirs := editDistance([]rune(name), []rune(candidate)), editDistance([]rune(name), []rune(rival))
	return ours < theirs || ours == theirs && candidate < rival
}

// editDistance counts the insertions, deletions, replacements and swaps of
// neighbours that turn a into b, which is at most maxEdits longer than a name.
func editDistance(a, b []rune) int {
	var rows [3][maxSuggestedBytes + maxEdits + 1]int
	older, previous, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		previous[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			replace := previous[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		older, previous, row = previous, row, older
	}
	return previous[len(b)]
}

// DidYouMean returns a clause to end a message with, or "" if no candidate is close to name.
func DidYouMean(name string, candidates iter.Seq[string]) string {
	if closest, found := Closest(name, candidates); found {
		return fmt.Sprintf("; did you mean %q?", closest)
	}
	return ""
}
