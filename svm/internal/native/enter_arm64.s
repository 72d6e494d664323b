#include "textflag.h"

// func enter(code, heap uintptr)
TEXT ·enter(SB), NOSPLIT|NOFRAME, $0-16
	MOVD code+0(FP), R0
	MOVD heap+8(FP), R26
	JMP  (R0)

// No cache has lines of fewer than 16 bytes. Some systems forbid asking for the real size.
#define LINE 16
#define INNER_SHAREABLE $11

// func synchroniseCaches(start, end uintptr)
TEXT ·synchroniseCaches(SB), NOSPLIT|NOFRAME, $0-16
	MOVD start+0(FP), R2
	MOVD end+8(FP), R1
	BIC  $(LINE-1), R2
	MOVD R2, R0

clean:
	DC   CVAU, R0
	ADD  $LINE, R0
	CMP  R1, R0
	BLO  clean
	DSB  INNER_SHAREABLE
	MOVD R2, R0

invalidate:
	WORD $0xD50B7520 // IC IVAU, R0, which Go's assembler lacks
	ADD  $LINE, R0
	CMP  R1, R0
	BLO  invalidate
	DSB  INNER_SHAREABLE
	ISB  $15
	RET
