package ir

import "fool/internal/source"

// Stmt is a node that runs for its effect. Its At is where it starts in the source.
type Stmt interface{ isStmt() }

// Block runs statements in order.
type Block struct{ Stmts []Stmt }

// Eval evaluates an expression and drops its value, if it has one.
type Eval struct {
	At    source.Offset
	Value Expr
}

// If runs one of two statements. Else may be nil.
type If struct {
	At         source.Offset
	Cond       Expr
	Then, Else Stmt
}

// Loop repeats Body and then Step while Cond holds. Step may be nil.
type Loop struct {
	At         source.Offset // of the condition
	Cond       Expr
	Body, Step Stmt
	BodyFirst  bool // the first test comes after the first turn
}

// Switch starts at the case that lists the value of an Int or Char, or else at
// the default one, and runs on through the cases that follow.
type Switch struct {
	At    source.Offset
	Value Expr
	Cases []Case
}

// Case is one entry point of a Switch.
type Case struct {
	Values    []int32
	IsDefault bool
	Body      Stmt
}

// Break leaves Target, an enclosing *Loop or *Switch. Like Continue and Return,
// it never leaves a Sequence.
type Break struct {
	At     source.Offset
	Target Stmt
}

// Continue goes on with the Step of an enclosing loop.
type Continue struct {
	At     source.Offset
	Target *Loop
}

// Return ends the function. Value is nil in a Void one.
type Return struct {
	At    source.Offset
	Value Expr
}

// TailCall returns what a Static or Virtual call of a class's method returns. The
// callee takes over the frame, so the caller is missing from call stacks.
type TailCall struct{ Call *Call }

func (*TailCall) isStmt() {}
func (*Block) isStmt()    {}
func (*Eval) isStmt()     {}
func (*If) isStmt()       {}
func (*Loop) isStmt()     {}
func (*Switch) isStmt()   {}
func (*Break) isStmt()    {}
func (*Continue) isStmt() {}
func (*Return) isStmt()   {}
