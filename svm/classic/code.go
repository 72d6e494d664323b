// Package classic runs the assembly that FOOL course compilers emit.
//
// It is a different machine from the typed SVM: words are untyped 32-bit numbers,
// the stack is addressable memory, and programs build their own frames out of
// registers, so nothing can be verified or translated ahead of time. One memory
// map serves every family of course machine. Its users are debugging a compiler,
// so every check is made and a fault shows as much of the state as helps.
package classic

import "fool/internal/source"

// Op says what a code word is.
type Op uint8

// The instructions, and the two kinds of word that are not.
const (
	Operand Op = iota // the second word of an instruction
	Data              // an entry of a dispatch table
	Push
	Pop
	Add
	Sub
	Mult
	Div
	LoadWord
	StoreWord
	Branch
	BranchEqual
	BranchLessOrEqual
	JumpSubroutine
	LoadRA
	StoreRA
	LoadRV
	StoreRV
	LoadTM
	StoreTM
	LoadFP
	StoreFP
	CopyFP
	LoadHP
	StoreHP
	Print
	Halt
	Copy
	LoadCode
	New
	HeapOffset
	opCount
)

var opcodes = [opCount]struct {
	mnemonic     string
	pops, pushes int32
}{
	Push: {"push", 0, 1}, Pop: {"pop", 1, 0}, Copy: {"copy", 1, 2},
	Add: {"add", 2, 1}, Sub: {"sub", 2, 1}, Mult: {"mult", 2, 1}, Div: {"div", 2, 1},
	LoadWord: {"lw", 1, 1}, StoreWord: {"sw", 2, 0}, LoadCode: {"lc", 1, 1},
	Branch: {"b", 0, 0}, BranchEqual: {"beq", 2, 0}, BranchLessOrEqual: {"bleq", 2, 0}, JumpSubroutine: {"js", 1, 0},
	LoadRA: {"lra", 0, 1}, StoreRA: {"sra", 1, 0}, LoadRV: {"lrv", 0, 1}, StoreRV: {"srv", 1, 0},
	LoadTM: {"ltm", 0, 1}, StoreTM: {"stm", 1, 0}, LoadHP: {"lhp", 0, 1}, StoreHP: {"shp", 1, 0},
	LoadFP: {"lfp", 0, 1}, StoreFP: {"sfp", 1, 0}, CopyFP: {"cfp", 0, 0},
	Print: {"print", 0, 0}, Halt: {"halt", 0, 0}, New: {"new", 2, 1}, HeapOffset: {"hoff", 2, 2},
}

// Mnemonics returns every instruction by its name.
func Mnemonics() map[string]Op {
	byName := make(map[string]Op, opCount)
	for op := Push; op < opCount; op++ {
		byName[opcodes[op].mnemonic] = op
	}
	return byName
}

// Word is one cell of the code array.
type Word struct {
	Op    Op
	Value int32       // of an Operand or Data word
	Span  source.Span // the whole instruction that it is part of
}

// Label is a name for a code address.
type Label struct {
	Name    string
	Address int32
}

// Program is an assembled file.
type Program struct {
	File   *source.File
	Code   []Word
	Labels []Label // in order of address
}
