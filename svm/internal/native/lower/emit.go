package lower

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

func (b *builder) emit(op ssa.Op, wide bool, args ...*ssa.Value) *ssa.Value {
	v := b.NewValue(op, wide, args...)
	v.Place = ssa.Place{Site: b.site, Address: b.address}
	return b.block.Append(v)
}

func (b *builder) number(k int64) *ssa.Value { return b.Const(k, false) }

// with does arithmetic on a value and a constant.
func (b *builder) with(op ssa.Op, a *ssa.Value, k int64) *ssa.Value {
	return b.emit(op, a.Wide, a, b.Const(k, a.Wide))
}

func (b *builder) wide(v *ssa.Value) *ssa.Value {
	if v.Wide {
		return v
	}
	return b.emit(ssa.SignExtend, true, v)
}

func (b *builder) narrow(v *ssa.Value) *ssa.Value {
	if !v.Wide {
		return v
	}
	return b.emit(ssa.Truncate, false, v)
}

// as gives a value the width of a type. The verifier lets an int stand for a long.
func (b *builder) as(t bytecode.Type, v *ssa.Value) *ssa.Value {
	if t.IsWide() {
		return b.wide(v)
	}
	return b.narrow(v)
}

// joined returns the wide value with these halves.
func (b *builder) joined(upper int64, lower *ssa.Value) *ssa.Value {
	return b.with(ssa.Or, b.emit(ssa.ZeroExtend, true, lower), upper<<32)
}

// test is a condition on two values.
type test struct {
	cond ssa.Cond
	a, b *ssa.Value
}

func (b *builder) is(v *ssa.Value, cond ssa.Cond, k int64) test {
	return test{cond, v, b.Const(k, v.Wide)}
}

func (b *builder) emitTest(op ssa.Op, wide bool, t test, more ...*ssa.Value) *ssa.Value {
	v := b.emit(op, wide, append([]*ssa.Value{t.a, t.b}, more...)...)
	v.Cond = t.cond
	return v
}

func (b *builder) truthOf(t test) *ssa.Value { return b.emitTest(ssa.Compare, false, t) }

// check ends the run unless a test holds. Go then finds the reason by trying the stack
// instruction on the operands, of which those that are left out count as zero.
func (b *builder) check(t test, operands ...*ssa.Value) { b.emitTest(ssa.Check, false, t, operands...) }

func (b *builder) checkNotNull(object *ssa.Value) {
	if !object.IsNotZero {
		b.check(b.is(object, ssa.NotEqual, 0))
	}
}

// branch ends the block. It goes on in the side where the test holds, and returns the other.
func (b *builder) branch(t test) (otherwise *ssa.Block) {
	b.emitTest(ssa.Branch, false, t)
	b.work += workOfBlock
	from := b.block
	b.block, otherwise = b.NewBlock(), b.NewBlock()
	from.Link(b.block)
	from.Link(otherwise)
	return otherwise
}

// outcome is a block that has not ended yet, and the value that it has found, if any.
type outcome struct {
	block *ssa.Block
	value *ssa.Value
}

func (b *builder) outcome(value *ssa.Value) outcome { return outcome{b.block, value} }

// meet goes on in a block that all the outcomes lead to, and returns the value of the one that was taken.
func (b *builder) meet(outcomes ...outcome) *ssa.Value {
	if len(outcomes) == 1 {
		b.block = outcomes[0].block
		return outcomes[0].value
	}
	meeting := b.NewBlock()
	var values []*ssa.Value
	for _, o := range outcomes {
		b.block = o.block
		if b.jump(meeting); o.value != nil {
			values = append(values, o.value)
		}
	}
	if b.block = meeting; len(values) == 0 {
		return nil
	}
	return b.phi(values)
}

// phi chooses among values at the start of a block. If all are tagged alike, it chooses what is under the tag.
func (b *builder) phi(values []*ssa.Value) *ssa.Value {
	for _, v := range values {
		delete(b.unshared, v)
	}
	tag := sharedTag(values)
	if tag == unknownTag {
		return b.emit(ssa.Phi, values[0].Wide, values...)
	}
	phi := b.emit(ssa.Phi, false, values...)
	for i, v := range values {
		phi.Args[i] = b.payload(v)
	}
	return b.box(tag, phi)
}

func (b *builder) jump(to *ssa.Block) {
	b.emit(ssa.Jump, false)
	b.block.Link(to)
}

// slowPath gathers the ways in which the usual case of an instruction can turn out not to apply.
type slowPath []outcome

// expect goes on if a test holds, and otherwise takes the slow path.
func (b *builder) expect(t test, slow *slowPath) {
	otherwise := b.branch(t)
	otherwise.IsUnlikely = true
	*slow = append(*slow, outcome{block: otherwise})
}

// orHelp ends the usual case with its result, and has Go do the instruction on the slow path.
func (b *builder) orHelp(result *ssa.Value, slow slowPath) *ssa.Value {
	usual := b.outcome(result)
	b.meet(slow...)
	helped := b.help(result != nil && result.Wide)
	if result == nil {
		helped = nil
	}
	return b.meet(usual, b.outcome(helped))
}

// orRoutine is orHelp for an instruction whose slow path tries a routine first. The usual case may have several ends, or none.
func (b *builder) orRoutine(usual []outcome, slow slowPath, routine annex.Routine, arguments ...*ssa.Value) *ssa.Value {
	b.meet(slow...)
	for i, argument := range arguments {
		if !argument.Wide {
			argument = b.emit(ssa.ZeroExtend, true, argument)
		}
		b.store(argumentAt(b, i), argument)
	}
	call := b.emit(ssa.CallRoutine, false)
	writes, _ := effectsOfHelp(b.function.Code[b.address].Op)
	call.K, call.Writes = annex.Routines+repr.WordBytes*int64(routine), writes|1<<argumentClass
	result := b.load(argumentAt(b, 0), true)
	var declined slowPath
	b.expect(b.is(result, ssa.NotEqual, repr.Unbound), &declined)
	done := b.block
	b.meet(declined...)
	helped := b.help(true)
	if helped.K = int64(routine); routine == annex.PutProperty || routine == annex.PutEntry {
		result, helped = nil, nil
	}
	return b.meet(append(usual, outcome{done, result}, b.outcome(helped))...)
}

// onlyRoutine is for an instruction that has no usual case of its own.
func (b *builder) onlyRoutine(routine annex.Routine, arguments ...*ssa.Value) *ssa.Value {
	return b.orRoutine(nil, slowPath{b.outcome(nil)}, routine, arguments...)
}

// help has Go do the present instruction.
func (b *builder) help(wide bool) *ssa.Value {
	var roots []*ssa.Value
	writes, allocates := effectsOfHelp(b.function.Code[b.address].Op)
	if allocates {
		roots = b.roots(true)
	}
	v := b.emit(ssa.Help, wide, slices.Concat(b.operands, roots)...)
	v.Roots, v.Writes = len(roots), writes
	return v
}
