// Package arm64 is the encoder for 64-bit ARM.
//
// Every instruction is 32 bits, with its registers in fixed places, so a constant or an offset
// that does not fit must be built in a register first. This file does that, and
// instructions.go chooses the opcodes.
package arm64

import (
	"math/bits"

	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// register is the processor's own number for one.
type register uint32

// Left alone are x18, which belongs to the system, and x28 and x29, which are Go's.
const (
	scratch   register = 16
	temporary register = 17 // the encoder's own
	link      register = 30 // a call leaves its return address here; once Enter has saved that, it is a second temporary
	zero      register = 31 // where an instruction takes no stack pointer
	sp        register = 31
)

var (
	allocatable = [...]register{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 19, 20, 21, 22, 23, 24, 25}
	fixed       = [...]register{-asm.Scratch: scratch, -asm.HeapBase: 26, -asm.Budget: 27, -asm.StackPointer: sp, -asm.Kept: link}
)

// pairBytes is what the stack pointer must be a multiple of.
const pairBytes = 16

// Processor describes arm64.
var Processor = &asm.Processor{
	Registers:  len(allocatable),
	FrameBytes: func(slots int) int { return (slots + 2) / 2 * pairBytes },
	NewEncoder: func(buffer *asm.Buffer, isLong bool) asm.Encoder { return encoder{buffer, isLong} },
}

type encoder struct {
	*asm.Buffer
	isLong bool
}

func physical(r asm.Register) register {
	if r < 0 {
		return fixed[-r]
	}
	return allocatable[r]
}

// instruction writes one with a destination and two sources. Other fields are in the opcode.
func (e encoder) instruction(opcode uint32, wide bool, to, a, b register) {
	if wide {
		opcode |= 1 << 31
	}
	e.Word32(opcode | uint32(b<<16|a<<5|to))
}

// constant builds a number 16 bits at a time, starting from all zeros or from all ones.
func (e encoder) constant(to register, k int64) {
	const movz, movn, movk = 0x52800000, 0x12800000, 0x72800000
	opcode, background := uint32(movz), uint16(0)
	if k < 0 {
		opcode, background = movn, 0xFFFF
	}
	for quarter := range uint32(4) {
		part := uint16(k >> (16 * quarter))
		if isNeeded := part != background || quarter == 0 && (k == 0 || k == -1); !isNeeded {
			continue
		}
		if opcode == movn {
			part = ^part
		}
		e.instruction(opcode|quarter<<21|uint32(part)<<5, true, to, 0, 0)
		opcode = movk
	}
}

const immediateBits = 12

// addImmediate writes add or sub with a number of 12 bits, perhaps shifted by 12, if k is one.
func (e encoder) addImmediate(setsFlags, wide bool, to, a register, k int64) bool {
	const add, subtracts, flags, shifted = 0x11000000, 1 << 30, 1 << 29, 1 << 22
	opcode := uint32(add)
	if k < 0 || k == 0 && setsFlags { // only a subtraction of 0 sets the carry as a comparison does
		opcode, k = opcode|subtracts, -k
	}
	if setsFlags {
		opcode |= flags
	}
	if k != 0 && k%(1<<immediateBits) == 0 {
		opcode, k = opcode|shifted, k>>immediateBits
	}
	if k < 0 || k >= 1<<immediateBits {
		return false
	}
	e.instruction(opcode|uint32(k)<<10, wide, to, a, 0)
	return true
}

// addOffset adds any number to an address, which may be the stack pointer.
func (e encoder) addOffset(to, base register, offset int64) {
	const addExtended = 0x0B206000
	if !e.addImmediate(false, true, to, base, offset) {
		e.constant(link, offset)
		e.instruction(addExtended, true, to, base, link)
	}
}

// maskImmediate returns the fields with which and, orr and eor hold a constant, if that is one run of ones.
func maskImmediate(wide bool, k int64) (uint32, bool) {
	size, isWide := 32, 0
	if wide {
		size, isWide = 64, 1
	}
	start, ones := bits.TrailingZeros64(uint64(k)), bits.OnesCount64(uint64(k))
	if ones == 0 || ones == size || uint64(k)>>start != 1<<ones-1 {
		return 0, false
	}
	return uint32(isWide<<22 | (size-start)%size<<16 | (ones-1)<<10), true
}

// The opcodes of a narrow load and store with an offset that is not scaled.
const (
	load  = 0xB8400000
	store = 0xB8000000
)

// access writes a load or a store. It may overwrite spare and link.
func (e encoder) access(opcode uint32, wide bool, data, base register, offset int64, spare register) {
	const scaled, doubleWord = 1 << 24, 1 << 30
	size := int64(4)
	if wide {
		opcode, size = opcode|doubleWord, 8
	}
	switch {
	case offset >= 0 && offset%size == 0 && offset/size < 1<<immediateBits:
		e.instruction(opcode|scaled|uint32(offset/size)<<10, false, data, base, 0)
	case -256 <= offset && offset < 256:
		e.instruction(opcode|uint32(offset&0x1FF)<<12, false, data, base, 0)
	default:
		rest := offset & (1<<immediateBits - 1) &^ (size - 1)
		e.addOffset(spare, base, offset-rest)
		e.access(opcode, wide, data, spare, rest, spare)
	}
}

func (e encoder) accessAt(opcode uint32, wide bool, data register, at asm.Address) {
	base := physical(at.Base)
	if at.Index != asm.NoRegister {
		e.instruction(opcodes[ssa.Add]|uint32(at.Shift)<<10, true, temporary, base, physical(at.Index))
		base = temporary
	}
	e.access(opcode, wide, data, base, at.Offset, temporary)
}

func (e encoder) accessSlot(opcode uint32, data register, slot asm.Location) {
	e.access(opcode, true, data, sp, slot.N*repr.WordBytes, link)
}

// The instructions that refer to a label.
const (
	branch, branchAndLink, branchIf = 0x14000000, 0x94000000, 0x54000000
	pageAddress                     = 0x90000000 // adrp
)

func (e encoder) Patch(at, target int) {
	words := uint32((target - at) / 4)
	switch instruction := e.Read32(at); {
	case instruction == branch || instruction == branchAndLink:
		e.Or32(at, words&(1<<26-1))
	case instruction&^0xF == branchIf:
		e.Or32(at, words&(1<<19-1)<<5)
	default: // an adrp, which finds the page, and an add of the rest
		pages := uint32(target>>immediateBits - at>>immediateBits)
		e.Or32(at, pages&3<<29|pages>>2&(1<<19-1)<<5)
		e.Or32(at+4, uint32(target)&(1<<immediateBits-1)<<10)
	}
}

func (e encoder) Align() {
	const boundary, nop = 16, 0xD503201F
	for e.Position()%boundary != 0 {
		e.Word32(nop)
	}
}
