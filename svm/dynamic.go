package svm

import (
	"bytes"
	"math"
	"strings"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/host"
)

// A dynamic value is a word whose high half says what its low half is. So an int
// needs no allocation, and a reference is the same word as it is anywhere else.
const (
	pointerTag = iota // a string, a record or a function; null is None
	intTag
	boolTag
	unboundTag

	none word = 0
	// unbound fills a global, or a cell of a record, that has no value. No program ever holds it.
	unbound word = unboundTag << 32
)

func boxInt(n int32) word { return intTag<<32 | word(uint32(n)) }

func isInt(value word) bool { return value>>32 == intTag }

func areInts(x, y word) bool { return ((x^intTag<<32)|(y^intTag<<32))>>32 == 0 }

func isPointer(value word) bool { return uint64(value-1) < math.MaxUint32 }

// headerOf returns 0, as for null, if the value is not a pointer.
func headerOf(cells []int32, value word) int32 {
	if uint64(value) >= uint64(len(cells)) {
		return 0
	}
	return cells[value]
}

func tagOf(t bytecode.Type) word {
	switch {
	case t.Is(bytecode.Int):
		return intTag
	case t.Is(bytecode.Bool):
		return boolTag
	default:
		return pointerTag
	}
}

func box(t bytecode.Type, value word) word { return tagOf(t)<<32 | word(uint32(value)) }

func (m *machine) isString(value word) bool { return headerOf(m.heap.Cells, value) == stringHeader }

func (m *machine) isRecord(value word) bool { return headerOf(m.heap.Cells, value) == recordHeader }

func (m *machine) unbindGlobals() {
	for i, global := range m.module.Globals {
		if global.Type == dynamicType {
			m.globals[i], m.isDynamic = unbound, true
		}
	}
}

// exhausted is the error for running out of room, which dynamic programs know by a name.
func (m *machine) exhausted(format string, args ...any) error {
	if m.isDynamic {
		format = "RuntimeException: " + format
	}
	return host.Failf(format, args...)
}

// illegalCast blames the first of values that is not what was wanted.
func (m *machine) illegalCast(wanted string, values ...word) error {
	for _, value := range values {
		if found := m.describe(value); found != wanted {
			return host.Failf("IllegalCastException: expected %s, but found %s", wanted, found)
		}
	}
	return nil
}

func (m *machine) describe(value word) string {
	switch {
	case value == none:
		return "None"
	case isInt(value):
		return "an integer"
	case !isPointer(value):
		return "a boolean"
	case m.isString(value):
		return "a string"
	case m.isRecord(value):
		return "a record"
	default:
		return "a function"
	}
}

// staticForms gives the instruction that does the work once both operands are known to be ints.
var staticForms = [bytecode.OpCount]bytecode.Op{
	bytecode.DynamicAdd: bytecode.Add, bytecode.DynamicSub: bytecode.Sub, bytecode.DynamicMult: bytecode.Mult, bytecode.DynamicDiv: bytecode.Div,
	bytecode.DynamicLess: bytecode.BranchLess, bytecode.DynamicLessOrEqual: bytecode.BranchLessOrEqual,
	bytecode.DynamicGreater: bytecode.BranchGreater, bytecode.DynamicGreaterOrEqual: bytecode.BranchGreaterOrEqual,
}

// performDynamic is perform for the instructions on dynamic values. For a branch it returns whether to jump.
func (m *machine) performDynamic(instruction *bytecode.Instruction, operands []word) (word, error) {
	index := instruction.Operand
	switch op := instruction.Op; op {
	case bytecode.Box:
		return box(m.module.Types.Items[index], operands[0]), nil
	case bytecode.Truth:
		return word(int32(operands[0])), m.illegalCast("a boolean", operands[0])
	case bytecode.GetBound:
		if m.globals[index] == unbound {
			return 0, host.Failf("UninitializedVariableException: %s has not been given a value", m.module.Globals[index].Name)
		}
		return m.globals[index], nil
	case bytecode.DynamicEqual, bytecode.DynamicNotEqual:
		x, y := operands[0], operands[1]
		return truth((x == y || m.isString(x) && m.isString(y) && m.equals(x, y)) == (op == bytecode.DynamicEqual)), nil
	case bytecode.NewRecord:
		return m.newRecord(int(index))
	case bytecode.GetProperty, bytecode.PutProperty, bytecode.GetEntry, bytecode.PutEntry:
		return m.accessRecord(instruction, operands)
	case bytecode.ReadLine:
		return m.readLine()
	case bytecode.IntCast:
		return m.intCast(operands[0])
	default:
		return m.operate(op, operands[0], operands[1])
	}
}

func (m *machine) operate(op bytecode.Op, x, y word) (word, error) {
	left, right := word(int32(x)), word(int32(y))
	switch {
	case op == bytecode.DynamicAdd && m.isString(x) && m.isString(y):
		return m.concat(x, y)
	case op == bytecode.DynamicAdd && (m.isString(x) || m.isString(y)):
		return m.spelling(bytecode.Dynamic, x, y)
	case !areInts(x, y):
		return 0, m.illegalCast("an integer", x, y)
	case op.Operand() == bytecode.LabelOperand:
		return truth(isTaken(staticForms[op], []word{left, right})), nil
	case op == bytecode.DynamicDiv && right == 0:
		return 0, host.Failf("IllegalArithmeticException: division by zero")
	default:
		return boxInt(int32(calculate(staticForms[op], left, right))), nil
	}
}

func (m *machine) resolveApply(callee word, arguments int) (*function, error) {
	header := headerOf(m.heap.Cells, callee)
	switch parameters := int(m.arities[header]) - 1; {
	case parameters < 0:
		return nil, host.Failf("IllegalCastException: cannot call %s", m.describe(callee))
	case parameters != arguments:
		return nil, host.Failf("RuntimeException: the function takes %s, but is given %d", diag.Count(parameters, "argument"), arguments)
	default:
		return m.functions[m.tables[header+firstSlotEntry]], nil
	}
}

func (m *machine) readLine() (word, error) {
	line := m.scratch[:0]
	for int64(len(line)) <= m.options.MaxHeap { // a longer one fails below
		b, err := m.host.NextByte()
		if err != nil {
			return 0, err
		} else if b == host.EndOfInput || b == '\n' {
			break
		}
		line = append(line, byte(b))
	}
	return m.newString(bytes.TrimSuffix(line, []byte("\r")))
}

func (m *machine) intCast(value word) (word, error) {
	if isInt(value) {
		return value, nil
	} else if !m.isString(value) {
		return 0, m.illegalCast("a string", value)
	}
	text := strings.TrimLeft(string(m.appendSpelling(nil, bytecode.String, value)), " \t\n\r\f")
	digits, negative := strings.CutPrefix(text, "-")
	if !negative {
		digits = strings.TrimPrefix(text, "+")
	}
	if digits = digits[:len(digits)-len(strings.TrimLeft(digits, "0123456789"))]; digits == "" {
		return 0, host.Failf("IllegalCastException: the string does not start with a number")
	}
	n := int32(0)
	for _, digit := range digits {
		n = n*10 + digit - '0'
	}
	if negative {
		n = -n
	}
	return boxInt(n), nil
}
