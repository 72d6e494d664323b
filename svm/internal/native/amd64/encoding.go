// Package amd64 is the encoder for x86-64. It uses only instructions that every such processor has.
//
// An instruction is an optional REX byte, an opcode, and a ModRM byte that names a register
// and a second operand, which is a register or an address. This file writes that form, and
// instructions.go chooses the opcodes.
package amd64

import (
	"fool/svm/internal/native/asm"
	"fool/svm/internal/repr"
)

// register is the processor's own number for one.
type register uint8

const (
	rax register = iota
	rcx
	rdx
	rbx
	rsp
	rbp
	rsi
	rdi
	r8
	r9
	r10
	r11
	r12
	r13
	r14
	r15
)

// The scratch register is rcx because a shift takes its count there.
var (
	allocatable = [...]register{rbx, rsi, rdi, r8, r9, r10, r11, r12, r13, rbp, rdx, rax}
	fixed       = [...]register{-asm.Scratch: rcx, -asm.HeapBase: r15, -asm.Budget: r14, -asm.StackPointer: rsp, -asm.Kept: rbp}
)

// Processor describes x86-64. A call pushes its return address, which so ends the callee's frame.
var Processor = &asm.Processor{
	Registers: len(allocatable), Dividing: 0b11 << (len(allocatable) - 2),
	FrameBytes: func(slots int) int { return (slots + 1) * repr.WordBytes },
	NewEncoder: func(buffer *asm.Buffer, _ bool) asm.Encoder { return encoder{buffer} },
}

type encoder struct{ *asm.Buffer }

func physical(r asm.Register) register {
	if r < 0 {
		return fixed[-r]
	}
	return allocatable[r]
}

// operand is a register, or the memory at base + index<<shift + offset.
type operand struct {
	base, index        register
	isMemory, hasIndex bool
	shift              uint8
	offset             int32
}

func direct(r register) operand { return operand{base: r} }

func offsetFrom(base register, offset int32) operand {
	return operand{base: base, isMemory: true, offset: offset}
}

func indexed(base, index register, shift uint8) operand {
	return operand{base: base, index: index, isMemory: true, hasIndex: true, shift: shift}
}

func memory(a asm.Address) operand {
	o := offsetFrom(physical(a.Base), int32(a.Offset))
	if a.Index != asm.NoRegister {
		o.index, o.hasIndex, o.shift = physical(a.Index), true, a.Shift
	}
	return o
}

// place is for a location that is not a constant.
func place(l asm.Location) operand {
	if l.Kind == asm.InSlot {
		return offsetFrom(rsp, int32(l.N*repr.WordBytes))
	}
	return direct(physical(l.Register()))
}

// instruction writes one whose opcode is a byte, or 0x0F and a byte. Some opcodes
// have only one operand, and take a further three bits of opcode in place of reg.
func (e encoder) instruction(wide bool, opcode uint16, reg register, o operand) {
	const rex, rexWide = 0x40, 8
	prefix := byte(reg>>3<<2 | o.index>>3<<1 | o.base>>3)
	if wide {
		prefix |= rexWide
	}
	if prefix != 0 {
		e.Bytes(rex | prefix)
	}
	if opcode > 0xFF {
		e.Bytes(byte(opcode >> 8))
	}
	e.Bytes(byte(opcode))
	e.modRM(reg&7, o)
}

func (e encoder) modRM(reg register, o operand) {
	const noOffset, byteOffset, fullOffset, noMemory = 0, 1, 2, 3
	base, mode := o.base&7, register(fullOffset)
	switch {
	case !o.isMemory:
		mode = noMemory
	case o.offset == 0 && base != rbp: // with no offset, rbp's number means the instruction pointer
		mode = noOffset
	case fitsByte(int64(o.offset)):
		mode = byteOffset
	}
	switch { // rsp's number says that a byte with a base and an index follows, and there that there is no index
	case o.hasIndex:
		e.Bytes(byte(mode<<6|reg<<3|rsp), o.shift<<6|byte(o.index&7<<3|base))
	case o.isMemory && base == rsp:
		e.Bytes(byte(mode<<6|reg<<3|rsp), byte(rsp<<3|base))
	default:
		e.Bytes(byte(mode<<6 | reg<<3 | base))
	}
	switch mode {
	case byteOffset:
		e.Bytes(byte(o.offset))
	case fullOffset:
		e.Word32(uint32(o.offset))
	}
}

func fitsByte(k int64) bool { return k == int64(int8(k)) }

// immediate returns a constant that an instruction can hold. The processor extends its sign.
func immediate(wide bool, l asm.Location) (int32, bool) {
	return int32(l.N), l.Kind == asm.Constant && (!wide || l.N == int64(int32(l.N)))
}

// withImmediate writes an instruction that has a longer and a shorter form, whose opcode is 2 higher.
func (e encoder) withImmediate(wide bool, opcode uint16, reg register, o operand, k int32) {
	if fitsByte(int64(k)) {
		e.instruction(wide, opcode+2, reg, o)
		e.Bytes(byte(k))
	} else {
		e.instruction(wide, opcode, reg, o)
		e.Word32(uint32(k))
	}
}

// relative writes a distance to a label, counted from the end of the instruction.
func (e encoder) relative(to *asm.Label) {
	e.Refer(to)
	e.Word32(0)
}

func (e encoder) Patch(at, target int) { e.Or32(at, uint32(target-(at+4))) }

func (e encoder) Align() {
	const boundary, longestNop = 64, 8
	nops := [...]string{
		"\x90", "\x66\x90", "\x0F\x1F\x00", "\x0F\x1F\x40\x00", "\x0F\x1F\x44\x00\x00", "\x66\x0F\x1F\x44\x00\x00",
		"\x0F\x1F\x80\x00\x00\x00\x00", "\x0F\x1F\x84\x00\x00\x00\x00\x00",
	}
	for e.Position()%boundary != 0 {
		e.Code = append(e.Code, nops[min(boundary-e.Position()%boundary, longestNop)-1]...)
	}
}
