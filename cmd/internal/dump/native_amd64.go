package dump

import (
	"golang.org/x/arch/x86/x86asm"
)

func disassemble(code []byte, position int) (text string, size int) {
	instruction, err := x86asm.Decode(code, 64)
	if err != nil {
		return "?", 1
	}
	return x86asm.IntelSyntax(instruction, uint64(position), nil), instruction.Len
}
