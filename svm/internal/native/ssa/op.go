package ssa

// Op is the operation of a Value. In the comments, a, b, c and d are its Args.
type Op uint8

// The operations.
const (
	Const Op = iota // K
	Heap            // the address of cell 0
	Param           // what came in argument register K
	Phi
	replaced // by a; see replaceBy
	// Narrow is a, where that has just been found to be of type K. It keeps the loads that rely on this below the test.
	Narrow

	Add
	Sub
	Mul
	MulHigh // the upper half of the signed 128-bit product
	Div     // b is not zero
	Rem
	And
	Or
	Xor
	Shl // by b modulo the width
	Sar // copying the sign
	Shr // filling with zeros
	SignExtend
	ZeroExtend
	Truncate
	Address // of cell a
	Compare // 1 if Cond holds of a and b, or else 0
	Select  // c if Cond holds of a and b, or else d

	Load
	Store // c
	Known // the memory holds c already

	// Check ends the run unless Cond holds of a and b. Any further Args are the operands
	// that explain why. If K is not 0, it is the step limit that is checked, for K steps.
	Check
	Poll   // use up K of the budget, and let Go run if none is left
	Help   // have Go carry out the stack instruction on these operands; K is for the caller to use
	Call   // function K
	CallAt // the address that is the last operand
	// CallRoutine calls the address that is at offset K from Heap. That code keeps every register, and changes only what Writes says.
	CallRoutine

	Jump
	Branch // on Cond of a and b
	Switch // on a, which is an index into the block's Cases
	Return
	TailCall
	TailCallAt
	Unreachable
)

func (op Op) endsBlock() bool { return op >= Jump }

// hasEffect reports whether the instruction is needed even if its value is not.
func (op Op) hasEffect() bool { return op == Store || op >= Check }

// isPure reports whether the value depends on the arguments alone.
func (op Op) isPure() bool { return Narrow <= op && op <= Select }

// IsCommutative reports whether a and b may change places.
func (op Op) IsCommutative() bool {
	return op == Add || op == Mul || op == And || op == Or || op == Xor
}

// IsCall reports whether the instruction runs other machine code, which keeps no register, and then goes on.
func (op Op) IsCall() bool { return op == Call || op == CallAt }

// HasResult reports whether the instruction leaves a value.
func (op Op) HasResult() bool { return op <= Load || op == Help || op.IsCall() }

// Cond is a condition on two numbers, as the set of the five ways in which they can be
// related. So one condition implies another if it is a subset, and negation is complement.
type Cond uint8

const (
	lessAndBelow Cond = 1 << iota // less as signed numbers, and below as unsigned ones
	lessAndAbove
	greaterAndBelow
	greaterAndAbove
	// Equal is the fifth way.
	Equal
	anyRelation = Equal<<1 - 1
)

// The other conditions.
const (
	NotEqual       = anyRelation &^ Equal
	Less           = lessAndBelow | lessAndAbove
	LessOrEqual    = Less | Equal
	Greater        = greaterAndBelow | greaterAndAbove
	GreaterOrEqual = Greater | Equal
	Below          = lessAndBelow | greaterAndBelow
	BelowOrEqual   = Below | Equal
	Above          = lessAndAbove | greaterAndAbove
	AboveOrEqual   = Above | Equal
)

// Negated returns the condition that holds exactly when c does not.
func (c Cond) Negated() Cond { return anyRelation &^ c }

// mirrored returns the same condition for the operands in the other order.
func (c Cond) mirrored() Cond {
	return c&Equal | c&lessAndBelow<<3 | c&lessAndAbove<<1 | c&greaterAndBelow>>1 | c&greaterAndAbove>>3
}

func (c Cond) implies(other Cond) bool { return c&^other == 0 }

// relation returns the one way in which two constants are related.
func relation(a, b int64) Cond {
	switch below := uint64(a) < uint64(b); {
	case a == b:
		return Equal
	case a < b && below:
		return lessAndBelow
	case a < b:
		return lessAndAbove
	case below:
		return greaterAndBelow
	default:
		return greaterAndAbove
	}
}
