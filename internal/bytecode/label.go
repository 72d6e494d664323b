package bytecode

import "slices"

// Label names an address in a function. It may be jumped to before it is placed:
// such jumps are remembered, and patched when the address becomes known.
type Label struct {
	Name    string
	Address int
	Placed  bool
	Waiting []int // addresses of the jumps still to patch
}

// Emit appends an instruction.
func (f *Function) Emit(instruction Instruction) {
	if len(f.Code) == cap(f.Code) { // append adds only a quarter to a long slice, and so leaves many copies behind
		f.Code = slices.Grow(f.Code, len(f.Code))
	}
	f.Code = append(f.Code, instruction)
}

// EmitJump appends a branch instruction whose operand is the address of target.
func (f *Function) EmitJump(instruction Instruction, target *Label) {
	if target.Placed {
		instruction.Operand = int64(target.Address)
	} else {
		target.Waiting = append(target.Waiting, len(f.Code))
	}
	f.Emit(instruction)
}

// Place gives label the address of the next instruction and backpatches the jumps to it.
func (f *Function) Place(label *Label) {
	label.Address, label.Placed = len(f.Code), true
	for _, jump := range label.Waiting {
		f.Code[jump].Operand = int64(label.Address)
	}
	label.Waiting = nil
	f.Labels = append(f.Labels, label)
}
