package lower

import (
	"fool/internal/bytecode"
	"fool/svm/internal/heap"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// A getprop or a putprop compares the record's layout with those that the instruction has seen. For each of them
// the place of the field is a constant. That is called an inline cache. Any other layout is looked up in the annex's cache.

func (b *builder) fieldAt(record *ssa.Value, place int32) location {
	if place >= repr.Spilt {
		record, place = b.part(record, repr.SpillCell), place-repr.Spilt
	}
	return b.cell(record, int64(place), fieldClass)
}

// fieldAtAny is fieldAt for a place that is no constant.
func (b *builder) fieldAtAny(record, place *ssa.Value) location {
	holder := b.emitTest(ssa.Select, false, b.is(place, ssa.Less, repr.Spilt), b.narrow(record), b.part(record, repr.SpillCell))
	return b.cell(b.emit(ssa.Add, false, holder, b.with(ssa.And, place, repr.Spilt-1)), 0, fieldClass)
}

// forSeenLayouts has access do the instruction for each layout, and goes on in the block for all others. It returns the ends of the former.
func (b *builder) forSeenLayouts(instruction *bytecode.Instruction, record *ssa.Value, access func(layout int32, field repr.Field) *ssa.Value) (ends []outcome) {
	isPut := instruction.Op == bytecode.PutProperty
	for _, layout := range b.run.Seen(instruction) {
		field, isName := b.run.FieldOf(layout, instruction.Operand, isPut)
		if !isName || isPut && field.Place == 0 || field.NewSpill > repr.FirstPartLength {
			continue
		}
		otherwise := b.branch(b.is(b.load(b.layoutCell(record), false), ssa.Equal, int64(layout)))
		ends = append(ends, b.outcome(access(layout, field)))
		b.block = otherwise
	}
	if len(ends) > 0 {
		b.block.IsUnlikely = true
	}
	return ends
}

func (b *builder) expectNoTable(record *ssa.Value, slow *slowPath) {
	b.expect(b.is(b.part(record, repr.TableCell), ssa.Equal, 0), slow)
}

func (b *builder) getProperty(instruction *bytecode.Instruction, record *ssa.Value) *ssa.Value {
	var slow slowPath
	ends := b.forSeenLayouts(instruction, record, func(_ int32, field repr.Field) *ssa.Value {
		if field.Place == 0 {
			b.expectNoTable(record, &slow)
			return b.Const(repr.None, true)
		}
		return b.load(b.fieldAt(record, field.Place), true)
	})
	subject := b.number(annex.WhereIs.Subject(instruction.Operand))
	if len(ends) == 0 {
		value := b.getCached(record, subject, &slow)
		return b.orHelp(value, slow)
	}
	return b.orRoutine(ends, append(slow, b.outcome(nil)), annex.GetProperty, record, subject)
}

func (b *builder) getCached(record, subject *ssa.Value, slow *slowPath) *ssa.Value {
	place := b.load(b.lookUp(b.load(b.layoutCell(record), false), subject, slow), false)
	return b.load(b.fieldAtAny(record, place), true)
}

func (b *builder) putProperty(instruction *bytecode.Instruction, record, value *ssa.Value) {
	var slow slowPath
	ends := b.forSeenLayouts(instruction, record, func(layout int32, field repr.Field) *ssa.Value {
		if field.Next != layout {
			b.expectNoTable(record, &slow) // or the field might be there
			if field.NewSpill > 0 {
				b.store(b.cell(record, repr.SpillCell, partClass), b.newValues(b.number(int64(field.NewSpill)), &slow))
			}
			b.store(b.layoutCell(record), b.number(int64(field.Next)))
		}
		b.store(b.fieldAt(record, field.Place), value)
		return nil
	})
	if subject := b.number(annex.WhereToPut.Subject(instruction.Operand)); len(ends) == 0 {
		b.putCached(record, subject, value, &slow)
		b.orHelp(nil, slow)
	} else {
		b.orRoutine(ends, append(slow, b.outcome(nil)), annex.PutProperty, record, subject, value)
	}
}

func (b *builder) putCached(record, subject, value *ssa.Value, slow *slowPath) {
	layout := b.load(b.layoutCell(record), false)
	answer := b.lookUp(layout, subject, slow)
	place := b.load(answer, false)
	answer.offset += heap.CellBytes
	next := b.load(answer, false)

	exists := b.branch(test{ssa.NotEqual, next, layout})
	b.expectNoTable(record, slow)
	b.store(b.layoutCell(record), next)
	b.meet(b.outcome(nil), outcome{block: exists})
	b.store(b.fieldAtAny(record, place), value)
}
