package bytecode

// OperandKind says what an instruction's Operand is.
type OperandKind uint8

// The kinds of operand.
const (
	NoOperand       OperandKind = iota
	IntOperand                  // the number itself
	LongOperand                 // the number itself
	StringOperand               // an index into Module.Strings
	VariableOperand             // an index into Function.Variables
	GlobalOperand               // an index into Module.Globals
	FieldOperand                // an index into Module.Fields
	FunctionOperand             // an index into Module.Functions
	LabelOperand                // an index into Function.Code
	TypeOperand                 // an index into Module.Types
	SizesOperand                // the same, and a Count
)

// String gives the placeholder for the operand in manuals and messages.
func (k OperandKind) String() string {
	return [...]string{"", "NUMBER", "NUMBER", "STRING", "VARIABLE", "GLOBAL", "CLASS.FIELD",
		"FUNCTION", "LABEL", "TYPE", "TYPE COUNT"}[k]
}

type traits uint8

const (
	effect   traits = 0
	pure     traits = 1 << iota // nothing outside the machine can tell that it ran
	fallible                    // it can raise a run-time error
	ends                        // control never reaches the next instruction
	second                      // format 1 does not have it
)

type opcode struct {
	mnemonic string
	operand  OperandKind
	traits   traits
	stack    string // before -> after, with the top on the right
	meaning  string
}

// String returns the mnemonic.
func (op Op) String() string { return opcodes[op].mnemonic }

// Operand returns the kind of the operand.
func (op Op) Operand() OperandKind { return opcodes[op].operand }

// IsPure reports whether the operation neither fails, jumps, reads nor prints.
func (op Op) IsPure() bool { return opcodes[op].traits&pure != 0 }

// CanFail reports whether the operation can raise a run-time error.
func (op Op) CanFail() bool { return opcodes[op].traits&fallible != 0 }

// FallsThrough reports whether control can pass on to the next instruction.
func (op Op) FallsThrough() bool { return opcodes[op].traits&ends == 0 }

// Format returns the first version of the format that has the operation.
func (op Op) Format() int {
	if opcodes[op].traits&second != 0 {
		return 2
	}
	return 1
}

// Usage returns the mnemonic followed by the placeholder for its operand.
func (op Op) Usage() string {
	if op.Operand() == NoOperand {
		return op.String()
	}
	return op.String() + " " + op.Operand().String()
}

// Meaning says what the instruction does, and then shows the stack before and after it.
func (op Op) Meaning() string { return opcodes[op].meaning + " The stack: " + opcodes[op].stack }

// Mnemonics returns every operation by its name.
func Mnemonics() map[string]Op {
	byName := make(map[string]Op, OpCount)
	for op := range OpCount {
		byName[op.String()] = op
	}
	return byName
}
