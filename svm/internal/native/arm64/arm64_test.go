package arm64

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"

	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

// check compares what is written with what the disassembler of golang.org/x/arch reads.
func check(t *testing.T, want string, write func(encoder)) {
	t.Helper()
	e := encoder{Buffer: &asm.Buffer{}}
	write(e)
	e.Backpatch(e)
	var got []string
	for word := range slices.Chunk(e.Code, 4) {
		instruction, err := arm64asm.Decode(word)
		if err != nil {
			t.Fatalf("%s: %v in % x", want, err, e.Code)
		}
		got = append(got, strings.TrimSpace(arm64asm.GNUSyntax(instruction)))
	}
	if text := strings.Join(got, "; "); text != want {
		t.Errorf("got  %s\nwant %s", text, want)
	}
}

func TestEveryRegisterInArithmetic(t *testing.T) {
	numbers := strings.Fields("0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 19 20 21 22 23 24 25")
	for wide, prefix := range map[bool]string{true: "x", false: "w"} {
		for to := range asm.Register(Processor.Registers) {
			a, b := (to+7)%23, (to+13)%23
			for op, name := range map[ssa.Op]string{
				ssa.Add: "add", ssa.Sub: "sub", ssa.Mul: "mul", ssa.Div: "sdiv", ssa.And: "and", ssa.Or: "orr", ssa.Xor: "eor",
				ssa.Shl: "lsl", ssa.Sar: "asr", ssa.Shr: "lsr",
			} {
				want := fmt.Sprintf("%s %s, %s, %s", name, prefix+numbers[to], prefix+numbers[a], prefix+numbers[b])
				check(t, want, func(e encoder) { e.Compute(op, wide, to, a, b.At()) })
			}
		}
	}
}

func TestEveryShiftAndMask(t *testing.T) {
	for prefix, size := range map[string]int{"x": 64, "w": 32} {
		for n := 1; n < size; n++ {
			for op, name := range map[ssa.Op]string{ssa.Shl: "lsl", ssa.Sar: "asr", ssa.Shr: "lsr"} {
				check(t, fmt.Sprintf("%s %s0, %[2]s1, #%d", name, prefix, n), func(e encoder) { e.Compute(op, size == 64, 0, 1, asm.Number(int64(n))) })
			}
			for start := 0; start+n <= size; start++ {
				mask := (uint64(1)<<n - 1) << start
				for op, name := range map[ssa.Op]string{ssa.And: "and", ssa.Or: "orr", ssa.Xor: "eor"} {
					check(t, fmt.Sprintf("%s %s0, %[2]s1, #%#x", name, prefix, mask), func(e encoder) { e.Compute(op, size == 64, 0, 1, asm.Number(int64(mask))) })
				}
			}
		}
	}
}

func TestEveryCondition(t *testing.T) {
	for cond, name := range map[ssa.Cond]string{
		ssa.Equal: "eq", ssa.NotEqual: "ne", ssa.Less: "lt", ssa.LessOrEqual: "le", ssa.Greater: "gt", ssa.GreaterOrEqual: "ge",
		ssa.Below: "cc", ssa.BelowOrEqual: "ls", ssa.Above: "hi", ssa.AboveOrEqual: "cs",
	} {
		check(t, fmt.Sprintf("cset w0, %s; csel x0, x1, xzr, %[1]s; b.%[1]s .+0xfffffffffffffff8", name), func(e encoder) {
			e.Set(cond, 0)
			e.Select(cond, 0, asm.Register(1).At(), asm.Number(0))
			e.JumpIf(cond, &asm.Label{})
		})
	}
}

func TestSequences(t *testing.T) {
	x0, x1, x2 := asm.Register(0).At(), asm.Register(1).At(), asm.Register(2).At()
	slot := func(n int64) asm.Location { return asm.Location{Kind: asm.InSlot, N: n} }
	heap := func(offset int64) asm.Address {
		return asm.Address{Base: asm.HeapBase, Index: asm.NoRegister, Offset: offset}
	}
	for want, write := range map[string]func(encoder){
		"mov x0, #0x0; mov x0, #0xffffffffffffffff":              func(e encoder) { e.Move(x0, asm.Number(0)); e.Move(x0, asm.Number(-1)) },
		"mov x0, #0x5; movk x0, #0x7, lsl #48":                   func(e encoder) { e.Move(x0, asm.Number(7<<48|5)) },
		"mov x0, #0xffffffffffff0000; movk x0, #0x8000, lsl #16": func(e encoder) { e.Move(x0, asm.Number(math.MinInt32)) },
		"mov x16, sp; mov sp, x16": func(e encoder) {
			e.Move(asm.Scratch.At(), asm.StackPointer.At())
			e.Move(asm.StackPointer.At(), asm.Scratch.At())
		},
		"ldr x17, [sp,#8]; add x30, sp, #0x9, lsl #12; str x17, [x30,#3136]": func(e encoder) { e.Move(slot(5000), slot(1)) },
		"ldur x0, [x26,#-8]": func(e encoder) { e.Load(true, 0, heap(-8)) },
		"sub x17, x26, #0x1, lsl #12; str wzr, [x17,#3096]":                                                func(e encoder) { e.Store(false, heap(-1000), asm.Number(0)) },
		"mov x30, #0xffffffffffff0000; movk x30, #0xf800, lsl #16; add x17, x26, x30, uxtx; ldr x0, [x17]": func(e encoder) { e.Load(true, 0, heap(-1<<27)) },
		"add x17, x1, x2, lsl #2; ldr w0, [x17,#8]":                                                        func(e encoder) { e.Load(false, 0, asm.Address{Base: 1, Index: 2, Shift: 2, Offset: 8}) },
		"sub w0, w1, #0x1":                       func(e encoder) { e.Compute(ssa.Add, false, 0, 1, asm.Number(math.MaxUint32)) },
		"sdiv w17, w1, w2; msub w0, w17, w2, w1": func(e encoder) { e.Compute(ssa.Rem, false, 0, 1, x2) },
		"smulh x0, x1, x2":                       func(e encoder) { e.Compute(ssa.MulHigh, true, 0, 1, x2) },
		"sxtw x0, w1; mov w0, w1":                func(e encoder) { e.Compute(ssa.SignExtend, true, 0, 1, x1); e.Compute(ssa.Truncate, false, 0, 1, x1) },
		"cmp w0, #0x0; cmn x0, #0x2; cmp x0, x1": func(e encoder) {
			e.Compare(false, 0, asm.Number(0))
			e.Compare(true, 0, asm.Number(-2))
			e.Compare(true, 0, x1)
		},
		"subs x27, x27, #0x5; blr x8; br x16; ret":                                               func(e encoder) { e.Spend(5); e.CallAt(8); e.JumpAt(asm.Scratch); e.Return() },
		"stp xzr, x30, [sp,#-16]!; sub sp, sp, #0x20; add sp, sp, #0x20; ldp xzr, x30, [sp],#16": func(e encoder) { e.Enter(48); e.Leave(48) },
		"b.ne .+0x8; b .+0x3ffffc; bl .+0x3ffff8": func(e encoder) {
			e.isLong = true
			e.JumpIf(ssa.Equal, &asm.Label{Position: 1 << 22})
			e.Call(&asm.Label{Position: 1 << 22})
		},
		"adrp x16, .+0x5000; add x16, x16, #0x10; add x17, x16, x1, lsl #3; ldr x16, [x17]; br x16": func(e encoder) {
			e.JumpThrough(&asm.Label{Position: 0x5010}, 1)
		},
	} {
		check(t, want, write)
	}
}
