package lower

import (
	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// isIn tests a header with one comparison: below first, the difference wraps round to a large number.
func (b *builder) isIn(header *ssa.Value, s span) test {
	if s.first == s.last {
		return b.is(header, ssa.Equal, int64(s.first))
	}
	return b.is(b.with(ssa.Sub, header, int64(s.first)), ssa.BelowOrEqual, int64(s.last-s.first))
}

func (b *builder) narrowTo(header int32, object *ssa.Value) *ssa.Value {
	v := b.emit(ssa.Narrow, false, object)
	v.K, v.IsNotZero = int64(header), object.IsNotZero
	return v
}

func (b *builder) instanceOf(object *ssa.Value, wanted *loader.Shape) *ssa.Value {
	header := b.header(object, ssa.Always)
	if members, isSpan := b.headersOf(wanted); isSpan {
		return b.truthOf(b.isIn(header, members))
	}
	var slow slowPath
	answer := b.lookUp(header, b.number(annex.Belongs.Subject(int64(wanted.Header))), &slow)
	return b.orHelp(b.load(answer, false), slow)
}

// requireType fails the present instruction unless an object is null or belongs to a type.
func (b *builder) requireType(object *ssa.Value, wanted *loader.Shape) {
	header := b.header(object, ssa.Always)
	if members, isSpan := b.headersOf(wanted); isSpan {
		otherwise := b.branch(b.isIn(header, members))
		passed := b.outcome(nil)
		b.block, otherwise.IsUnlikely = otherwise, true
		b.check(b.is(object, ssa.Equal, 0), b.operands...)
		b.meet(passed, b.outcome(nil))
		return
	}
	var slow slowPath
	b.lookUp(header, b.number(annex.IsCast.Subject(int64(wanted.Header))), &slow)
	b.orHelp(nil, slow)
}

// checkStore checks a reference against the type that an array was made for, which may be below its declared one.
func (b *builder) checkStore(declared bytecode.Type, array, value *ssa.Value) {
	if only := b.onlyArrayOf(declared); only != nil {
		if declared.Class == nil || !declared.Class.IsInterface { // otherwise the verifier has let anything through
			return
		}
		if _, isSpan := b.headersOf(only.ElementShape); isSpan {
			b.requireType(value, only.ElementShape)
			return
		}
	}
	header, arrayHeader := b.header(value, ssa.Always), b.header(array, ssa.Always)
	fit := func(entry int64) *ssa.Value {
		return b.load(b.wordAt(b.annex.Tables+repr.WordBytes*(repr.FirstSlotEntry+entry), arrayHeader, ssa.Fixed), false)
	}
	otherwise := b.branch(test{ssa.Below, b.emit(ssa.Sub, false, header, fit(0)), fit(1)})
	passed := b.outcome(nil)
	b.block = otherwise
	var slow slowPath
	b.lookUp(header, b.with(ssa.Add, b.with(ssa.Mul, arrayHeader, annex.Questions), int64(annex.MayStore)), &slow)
	b.orHelp(nil, slow)
	b.meet(passed, b.outcome(nil))
}
