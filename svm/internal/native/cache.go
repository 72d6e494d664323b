package native

import (
	"fool/internal/bytecode"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/repr"
)

// Machine code cannot be changed while it runs, so what Go has looked up for it goes into a cache in the annex.

func (e *Engine) remember(question annex.Question, owner int32, member, answer int64) {
	subject := question.Subject(member)
	hash := (int64(owner) + subject*annex.CacheSpread) % annex.CacheEntries
	e.wordsAt(annex.CacheKeys)[hash], e.wordsAt(annex.CacheAnswers)[hash] = subject<<32|int64(owner), answer
}

func (e *Engine) header(object repr.Word) int32 { return e.Heap.Cells[object+repr.HeaderCell] }

// findMethod returns the entry of the tables that answers a call of an interface's method.
func (e *Engine) findMethod(call *bytecode.Instruction, receiver repr.Word) (repr.Word, error) {
	if _, err := e.Resolve(call, receiver); err != nil {
		return 0, err
	}
	slot, _ := e.BoundSlot(e.ShapeOfObject(receiver), e.Module.Functions[call.Operand])
	entry := int64(e.header(receiver)) + repr.FirstSlotEntry + int64(slot)
	e.remember(annex.WhichSlot, e.header(receiver), call.Operand, entry)
	return entry, nil
}

// learnType is for an instruction that has just succeeded.
func (e *Engine) learnType(instruction *bytecode.Instruction, operands []repr.Word, result repr.Word) {
	switch instruction.Op {
	case bytecode.InstanceOf:
		e.remember(annex.Belongs, e.header(operands[0]), int64(e.TypeShapes[instruction.Operand].Header), result)
	case bytecode.Cast:
		e.remember(annex.IsCast, e.header(operands[0]), int64(e.TypeShapes[instruction.Operand].Header), 1)
	case bytecode.ArrayStore:
		e.remember(annex.MayStore, e.header(operands[2]), int64(e.header(operands[0])), 1)
	}
}

// learnProperty is for an instruction that is about to be done, and may change the record's layout.
func (e *Engine) learnProperty(instruction *bytecode.Instruction, operands []repr.Word) {
	question := annex.WhereIs
	if instruction.Op == bytecode.PutProperty {
		question = annex.WhereToPut
	}
	if !e.IsRecord(operands[0]) {
		return
	}
	layout := e.LayoutOf(operands[0])
	if field, _ := e.FieldOf(layout, instruction.Operand, question == annex.WhereToPut); field.Place != 0 && field.NewSpill == 0 {
		e.remember(question, layout, instruction.Operand, int64(field.Next)<<32|int64(field.Place))
	}
}
