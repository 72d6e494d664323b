package ir

import "fool/internal/source"

// Place is an expression that can also be assigned: a *Local, a *Global, a
// *FieldOf, an *Element, an *Entry or a *Property. Variables, unlike other nodes, are shared by their uses.
type Place interface {
	Expr
	isPlace()
}

// IsReceiver reports whether an expression is this, which is never null and never changes.
func IsReceiver(expr Expr) bool {
	local, isLocal := expr.(*Local)
	return isLocal && local.IsReceiver
}

// FieldOf is a field of an object. It fails if Object is null.
type FieldOf struct {
	At     source.Offset
	Object Expr
	Field  *Field
}

// Element is an element of an array. It fails, once both operands are evaluated,
// if Array is null or Index is out of bounds. A store also fails if the array was
// made for a class that the value does not belong to.
type Element struct {
	At           source.Offset
	Array, Index Expr
}

// Entry is the field of a Dynamic record that the text of Key names. It fails,
// once both are evaluated, unless Record is a record.
type Entry struct {
	At          source.Offset
	Record, Key Expr
}

// Property is an Entry whose name is known, and is not a number.
type Property struct {
	At     source.Offset
	Record Expr
	Name   string
}

// Assign evaluates the operands of Target, then Value, and only then checks
// Target and stores. It yields the value.
type Assign struct {
	Target     Place
	Value      Expr
	ValueFirst bool // evaluate Value before the operands of Target instead
}

// Update is a compound assignment. It evaluates the operands of Target once,
// checks and reads it, evaluates Value and stores that. It yields the new value,
// or the one it read if YieldsOld is set.
type Update struct {
	Target    Place
	Value     Expr // has one *Old, which is the first thing that it evaluates
	YieldsOld bool
}

// Old is the value that the enclosing Update has read.
type Old struct{ Of Type }

func (*Local) isPlace()    {}
func (*Global) isPlace()   {}
func (*FieldOf) isPlace()  {}
func (*Element) isPlace()  {}
func (*Entry) isPlace()    {}
func (*Property) isPlace() {}
