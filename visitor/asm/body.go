package asm

import (
	"fool/internal/bytecode"
	"fool/internal/diag"
)

// body is the function being assembled, with the names that are local to it.
type body struct {
	*bytecode.Function
	variables *symbols[int64]
	labels    *symbols[*bytecode.Label]
	mentioned map[string]*bytecode.Label
	line      int32 // from the last .line
}

const noLine = -1

func newBody(function *bytecode.Function, list *diag.List) *body {
	return &body{
		Function: function, line: noLine, mentioned: map[string]*bytecode.Label{},
		variables: newSymbols[int64]("variable", list), labels: newSymbols[*bytecode.Label]("label", list),
	}
}

func (b *body) declare(n name, variable bytecode.Variable) {
	b.variables.define(n, int64(len(b.Variables)))
	b.Variables = append(b.Variables, variable)
}

// label returns the label of that name. If it is not placed yet, jumps to it are backpatched.
func (b *body) label(n name) *bytecode.Label {
	if b.mentioned[n.text] == nil {
		b.mentioned[n.text] = &bytecode.Label{Name: n.text}
		b.labels.expect(n)
	}
	return b.mentioned[n.text]
}

func (b *body) place(n name) {
	if label := b.label(n); b.labels.define(n, label) {
		b.Place(label)
	}
}
