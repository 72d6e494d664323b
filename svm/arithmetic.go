package svm

import "fool/internal/bytecode"

// calculate defines the arithmetic instructions. A divisor must not be zero.
func calculate(op bytecode.Op, x, y word) word {
	switch op {
	case bytecode.Add:
		return word(int32(x + y))
	case bytecode.Sub:
		return word(int32(x - y))
	case bytecode.Mult:
		return word(int32(x * y))
	case bytecode.Div:
		return word(int32(x / y))
	case bytecode.Shl:
		return word(int32(x) << (y & 31))
	case bytecode.Shr:
		return x >> (y & 31)
	case bytecode.Ushr:
		return word(int32(uint32(x) >> (y & 31)))
	case bytecode.LongAdd:
		return x + y
	case bytecode.LongSub:
		return x - y
	case bytecode.LongMult:
		return x * y
	case bytecode.LongDiv:
		return x / y
	case bytecode.Rem, bytecode.LongRem:
		return x % y
	case bytecode.LongShl:
		return x << (y & 63)
	case bytecode.LongShr:
		return x >> (y & 63)
	case bytecode.LongUshr:
		return word(uint64(x) >> (y & 63))
	case bytecode.NatAdd:
		return word(uint32(x + y))
	case bytecode.NatSub:
		return max(x-y, 0)
	case bytecode.NatMult:
		return word(uint32(x * y))
	case bytecode.And:
		return x & y
	case bytecode.Or:
		return x | y
	default:
		return x ^ y
	}
}

// isTaken defines the branch instructions.
func isTaken(op bytecode.Op, operands []word) bool {
	switch op {
	case bytecode.BranchTrue:
		return operands[0] != 0
	case bytecode.BranchFalse:
		return operands[0] == 0
	case bytecode.BranchEqual:
		return operands[0] == operands[1]
	case bytecode.BranchNotEqual:
		return operands[0] != operands[1]
	case bytecode.BranchLess:
		return operands[0] < operands[1]
	case bytecode.BranchLessOrEqual:
		return operands[0] <= operands[1]
	case bytecode.BranchGreater:
		return operands[0] > operands[1]
	case bytecode.BranchGreaterOrEqual:
		return operands[0] >= operands[1]
	default:
		return true
	}
}
