package amd64

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"golang.org/x/arch/x86/x86asm"

	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

var (
	wideNames   = strings.Fields("rbx rsi rdi r8 r9 r10 r11 r12 r13 rbp rdx rax")
	narrowNames = strings.Fields("ebx esi edi r8d r9d r10d r11d r12d r13d ebp edx eax")
)

// check compares what is written with what the disassembler of golang.org/x/arch reads.
func check(t *testing.T, want string, write func(encoder)) {
	t.Helper()
	e := encoder{&asm.Buffer{}}
	write(e)
	e.Backpatch(e)
	var got []string
	for at := 0; at < len(e.Code); {
		instruction, err := x86asm.Decode(e.Code[at:], 64)
		if err != nil {
			t.Fatalf("%s: %v in % x", want, err, e.Code)
		}
		const origin = 0x1000
		got, at = append(got, x86asm.IntelSyntax(instruction, uint64(origin+at), nil)), at+instruction.Len
	}
	if text := strings.Join(got, "; "); text != want {
		t.Errorf("got  %s\nwant %s", text, want)
	}
}

func eachPair(do func(a, b asm.Register, wide bool, aName, bName string)) {
	for a := range asm.Register(Processor.Registers) {
		for b := range asm.Register(Processor.Registers) {
			do(a, b, true, wideNames[a], wideNames[b])
			do(a, b, false, narrowNames[a], narrowNames[b])
		}
	}
}

func TestEveryRegisterInArithmetic(t *testing.T) {
	eachPair(func(a, b asm.Register, wide bool, aName, bName string) {
		for op, name := range map[ssa.Op]string{ssa.Add: "add", ssa.Sub: "sub", ssa.And: "and", ssa.Or: "or", ssa.Xor: "xor", ssa.Mul: "imul"} {
			check(t, fmt.Sprintf("%s %s, %s", name, aName, bName), func(e encoder) { e.Compute(op, wide, a, a, b.At()) })
		}
		check(t, fmt.Sprintf("cmp %s, %s", aName, bName), func(e encoder) { e.Compare(wide, a, b.At()) })
		check(t, fmt.Sprintf("imul %s, %s, 0x3e8", aName, bName), func(e encoder) { e.Compute(ssa.Mul, wide, a, b, asm.Number(1000)) })
	})
}

func TestEveryRegisterInAddresses(t *testing.T) {
	eachPair(func(a, b asm.Register, wide bool, aName, _ string) {
		size := map[bool]string{true: "qword", false: "dword"}[wide]
		for offset, spelt := range map[int64]string{0: "", 127: "+0x7f", 128: "+0x80", -128: "-0x80", -129: "-0x81"} {
			at := asm.Address{Base: b, Index: asm.NoRegister, Offset: offset}
			check(t, fmt.Sprintf("mov %s, %s ptr [%s%s]", aName, size, wideNames[b], spelt), func(e encoder) { e.Load(wide, a, at) })
			at.Index, at.Shift = a, 2
			check(t, fmt.Sprintf("mov %s ptr [%s+4*%s%s], %s", size, wideNames[b], wideNames[a], spelt, aName), func(e encoder) { e.Store(wide, at, a.At()) })
		}
	})
}

func TestEveryCondition(t *testing.T) {
	for cond, name := range map[ssa.Cond]string{
		ssa.Equal: "z", ssa.NotEqual: "nz", ssa.Less: "l", ssa.LessOrEqual: "le", ssa.Greater: "nle", ssa.GreaterOrEqual: "nl",
		ssa.Below: "b", ssa.BelowOrEqual: "be", ssa.Above: "nbe", ssa.AboveOrEqual: "nb",
	} {
		check(t, fmt.Sprintf("set%s cl; movzx ebx, cl; cmov%[1]s rbx, rsi; j%[1]s 0x1000; j%[1]s 0x1012", name), func(e encoder) {
			var before, after asm.Label
			e.Place(&before)
			e.Set(cond, 0)
			e.Select(cond, 0, asm.Register(1).At(), asm.Register(0).At())
			e.JumpIf(cond, &before)
			e.JumpIf(cond, &after)
			e.Place(&after)
		})
	}
}

func TestSequences(t *testing.T) {
	const b, si, dx, ax = asm.Register(0), asm.Register(1), asm.Register(10), asm.Register(11)
	slot := func(n int64) asm.Location { return asm.Location{Kind: asm.InSlot, N: n} }
	for want, write := range map[string]func(encoder){
		"mov r8d, -0x1":       func(e encoder) { e.Move(asm.Register(3).At(), asm.Number(math.MaxUint32)) },
		"mov rbx, -0x2":       func(e encoder) { e.Move(b.At(), asm.Number(-2)) },
		"mov r9, 0x100000000": func(e encoder) { e.Move(asm.Register(4).At(), asm.Number(1<<32)) },
		"mov ecx, -0x80000000; mov qword ptr [rsp+0x8], rcx":           func(e encoder) { e.Move(slot(1), asm.Number(1<<31)) },
		"movq xmm0, qword ptr [rsp]; movq qword ptr [rsp+0x320], xmm0": func(e encoder) { e.Move(slot(100), slot(0)) },
		"lea ebx, ptr [rsi-0x1]":                                       func(e encoder) { e.Compute(ssa.Add, false, b, si, asm.Number(math.MaxUint32)) },
		"neg rbx; add rbx, rsi":                                        func(e encoder) { e.Compute(ssa.Sub, true, b, si, b.At()) },
		"xor ebx, dword ptr [rsp+0x10]":                                func(e encoder) { e.Compute(ssa.Xor, false, b, b, slot(2)) },
		"lea ebx, ptr [rsi+8*rsi]":                                     func(e encoder) { e.Compute(ssa.Mul, false, b, si, asm.Number(9)) },
		"mov rcx, rbx; mov rbx, rsi; sar ebx, cl":                      func(e encoder) { e.Compute(ssa.Sar, false, b, si, b.At()) },
		"shr rbx, 0x20":                                                func(e encoder) { e.Compute(ssa.Shr, true, b, b, asm.Number(32)) },
		"movsxd rbx, esi":                                              func(e encoder) { e.Compute(ssa.SignExtend, true, b, si, si.At()) },
		"lea rbx, ptr [r15+4*rsi]":                                     func(e encoder) { e.Compute(ssa.Address, true, b, si, si.At()) },
		"mov rcx, rax; mov rax, rdx; imul rcx; mov rbx, rdx":           func(e encoder) { e.Compute(ssa.MulHigh, true, b, dx, ax.At()) },
		"sub r14, 0x5; sub rsp, 0x10; add rsp, 0x10; ret":              func(e encoder) { e.Spend(5); e.Enter(24); e.Leave(24); e.Return() },
		"call r13; jmp rcx; call 0x1000":                               func(e encoder) { e.CallAt(8); e.JumpAt(asm.Scratch); e.Call(&asm.Label{}) },
		"lea rcx, ptr [rip+0x19]; jmp qword ptr [rcx+8*rsi]":           func(e encoder) { e.JumpThrough(&asm.Label{Position: 32}, si) },
		"mov rcx, rsi; mov rax, rbx; cmp ecx, -0x1; jnz 0x1013; neg eax; neg ecx; cdq; idiv ecx; mov rbx, rdx": func(e encoder) {
			e.Compute(ssa.Rem, false, b, b, si.At())
		},
	} {
		check(t, want, write)
	}
}
