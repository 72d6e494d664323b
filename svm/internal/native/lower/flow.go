package lower

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
)

// arrival is a block that leads to a stretch, and the state at its end.
type arrival struct {
	block *ssa.Block
	state
}

// header is the top of a loop. It has a phi for whatever the loop may change, as the edges that come back are not known yet.
type header struct {
	block *ssa.Block
	phis  state   // nil where there is none
	tags  []int64 // of the variables, where a bet has been made
	poll  *ssa.Value
}

// body lowers the present activation's function from an address on.
func (b *builder) body(start int) {
	plan := b.plan(start)
	b.initial = slices.Clone(b.variables)
	if b.work > mostWork {
		return
	}
	b.address = plan[0].address
	b.goTo(plan[0])
	for _, s := range plan {
		if b.work > mostWork {
			return
		}
		b.address = s.address
		if b.gather(s); s.isHeader {
			b.openLoop(s)
		}
		b.stretch(s)
	}
}

func (b *builder) stretch(s *stretch) {
	for ; b.work <= mostWork; b.address++ {
		instruction := &b.function.Code[b.address]
		if b.unticked++; !instruction.Op.IsPure() {
			b.tick()
		}
		b.popOperands()
		switch {
		case instruction.Op.Operand() == bytecode.LabelOperand:
			b.conditional(instruction.Op, s)
			return
		case b.address == s.last && s.taken != nil: // a function's tail call of itself
			b.begin(b.operands)
			b.goTo(s.taken)
			return
		}
		if b.instruction(instruction); b.address == s.last {
			if s.next != nil {
				b.tick()
				b.goTo(s.next)
			}
			return
		}
	}
}

func (b *builder) popOperands() {
	kept := len(b.stack) - int(b.function.Facts[b.address].Pops)
	b.stack, b.operands = b.stack[:kept], append(b.operands[:0], b.stack[kept:]...)
	b.noteSharing()
	for _, depth := range b.function.BoolsToMend(b.address) {
		operand := &b.operands[len(b.operands)-1-depth]
		*operand = b.truthOf(b.is(*operand, ssa.NotEqual, 0))
	}
}

// tick charges the steps up to and including the present instruction. Doing so before
// each one that has a visible effect makes the step limit exact.
func (b *builder) tick() {
	if b.run.CountsSteps() && b.unticked > 0 {
		at := b.word(annex.Fuel, fuelClass)
		fuel := b.load(at, true)
		b.emitTest(ssa.Check, false, b.is(fuel, ssa.GreaterOrEqual, b.unticked)).K = b.unticked
		b.store(at, b.with(ssa.Sub, fuel, b.unticked))
	}
	b.unticked = 0
}

var conditions = [bytecode.OpCount]ssa.Cond{
	bytecode.BranchTrue: ssa.NotEqual, bytecode.BranchFalse: ssa.Equal,
	bytecode.BranchEqual: ssa.Equal, bytecode.BranchNotEqual: ssa.NotEqual,
	bytecode.BranchLess: ssa.Less, bytecode.BranchLessOrEqual: ssa.LessOrEqual,
	bytecode.BranchGreater: ssa.Greater, bytecode.BranchGreaterOrEqual: ssa.GreaterOrEqual,
	bytecode.DynamicEqual: ssa.Equal, bytecode.DynamicNotEqual: ssa.NotEqual,
	bytecode.DynamicLess: ssa.Less, bytecode.DynamicLessOrEqual: ssa.LessOrEqual,
	bytecode.DynamicGreater: ssa.Greater, bytecode.DynamicGreaterOrEqual: ssa.GreaterOrEqual,
}

func (b *builder) conditional(op bytecode.Op, s *stretch) {
	var t test
	switch x := b.operands; {
	case op == bytecode.Branch:
		b.goTo(s.taken)
		return
	case op >= bytecode.Box:
		t = b.dynamicTest(conditions[op])
	case len(x) == 1:
		t = b.is(x[0], conditions[op], 0)
	case x[0].Wide || x[1].Wide:
		t = test{conditions[op], b.wide(x[0]), b.wide(x[1])}
	default:
		t = test{conditions[op], x[0], x[1]}
	}
	otherwise := b.branch(t)
	b.goTo(s.taken)
	b.block = otherwise
	b.goTo(s.next)
}

