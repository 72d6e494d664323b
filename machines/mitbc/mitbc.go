// Package mitbc is the bytecode of the MITScript course: its functions as data, their text,
// and their translation for the SVM.
//
// It has no interpreter of its own. Translate (translate.go) rewrites a program as SVM
// code, so the values, the records, the collector and every engine are the SVM's.
package mitbc

import (
	"slices"
	"strconv"

	"fool/internal/source"
)

// Op is the operation of an instruction.
type Op uint8

// The operations. Those up to If have an operand.
const (
	LoadConst Op = iota
	LoadFunc
	LoadLocal
	StoreLocal
	LoadGlobal
	StoreGlobal
	PushRef
	FieldLoad
	FieldStore
	AllocClosure
	Call
	Goto
	If
	LoadRef
	StoreRef
	AllocRecord
	IndexLoad
	IndexStore
	Return
	Add
	Sub
	Mul
	Div
	Gt
	Geq
	Eq
	And
	Or
	Neg
	Not
	Dup
	Swap
	Pop
	opCount
)

// opcodes gives the values that each operation takes. A call and an alloc_closure take as many more as their operand says.
var opcodes = [opCount]struct {
	mnemonic string
	pops     int
}{
	LoadConst: {"load_const", 0}, LoadFunc: {"load_func", 0}, LoadLocal: {"load_local", 0}, StoreLocal: {"store_local", 1},
	LoadGlobal: {"load_global", 0}, StoreGlobal: {"store_global", 1},
	PushRef: {"push_ref", 0}, LoadRef: {"load_ref", 1}, StoreRef: {"store_ref", 2},
	AllocRecord: {"alloc_record", 0}, FieldLoad: {"field_load", 1}, FieldStore: {"field_store", 2},
	IndexLoad: {"index_load", 2}, IndexStore: {"index_store", 3},
	AllocClosure: {"alloc_closure", 1}, Call: {"call", 1}, Return: {"return", 1}, Goto: {"goto", 0}, If: {"if", 1},
	Add: {"add", 2}, Sub: {"sub", 2}, Mul: {"mul", 2}, Div: {"div", 2}, Gt: {"gt", 2}, Geq: {"geq", 2}, Eq: {"eq", 2},
	And: {"and", 2}, Or: {"or", 2}, Neg: {"neg", 1}, Not: {"not", 1}, Dup: {"dup", 1}, Swap: {"swap", 2}, Pop: {"pop", 1},
}

// String returns the mnemonic.
func (op Op) String() string { return opcodes[op].mnemonic }

// HasOperand reports whether a number follows the mnemonic.
func (op Op) HasOperand() bool { return op <= If }

// Mnemonics returns every operation by its name.
func Mnemonics() map[string]Op {
	byName := make(map[string]Op, opCount)
	for op := range opCount {
		byName[op.String()] = op
	}
	return byName
}

// Fields names the parts of a function's text, in the order that they must have.
var Fields = []string{"functions", "constants", "parameter_count", "local_vars", "local_ref_vars", "free_vars", "names", "instructions"}

// IsReserved reports whether the course's own reader would refuse a word as a name.
func IsReserved(word string) bool {
	for op := range opCount {
		if word == op.String() {
			return true
		}
	}
	return word == "function" || slices.Contains(Fields, word)
}

// Instruction is one. A jump's Operand counts instructions from the jump itself.
type Instruction struct {
	Op      Op
	Operand int32
	At      source.Offset
}

// String spells the instruction.
func (in Instruction) String() string {
	if in.Op.HasOperand() {
		return in.Op.String() + " " + strconv.Itoa(int(in.Operand))
	}
	return in.Op.String()
}

// Kind is the kind of a Constant.
type Kind uint8

// The kinds.
const (
	None Kind = iota
	Bool
	Int
	String
)

// Constant is a value that load_const can push. Equal ones compare equal with ==.
type Constant struct {
	Kind   Kind
	Number int32 // 1 for true
	Text   string
}

// Function is one, or the whole program.
type Function struct {
	Functions      []*Function
	Constants      []Constant
	ParameterCount int32
	// Locals begins with the parameters. Captured is those that inner functions use, and Free the variables of outer ones.
	Locals, Captured, Free []string
	Names                  []string // of globals and fields
	Code                   []Instruction
	Span                   source.Span
}

// BuiltIn is a function that the machine supplies.
type BuiltIn struct {
	Name           string
	ParameterCount int32
}

// BuiltIns are what the first of a program's Functions stand for, whatever those hold.
var BuiltIns = [...]BuiltIn{{"print", 1}, {"input", 0}, {"intcast", 1}}
