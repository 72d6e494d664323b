package ssa

import "slices"

// tidy clears up after other passes: it drops what cannot be reached and the phis that
// have nothing to choose, and joins blocks that always run together.
func (f *Function) tidy() {
	f.order(func(*Block) bool { return false })
	const mostSweeps = 8 // each level of nested loops can take one more, and a phi that is left does no harm
	for range mostSweeps {
		if !f.removeTrivialPhis() {
			break
		}
	}
	for _, b := range f.Blocks {
		for b.End != nil && b.End.Op == Jump && len(b.Succs[0].Preds) == 1 {
			b.absorb(b.Succs[0])
		}
	}
	f.Blocks = slices.DeleteFunc(f.Blocks, func(b *Block) bool { return b.End == nil })
	for _, b := range f.Blocks {
		b.Values = slices.DeleteFunc(b.Values, isReplaced)
		for _, phi := range b.Phis {
			phi.resolveArgs()
		}
		for v := range b.Instructions {
			v.resolveArgs()
		}
	}
	f.analyse()
}

func isReplaced(v *Value) bool { return v.Op == replaced }

func (f *Function) removeTrivialPhis() (changed bool) {
	for _, b := range f.Blocks {
		for _, phi := range b.Phis {
			if only := phi.onlyChoice(); only != nil {
				phi.replaceBy(only)
				changed = true
			}
		}
		b.Phis = slices.DeleteFunc(b.Phis, isReplaced)
	}
	return changed
}

// onlyChoice returns the one value other than itself that a phi can have, or nil.
func (v *Value) onlyChoice() (only *Value) {
	v.resolveArgs()
	for _, arg := range v.Args {
		if arg != v && arg != only {
			if only != nil {
				return nil
			}
			only = arg
		}
	}
	return only
}

// absorb appends the block that b jumps to, which has no other way in.
func (b *Block) absorb(next *Block) {
	for v := range next.Instructions {
		b.Append(v)
	}
	b.Succs, b.Cases = next.Succs, next.Cases
	for _, successor := range b.Succs {
		successor.Preds[successor.EdgeFrom(next)] = b
	}
	next.End, next.Succs = nil, nil
}

// decide turns the block's Branch into a Jump.
func (b *Block) decide(holds bool) {
	taken, dropped := b.Succs[0], b.Succs[1]
	if !holds {
		taken, dropped = dropped, taken
	}
	dropped.removePredecessor(b)
	b.End.Op, b.End.Args, b.Succs = Jump, nil, append(b.Succs[:0], taken)
}

// removeDeadCode drops every value that no instruction with an effect depends on.
func (f *Function) removeDeadCode() {
	isNeeded := make([]bool, f.ValueCount)
	var pending []*Value
	need := func(v *Value) {
		if !isNeeded[v.ID] {
			isNeeded[v.ID], pending = true, append(pending, v)
		}
	}
	for _, b := range f.Blocks {
		for v := range b.Instructions {
			if v.Op.hasEffect() {
				need(v)
			}
		}
	}
	for len(pending) > 0 {
		v := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		v.resolveArgs()
		for _, arg := range v.Args {
			need(arg)
		}
	}
	isDead := func(v *Value) bool { return !isNeeded[v.ID] }
	for _, b := range f.Blocks {
		b.Phis, b.Values = slices.DeleteFunc(b.Phis, isDead), slices.DeleteFunc(b.Values, isDead)
	}
}

// dropNarrowing is for when nothing will be moved any more.
func (f *Function) dropNarrowing() {
	for _, b := range f.Blocks {
		for _, v := range b.Values {
			if v.Op == Narrow {
				v.replaceBy(v.Args[0])
			}
		}
	}
}

// countUses returns how many instructions read each value.
func (f *Function) countUses() []int32 {
	uses := make([]int32, f.ValueCount)
	count := func(v *Value) {
		v.resolveArgs()
		for _, arg := range v.Args {
			uses[arg.ID]++
		}
	}
	for _, b := range f.Blocks {
		for _, phi := range b.Phis {
			count(phi)
		}
		for v := range b.Instructions {
			count(v)
		}
	}
	return uses
}
