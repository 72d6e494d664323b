package core

import (
	"bytes"
	"cmp"
	"unicode/utf8"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/host"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

func (m *State) isString(value repr.Word) bool {
	return repr.HeaderOf(m.Heap.Cells, value) == repr.StringHeader
}

// IsRecord reports whether a dynamic value is a record.
func (m *State) IsRecord(value repr.Word) bool {
	return repr.HeaderOf(m.Heap.Cells, value) == repr.RecordHeader
}

func (m *State) unbindGlobals() {
	m.isDynamic = m.Module.IsTranslation
	for i, global := range m.Module.Globals {
		if global.Type.Is(bytecode.Dynamic) {
			m.Globals[i], m.isDynamic = repr.Unbound, true
		}
	}
}

// exhausted is the error for running out of room, which dynamic programs know by a name.
func (m *State) exhausted(format string, args ...any) error {
	if m.isDynamic {
		format = "RuntimeException: " + format
	}
	return host.Failf(format, args...)
}

// illegalCast blames the first of values that is not what was wanted.
func (m *State) illegalCast(wanted string, values ...repr.Word) error {
	for _, value := range values {
		if found := m.describe(value); found != wanted {
			return host.Failf("IllegalCastException: expected %s, but found %s", wanted, found)
		}
	}
	return nil
}

func (m *State) describe(value repr.Word) string {
	switch {
	case value == repr.None:
		return "None"
	case repr.IsInt(value):
		return "an integer"
	case !repr.IsPointer(value):
		return "a boolean"
	case m.isString(value):
		return "a string"
	case m.IsRecord(value):
		return "a record"
	default:
		return cmp.Or(m.nounOf(value), "a function")
	}
}

// nounOf is empty unless a dynamic value is an object of a class that has a noun.
func (m *State) nounOf(value repr.Word) string {
	if !repr.IsPointer(value) || m.ShapeOfObject(value).Class == nil {
		return ""
	}
	return m.ShapeOfObject(value).Class.Noun
}

func (m *State) unbox(value repr.Word, wanted *loader.Shape) (repr.Word, error) {
	if !wanted.Covers(repr.HeaderOf(m.Heap.Cells, value)) {
		return 0, host.Failf("IllegalCastException: expected %s, but found %s", cmp.Or(wanted.Class.Noun, "an object of class "+wanted.Class.Name), m.describe(value))
	}
	return value, nil
}

// staticForms gives the instruction that does the work once both operands are known to be ints.
var staticForms = [bytecode.OpCount]bytecode.Op{
	bytecode.DynamicAdd: bytecode.Add, bytecode.DynamicSub: bytecode.Sub, bytecode.DynamicMult: bytecode.Mult, bytecode.DynamicDiv: bytecode.Div,
	bytecode.DynamicLess: bytecode.BranchLess, bytecode.DynamicLessOrEqual: bytecode.BranchLessOrEqual,
	bytecode.DynamicGreater: bytecode.BranchGreater, bytecode.DynamicGreaterOrEqual: bytecode.BranchGreaterOrEqual,
}

// performDynamic is perform for the instructions on dynamic values. For a branch it returns whether to jump.
func (m *State) performDynamic(instruction *bytecode.Instruction, operands []repr.Word) (repr.Word, error) {
	index := instruction.Operand
	switch op := instruction.Op; op {
	case bytecode.Box:
		return repr.Box(m.Module.Types.Items[index], operands[0]), nil
	case bytecode.Truth:
		return repr.Word(int32(operands[0])), m.illegalCast("a boolean", operands[0])
	case bytecode.GetBound:
		if m.Globals[index] == repr.Unbound {
			return 0, host.Failf("UninitializedVariableException: %s has not been given a value", m.Module.Globals[index].Name)
		}
		return m.Globals[index], nil
	case bytecode.DynamicEqual, bytecode.DynamicNotEqual:
		x, y := operands[0], operands[1]
		return repr.Truth(m.equals(x, y) == (op == bytecode.DynamicEqual)), nil
	case bytecode.NewRecord:
		return m.newRecord(index)
	case bytecode.GetProperty, bytecode.PutProperty, bytecode.GetEntry, bytecode.PutEntry:
		return m.accessRecord(instruction, operands)
	case bytecode.ReadLine:
		return m.readLine()
	case bytecode.Unbox:
		return m.unbox(operands[0], m.TypeShapes[index])
	case bytecode.IntCast:
		return m.intCast(operands[0])
	default:
		return m.operate(op, operands[0], operands[1])
	}
}

func (m *State) operate(op bytecode.Op, x, y repr.Word) (repr.Word, error) {
	left, right := repr.Word(int32(x)), repr.Word(int32(y))
	switch {
	case op == bytecode.DynamicAdd && (m.isString(x) || m.isString(y)):
		return m.concatDynamic(x, y)
	case !repr.AreInts(x, y):
		return 0, m.illegalCast("an integer", x, y)
	case op.Operand() == bytecode.LabelOperand:
		return repr.Truth(repr.IsTaken(staticForms[op], []repr.Word{left, right})), nil
	case op == bytecode.DynamicDiv && right == 0:
		return 0, host.Failf("IllegalArithmeticException: division by zero")
	default:
		return repr.BoxInt(int32(repr.Calculate(staticForms[op], left, right))), nil
	}
}

func (m *State) resolveApply(callee repr.Word, arguments int) (*loader.Function, error) {
	header := repr.HeaderOf(m.Heap.Cells, callee)
	switch parameters := int(m.Arities[header]) - 1; {
	case parameters < 0:
		return nil, host.Failf("IllegalCastException: cannot call %s", m.describe(callee))
	case parameters != arguments:
		return nil, host.Failf("RuntimeException: the function takes %s, but is given %d", diag.Count(parameters, "argument"), arguments)
	default:
		return m.Functions[m.Tables[header+repr.FirstSlotEntry]], nil
	}
}

// readLine gathers the line in pieces, which unlike one growing slice take no more room than it does.
func (m *State) readLine() (repr.Word, error) {
	var pieces []text
	var last []byte
	for length := int64(0); length <= m.Options.MaxHeap; { // a longer one fails below
		r, err := m.Host.NextRune()
		if err != nil {
			return 0, err
		} else if r == host.EndOfInput || r == '\n' {
			break
		}
		if len(last)+utf8.UTFMax > pieceBytes {
			pieces, last = append(pieces, plain(last)), make([]byte, 0, pieceBytes)
		}
		last, length = utf8.AppendRune(last, r), length+int64(utf8.RuneLen(r))
	}
	return m.newString(append(pieces, plain(last))...)
}

func (m *State) intCast(value repr.Word) (repr.Word, error) {
	if repr.IsInt(value) {
		return value, nil
	} else if !m.isString(value) {
		return 0, m.illegalCast("a string", value)
	}
	text := bytes.TrimLeft(m.bytesOf(value), " \t\n\r\f")
	digits, negative := bytes.CutPrefix(text, []byte("-"))
	if !negative {
		digits = bytes.TrimPrefix(text, []byte("+"))
	}
	if digits = digits[:len(digits)-len(bytes.TrimLeft(digits, "0123456789"))]; len(digits) == 0 {
		return 0, host.Failf("IllegalCastException: the string does not start with a number")
	}
	n := int32(0)
	for _, digit := range digits {
		n = n*10 + int32(digit-'0')
	}
	if negative {
		n = -n
	}
	return repr.BoxInt(n), nil
}
