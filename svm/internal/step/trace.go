package step

import "fmt"

// trace writes the instruction that is about to run, and the top of its operands.
func (s *Stepper) trace() {
	const shown = 4
	frame := s.frames[len(s.frames)-1]
	f, operands := frame.function, ""
	for types, depth := f.Facts[frame.address].Stack, 1; types != nil && depth <= shown; types, depth = types.Below, depth+1 {
		operands = " " + s.Slot("", 0, types.Top, s.Stack[s.top-depth]).Value + operands
	}
	instruction := f.Code[frame.address]
	s.Host.Trace(int(instruction.Line), fmt.Sprint(f.Name, "+", frame.address), s.Module.Spell(f.Function, instruction), operands)
}
