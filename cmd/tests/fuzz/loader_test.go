package fuzz

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/source"
	"fool/svm"
	"fool/visitor/asm"
)

// Mutated text seldom gets past the assembler, so this target builds a function
// instead: each three bytes choose an instruction, which is kept only if the
// verifier accepts it. That reaches the translator and the collector with code
// that no compiler would write.

const declarations = `.format 2
.entry main
.global g int
.global r A
.global d dynamic
.interface I
.class A
    .implements I
    .field n int
    .field w long
    .field a A
    .field d dynamic
    .method 0 A.m
    .bind 0 I.m
.class B
    .extends A
    .method 0 B.m
.function I.m(this I, d dynamic) dynamic
    fail "abstract"
.function A.m(this A, d dynamic) dynamic
    load d
    ret
.function B.m(this B, d dynamic) dynamic
    load this
    load d
    putfield A.d
    newrecord 1
    ret
.function pick(a A, n int) A
    .local b A
    load n
    bfalse old
    new B
    store a
old:
    load a
    ret
.function main() void
    .local n int
    .local w long
    .local a A
    .local s string
    .local v A[]
    .local d dynamic
`

var operands = map[bytecode.OperandKind][]string{
	bytecode.NoOperand:       {""},
	bytecode.LabelOperand:    {"L0"},
	bytecode.IntOperand:      {"0", "1", "2", "3", "-1", "33", "2147483647", "-2147483648"},
	bytecode.LongOperand:     {"0", "-1", "64", "4294967297", "-9223372036854775808"},
	bytecode.StringOperand:   {`""`, `"x"`, `"12"`, `"longer"`},
	bytecode.VariableOperand: {"n", "w", "a", "s", "v", "d"},
	bytecode.GlobalOperand:   {"g", "r", "d"},
	bytecode.FieldOperand:    {"A.n", "A.w", "A.a", "A.d"},
	bytecode.FunctionOperand: {"A.m", "B.m", "I.m", "pick", "main"},
	bytecode.TypeOperand:     {"int", "long", "bool", "char", "string", "dynamic", "object", "A", "B", "I", "A[]", "int[]"},
	bytecode.SizesOperand:    {"int[] 1", "long[] 1", "bool[] 1", "dynamic[] 1", "A[] 1", "B[] 1", "I[] 1", "A[][] 2"},
}

func FuzzLoader(f *testing.F) {
	for seed := range uint64(40) {
		picks := make([]byte, 600)
		_, _ = rand.NewChaCha8([32]byte{byte(seed)}).Read(picks) // it cannot fail
		f.Add(picks)
	}
	module, choices := assembleChoices(f)
	main := module.Entry
	ending := main.Code[len(main.Code)-1]
	f.Fuzz(func(t *testing.T, picks []byte) {
		const reach = 3 // how far forward a jump can go
		var code []bytecode.Instruction
		var text strings.Builder
		for pick := range slices.Chunk(picks[:min(len(picks)/3, 200)*3], 3) {
			op := bytecode.Op(pick[0]) % bytecode.OpCount
			if pick[2]%4 == 0 { // keep the stack supplied
				op = bytecode.Load
			}
			next := choices[op][int(pick[1])%len(choices[op])]
			if op.Operand() == bytecode.LabelOperand {
				next.Operand = int64(max(len(code)+reach-int(pick[1]%8), 0))
				next.text = fmt.Sprint(op, " L", next.Operand)
			}
			main.Code = slices.Concat(code, []bytecode.Instruction{next.Instruction}, slices.Repeat([]bytecode.Instruction{ending}, reach))
			// Code after a jump or a failure would seldom run.
			if op.FallsThrough() && svm.Load(module, diag.NewList(source.NewFile("", ""))) != nil {
				fmt.Fprintf(&text, "L%d: %s\n", len(code), next.text)
				code = append(code, next.Instruction)
			}
		}
		for i := range reach {
			fmt.Fprintf(&text, "L%d: fail \"end\"\n", len(code)+i)
		}
		checkFile(t, "main.svm", []byte(declarations+text.String()))
	})
}

type choice struct {
	bytecode.Instruction
	text string
}

// assembleChoices returns a module whose entry holds every instruction on offer, unverified, and those by operation.
func assembleChoices(f *testing.F) (*bytecode.Module, map[bytecode.Op][]choice) {
	f.Helper()
	var lines []string
	for op := range bytecode.OpCount {
		for _, operand := range operands[op.Operand()] {
			lines = append(lines, op.String()+" "+operand)
		}
	}
	file := source.NewFile("main.svm", declarations+strings.Join(lines, "\n")+"\nL0: fail \"end\"")
	module, choices := asm.Assemble(file, diag.NewList(file)), map[bytecode.Op][]choice{}
	for i, line := range lines {
		instruction := module.Entry.Code[i]
		choices[instruction.Op] = append(choices[instruction.Op], choice{instruction, line})
	}
	return module, choices
}
