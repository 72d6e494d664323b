package ssa

// decideConditions removes the checks that cannot fail, and the branches that can go only one way.
// It reports whether it has changed a branch.
//
// It reasons from facts. A check is a fact for the code below it, and a branch gives one to each of its sides.
func (f *Function) decideConditions() (changed bool) {
	p := f.newProver()
	for _, b := range f.Blocks {
		kept := b.Values[:0]
		for _, v := range b.Values {
			switch {
			case v.Op == Check && p.proves(v.Cond, v.Args[0], v.Args[1], b):
				continue
			case v.Op == Check:
				p.learn(v.Cond, v.Args[0], v.Args[1], b)
			case (v.Op == Div || v.Op == Rem) && v.Args[1].Op == Const:
				v.IsNatural = p.isNatural(v.Args[0], b)
			}
			kept = append(kept, v)
		}
		b.Values = kept
	}
	// The graph must stay as it is until the last proof is made.
	decided := map[*Block]bool{}
	for _, b := range f.Blocks {
		if end := b.End; end.Op == Branch {
			if possible := p.relations(end.Args[0], end.Args[1], b); possible.implies(end.Cond) || possible.implies(end.Cond.Negated()) {
				decided[b] = possible.implies(end.Cond)
			}
		}
	}
	for b, holds := range decided {
		b.decide(holds)
	}
	return len(decided) > 0
}

// fact says that a value is related to another in some block, and in all that this dominates.
type fact struct {
	cond  Cond
	other *Value
	from  *Block
}

type prover struct {
	*Function
	facts [][]fact // by value
	// These belong to the proof in hand; see atMost.
	fuel    int
	assumed []claim
}

// newProver knows the facts of the branches. Those of checks are learnt in order, so that no check proves itself.
func (f *Function) newProver() *prover {
	p := &prover{Function: f, facts: make([][]fact, f.ValueCount)}
	for _, b := range f.Blocks {
		if end := b.End; end.Op == Branch {
			p.learn(end.Cond, end.Args[0], end.Args[1], b.Succs[0])
			p.learn(end.Cond.Negated(), end.Args[0], end.Args[1], b.Succs[1])
		}
	}
	return p
}

func (p *prover) learn(cond Cond, a, b *Value, from *Block) {
	p.add(a, fact{cond, b, from})
	p.add(b, fact{cond.mirrored(), a, from})
}

func (p *prover) add(v *Value, learnt fact) {
	const mostFacts = 64 // so that the pass stays linear
	if v.Op != Const && len(p.facts[v.ID]) < mostFacts {
		p.facts[v.ID] = append(p.facts[v.ID], learnt)
	}
}

// factsOf yields what is known of a value in a block.
func (p *prover) factsOf(v *Value, at *Block) func(func(Cond, *Value) bool) {
	return func(yield func(Cond, *Value) bool) {
		if v.Op == Const {
			return
		}
		for _, known := range p.facts[v.ID] {
			if known.from.dominates(at) && !yield(known.cond, known.other) {
				return
			}
		}
	}
}

// relations returns the ways in which two values may still be related.
func (p *prover) relations(a, b *Value, at *Block) Cond {
	possible := anyRelation
	switch {
	case a == b:
		return Equal
	case a.Op == Const && b.Op == Const:
		return relation(a.K, b.K)
	case a.IsNotZero && b.Is(0):
		possible = NotEqual
	}
	for cond, other := range p.factsOf(a, at) {
		if other == b {
			possible &= cond
		} else if cond == Equal && other.Op == Const && b.Op == Const {
			possible &= relation(other.K, b.K)
		}
	}
	return possible
}

func (p *prover) proves(cond Cond, a, b *Value, at *Block) bool {
	if p.relations(a, b, at).implies(cond) {
		return true
	}
	if cond == Above {
		cond, a, b = Below, b, a
	}
	return cond == Below && p.isNatural(a, at) && p.prove(claim{a, b, 1}, at)
}

func (p *prover) isNatural(v *Value, at *Block) bool {
	return !v.Wide && p.prove(claim{p.Const(0, false), v, 0}, at)
}
