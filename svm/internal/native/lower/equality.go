package lower

import (
	"fool/svm/internal/heap"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// equality compares two references or two dynamic values, and gives 1 if whether they are equal is as wanted.
// Only two strings can be equal without being the same word. The routine is needed only for those that start alike.
func (b *builder) equality(x, y *ssa.Value, wanted bool) *ssa.Value {
	var outcomes []outcome
	settleUnless := func(t test, areEqual bool) {
		outcomes = append(outcomes, outcome{b.branch(t), b.number(repr.Truth(areEqual == wanted))})
	}
	settleUnless(test{ssa.NotEqual, x, y}, true)
	for _, v := range []*ssa.Value{x, y} {
		if v.Wide {
			settleUnless(b.hasTag(v, repr.PointerTag), false)
		}
		settleUnless(b.is(b.header(b.narrow(v), ssa.AfterItsChecks), ssa.Equal, repr.StringHeader), false)
	}
	x, y = b.narrow(x), b.narrow(y)
	length := b.length(x, ssa.AfterItsChecks)
	settleUnless(test{ssa.Equal, length, b.length(y, ssa.AfterItsChecks)}, false)
	var slow slowPath
	b.expect(b.is(length, ssa.Less, repr.LongString), &slow)
	settleUnless(b.is(length, ssa.NotEqual, 0), true)
	firstCell := func(s *ssa.Value) *ssa.Value { return b.load(b.cell(s, int64(b.StringShape.Size), ssa.Fixed), false) }
	settleUnless(test{ssa.Equal, firstCell(x), firstCell(y)}, false)
	b.expect(b.is(length, ssa.LessOrEqual, heap.CellBytes), &slow)
	outcomes = append(outcomes, b.outcome(b.number(repr.Truth(wanted))))
	return b.meet(append(outcomes, b.outcome(b.narrow(b.orRoutine(nil, slow, annex.Equal, x, y, b.number(repr.Truth(wanted))))))...)
}
