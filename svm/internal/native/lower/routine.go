package lower

import (
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// routineBuilder writes an annex.Routine. Its slow path declines.
type routineBuilder struct {
	*builder
	slow slowPath
}

// Routine returns one in SSA form.
func (p *Program) Routine(which annex.Routine) *ssa.Function {
	const narrow, wide = false, true
	r := &routineBuilder{builder: p.newBuilder(&activation{})}
	params := func(areWide ...bool) (x []*ssa.Value) {
		for i, isWide := range areWide {
			x = append(x, r.load(argumentAt(r.builder, i), isWide))
		}
		return x
	}
	switch which {
	case annex.GetProperty:
		x := params(narrow, narrow)
		r.finish(r.getCached(x[0], x[1], &r.slow))
	case annex.PutProperty:
		x := params(narrow, narrow, wide)
		r.putCached(x[0], x[1], x[2], &r.slow)
		r.finish(r.number(0))
	case annex.GetEntry:
		x := params(narrow, wide)
		r.getFromTable(x[0], x[1])
	case annex.PutEntry:
		x := params(narrow, wide, wide)
		r.putBeyondDense(x[0], x[1], x[2])
	case annex.Equal:
		x := params(narrow, narrow, narrow)
		r.compareStrings(x[0], x[1], x[2])
	case annex.Join:
		x := params(wide, wide)
		r.joinValues(x[0], x[1])
	case annex.SpellInt:
		r.makeString(r.spellInt(params(narrow)[0]))
	case annex.SpellChar:
		r.makeString(r.spellChar(params(narrow)[0]))
	default:
		x := params(narrow, narrow, narrow)
		r.makeString(r.substring(x[0], x[1], x[2]))
	}
	r.meet(r.slow...)
	r.finish(r.Const(repr.Unbound, true))
	return r.Function
}

func (r *routineBuilder) finish(result *ssa.Value) {
	r.store(argumentAt(r.builder, 0), r.wide(result))
	r.emit(ssa.Return, false)
}

// require declines unless a test holds.
func (r *routineBuilder) require(t test) { r.expect(t, &r.slow) }

// unless is expect for a test that often fails.
func (r *routineBuilder) unless(t test, otherwise *slowPath) {
	*otherwise = append(*otherwise, outcome{block: r.branch(t)})
}

// when has ending write the rest of the routine for where a test holds, and goes on where it does not.
func (r *routineBuilder) when(t test, ending func()) {
	otherwise := r.branch(t)
	ending()
	r.block = otherwise
}

// loop begins one, and returns its variables. A routine's loops are short, and so need not poll.
func (r *routineBuilder) loop(first ...*ssa.Value) []*ssa.Value {
	header := r.NewBlock()
	r.jump(header)
	r.block = header
	variables := make([]*ssa.Value, len(first))
	for i, v := range first {
		variables[i] = r.emit(ssa.Phi, v.Wide, v)
	}
	return variables
}

// again goes back to the top of a loop with the next value of each variable.
func (r *routineBuilder) again(variables []*ssa.Value, next ...*ssa.Value) {
	r.jump(variables[0].Block)
	for i, phi := range variables {
		phi.Args = append(phi.Args, next[i])
	}
}

// count runs a body for 0, step, 2*step and so on, up to just below a limit.
func (r *routineBuilder) count(limit *ssa.Value, step int64, body func(i *ssa.Value)) {
	x := r.loop(r.Const(0, limit.Wide))
	r.when(test{ssa.Less, x[0], limit}, func() {
		body(x[0])
		r.again(x, r.with(ssa.Add, x[0], step))
	})
}
