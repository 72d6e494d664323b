// Package automaton holds the lexer of a grammar as a table.
//
// ANTLR's lexer is a deterministic automaton whose states it works out when they are first
// reached, anew in every process, and follows under a lock. The program in tabulate/ has ANTLR
// work out all of them when the grammar is generated, and writes them down as a Table.
package automaton

// Alphabet is the number of characters that a lexer tells apart: those of ASCII.
const Alphabet = 128

// State is a row of a Table.
type State uint16

const (
	// Stuck is where a character leads that no token can go on with.
	Stuck State = iota
	// Start is where each token begins.
	Start
)

// What a state accepts, if that is not a type of token. ANTLR numbers those from 1.
const (
	Nothing = 0
	Skipped = -3
)

// Table is the automaton of one grammar.
type Table struct {
	// Literals and Rules give, by type, a token's fixed text in quotes and the name of its rule. Either may be empty.
	Literals, Rules []string
	// Columns gives the column of each character. Those that every state treats alike share one.
	Columns [Alphabet]uint8
	// Moves has a row of Width columns for each state.
	Moves []State
	Width int
	// Accepts says, by state, what the text that leads there is.
	Accepts []int16
}

// Next returns the state that a character leads to.
func (t *Table) Next(from State, character byte) State {
	return t.Moves[int(from)*t.Width+int(t.Columns[character])]
}
