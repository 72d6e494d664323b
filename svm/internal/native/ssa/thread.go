package ssa

import "slices"

// threadJumps leads a jump past a branch whose outcome it has already settled. That is
// what is left of "if (isEmpty())" after inlining: one path makes 1, another 0, and then they meet only to be told apart.
func (f *Function) threadJumps() {
	uses := f.countUses()
	for _, b := range f.Blocks {
		if len(b.Phis) != 1 || len(b.Values) > 0 || b.End.Op != Branch {
			continue
		}
		phi, test := b.Phis[0], b.End
		if test.Args[0] != phi || test.Args[1].Op != Const || uses[phi.ID] != 1 {
			continue
		}
		sides := [2]*Block{f.splitEdge(b, 0), f.splitEdge(b, 1)}
		for edge, arg := range slices.Backward(phi.Args) {
			if arg.Op != Const {
				continue
			}
			from, to := b.Preds[edge], sides[1]
			if relation(arg.K, test.Args[1].K).implies(test.Cond) {
				to = sides[0]
			}
			b.removePredecessor(from)
			from.Succs = nil
			from.Link(to)
		}
	}
}

// splitEdge puts an empty block on an edge of a branch, so that others may jump to the block that it returns.
func (f *Function) splitEdge(b *Block, side int) *Block {
	target, between := b.Succs[side], f.NewBlock()
	between.Append(f.NewValue(Jump, false)).Place = b.End.Place
	between.Preds, between.Succs, between.IsUnlikely = []*Block{b}, []*Block{target}, target.IsUnlikely
	b.Succs[side], target.Preds[0] = between, between
	return target
}
