package svm

import (
	"slices"

	"fool/internal/bytecode"
)

// variableSet has a bit for each of a function's first variables. The rest count
// as always live, which keeps the analysis linear however long the function is.
type variableSet uint64

const trackedVariables = 63

func (s variableSet) has(variable int) bool {
	return variable >= trackedVariables || s&(1<<variable) != 0
}

// liveVariables returns, for each instruction, the variables whose present value
// may yet be read. A dead variable need not be zeroed, stored to or kept alive.
func liveVariables(code []bytecode.Instruction) []variableSet {
	const maxPasses = 16 // each level of nested loops can take one more
	live := make([]variableSet, len(code)+1)
	for range maxPasses {
		if !propagateLiveness(code, live) {
			return live
		}
	}
	for address := range live {
		live[address] = 1<<trackedVariables - 1
	}
	return live
}

// propagateLiveness makes one backward pass, and reports whether it changed anything.
func propagateLiveness(code []bytecode.Instruction, live []variableSet) bool {
	changed := false
	for address, instruction := range slices.Backward(code) {
		var set variableSet
		if instruction.Op.FallsThrough() {
			set = live[address+1]
		}
		switch {
		case instruction.Op.Operand() == bytecode.LabelOperand:
			set |= live[instruction.Operand]
		case instruction.Op == bytecode.Load && instruction.Operand < trackedVariables:
			set |= 1 << instruction.Operand
		case instruction.Op == bytecode.Store && instruction.Operand < trackedVariables:
			set &^= 1 << instruction.Operand
		}
		changed = changed || set != live[address]
		live[address] = set
	}
	return changed
}
