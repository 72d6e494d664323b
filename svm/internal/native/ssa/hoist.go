package ssa

import "slices"

// hoistInvariants moves out of each loop the work that gives the same result in every round.
// It moves only what cannot fail. A check leaves a loop in another way: the first round
// is a copy that stands before the loop, and the checks in the copy are facts for the rest.
func (f *Function) hoistInvariants() {
	p := f.newProver()
	for _, b := range f.Blocks {
		for _, v := range b.Values {
			if v.Op == Check {
				p.learn(v.Cond, v.Args[0], v.Args[1], b)
			}
		}
		if b.Loop == nil || b.IsCold {
			continue
		}
		b.Values = slices.DeleteFunc(b.Values, func(v *Value) bool {
			v.resolveArgs()
			home := b
			// Across a call a hoisted value would wait in memory, which gains nothing.
			// With several ways in, anything may be written between the header and its dominator.
			for loop := b.Loop; loop != nil && !loop.HasCall && loop.waysIn == 1 && p.isInvariant(v, loop); loop = home.Loop {
				if home = loop.Header.Dominator; home.Loop != loop.Parent {
					home = b // the way in comes straight out of another loop
					break
				}
			}
			if home != b {
				home.Append(v)
			}
			return home != b
		})
	}
}

func (p *prover) isInvariant(v *Value, loop *Loop) bool {
	switch {
	case slices.ContainsFunc(v.Args, func(arg *Value) bool { return arg.Block != nil && loop.Contains(arg.Block) }):
		return false
	case v.Op != Load:
		return v.Op.isPure() && v.Op != Narrow && v.Op != Div && v.Op != Rem
	case loop.writes&(1<<v.Class) != 0:
		return false
	case v.Safety == IfNotNull:
		return p.relations(v.Args[1], p.Const(0, false), loop.Header.Dominator).implies(NotEqual)
	default:
		return v.Safety == Always
	}
}
