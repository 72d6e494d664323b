package loader

import (
	"iter"
	"math/bits"
	"slices"

	"fool/internal/bytecode"
)

// variableSet has a bit for each of a function's first variables. The rest count
// as always live, which keeps the analysis linear however long the function is.
type variableSet uint64

// TrackedVariables is how many variables of a function have their liveness worked out.
const TrackedVariables = 63

func (s variableSet) Has(variable int) bool {
	return variable >= TrackedVariables || s&(1<<variable) != 0
}

func (s variableSet) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; rest != 0 && yield(bits.TrailingZeros64(uint64(rest))); {
			rest &= rest - 1
		}
	}
}

// Analysis is what the engines need to know of the variables and jumps of a function.
type Analysis struct {
	Live                 []variableSet // before each instruction
	References, Assigned variableSet
	HasLoops             bool
	MakesTailCalls       bool
}

// Analysis says which variables the function reads and writes, and when. It is worked out on first use.
func (f *Function) Analysis() *Analysis {
	f.analysed.Do(func() { f.analysis = analyse(f) })
	return f.analysis
}

func analyse(f *Function) *Analysis {
	a := &Analysis{Live: liveVariables(f.Code)}
	for i, variable := range f.Variables[:min(len(f.Variables), TrackedVariables)] {
		if variable.Type.IsTraced() {
			a.References |= 1 << i
		}
	}
	for address, instruction := range f.Code {
		switch {
		case instruction.Op.Operand() == bytecode.LabelOperand && int(instruction.Operand) <= address:
			a.HasLoops = true
		case instruction.Op == bytecode.Store && instruction.Operand < TrackedVariables:
			a.Assigned |= 1 << instruction.Operand
		case instruction.Op == bytecode.TailCall || instruction.Op == bytecode.TailCallVirtual:
			a.MakesTailCalls = true
		}
	}
	return a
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
		live[address] = 1<<TrackedVariables - 1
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
		case instruction.Op == bytecode.Load && instruction.Operand < TrackedVariables:
			set |= 1 << instruction.Operand
		case instruction.Op == bytecode.Store && instruction.Operand < TrackedVariables:
			set &^= 1 << instruction.Operand
		}
		changed = changed || set != live[address]
		live[address] = set
	}
	return changed
}
