package parse

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// vocabulary is what a Grammar says about tokens, by kind.
type vocabulary struct {
	entries          []entry // indexed by kind
	name, terminator kind
	pairs            [][2]kind // the first is the block's, even if there is none
	phrases          []Wording
}

type entry struct {
	text, rule string // text is empty unless it is fixed
	words      string
	bracket    bracket
}

// bracket says which pair a token belongs to. Its step is 1 to open, -1 to close, or else 0.
type bracket struct{ pair, step int }

const blockPair = 0

func (g *Grammar) describe() *vocabulary {
	g.described.Do(func() { g.vocabulary = newVocabulary(g) })
	return g.vocabulary
}

func newVocabulary(grammar *Grammar) *vocabulary {
	texts, rules := grammar.Tokens.Literals, grammar.Tokens.Rules
	v := &vocabulary{entries: make([]entry, max(len(texts), len(rules))), phrases: grammar.Phrases}
	for k, quoted := range texts {
		if quoted != "" {
			v.entries[k].text = strings.ReplaceAll(quoted[1:len(quoted)-1], `\n`, "\n")
		}
	}
	for k, rule := range rules {
		v.entries[k].rule = rule
	}
	v.name, v.terminator = v.kindOf(grammar.Name), v.kindOf(grammar.Terminator)
	for _, wording := range grammar.Words {
		v.entries[v.kindOf(wording.Token)].words = wording.Words
	}
	for i, pair := range append([]Pair{grammar.Block}, grammar.Brackets...) {
		opener, closer := v.kindOf(pair.Open), v.kindOf(pair.Close)
		v.entries[opener].bracket, v.entries[closer].bracket = bracket{i, 1}, bracket{i, -1}
		v.pairs = append(v.pairs, [2]kind{opener, closer})
	}
	v.entries[noKind] = entry{}
	return v
}

// find returns the kind that a Grammar means by a name, or noKind.
func (v *vocabulary) find(name string) kind {
	return kind(max(0, slices.IndexFunc(v.entries, func(e entry) bool { return e.text == name || e.rule == name })))
}

func (v *vocabulary) kindOf(name string) kind {
	k := v.find(name)
	if k == noKind && name != "" {
		panic(fmt.Sprintf("the grammar has no token %q", name))
	}
	return k
}

func (v *vocabulary) entry(k kind) *entry    { return &v.entries[max(k, noKind)] }
func (v *vocabulary) bracket(k kind) bracket { return v.entry(k).bracket }

func (v *vocabulary) isKeyword(k kind) bool {
	return strings.ContainsFunc(v.entry(k).text, unicode.IsLetter)
}

func (v *vocabulary) isOperator(k kind) bool {
	return strings.ContainsAny(v.entry(k).text, "+-*/%<>=!~&|^")
}

func (v *vocabulary) isBlockBracket(k kind) bool {
	return v.bracket(k).step != 0 && v.bracket(k).pair == blockPair
}

// separates reports whether a token stands between statements.
func (v *vocabulary) separates(k kind) bool { return k == v.terminator || v.isBlockBracket(k) }

// kinds lists the kinds of token that pass a test.
func (v *vocabulary) kinds(test func(kind) bool) []kind {
	var passed []kind
	for k := noKind + 1; int(k) < len(v.entries); k++ {
		if test(k) {
			passed = append(passed, k)
		}
	}
	return passed
}

// words names a kind of token for a message.
func (v *vocabulary) words(k kind) string {
	switch e := v.entry(k); {
	case k == endOfFile:
		return "the end of the file"
	case e.words != "":
		return e.words
	case e.text != "":
		return `"` + e.text + `"`
	default:
		return strings.ToLower(e.rule)
	}
}

// maxListed is the most alternatives that a message spells out.
const maxListed = 4

// describe puts a set of tokens into a few words, or returns "" if it cannot.
func (v *vocabulary) describe(set []kind) string {
	var parts []string
	if len(set) > maxListed {
		i := slices.IndexFunc(v.phrases, func(p Wording) bool { return slices.Contains(set, v.kindOf(p.Token)) })
		if i < 0 {
			return ""
		}
		parts = append(parts, v.phrases[i].Words)
		// A phrase covers the ways to go on, which leaves the ways to end.
		startsStatement := slices.Contains(set, v.pairs[blockPair][0])
		set = slices.DeleteFunc(slices.Clone(set), func(k kind) bool {
			return v.bracket(k).step >= 0 && v.entry(k).text != "," && (k != v.terminator || startsStatement)
		})
	}
	for _, k := range set {
		if !slices.Contains(parts, v.words(k)) {
			parts = append(parts, v.words(k))
		}
	}
	if last := len(parts) - 1; last > 0 {
		return strings.Join(parts[:last], ", ") + " or " + parts[last]
	}
	return strings.Join(parts, "")
}
