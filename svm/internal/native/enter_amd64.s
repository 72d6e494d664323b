#include "textflag.h"

// func enter(code, heap uintptr)
TEXT ·enter(SB), NOSPLIT|NOFRAME, $0-16
	MOVQ code+0(FP), AX
	MOVQ heap+8(FP), R15
	JMP  AX
