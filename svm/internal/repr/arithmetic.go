package repr

import "fool/internal/bytecode"

// Calculate defines the arithmetic instructions. A divisor must not be zero.
func Calculate(op bytecode.Op, x, y Word) Word {
	switch op {
	case bytecode.Add:
		return Word(int32(x + y))
	case bytecode.Sub:
		return Word(int32(x - y))
	case bytecode.Mult:
		return Word(int32(x * y))
	case bytecode.Div:
		return Word(int32(x / y))
	case bytecode.Shl:
		return Word(int32(x) << (y & 31))
	case bytecode.Shr:
		return x >> (y & 31)
	case bytecode.Ushr:
		return Word(int32(uint32(x) >> (y & 31)))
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
		return Word(uint64(x) >> (y & 63))
	case bytecode.NatAdd:
		return Word(uint32(x + y))
	case bytecode.NatSub:
		return max(x-y, 0)
	case bytecode.NatMult:
		return Word(uint32(x * y))
	case bytecode.And:
		return x & y
	case bytecode.Or:
		return x | y
	default:
		return x ^ y
	}
}

// IsTaken defines the branch instructions.
func IsTaken(op bytecode.Op, operands []Word) bool {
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
