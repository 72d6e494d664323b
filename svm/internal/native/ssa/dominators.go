package ssa

import "slices"

// findDominators is the method of Lengauer and Tarjan. Simpler ones take quadratic time on
// a long switch whose cases fall through, or on deeply nested loops.
//
// A depth-first walk numbers the blocks. A block's semidominator is the earliest from which a path leads
// to it through later blocks only. Its dominator is that, unless a block between the two has an earlier one.
func (f *Function) findDominators() {
	w := &f.walk
	w.visits, w.order = append(w.visits[:0], make([]visit, len(f.Blocks))...), slices.Grow(w.order[:0], len(f.Blocks))
	w.from(f.Blocks[0], nil)
	for _, v := range slices.Backward(w.order[1:]) {
		for _, predecessor := range v.Preds {
			v.semidominator = min(v.semidominator, w.visits[predecessor.ID].earliestAbove().semidominator)
		}
		semidominator := w.order[v.semidominator]
		v.ancestor, v.nextWaiting, semidominator.waiting = v.parent, semidominator.waiting, v
		for waiting := v.parent.waiting; waiting != nil; waiting = waiting.nextWaiting {
			if earliest := waiting.earliestAbove(); earliest.semidominator < waiting.semidominator {
				waiting.sharesWith = earliest
			}
		}
		v.parent.waiting = nil
	}
	for _, v := range w.order[1:] {
		if v.Dominator = w.order[v.semidominator].Block; v.sharesWith != nil {
			v.Dominator = v.sharesWith.Dominator
		}
	}
	for _, b := range f.Blocks[1:] {
		b.Dominator.dominated = append(b.Dominator.dominated, b)
	}
	f.Blocks[0].numberFrom(0)
}

type walk struct {
	visits []visit // by block
	order  []*visit
}

type visit struct {
	*Block
	parent        *visit
	semidominator int    // a position in the order
	sharesWith    *visit // a block that has the same dominator, if that is not the semidominator
	// waiting lists those whose semidominator this is, until all the blocks between are done.
	waiting, nextWaiting *visit
	// Once the block is done, ancestor is a shortcut up the walk's tree, and earliest has the earliest semidominator on the way.
	ancestor, earliest *visit
}

func (w *walk) from(b *Block, parent *visit) {
	v := &w.visits[b.ID]
	*v = visit{Block: b, parent: parent, semidominator: len(w.order), earliest: v}
	b.Dominator, b.dominated, w.order = nil, b.dominated[:0], append(w.order, v)
	for _, successor := range b.Succs {
		if w.visits[successor.ID].Block == nil {
			w.from(successor, v)
		}
	}
}

// earliestAbove returns the block with the earliest semidominator, of v and its ancestors that are done.
func (v *visit) earliestAbove() *visit {
	if above := v.ancestor; above != nil && above.ancestor != nil {
		if earliest := above.earliestAbove(); earliest.semidominator < v.earliest.semidominator {
			v.earliest = earliest
		}
		v.ancestor = above.ancestor
	}
	return v.earliest
}

func (b *Block) numberFrom(clock int) int {
	b.enter = clock
	for _, child := range b.dominated {
		clock = child.numberFrom(clock + 1)
	}
	b.exit = clock
	return clock
}
