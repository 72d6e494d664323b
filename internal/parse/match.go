package parse

import (
	"unicode/utf8"

	"fool/internal/automaton"
)

// OtherCharacter is what the lexer sees of a character beyond ASCII.
const OtherCharacter = automaton.Alphabet - 1

// Skipped is the Kind of a space or a comment.
const Skipped = automaton.Skipped

// Match is what the lexer finds at one place: a type of token, and its length in bytes.
type Match struct{ Kind, Length int }

// match returns the longest token that starts at an offset. Its length is 0 if there is none.
func (g *Grammar) match(text string, start int) (longest Match) {
	table, state := g.Tokens, automaton.Start
	for at := start; at < len(text); {
		seen, size := text[at], 1
		if seen >= utf8.RuneSelf || seen == '\\' {
			seen, size = g.unusualCharacter(text, at)
		}
		if state = table.Next(state, seen); state == automaton.Stuck {
			break
		}
		at += size
		if accepted := table.Accepts[state]; accepted != automaton.Nothing {
			longest = Match{int(accepted), at - start}
		}
	}
	return longest
}

func (g *Grammar) unusualCharacter(text string, at int) (seen byte, size int) {
	if g.Character != nil {
		return g.Character(text, at)
	}
	r, size := utf8.DecodeRuneInString(text[at:])
	return byte(min(r, OtherCharacter)), size
}
