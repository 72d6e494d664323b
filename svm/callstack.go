package svm

import (
	"strings"

	"fool/internal/host"
)

func (m *machine) callStack() []Call {
	if m.engine == nil { // the literals did not fit in the heap
		return nil
	}
	var calls []Call
	for call, omitted := range host.Abridge(m.sourceCalls) {
		call.Function, call.Omitted = sourceName(call.Function), omitted
		calls = append(calls, call)
	}
	return calls
}

func (m *machine) sourceCalls(yield func(Call) bool) {
	for f, address := range m.engine.calls() {
		at := &f.Code[address]
		if !yield(Call{Function: f.Name, File: m.module.SourceName, Line: int(at.Line), Column: max(int(at.Column), 1)}) {
			return
		}
	}
}

// sourceName drops the #2 that tells overloads apart in assembly.
func sourceName(name string) string {
	name, _, _ = strings.Cut(name, "#")
	return name
}
