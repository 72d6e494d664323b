package dump

import (
	"fmt"
	"strings"

	"golang.org/x/arch/arm64/arm64asm"
)

func disassemble(code []byte, position int) (text string, size int) {
	instruction, err := arm64asm.Decode(code)
	if err != nil {
		return "?", 4
	}
	text = arm64asm.GNUSyntax(instruction)
	for _, arg := range instruction.Args {
		if distance, isRelative := arg.(arm64asm.PCRel); isRelative && instruction.Op != arm64asm.ADRP {
			text = fmt.Sprintf("%s %#x", strings.Fields(text)[0], position+int(distance))
		}
	}
	return text, 4
}
