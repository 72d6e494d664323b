package svm

import (
	"fmt"
	"strconv"

	"fool/internal/bytecode"
	"fool/internal/inspect"
)

// maxTextShown is in bytes.
const maxTextShown = 40

// slot describes a value of a declared type.
func (m *machine) slot(name string, address int, t bytecode.Type, value word) inspect.Slot {
	described := inspect.Slot{Name: name, Address: address}
	switch {
	case t.Is(bytecode.Char):
		described.Value = strconv.QuoteRune(rune(value))
	case t.IsNumber():
		described.Value = string(m.appendSpelling(nil, t.Kind, value))
	case t == dynamicType && !isPointer(value):
		text, _ := m.spell(bytecode.Dynamic, value) // only a record can fail
		described.Value = string(text)
	case value == 0:
		described.Value = "null"
	case m.isString(value):
		described.Value, described.Target = m.quote(value), int(value)
	default:
		described.Value, described.Target = fmt.Sprintf("%s@%d", m.typeName(value), value), int(value)
	}
	return described
}

func (m *machine) quote(text word) string {
	var start []byte
	for i := range min(m.length(text), maxTextShown) {
		start = append(start, byte(m.textCells(text)[i/4]>>(i%4*8)))
	}
	if m.length(text) > maxTextShown {
		return strconv.Quote(string(start)) + "..."
	}
	return strconv.Quote(string(start))
}

func (m *machine) typeName(object word) string {
	if m.isRecord(object) {
		return "record"
	}
	return m.shapeOfObject(object).String()
}

func (s *inspected) Object(address, limit int) (inspect.Object, bool) {
	block, exists := s.ledger.Find(address)
	if !exists {
		return inspect.Object{}, false
	}
	object, shape := word(address), s.shapeOfObject(word(address))
	described := inspect.Object{Block: block, Type: s.typeName(object)}
	count := 0
	add := func(name string, t bytecode.Type, value word) {
		if count++; count <= limit {
			described.Slots = append(described.Slots, s.slot(name, 0, t, value))
		}
	}
	switch {
	case shape == s.stringShape:
		described.Slots = []inspect.Slot{{Name: "text", Value: s.quote(object)}}
	case shape == s.valuesShape:
		described.Type = "part of a record"
	case shape == s.recordShape:
		for _, field := range s.fieldsOf(object) {
			add(field.name, dynamicType, field.value)
		}
		for cell := word(namedCell); cell <= tableCell; cell++ {
			described.Parts = append(described.Parts, int(s.part(object, cell)))
		}
	case shape.Dimensions > 0:
		for i := range min(s.length(object), word(limit)) {
			element, _ := s.readElement(object, i) // within bounds
			add(fmt.Sprintf("[%d]", i), shape.Element(), element)
		}
		count = int(s.length(object))
	case shape.Class != nil:
		described.Table = shape.Class.Name
		for _, index := range s.fieldsOfClass(shape.Class) {
			field := s.module.Fields.Items[index]
			add(field.Name, field.Type, s.readField(object, index))
		}
	}
	described.Omitted = max(count-limit, 0)
	return described, true
}

// trace writes the instruction that is about to run, and the top of its operands.
func (s *stepper) trace() {
	const shown = 4
	frame := s.frames[len(s.frames)-1]
	f, operands := frame.function, ""
	for types, depth := f.facts[frame.address].stack, 1; types != nil && depth <= shown; types, depth = types.below, depth+1 {
		operands = " " + s.slot("", 0, types.top, s.stack[s.top-depth]).Value + operands
	}
	instruction := f.Code[frame.address]
	s.host.Trace(int(instruction.Line), fmt.Sprint(f.Name, "+", frame.address), s.module.Spell(f.Function, instruction), operands)
}
