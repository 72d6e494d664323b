package ssa

import (
	"math"
	"slices"
)

// claim says of two narrow values that low + gap <= high, in arithmetic that does not wrap.
//
// In "for (i = 0; i < a.length; i++) a[i]", the index is a phi of 0 and of i + 1. It is below
// the length because each way into the loop has just tested that. It is not negative by
// induction: 0 is not, and if i is not then neither is i + 1, as i is too small for that to wrap.
type claim struct {
	low, high *Value
	gap       int64
}

func (p *prover) prove(c claim, at *Block) bool {
	const stepsPerProof = 120
	p.fuel = stepsPerProof
	return p.holds(c, at)
}

// holds searches for a chain of facts and definitions that leads from low up to high.
func (p *prover) holds(c claim, at *Block) bool {
	if p.fuel--; c.low == c.high {
		return c.gap <= 0
	}
	_, most := c.low.limits()
	if least, _ := c.high.limits(); most+c.gap <= least {
		return true
	}
	return p.fuel > 0 && (p.isAssumed(c) || p.holdsByFacts(c, at) || p.holdsOfSums(c, at) || p.holdsOfPhis(c))
}

// limits returns what the instruction alone says of a narrow value.
func (v *Value) limits() (least, most int64) {
	switch {
	case v.Op == Const:
		return v.K, v.K
	case v.Op == Load && v.IsNatural:
		return 0, math.MaxInt32
	case v.Op < Add || v.Op > Shr || v.Args[1].Op != Const || v.Args[1].K < 0:
	case v.Op == And:
		return 0, v.Args[1].K
	case v.Op == Rem && v.IsNatural && v.Args[1].K > 0:
		return 0, v.Args[1].K - 1
	case v.Op == Shr && v.Args[1].K&31 > 0:
		return 0, math.MaxUint32 >> (v.Args[1].K & 31)
	}
	return math.MinInt32, math.MaxInt32
}

func (p *prover) holdsByFacts(c claim, at *Block) bool {
	for cond, other := range p.factsOf(c.low, at) {
		if cond = signedForm(cond, other); cond.implies(LessOrEqual) && p.holds(claim{other, c.high, c.gap - strictness(cond)}, at) {
			return true
		}
	}
	for cond, other := range p.factsOf(c.high, at) {
		if signedForm(cond, other) != cond { // it has passed a bounds check
			cond, other = GreaterOrEqual, p.Const(0, false)
		}
		if cond.implies(GreaterOrEqual) && p.holds(claim{c.low, other, c.gap - strictness(cond)}, at) {
			return true
		}
	}
	return false
}

// signedForm uses that what is below a natural number is less than it too.
func signedForm(cond Cond, other *Value) Cond {
	if least, _ := other.limits(); cond == Below && least >= 0 {
		return Less
	}
	return cond
}

func strictness(cond Cond) int64 {
	if cond&Equal == 0 {
		return 1
	}
	return 0
}

// holdsOfSums takes a constant out of either side. If the sum could wrap the wrong way, it must first be shown not to.
func (p *prover) holdsOfSums(c claim, at *Block) bool {
	if x, k, isSum := c.low.offset(); isSum && p.holds(claim{x, c.high, c.gap + k}, at) &&
		(k > 0 || p.holds(claim{p.Const(math.MinInt32, false), x, -k}, at)) {
		return true
	}
	y, k, isSum := c.high.offset()
	return isSum && p.holds(claim{c.low, y, c.gap - k}, at) && (k < 0 || p.holds(claim{y, p.Const(math.MaxInt32, false), k}, at))
}

func (v *Value) offset() (base *Value, k int64, isSum bool) {
	if v.Op != Add || v.Args[1].Op != Const {
		return nil, 0, false
	}
	return v.Args[0], v.Args[1].K, true
}

func (p *prover) holdsOfPhis(c claim) bool {
	return p.holdsOnEachEdge(c, c.low, c.high, func(arg *Value) claim { return claim{arg, c.high, c.gap} }) ||
		p.holdsOnEachEdge(c, c.high, c.low, func(arg *Value) claim { return claim{c.low, arg, c.gap} })
}

// holdsOnEachEdge is induction: the claim about a phi may be assumed of its earlier values.
// The other side of the claim must be settled before the phi's block is.
func (p *prover) holdsOnEachEdge(c claim, phi, other *Value, about func(*Value) claim) bool {
	isTried := func(earlier claim) bool { return earlier.low == c.low && earlier.high == c.high }
	if phi.Op != Phi || other.Block == phi.Block || other.Block != nil && !other.Block.dominates(phi.Block) || slices.ContainsFunc(p.assumed, isTried) {
		return false
	}
	p.assumed = append(p.assumed, c)
	defer func() { p.assumed = p.assumed[:len(p.assumed)-1] }()
	for edge, arg := range phi.Args {
		if !p.holds(about(arg), phi.Block.Preds[edge]) {
			return false
		}
	}
	return true
}

func (p *prover) isAssumed(c claim) bool {
	return slices.ContainsFunc(p.assumed, func(assumed claim) bool {
		return assumed.low == c.low && assumed.high == c.high && assumed.gap >= c.gap
	})
}
