package svm

import "strings"

// A deep call stack is reported by this many calls from each end.
const (
	innermostCalls = 20
	outermostCalls = 5
)

func (m *machine) callStack() []Call {
	if m.engine == nil { // the literals did not fit in the heap
		return nil
	}
	depth := 0
	for range m.engine.calls() {
		depth++
	}
	omitted := max(depth-innermostCalls-outermostCalls, 0)
	var calls []Call
	skip := omitted
	for f, address := range m.engine.calls() {
		if len(calls) == innermostCalls && skip > 0 {
			calls[innermostCalls-1].Omitted = omitted
			skip--
			continue
		}
		at := f.Code[address]
		calls = append(calls, Call{
			Function: sourceName(f.Name), File: m.module.SourceName, Line: int(at.Line), Column: max(int(at.Column), 1),
		})
	}
	return calls
}

// sourceName drops the #2 that tells overloads apart in assembly.
func sourceName(name string) string {
	name, _, _ = strings.Cut(name, "#")
	return name
}
