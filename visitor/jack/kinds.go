package jack

import (
	"fool/internal/diag"
	"fool/internal/source"
)

// kind is all that the course's compiler knows of a term's type. The book does
// not mention its check, but a program that fails it does not compile there.
type kind string

const (
	noKind      kind = ""
	numberKind  kind = "a number"
	intKind     kind = "an int"
	charKind    kind = "a char"
	booleanKind kind = "a boolean"
	stringKind  kind = "a string"
	nullKind    kind = "null"
	thisKind    kind = "this"
)

var declaredKinds = map[string]kind{"int": intKind, "char": charKind, "boolean": booleanKind}

func (k kind) isObject() bool { return k == stringKind || k == nullKind || k == thisKind }

const kindHelp = "the course's compiler refuses this; it does not look inside parentheses"

// combine returns the kind of an expression so far, once it has taken in one more term.
func (c *compiler) combine(sofar, next kind, at source.Span) kind {
	switch {
	case sofar == noKind:
		return next
	case next == noKind:
		return sofar
	case sofar.isObject() || next.isObject():
	case sofar == numberKind || sofar == next:
		return next
	case next == numberKind && sofar != booleanKind:
		return sofar
	}
	c.list.Errorf(diag.OperandMismatch, at, "%s cannot follow %s in one expression", next, sofar).Helpf(kindHelp)
	return noKind
}

func (c *compiler) checkAssigned(v variable, got kind, at source.Span) {
	wanted := declaredKinds[v.typeName]
	if wanted != noKind && got != wanted && got != noKind && got != numberKind && (wanted != booleanKind || got != intKind) {
		c.list.Errorf(diag.TypeMismatch, at, "cannot assign %s to %q, which is %s", got, v.name.Text, wanted).
			Notef(v.name.Span, "it is declared here").Helpf(kindHelp)
	}
}
