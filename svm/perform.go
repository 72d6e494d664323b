package svm

import (
	"fool/internal/bytecode"
	"fool/internal/host"
)

// perform carries out an instruction that works on the heap or the console. The
// operands are what it pops, lowest first; they must be roots until it returns.
//
// The stepping loop sends all such instructions here. The fast loop does the
// common ones itself, and comes here for the rest and whenever a check fails.
func (m *machine) perform(instruction *bytecode.Instruction, operands []word) (word, error) {
	index := instruction.Operand
	switch instruction.Op {
	case bytecode.New:
		return m.allocate(m.typeShapes[index], 0)
	case bytecode.NewArray:
		return m.newArray(m.typeShapes[index], operands)
	case bytecode.Cast:
		if object, wanted := operands[0], m.typeShapes[index]; object != 0 && !m.belongs(object, wanted) {
			return 0, host.Failf("cannot cast an object of class %s to %s", m.shapeOfObject(object).Type, wanted.Type)
		}
		return operands[0], nil
	case bytecode.InstanceOf:
		return truth(operands[0] != 0 && m.belongs(operands[0], m.typeShapes[index])), nil
	case bytecode.ToString:
		return m.spelling(m.module.Types.Items[index].Kind, operands[0])
	case bytecode.Write:
		text, err := m.spell(m.module.Types.Items[index].Kind, operands[0])
		if err != nil {
			return 0, err
		}
		return 0, m.host.Print(text)
	case bytecode.Concat:
		return m.concat(operands[0], operands[1])
	case bytecode.Newline:
		return 0, m.host.PrintByte('\n')
	case bytecode.WriteByte:
		return 0, m.host.PrintByte(byte(operands[0]))
	case bytecode.Flush:
		return 0, m.host.Flush()
	case bytecode.ReadByte:
		b, err := m.host.NextByte()
		return word(b), err
	case bytecode.ReadNat:
		n, err := m.host.NextNatural()
		return word(n), err
	case bytecode.Fail:
		return 0, host.Failf("%s", m.module.Strings.Items[index])
	case bytecode.Receiver, bytecode.GetField, bytecode.PutField, bytecode.Length, bytecode.ArrayLoad, bytecode.ArrayStore, bytecode.Equals:
		return m.access(instruction, operands)
	default:
		return m.performDynamic(instruction, operands)
	}
}

// access carries out an instruction whose first operand must not be null.
func (m *machine) access(instruction *bytecode.Instruction, operands []word) (word, error) {
	object := operands[0]
	if object == 0 {
		return 0, m.nullError(instruction)
	}
	switch instruction.Op {
	case bytecode.GetField:
		return m.readField(object, instruction.Operand), nil
	case bytecode.PutField:
		m.writeField(object, instruction.Operand, operands[1])
		return 0, nil
	case bytecode.Receiver:
		return object, nil
	case bytecode.Length:
		return m.length(object), nil
	case bytecode.ArrayLoad:
		return m.readElement(object, operands[1])
	case bytecode.ArrayStore:
		return 0, m.writeElement(object, operands[1], operands[2])
	default:
		return truth(m.equals(object, operands[1])), nil
	}
}

func truth(condition bool) word {
	if condition {
		return 1
	}
	return 0
}

func divisionByZero() error { return host.Failf("division by zero") }
