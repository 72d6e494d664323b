package amd64

import (
	"math"

	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// The opcodes. Those of a group are told apart by the number after it.
const (
	movTo, movFrom, movImmediate = 0x8B, 0x89, 0xC7
	movSigned, movByte           = 0x63, 0x0FB6
	lea, test                    = 0x8D, 0x85
	imul, imulImmediate          = 0x0FAF, 0x69
	cmov, set                    = 0x0F40, 0x0F90 // plus a condition

	arithmeticGroup           = 0x81
	add, or, and, sub, xor    = 0, 1, 4, 5, 6
	cmp                       = 7
	shiftGroup, shiftByCL     = 0xC1, 0xD3
	shl, shr, sar             = 4, 5, 7
	unaryGroup                = 0xF7
	neg, imulDouble, idiv     = 3, 5, 7
	indirectGroup, call, jump = 0xFF, 2, 4
)

var (
	groupNumbers = [...]register{ssa.Add: add, ssa.Sub: sub, ssa.And: and, ssa.Or: or, ssa.Xor: xor, ssa.Shl: shl, ssa.Sar: sar, ssa.Shr: shr}
	conditions   = [...]uint16{
		ssa.Below: 0x2, ssa.AboveOrEqual: 0x3, ssa.Equal: 0x4, ssa.NotEqual: 0x5, ssa.BelowOrEqual: 0x6, ssa.Above: 0x7,
		ssa.Less: 0xC, ssa.GreaterOrEqual: 0xD, ssa.LessOrEqual: 0xE, ssa.Greater: 0xF,
	}
)

func (e encoder) Move(to, from asm.Location) {
	switch {
	case to.Kind == asm.InRegister:
		e.fetch(physical(to.Register()), from)
	case from.Kind != asm.InSlot:
		e.store(true, place(to), from)
	default: // by way of xmm0
		e.Bytes(0xF3)
		e.instruction(false, 0x0F7E, 0, place(from))
		e.Bytes(0x66)
		e.instruction(false, 0x0FD6, 0, place(to))
	}
}

func (e encoder) fetch(to register, from asm.Location) {
	const movShort, rex, rexWide = 0xB8, 0x40, 0x48
	switch k, isSmall := immediate(true, from); {
	case from.Kind != asm.Constant:
		e.copy(to, place(from))
	case uint64(from.N) <= math.MaxUint32:
		if to >= r8 {
			e.Bytes(rex | 1)
		}
		e.Bytes(movShort + byte(to&7))
		e.Word32(uint32(from.N))
	case isSmall:
		e.instruction(true, movImmediate, 0, direct(to))
		e.Word32(uint32(k))
	default:
		e.Bytes(rexWide|byte(to>>3), movShort+byte(to&7))
		e.Word64(uint64(from.N))
	}
}

func (e encoder) copy(to register, from operand) {
	if from != direct(to) {
		e.instruction(true, movTo, to, from)
	}
}

// operand puts a constant into the scratch register.
func (e encoder) operand(l asm.Location) operand {
	if l.Kind != asm.Constant {
		return place(l)
	}
	e.fetch(rcx, l)
	return direct(rcx)
}

func (e encoder) Load(wide bool, to asm.Register, from asm.Address) {
	e.instruction(wide, movTo, physical(to), memory(from))
}

func (e encoder) Store(wide bool, to asm.Address, from asm.Location) { e.store(wide, memory(to), from) }

func (e encoder) store(wide bool, to operand, from asm.Location) {
	if k, isSmall := immediate(wide, from); isSmall {
		e.instruction(wide, movImmediate, 0, to)
		e.Word32(uint32(k))
	} else {
		e.instruction(wide, movFrom, e.operand(from).base, to)
	}
}

func (e encoder) Compute(op ssa.Op, wide bool, to, a asm.Register, b asm.Location) {
	if op.IsCommutative() && b.Register() == to {
		a, b = to, a.At()
	}
	switch d, x := physical(to), physical(a); op {
	case ssa.SignExtend:
		e.instruction(true, movSigned, d, direct(x))
	case ssa.ZeroExtend:
		e.copy(d, direct(x))
	case ssa.Truncate: // every narrow instruction clears the upper half
		e.instruction(false, movTo, d, direct(x))
	case ssa.Address:
		e.instruction(true, lea, d, indexed(physical(asm.HeapBase), x, 2))
	case ssa.Shl, ssa.Sar, ssa.Shr:
		e.shift(groupNumbers[op], wide, d, x, b)
	case ssa.Mul:
		e.multiply(wide, d, x, b)
	case ssa.MulHigh, ssa.Div, ssa.Rem:
		e.divide(op, wide, d, x, b)
	default:
		e.twoAddress(groupNumbers[op], wide, d, x, b)
	}
}

// twoAddress does an operation whose instruction overwrites its first operand.
func (e encoder) twoAddress(op register, wide bool, to, a register, b asm.Location) {
	switch k, isSmall := immediate(wide, b); {
	case op == add && to != a && isSmall:
		e.instruction(wide, lea, to, offsetFrom(a, k))
	case op == add && to != a && b.Kind == asm.InRegister:
		e.instruction(wide, lea, to, indexed(a, place(b).base, 0))
	case to != a && b.Kind == asm.InRegister && place(b) == direct(to): // only a subtraction comes here
		e.instruction(wide, unaryGroup, neg, direct(to))
		e.instruction(wide, add<<3|3, to, direct(a))
	default:
		e.copy(to, direct(a))
		e.arithmetic(op, wide, to, b)
	}
}

func (e encoder) arithmetic(op register, wide bool, a register, b asm.Location) {
	if k, isSmall := immediate(wide, b); isSmall {
		e.withImmediate(wide, arithmeticGroup, op, direct(a), k)
	} else {
		e.instruction(wide, uint16(op)<<3|3, a, e.operand(b))
	}
}

func (e encoder) shift(op register, wide bool, to, a register, count asm.Location) {
	if count.Kind == asm.Constant {
		e.copy(to, direct(a))
		e.instruction(wide, shiftGroup, op, direct(to))
		e.Bytes(byte(count.N & 63))
		return
	}
	e.fetch(rcx, count)
	e.copy(to, direct(a))
	e.instruction(wide, shiftByCL, op, direct(to))
}

func (e encoder) multiply(wide bool, to, a register, b asm.Location) {
	switch k, isSmall := immediate(wide, b); {
	case isSmall && (k == 3 || k == 5 || k == 9): // a + a*2, a*4 or a*8
		e.instruction(wide, lea, to, indexed(a, a, uint8(k/4+1)))
	case isSmall:
		e.withImmediate(wide, imulImmediate, to, direct(a), k)
	default:
		e.copy(to, direct(a))
		e.instruction(wide, imul, to, e.operand(b))
	}
}

// divide uses the instructions that work on rdx and rax as one number.
func (e encoder) divide(op ssa.Op, wide bool, to, a register, b asm.Location) {
	const extendSign, rexWide = 0x99, 0x48
	e.fetch(rcx, b)
	e.copy(rax, direct(a))
	if op == ssa.MulHigh {
		e.instruction(true, unaryGroup, imulDouble, direct(rcx))
		e.copy(to, direct(rdx))
		return
	}
	// The processor traps on the least number divided by -1, so that becomes -a divided by 1.
	var ordinary asm.Label
	e.arithmetic(cmp, wide, rcx, asm.Number(-1))
	e.JumpIf(ssa.NotEqual, &ordinary)
	e.instruction(wide, unaryGroup, neg, direct(rax))
	e.instruction(wide, unaryGroup, neg, direct(rcx))
	if e.Place(&ordinary); wide {
		e.Bytes(rexWide)
	}
	e.Bytes(extendSign)
	if e.instruction(wide, unaryGroup, idiv, direct(rcx)); op == ssa.Div {
		e.copy(to, direct(rax))
	} else {
		e.copy(to, direct(rdx))
	}
}

func (e encoder) Compare(wide bool, a asm.Register, b asm.Location) {
	if x := physical(a); b == asm.Number(0) {
		e.instruction(wide, test, x, direct(x))
	} else {
		e.arithmetic(cmp, wide, x, b)
	}
}

func (e encoder) Set(cond ssa.Cond, to asm.Register) {
	e.instruction(false, set+conditions[cond], 0, direct(rcx))
	e.instruction(false, movByte, physical(to), direct(rcx))
}

func (e encoder) Select(cond ssa.Cond, to asm.Register, yes, no asm.Location) {
	if yes.Register() == to {
		cond, yes, no = cond.Negated(), no, yes
	}
	e.fetch(physical(to), no)
	e.instruction(true, cmov+conditions[cond], physical(to), e.operand(yes))
}

func (e encoder) Spend(amount int64) {
	e.arithmetic(sub, true, physical(asm.Budget), asm.Number(amount))
}

// short writes a jump of two bytes, if the label is known to be near enough.
func (e encoder) short(opcode byte, to *asm.Label) bool {
	distance := int64(to.Position - (e.Position() + 2))
	if !to.IsPlaced || !fitsByte(distance) {
		return false
	}
	e.Bytes(opcode, byte(distance))
	return true
}

func (e encoder) JumpIf(cond ssa.Cond, to *asm.Label) {
	if code := byte(conditions[cond]); !e.short(0x70+code, to) {
		e.Bytes(0x0F, 0x80+code)
		e.relative(to)
	}
}

func (e encoder) Jump(to *asm.Label) {
	if !e.short(0xEB, to) {
		e.Bytes(0xE9)
		e.relative(to)
	}
}

func (e encoder) JumpAt(address asm.Register) {
	e.instruction(false, indirectGroup, jump, direct(physical(address)))
}

func (e encoder) JumpThrough(table *asm.Label, index asm.Register) {
	e.Bytes(0x48, lea, byte(rcx<<3|rbp)) // lea rcx, [rip + distance]
	e.relative(table)
	e.instruction(false, indirectGroup, jump, indexed(rcx, physical(index), 3))
}

func (e encoder) Call(to *asm.Label) {
	e.Bytes(0xE8)
	e.relative(to)
}

func (e encoder) CallAt(address asm.Register) {
	e.instruction(false, indirectGroup, call, direct(physical(address)))
}

func (e encoder) Enter(frameBytes int) { e.moveStack(sub, frameBytes) }

func (e encoder) Leave(frameBytes int) { e.moveStack(add, frameBytes) }

func (e encoder) moveStack(op register, frameBytes int) {
	if slots := frameBytes - repr.WordBytes; slots > 0 {
		e.arithmetic(op, true, rsp, asm.Number(int64(slots)))
	}
}

func (e encoder) Return() { e.Bytes(0xC3) }
