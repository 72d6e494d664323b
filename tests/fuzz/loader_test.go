package fuzz

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"fool/internal/bytecode"
	"fool/internal/driver"
)

// Mutated text seldom gets past the assembler, so this target builds a function
// instead: each three bytes choose an instruction, which is kept only if the
// verifier accepts it. That reaches the translator and the collector with code
// that no compiler would write.

const declarations = `.format 1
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
		choices := make([]byte, 360)
		_, _ = rand.NewChaCha8([32]byte{byte(seed)}).Read(choices) // it cannot fail
		f.Add(choices)
	}
	f.Fuzz(func(t *testing.T, choices []byte) {
		const maxLines, ending = 120, "    fail \"end\"\n"
		var lines []string
		text := func() string {
			var body strings.Builder
			for i, line := range lines {
				fmt.Fprintf(&body, "L%d: %s\n", i, line)
			}
			return fmt.Sprintf("%s%sL%d:L%d:L%d:%s", declarations, &body, len(lines), len(lines)+1, len(lines)+2, ending)
		}
		for i := 0; i+2 < len(choices) && i < 3*maxLines; i += 3 {
			op := bytecode.Op(choices[i]) % bytecode.OpCount
			operand := fmt.Sprint("L", max(len(lines)+3-int(choices[i+1]%8), 0))
			if known := operands[op.Operand()]; known != nil {
				operand = known[int(choices[i+1])%len(known)]
			}
			if choices[i+2]%2 == 0 { // keep the stack supplied
				op, operand = bytecode.Load, operands[bytecode.VariableOperand][choices[i+1]%6]
			}
			lines = append(lines, op.String()+" "+operand)
			if build(t, "main.svm", []byte(text()), driver.Options{}).HasErrors() {
				lines = lines[:len(lines)-1]
			}
		}
		checkFile(t, "main.svm", []byte(text()))
	})
}
