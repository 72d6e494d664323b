package step

import (
	"fmt"
	"slices"
	"strings"

	"fool/internal/bytecode"
)

// trace writes the instruction that is about to run, and the top of its operands.
func (s *Stepper) trace() {
	const shown = 4
	frame := s.frames[len(s.frames)-1]
	f, operands := frame.function, ""
	for types, depth := f.Facts[frame.address].Stack, 1; types != nil && depth <= shown; types, depth = types.Below, depth+1 {
		operands = " " + s.Slot("", 0, types.Top, s.Stack[s.top-depth]).Value + operands
	}
	instruction := f.Code[frame.address]
	if !s.Module.IsTranslation {
		s.Host.Trace(int(instruction.Line), fmt.Sprint(f.Name, "+", frame.address), s.Module.Spell(f.Function, instruction), operands)
		return
	}
	// The other machine's instructions start where their labels are.
	first, _ := slices.BinarySearchFunc(f.Labels, frame.address, func(label *bytecode.Label, address int) int { return label.Address - address })
	for i := first; i < len(f.Labels) && f.Labels[i].Address == frame.address; i++ {
		number, text, _ := strings.Cut(f.Labels[i].Name, " ")
		s.Host.Trace(int(instruction.Line), f.Name+"+"+number, text, operands)
	}
}
