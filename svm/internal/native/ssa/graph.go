package ssa

import "slices"

// Loop is a natural loop: a header, and the blocks that can get back to it without passing it.
type Loop struct {
	Header      *Block
	Parent      *Loop
	Depth       int
	IsInnermost bool
	// HasCall is set if a call is made in it, cold blocks aside.
	HasCall bool
	writes  Classes
	waysIn  int   // edges that come to the header from outside
	outer   *Loop // a shortcut along the chain of parents
}

// Contains reports whether a block is in the loop or in one nested in it. A nil loop is the whole function.
func (l *Loop) Contains(b *Block) bool {
	inner := b.Loop
	for inner.depth() > l.depth() {
		inner = inner.Parent
	}
	return inner == l
}

func (l *Loop) depth() int {
	if l == nil {
		return 0
	}
	return l.Depth
}

// IsHeader reports whether the block starts a loop.
func (b *Block) IsHeader() bool { return b.Loop != nil && b.Loop.Header == b }

// dominates reports whether every path to other goes through b.
func (b *Block) dominates(other *Block) bool { return b.enter <= other.enter && other.exit <= b.exit }

// analyse drops the blocks that cannot be reached, and finds the order, the dominators and the loops of the rest.
func (f *Function) analyse() {
	f.order(func(*Block) bool { return false })
	f.findDominators()
	f.findColdBlocks()
	f.findLoops()
}

// keepLoopsTogether orders the blocks so that what follows a loop comes after the whole of it.
func (f *Function) keepLoopsTogether() {
	f.order(func(b *Block) bool { return b.Succs[1].Loop.depth() < b.Succs[0].Loop.depth() })
	f.findColdBlocks() // which edges lead forward may have changed
}

// order sorts the blocks in reverse postorder: each comes after its predecessors, edges
// that close a cycle aside. A block's last successor comes first, unless prefersFirst says otherwise.
func (f *Function) order(prefersFirst func(*Block) bool) {
	const unseen, seen = -1, -2
	for _, b := range f.Blocks {
		b.ID = unseen
	}
	sorted := make([]*Block, 0, len(f.Blocks))
	var visit func(*Block)
	visit = func(b *Block) {
		if b.ID != unseen {
			return
		}
		if b.ID = seen; len(b.Succs) == 2 && prefersFirst(b) {
			visit(b.Succs[1])
		}
		for _, successor := range b.Succs {
			visit(successor)
		}
		sorted = append(sorted, b)
	}
	visit(f.Blocks[0])
	for _, b := range f.Blocks {
		for _, successor := range b.Succs {
			if b.ID == unseen && successor.ID == seen {
				successor.removePredecessor(b)
			}
		}
	}
	slices.Reverse(sorted)
	for i, b := range sorted {
		b.ID = i
	}
	f.Blocks = sorted
}

func (f *Function) findColdBlocks() {
	for _, b := range f.Blocks[1:] {
		isWarmWayIn := func(from *Block) bool { return from.ID < b.ID && !from.IsCold }
		b.IsUnlikely = b.IsUnlikely && len(b.Preds[0].Succs) > 1
		b.IsCold = b.IsUnlikely || b.End.Op == Unreachable || !slices.ContainsFunc(b.Preds, isWarmWayIn)
	}
}

// findLoops walks back from each edge that leads to a dominator. Inner loops are found first.
func (f *Function) findLoops() {
	for _, b := range f.Blocks {
		b.Loop = nil
	}
	var pending []*Block
	for _, header := range slices.Backward(f.Blocks) {
		for _, predecessor := range header.Preds {
			if header.dominates(predecessor) {
				pending = append(pending, predecessor)
			}
		}
		if len(pending) > 0 {
			header.Loop = &Loop{Header: header, IsInnermost: true, waysIn: len(header.Preds) - len(pending)}
			pending = header.Loop.claim(pending)
		}
	}
	for _, b := range f.Blocks {
		if b.IsHeader() {
			b.Loop.Depth = b.Loop.Parent.depth() + 1
		}
	}
	for _, b := range slices.Backward(f.Blocks) {
		if b.Loop != nil {
			b.Loop.summarise(b)
		}
	}
}

// claim takes the pending blocks and all that lead to them. It returns the list empty.
func (l *Loop) claim(pending []*Block) []*Block {
	for len(pending) > 0 {
		b := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if b.Loop == nil {
			b.Loop, pending = l, append(pending, b.Preds...)
			continue
		}
		if outermost := b.Loop.outermost(); outermost != l {
			outermost.Parent, outermost.outer = l, l
			l.IsInnermost, pending = false, append(pending, outermost.Header.Preds...)
		}
	}
	return pending
}

// outermost returns the largest loop round l that has been found so far.
func (l *Loop) outermost() *Loop {
	if l.outer == nil {
		return l
	}
	l.outer = l.outer.outermost()
	return l.outer
}

// summarise takes in one of the loop's blocks. The header must be the last.
func (l *Loop) summarise(b *Block) {
	for _, v := range b.Values {
		l.writes |= v.written()
		l.HasCall = l.HasCall || v.Op.IsCall() && !b.IsCold
	}
	if parent := l.Parent; b == l.Header && parent != nil {
		parent.writes, parent.HasCall = parent.writes|l.writes, parent.HasCall || l.HasCall
	}
}

// written returns the memory that must be read again after the instruction. A call
// counts as changing even what is Fixed: to read that again costs less than to save it.
func (v *Value) written() Classes {
	switch {
	case v.Op == Store && v.Class != Fixed:
		return 1 << v.Class
	case v.Op.IsCall():
		return ^Classes(0)
	default:
		return v.Writes
	}
}