// goTo ends the block with an edge to a stretch.
func (b *builder) goTo(s *stretch) {
	leaving := state{slices.Clone(b.variables), slices.Clone(b.stack)}
	for types := b.function.Facts[s.address].Stack; types != nil; types = types.Below {
		leaving.stack[types.Size-1] = b.as(types.Top, leaving.stack[types.Size-1])
	}
	b.work += len(b.variables) + len(b.stack)
	if s.header == nil {
		s.arrivals = append(s.arrivals, arrival{b.block, leaving})
		return
	}
	for i, phi := range slices.Concat(s.phis.variables, s.phis.stack) {
		if phi != nil && i < len(s.tags) && s.tags[i] != unknownTag {
			phi.Args = append(phi.Args, b.settleBet(bet{b.function, s.address, i}, s.tags[i], leaving.at(i)))
		} else if phi != nil {
			phi.Args = append(phi.Args, leaving.at(i))
		}
	}
	b.jump(s.block)
	const valuesPerUnit = 4 // so that the budget lasts about as long whatever the loop
	s.poll.K = 1 + int64(b.ValueCount-s.poll.ID)/valuesPerUnit
}

// at counts through the variables and then the stack.
func (s state) at(i int) *ssa.Value {
	if i < len(s.variables) {
		return s.variables[i]
	}
	return s.stack[i-len(s.variables)]
}

// gather goes on in a block that all the arrivals so far lead to.
func (b *builder) gather(s *stretch) {
	outcomes := make([]outcome, len(s.arrivals))
	for i, a := range s.arrivals {
		outcomes[i].block = a.block
	}
	b.meet(outcomes...)
	b.state = s.arrivals[0].state
	live, values := b.function.Analysis().Live[s.address], make([]*ssa.Value, len(s.arrivals))
	merged := func(i int) *ssa.Value {
		for edge, a := range s.arrivals {
			values[edge] = a.at(i)
		}
		if !slices.ContainsFunc(values, func(v *ssa.Value) bool { return v != values[0] }) {
			return values[0]
		}
		if i < len(b.variables) && !b.mayChange(i) && sharedTag(values) == unknownTag {
			return b.initial[i]
		}
		return b.phi(values)
	}
	for i := range b.variables {
		if live.Has(i) {
			b.variables[i] = merged(i)
		} else {
			b.variables[i] = nil
		}
	}
	for i := range b.stack {
		b.stack[i] = merged(len(b.variables) + i)
	}
	s.arrivals = nil
}

// mayChange is false of a variable that keeps its first value. All that can change is what is known of its tag.
func (b *builder) mayChange(variable int) bool {
	return b.function.Analysis().Assigned.Has(variable) || b.loops.callsItselfLast
}

func (b *builder) openLoop(s *stretch) {
	s.header = &header{block: b.NewBlock(), phis: state{make([]*ssa.Value, len(b.variables)), nil}, tags: make([]int64, len(b.variables))}
	b.jump(s.block)
	b.block = s.block
	for i, v := range b.variables {
		switch s.tags[i] = unknownTag; {
		case v == nil || v == b.initial[i] && !b.mayChange(i):
		case b.isWorthBetting(bet{b.function, s.address, i}, v):
			s.tags[i], s.phis.variables[i] = tagOf(v), b.emit(ssa.Phi, false, b.payload(v))
			b.variables[i] = b.box(s.tags[i], s.phis.variables[i])
		case b.mayChange(i):
			s.phis.variables[i] = b.emit(ssa.Phi, v.Wide, v)
			b.variables[i] = s.phis.variables[i]
		default:
			b.variables[i] = b.initial[i]
		}
	}
	for i, v := range b.stack {
		delete(b.unshared, v)
		b.stack[i] = b.emit(ssa.Phi, v.Wide, v)
	}
	s.phis.stack, s.poll = slices.Clone(b.stack), b.emit(ssa.Poll, false)
}
