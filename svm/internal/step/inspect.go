package step

import (
	"errors"
	"fmt"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/host"
	"fool/internal/inspect"
	"fool/internal/machine"
	"fool/svm/internal/core"
	"fool/svm/internal/heap"
	"fool/svm/internal/repr"
)

// inspected is the stepping loop, driven from outside.
type inspected struct {
	*Stepper
	firstRows []int
	levels    []int // of each frame
	failure   error // which Step reports
}

// Start begins a run that stands before its first instruction.
func (t *Target) Start(tape *host.Tape, options inspect.Options) inspect.Process {
	m := core.OpenTape(tape, t.Program, machine.Options{MaxHeap: options.MaxHeap, GCStress: options.GCStress, Assertions: options.Assertions})
	s := &inspected{Stepper: New(m), firstRows: t.firstRows(), levels: []int{1}}
	m.Engine = s.Stepper
	if s.failure = m.AllocateLiterals(); s.failure == nil {
		s.failure = s.enter(t.Functions[t.Module.Entry.Index])
	}
	s.skipHidden()
	return s
}

func (s *inspected) Step() (bool, error) {
	if s.failure == nil && len(s.frames) > 0 {
		s.stepOnce()
		s.skipHidden()
	}
	return s.failure != nil || len(s.frames) == 0, s.failure
}

func (s *inspected) stepOnce() {
	depth := len(s.frames)
	frame, level := s.frames[depth-1], s.levels[depth-1]
	if s.failure = s.step(); errors.Is(s.failure, host.ErrFinished) {
		s.frames, s.failure = nil, nil
	}
	switch op := frame.function.Code[frame.address].Op; {
	case len(s.frames) > depth:
		s.levels = append(s.levels[:depth], level+1)
	case s.failure == nil && (op == bytecode.TailCall || op == bytecode.TailCallVirtual):
		s.levels[depth-1]++
	}
}

// skipHidden runs any code that is not for showing.
func (s *inspected) skipHidden() {
	for s.failure == nil && len(s.frames) > 0 && s.isHidden(s.frames[len(s.frames)-1]) {
		s.stepOnce()
	}
}

// isHidden is true before main, and in a translation between the starts of the other machine's instructions.
func (s *inspected) isHidden(frame stepFrame) bool {
	if !s.Module.IsTranslation {
		return s.IsPrelude(frame.function)
	}
	count := labelsUpTo(frame.function, frame.address)
	return count == 0 || frame.function.Labels[count-1].Address != frame.address
}

func (s *inspected) row(frame stepFrame) int {
	first := s.firstRows[frame.function.Index]
	if !s.Module.IsTranslation {
		return first + frame.address
	}
	if count := labelsUpTo(frame.function, frame.address); count > 0 {
		return first + count - 1
	}
	return -1
}

func (s *inspected) Where() inspect.Location {
	at := inspect.Location{Row: -1, Depth: len(s.shownFrames()), Collections: int(s.Stats.Collections)}
	if last := len(s.frames) - 1; last >= 0 {
		at.Row, at.Level = s.row(s.frames[last]), s.levels[last]
	}
	return at
}

func (s *inspected) shownFrames() []stepFrame {
	if len(s.frames) > 1 && s.IsPrelude(s.frames[0].function) {
		return s.frames[1:]
	}
	return s.frames
}

func (s *inspected) Written() int { return s.Host.Written() }

func (s *inspected) Clone() (inspect.Process, int) {
	m := s.State.Clone()
	clone := &inspected{&Stepper{m, slices.Clone(s.frames), s.top}, s.firstRows, slices.Clone(s.levels), s.failure}
	m.Engine = clone.Stepper
	const frameBytes, ledgerBytesPerCell = 24, 16
	return clone, len(m.Heap.Cells)*(heap.CellBytes+ledgerBytesPerCell) + len(m.Stack)*repr.WordBytes + len(s.frames)*frameBytes
}

