package ast

import (
	"strings"

	"fool/internal/ir"
)

// Relation returns what a comparison tests, and false for any other operator.
func (op Operator) Relation() (ir.Relation, bool) {
	switch op.Text {
	case "==":
		return ir.Equal, true
	case "!=":
		return ir.NotEqual, true
	case "<":
		return ir.Less, true
	case "<=":
		return ir.LessOrEqual, true
	case ">":
		return ir.Greater, true
	case ">=":
		return ir.GreaterOrEqual, true
	default:
		return 0, false
	}
}

// Arithmetic returns what an arithmetic, bit or shift operator computes, alone or
// in a compound assignment, an increment or a decrement.
func (op Operator) Arithmetic() ir.Operator {
	switch strings.TrimSuffix(op.Text, "=") {
	case "+", "++":
		return ir.Add
	case "-", "--":
		return ir.Subtract
	case "*":
		return ir.Multiply
	case "/":
		return ir.Divide
	case "%":
		return ir.Remainder
	case "&":
		return ir.BitAnd
	case "|":
		return ir.BitOr
	case "^":
		return ir.BitXor
	case "<<":
		return ir.ShiftLeft
	case ">>":
		return ir.ShiftRight
	default:
		return ir.ShiftRightUnsigned
	}
}
