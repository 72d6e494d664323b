package svm

import (
	"fmt"
	"maps"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/host"
	"fool/internal/inspect"
	"fool/internal/source"
	"fool/svm/internal/heap"
)

// Inspection returns what fool's own debugger needs of a program. Like Load, it is
// of no use outside this module.
func (p *Program) Inspection(assembly *source.File) inspect.Target {
	t := &target{Program: p, assembly: assembly}
	rows := 0
	for _, f := range p.functions {
		t.firstRows, rows = append(t.firstRows, rows), rows+len(f.Code)
	}
	return t
}

type target struct {
	*Program
	assembly  *source.File // if set, lines are those of this file
	firstRows []int        // by function index
}

func (t *target) Listing() []inspect.Row {
	var rows []inspect.Row
	for _, f := range t.functions {
		for address, instruction := range f.Code {
			text := t.module.Spell(f.Function, instruction)
			if instruction.Op.Operand() == bytecode.LabelOperand {
				text = fmt.Sprintf("%s (%d)", text, instruction.Operand)
			}
			line := int(instruction.Line)
			if t.assembly != nil {
				line = t.assembly.Position(instruction.Origin).Line
			}
			rows = append(rows, inspect.Row{Function: f.Name, Address: address, Text: text, Line: line})
		}
		for _, label := range f.Labels {
			if label.Address < len(f.Code) {
				row := &rows[t.firstRows[f.Index]+label.Address]
				row.Labels = append(row.Labels, label.Name)
			}
		}
	}
	return rows
}

func (t *target) Classes() []inspect.Class {
	var classes []inspect.Class
	for _, s := range t.classShapes {
		if s.Class.IsInterface {
			continue
		}
		class := inspect.Class{Name: s.Class.Name, Address: int(s.header)}
		for _, index := range t.fieldsOfClass(s.Class) {
			field := t.module.Fields.Items[index]
			class.Fields = append(class.Fields, inspect.Slot{Name: field.QualifiedName(), Value: field.Type.String(), Address: int(t.fieldOffsets[index])})
		}
		for _, method := range t.tables[s.header+firstSlotEntry:][:s.slots] {
			class.Methods = append(class.Methods, t.functions[method].Name)
		}
		classes = append(classes, class)
	}
	return classes
}

// fieldsOfClass returns indexes into Module.Fields, in the order of the layout.
func (p *Program) fieldsOfClass(class *bytecode.Class) []int64 {
	var indexes []int64
	for ; class != nil; class = class.Parent {
		for _, field := range slices.Backward(class.Fields) {
			index, _ := p.module.Fields.Find(field)
			indexes = append(indexes, index)
		}
	}
	slices.Reverse(indexes)
	return indexes
}

// inspected is the stepping loop, driven from outside.
type inspected struct {
	*stepper
	firstRows []int
	failure   error // of starting, which the first Step reports
}

func (t *target) Start(tape *host.Tape, options inspect.Options) inspect.Machine {
	m := t.newMachine(Options{MaxHeap: options.MaxHeap, GCStress: options.GCStress}, inspectedHeapCells)
	m.host.OpenTape(tape)
	m.ledger = &inspect.Ledger{}
	s := &inspected{stepper: &stepper{machine: m}, firstRows: t.firstRows}
	m.engine = s.stepper
	if s.failure = m.allocateLiterals(); s.failure == nil {
		s.failure = s.enter(t.functions[t.module.Entry.Index])
	}
	return s
}

func (s *inspected) Step() (bool, error) {
	if s.failure != nil {
		return true, s.failure
	}
	err := s.step()
	return len(s.frames) == 0, err
}

func (s *inspected) row(frame stepFrame) int {
	return s.firstRows[frame.function.Index] + frame.address
}

func (s *inspected) Where() inspect.Location {
	at := inspect.Location{Row: -1, Depth: len(s.frames), Collections: int(s.stats.Collections)}
	if at.Depth > 0 {
		at.Row = s.row(s.frames[at.Depth-1])
	}
	return at
}

func (s *inspected) Written() int { return s.host.Written() }

func (s *inspected) Clone() (inspect.Machine, int) {
	m := &machine{
		Program: s.Program, options: s.options, heap: s.heap.Clone(), stack: slices.Clone(s.stack), globals: slices.Clone(s.globals),
		literals: s.literals, isDynamic: s.isDynamic, stats: s.stats, subtypes: s.subtypes, ledger: s.ledger.Clone(),
		layouts: layouts{slices.Clip(s.layouts.names), maps.Clone(s.layouts.next)},
	}
	m.host.Resume(&s.host)
	clone := &inspected{&stepper{m, slices.Clone(s.frames), s.top}, s.firstRows, s.failure}
	m.engine = clone.stepper
	const frameBytes, ledgerBytesPerCell = 24, 16
	return clone, len(m.heap.Cells)*(heap.CellBytes+ledgerBytesPerCell) + len(m.stack)*wordBytes + len(s.frames)*frameBytes
}

func (s *inspected) Frames(limit int) []inspect.Frame {
	var frames []inspect.Frame
	end := len(s.stack)
	for _, frame := range slices.Backward(s.frames[max(len(s.frames)-limit, 0):]) {
		f := frame.function
		described := inspect.Frame{Function: f.Name, Row: s.row(frame)}
		for i, variable := range f.Variables {
			described.Variables = append(described.Variables, s.slot(variable.Name, frame.base+i, variable.Type, s.stack[frame.base+i]))
		}
		for types := f.facts[frame.address].stack; types != nil; types = types.below {
			if at := frame.base + len(f.Variables) + types.size - 1; at < end {
				described.Operands = append(described.Operands, s.slot("", at, types.top, s.stack[at]))
			}
		}
		slices.Reverse(described.Operands)
		frames, end = append(frames, described), frame.base
	}
	return frames
}

func (s *inspected) Globals() []inspect.Slot {
	var slots []inspect.Slot
	for i, global := range s.module.Globals {
		if global.Type != dynamicType || s.globals[i] != unbound {
			slots = append(slots, s.slot(global.Name, i, global.Type, s.globals[i]))
		}
	}
	return slots
}

func (s *inspected) Registers() []inspect.Slot {
	var frame stepFrame
	if len(s.frames) > 0 {
		frame = s.frames[len(s.frames)-1]
	}
	return []inspect.Slot{
		inspect.Number("ip", frame.address), inspect.Number("fp", frame.base), inspect.Number("sp", s.top), inspect.Number("hp", s.heap.Next),
	}
}

func (s *inspected) Heap() inspect.Heap {
	var free []inspect.Block
	for start, size := range s.heap.FreeBlocks {
		free = append(free, inspect.Block{Address: start, Size: size})
	}
	return s.ledger.Heap(inspect.Block{Size: len(s.heap.Cells)}, free)
}
