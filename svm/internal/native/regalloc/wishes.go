package regalloc

import (
	"slices"

	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

// wishes knows which register would spare each value a move: the one that
// it is passed in, the one of the phi that it flows into, or the one that it had before.
type wishes struct {
	register []asm.Register // by value
	phi      []*ssa.Value
}

// longestChain is how many phis in a row a wish is passed along.
const longestChain = 4

func findWishes(f *ssa.Function) wishes {
	w := wishes{slices.Repeat([]asm.Register{asm.NoRegister}, f.ValueCount), make([]*ssa.Value, f.ValueCount)}
	for _, b := range slices.Backward(f.Blocks) {
		for _, phi := range b.Phis {
			for _, arg := range phi.Args {
				if other := w.phi[arg.ID]; arg.IsComputed() && (other == nil || b.IsHeader() && b.Loop.Contains(arg.Block)) {
					w.phi[arg.ID] = phi
				}
			}
		}
		for v := range b.Instructions {
			if !passesInRegisters(v.Op) {
				continue
			}
			for i, operand := range v.Operands() {
				w.register[operand.ID] = passedIn(v, i)
			}
		}
	}
	return w
}

func (w *wishes) of(v *ssa.Value) asm.Register {
	for range longestChain {
		if w.register[v.ID] != asm.NoRegister || w.phi[v.ID] == nil {
			break
		}
		v = w.phi[v.ID]
	}
	return w.register[v.ID]
}

// grant notes the register that a value has got, which the other arguments of its phi then wish for.
func (w *wishes) grant(v *ssa.Value, r asm.Register) {
	if phi := w.phi[v.ID]; phi != nil && w.of(phi) == asm.NoRegister {
		w.register[phi.ID] = r
	}
	w.register[v.ID] = r
}
