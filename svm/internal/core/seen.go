package core

import (
	"slices"

	"fool/internal/bytecode"
)

// Nothing in the code says which records come to r.x, or which functions to f(x). But most
// instructions only ever meet one or two kinds. The switch loop notes them, and the compiler bets on them.

// MostSeen is as many kinds as are worth telling apart.
const MostSeen = 4

// Note records the layout of a record that a getprop or a putprop has met, or the header of
// a function that an apply has. It reports whether the instruction is still worth watching.
func (m *State) Note(at *bytecode.Instruction, kind int32) bool {
	kinds := m.seen[at]
	if len(kinds) <= MostSeen && !slices.Contains(kinds, kind) {
		if m.seen == nil {
			m.seen = map[*bytecode.Instruction][]int32{}
		}
		kinds = append(kinds, kind)
		m.seen[at] = kinds
	}
	return len(kinds) <= MostSeen
}

// Seen returns what Note has recorded, or nothing if that is too much.
func (m *State) Seen(at *bytecode.Instruction) []int32 {
	if kinds := m.seen[at]; len(kinds) <= MostSeen {
		return kinds
	}
	return nil
}