func (s *inspected) Frame(number int) inspect.Frame {
	index, end := len(s.frames)-1-number, len(s.Stack)
	if number > 0 { // its arguments have become the callee's
		end = s.frames[index+1].base
	}
	frame := s.frames[index]
	f := frame.function
	described := inspect.Frame{Function: f.Name, Row: s.row(frame)}
	for i, variable := range f.Variables {
		described.Variables = append(described.Variables, s.Slot(variable.Name, frame.base+i, variable.Type, s.Stack[frame.base+i]))
	}
	slices.Reverse(described.Variables[f.Reversed[0]:f.Reversed[1]])
	for types := f.Facts[frame.address].Stack; types != nil; types = types.Below {
		if at := frame.base + len(f.Variables) + types.Size - 1; at < end {
			described.Operands = append(described.Operands, s.Slot("", at, types.Top, s.Stack[at]))
		}
	}
	slices.Reverse(described.Operands)
	return described
}

func (s *inspected) Globals() []inspect.Slot {
	var slots []inspect.Slot
	for i, global := range s.Module.Globals {
		if !global.Type.Is(bytecode.Dynamic) || s.State.Globals[i] != repr.Unbound {
			slots = append(slots, s.Slot(global.Name, i, global.Type, s.State.Globals[i]))
		}
	}
	return slots
}

func (s *inspected) Registers() []inspect.Slot {
	var frame stepFrame
	if len(s.frames) > 0 {
		frame = s.frames[len(s.frames)-1]
	}
	if s.Module.IsTranslation && len(s.frames) > 0 { // whose listing has the other machine's addresses
		if count := labelsUpTo(frame.function, frame.address); count > 0 {
			frame.address, _ = ownInstruction(frame.function.Labels[count-1])
		}
	}
	return []inspect.Slot{
		inspect.Number("ip", frame.address), inspect.Number("fp", frame.base), inspect.Number("sp", s.top), inspect.Number("hp", s.State.Heap.Next),
	}
}

func (s *inspected) Heap() inspect.Heap {
	var free []inspect.Block
	for start, size := range s.State.Heap.FreeBlocks {
		free = append(free, inspect.Block{Address: start, Size: size})
	}
	return s.Ledger.Heap(inspect.Block{Size: len(s.State.Heap.Cells)}, free)
}

func (s *inspected) Object(address, limit int) (inspect.Object, bool) {
	block, exists := s.Ledger.Find(address)
	if !exists {
		return inspect.Object{}, false
	}
	object, shape := repr.Word(address), s.ShapeOfObject(repr.Word(address))
	described := inspect.Object{Block: block, Type: s.TypeName(object)}
	count := 0
	add := func(name string, t bytecode.Type, value repr.Word) {
		if count++; count <= limit {
			described.Slots = append(described.Slots, s.Slot(name, 0, t, value))
		}
	}
	switch {
	case shape == s.StringShape:
		described.Slots = []inspect.Slot{{Name: "text", Value: s.Quote(object)}}
		if s.Length(object) >= repr.LongString {
			described.Parts = []int{int(s.Part(object, repr.Word(shape.Size+repr.BufferCell)))}
		}
	case shape == s.BufferShape:
		described.Type = "part of a string"
	case shape == s.ValuesShape:
		described.Type = "part of a record"
	case shape == s.RecordShape:
		for name, value := range s.FieldsOf(object) {
			add(string(name), bytecode.Type{Kind: bytecode.Dynamic}, value)
		}
		for cell := repr.Word(repr.SpillCell); cell <= repr.TableCell; cell++ {
			described.Parts = append(described.Parts, int(s.Part(object, cell)))
		}
	case shape.Dimensions > 0:
		for i := range min(s.Length(object), repr.Word(limit)) {
			element, _ := s.ReadElement(object, i) // within bounds
			add(fmt.Sprintf("[%d]", i), shape.Element(), element)
		}
		count = int(s.Length(object))
	case shape.Class != nil:
		if !s.Module.IsTranslation {
			described.Table = shape.Class.Name
		}
		for i, index := range s.FieldsOfClass(shape.Class) {
			field := s.Module.Fields.Items[index]
			name := field.Name
			if i < len(shape.Class.FieldNames) {
				name = shape.Class.FieldNames[i]
			}
			add(name, field.Type, s.ReadField(object, index))
		}
	}
	described.Omitted = max(count-limit, 0)
	return described, true
}
