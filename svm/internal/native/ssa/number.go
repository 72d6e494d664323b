package ssa

import "math/bits"

// numberValues simplifies each instruction, and replaces one that repeats the work of
// another above it. That is called value numbering.
//
// A load repeats another, or yields what a store has written, only if the memory has not
// changed in between. So each class of memory has a version, which every write renews.
func (f *Function) numberValues() {
	if clear(f.known); f.known == nil {
		f.known = make(map[work]*Value, f.ValueCount/2)
	}
	n := &numbering{Function: f, atEnd: make([]*versions, len(f.Blocks))}
	n.visit(f.Blocks[0])
}

type versions [ClassCount]int32

// work is everything that decides what an instruction computes.
type work struct {
	k       int64
	args    [4]int32
	version int32
	op      Op
	wide    bool
	cond    Cond
	shift   uint8
}

type numbering struct {
	*Function
	atEnd  []*versions // by block
	memory *versions
	// isShared is set while memory is also what some earlier block ended with.
	isShared bool
	clock    int32
}

// visit walks the dominator tree. It comes to a block after all that lead forward to it.
func (n *numbering) visit(b *Block) {
	n.enter(b)
	kept := b.Values[:0]
	for _, v := range b.Values {
		if same := n.number(v); same != nil {
			v.replaceBy(same)
		} else {
			kept = append(kept, v)
		}
	}
	b.Values = kept
	if b.End.resolveArgs(); b.End.Op == Branch {
		n.simplifyCondition(b.End)
	}
	n.atEnd[b.ID] = n.memory
	for _, child := range b.dominated {
		n.visit(child)
	}
}

func (n *numbering) enter(b *Block) {
	var changed Classes
	n.memory, n.isShared = nil, true
	for _, predecessor := range b.Preds {
		switch other := n.atEnd[predecessor.ID]; {
		case other == nil && b.dominates(predecessor):
			changed |= b.Loop.writes
		case other == nil: // a cycle with several ways in
			changed = ^Classes(0)
		case n.memory == nil:
			n.memory = other
		case other != n.memory:
			for class := range other {
				if other[class] != n.memory[class] {
					changed |= 1 << class
				}
			}
		}
	}
	if n.memory == nil {
		n.memory = new(versions)
	}
	n.renew(changed)
}

func (n *numbering) renew(classes Classes) {
	if classes != 0 && n.isShared {
		n.memory, n.isShared = new(*n.memory), false
	}
	for n.clock++; classes != 0; classes &= classes - 1 {
		n.memory[bits.TrailingZeros64(uint64(classes))] = n.clock
	}
}

// number returns a value that can take the place of v, or nil.
func (n *numbering) number(v *Value) *Value {
	v.resolveArgs()
	if simpler := n.simplify(v); simpler != nil {
		return simpler
	}
	n.renew(v.written())
	w, args := work{k: v.K, op: v.Op, wide: v.Wide, cond: v.Cond}, v.Args
	switch {
	case v.Op == Load:
		w.shift, w.version = v.Shift, n.memory[v.Class]
	case v.Op == Store || v.Op == Known:
		w.op, w.wide, w.shift, w.version, args = Load, args[2].Wide, v.Shift, n.memory[v.Class], args[:2]
	case v.Op == Address: // too cheap to be worth saving across a call
		w.version = n.memory[Fixed]
	case !v.Op.isPure():
		return nil
	}
	for i, arg := range args {
		w.args[i] = int32(arg.ID)
	}
	if w.op == Load {
		w.args[3] = int32(v.Class)
	}
	earlier := n.known[w]
	switch {
	case earlier == nil || w.op != v.Op || !earlier.Block.dominates(v.Block):
		n.known[w] = v
		return nil
	case earlier.Op != v.Op:
		return earlier.Args[2]
	default:
		return earlier
	}
}
