package arm64

import (
	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

var (
	// opcodes has the narrow forms that take three registers.
	opcodes = [...]uint32{
		ssa.Add: 0x0B000000, ssa.Sub: 0x4B000000, ssa.Mul: 0x1B007C00, ssa.MulHigh: 0x1B407C00, ssa.Div: 0x1AC00C00,
		ssa.And: 0x0A000000, ssa.Or: 0x2A000000, ssa.Xor: 0x4A000000, ssa.Shl: 0x1AC02000, ssa.Sar: 0x1AC02800, ssa.Shr: 0x1AC02400,
	}
	conditions = [...]uint32{
		ssa.Equal: 0x0, ssa.NotEqual: 0x1, ssa.AboveOrEqual: 0x2, ssa.Below: 0x3, ssa.Above: 0x8, ssa.BelowOrEqual: 0x9,
		ssa.GreaterOrEqual: 0xA, ssa.Less: 0xB, ssa.Greater: 0xC, ssa.LessOrEqual: 0xD,
	}
)

const (
	signedBits, unsignedBits = 0x13000000, 0x53000000 // sbfm and ubfm, which move a field of bits
	subtractAndFlag          = 0x6B000000
	withMask                 = 0x18000000 // turns and, orr and eor into the forms that hold a constant
)

func (e encoder) Move(to, from asm.Location) {
	if to.Kind == asm.InRegister {
		e.fetch(physical(to.Register()), from)
	} else {
		e.accessSlot(store, e.operand(from, temporary), to)
	}
}

func (e encoder) fetch(to register, from asm.Location) {
	switch {
	case from.Kind == asm.Constant:
		e.constant(to, from.N)
	case from.Kind == asm.InSlot:
		e.accessSlot(load, to, from)
	case to == sp || from.Register() == asm.StackPointer:
		e.addOffset(to, physical(from.Register()), 0)
	case to != physical(from.Register()):
		e.instruction(opcodes[ssa.Or], true, to, zero, physical(from.Register()))
	}
}

// operand returns a register that holds a value, which is spare if it is in none yet.
func (e encoder) operand(l asm.Location, spare register) register {
	switch {
	case l.Kind == asm.InRegister:
		return physical(l.Register())
	case l == asm.Number(0):
		return zero
	default:
		e.fetch(spare, l)
		return spare
	}
}

func (e encoder) Load(wide bool, to asm.Register, from asm.Address) {
	e.accessAt(load, wide, physical(to), from)
}

func (e encoder) Store(wide bool, to asm.Address, from asm.Location) {
	e.accessAt(store, wide, e.operand(from, scratch), to)
}

func signed(wide bool, l asm.Location) int64 {
	if wide {
		return l.N
	}
	return int64(int32(l.N))
}

func (e encoder) Compute(op ssa.Op, wide bool, to, a asm.Register, b asm.Location) {
	const multiplyAndSubtract = 0x1B008000
	switch d, x := physical(to), physical(a); {
	case op == ssa.SignExtend:
		e.moveBits(signedBits, true, d, x, 0, 31)
	case op == ssa.ZeroExtend:
		e.fetch(d, a.At())
	case op == ssa.Truncate: // every narrow instruction clears the upper half
		e.instruction(opcodes[ssa.Or], false, d, zero, x)
	case op == ssa.Address:
		e.instruction(opcodes[ssa.Add]|2<<10, true, d, physical(asm.HeapBase), x)
	case op == ssa.Rem: // a - a/b*b
		y := e.operand(b, scratch)
		e.instruction(opcodes[ssa.Div], wide, temporary, x, y)
		e.instruction(multiplyAndSubtract|uint32(x)<<10, wide, d, temporary, y)
	case b.Kind != asm.Constant || !e.computeWithConstant(op, wide, d, x, b):
		e.instruction(opcodes[op], wide, d, x, e.operand(b, scratch))
	}
}

// computeWithConstant reports whether there is an instruction that can hold the constant.
func (e encoder) computeWithConstant(op ssa.Op, wide bool, to, a register, b asm.Location) bool {
	last := uint32(31)
	if wide {
		last = 63
	}
	switch count := uint32(b.N) & last; op {
	case ssa.Add:
		return e.addImmediate(false, wide, to, a, signed(wide, b))
	case ssa.And, ssa.Or, ssa.Xor:
		mask, fits := maskImmediate(wide, b.N)
		if fits {
			e.instruction(opcodes[op]^withMask|mask, wide, to, a, 0)
		}
		return fits
	case ssa.Shl:
		e.moveBits(unsignedBits, wide, to, a, -count&last, last-count)
	case ssa.Sar:
		e.moveBits(signedBits, wide, to, a, count, last)
	case ssa.Shr:
		e.moveBits(unsignedBits, wide, to, a, count, last)
	default:
		return false
	}
	return true
}

// moveBits takes bits 0 to highest of a register, and rotates them to the right.
func (e encoder) moveBits(opcode uint32, wide bool, to, a register, rotation, highest uint32) {
	if wide {
		opcode |= 1 << 22
	}
	e.instruction(opcode|rotation<<16|highest<<10, wide, to, a, 0)
}

func (e encoder) Compare(wide bool, a asm.Register, b asm.Location) {
	e.subtract(wide, zero, physical(a), b)
}

func (e encoder) Spend(amount int64) {
	e.subtract(true, physical(asm.Budget), physical(asm.Budget), asm.Number(amount))
}

func (e encoder) subtract(wide bool, to, a register, b asm.Location) {
	if b.Kind != asm.Constant || !e.addImmediate(true, wide, to, a, -signed(wide, b)) {
		e.instruction(subtractAndFlag, wide, to, a, e.operand(b, scratch))
	}
}

func (e encoder) Set(cond ssa.Cond, to asm.Register) {
	const selectOrIncrement = 0x1A800400
	e.instruction(selectOrIncrement|conditions[cond.Negated()]<<12, false, physical(to), zero, zero)
}

func (e encoder) Select(cond ssa.Cond, to asm.Register, yes, no asm.Location) {
	const choose = 0x1A800000
	e.instruction(choose|conditions[cond]<<12, true, physical(to), e.operand(yes, scratch), e.operand(no, temporary))
}

// JumpIf reaches only a megabyte, so in long code it skips over a Jump.
func (e encoder) JumpIf(cond ssa.Cond, to *asm.Label) {
	if e.isLong {
		e.Word32(branchIf | 2<<5 | conditions[cond.Negated()])
		e.Jump(to)
		return
	}
	e.Refer(to)
	e.Word32(branchIf | conditions[cond])
}

func (e encoder) Jump(to *asm.Label) {
	e.Refer(to)
	e.Word32(branch)
}

func (e encoder) JumpAt(address asm.Register) {
	e.instruction(0xD61F0000, false, 0, physical(address), 0)
}

func (e encoder) JumpThrough(table *asm.Label, index asm.Register) {
	e.Refer(table)
	e.instruction(pageAddress, false, scratch, 0, 0)
	e.addImmediate(false, true, scratch, scratch, 0)
	e.Load(true, asm.Scratch, asm.Address{Base: asm.Scratch, Index: index, Shift: 3})
	e.JumpAt(asm.Scratch)
}

func (e encoder) Call(to *asm.Label) {
	e.Refer(to)
	e.Word32(branchAndLink)
}

func (e encoder) CallAt(address asm.Register) {
	e.instruction(0xD63F0000, false, 0, physical(address), 0)
}

// Enter pushes a pair of words: the frame's last slot, and the return address.
func (e encoder) Enter(frameBytes int) {
	const pushPair = 0xA9BF0000
	e.instruction(pushPair|uint32(link)<<10, false, zero, sp, 0)
	if rest := int64(frameBytes - pairBytes); rest > 0 {
		e.addOffset(sp, sp, -rest)
	}
}

func (e encoder) Leave(frameBytes int) {
	const popPair = 0xA8C10000
	if rest := int64(frameBytes - pairBytes); rest > 0 {
		e.addOffset(sp, sp, rest)
	}
	e.instruction(popPair|uint32(link)<<10, false, zero, sp, 0)
}

func (e encoder) Return() { e.instruction(0xD65F0000, false, 0, link, 0) }
