// Package asm says what the compiler needs of a processor, in terms that suit any.
// Packages amd64 and arm64 implement it, and are the only ones that know a real instruction.
package asm

import "fool/svm/internal/native/ssa"

// Register is one of those that the allocator hands out, from 0 up, or one with a fixed job.
type Register int8

// The registers with a fixed job.
const (
	NoRegister Register = -1 - iota
	Scratch             // holds nothing from one instruction of the compiler's to the next
	HeapBase            // the address of cell 0
	Budget              // see annex.Budget
	StackPointer
	// Kept is the one register that Go needs as it left it. It may be one of the allocator's too.
	Kept
)

// Kind is a kind of Location.
type Kind uint8

// The kinds.
const (
	Nowhere Kind = iota
	InRegister
	InSlot // a word of the frame, counted up from the stack pointer
	Constant
)

// Location says where a value is. A narrow constant has zeros in its upper half, as it would in a register.
type Location struct {
	Kind Kind
	N    int64
}

// At returns the register as a Location.
func (r Register) At() Location { return Location{InRegister, int64(r)} }

// Number returns the Location of a constant.
func Number(k int64) Location { return Location{Constant, k} }

// Register returns the register that the location is, or NoRegister.
func (l Location) Register() Register {
	if l.Kind != InRegister {
		return NoRegister
	}
	return Register(l.N)
}

// Address is Base + Index<<Shift + Offset. Index may be NoRegister.
type Address struct {
	Base, Index Register
	Shift       uint8
	Offset      int64
}

// Processor describes one.
type Processor struct {
	Registers int // for the allocator
	// Dividing is the registers, a bit for each, that a division or a MulHigh overwrites.
	Dividing uint32
	// FrameBytes returns the size of a frame of so many slots. Its last word is the return address.
	FrameBytes func(slots int) int
	// NewEncoder starts a piece of code. isLong says that it may be too long for the usual jumps.
	NewEncoder func(buffer *Buffer, isLong bool) Encoder
}

// Encoder appends instructions to a Buffer. A destination may be the same register as any operand.
type Encoder interface {
	// Move copies a whole word, and leaves the flags alone. Only a constant that goes to a slot overwrites Scratch.
	Move(to, from Location)
	// Compute does any operation from ssa.Add to ssa.Address. Those of one operand ignore b.
	Compute(op ssa.Op, wide bool, to, a Register, b Location)
	Load(wide bool, to Register, from Address)
	// Store takes a register or a constant.
	Store(wide bool, to Address, from Location)

	// Compare sets the flags, which the next three read.
	Compare(wide bool, a Register, b Location)
	Set(cond ssa.Cond, to Register)
	Select(cond ssa.Cond, to Register, yes, no Location)
	JumpIf(cond ssa.Cond, to *Label)
	// Spend takes from Budget, and sets the flags as a Compare of the two would.
	Spend(amount int64)

	Jump(to *Label)
	JumpAt(address Register)
	// JumpThrough goes to one of the addresses in a table of words.
	JumpThrough(table *Label, index Register)
	Call(to *Label)
	CallAt(address Register)
	// Enter makes a frame at the start of a function, and Leave removes it before a Return or a tail call.
	Enter(frameBytes int)
	Leave(frameBytes int)
	Return()

	// Align pads the code so that a loop which starts here is fetched in as few pieces as may be.
	Align()
	// Patch completes an instruction that Buffer.Refer has been told of.
	Patch(at, target int)
}
