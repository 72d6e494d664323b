package core

import (
	"strings"

	"fool/internal/machine"
)

// SourceCalls yields the unfinished calls as the source has them, innermost first.
func (m *State) SourceCalls(yield func(machine.Call) bool) {
	if m.Engine == nil { // the literals did not fit in the heap
		return
	}
	for f, address := range m.Engine.Calls() {
		at := &f.Code[address]
		if !yield(machine.Call{Function: sourceName(f.Name), File: m.Module.SourceName, Line: int(at.Line), Column: max(int(at.Column), 1)}) {
			return
		}
	}
}

// sourceName drops the #2 that tells overloads apart in assembly.
func sourceName(name string) string {
	name, _, _ = strings.Cut(name, "#")
	return name
}
