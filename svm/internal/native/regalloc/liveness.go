package regalloc

import (
	"cmp"
	"slices"

	"fool/svm/internal/native/ssa"
)

// A value is live where some path leads on to a use of it. Its distance counts the instructions
// up to the next use that wants a register. Obstacles on the way count as many instructions.
const (
	dead       = -1
	pastCall   = 1 << 12
	outOfLoop  = 1 << 16 // or into a cold block
	neverAgain = 1 << 24 // it is live, but only Go will look at it
)

type use struct {
	value    *ssa.Value
	distance int
}

type liveness struct {
	// liveIn has, for each block, what is live at its start, its phis included, in the order of their IDs.
	liveIn   [][]use
	pressure map[*ssa.Loop]int // the most values that are live at once

	distances []int // by value, for the block in hand; all dead between blocks
	members   []*ssa.Value
}

// findLiveness goes backwards through the blocks until it learns of no more live values.
func findLiveness(f *ssa.Function) (l *liveness, isAffordable bool) {
	const mostWork = 1 << 24
	l = &liveness{liveIn: make([][]use, len(f.Blocks)), pressure: map[*ssa.Loop]int{}, distances: slices.Repeat([]int{dead}, f.ValueCount)}
	work := 0
	for changed := true; changed; {
		changed = false
		for _, b := range slices.Backward(f.Blocks) {
			before := len(l.liveIn[b.ID])
			l.update(b)
			changed = changed || len(l.liveIn[b.ID]) != before && slices.ContainsFunc(b.Preds, func(p *ssa.Block) bool { return p.ID >= b.ID })
			if work += len(l.liveIn[b.ID]); work > mostWork {
				return nil, false
			}
		}
	}
	return l, true
}

// liveOut yields what is live at the end of a block. A value may come more than once.
func (l *liveness) liveOut(b *ssa.Block) func(func(*ssa.Value, int) bool) {
	return func(yield func(*ssa.Value, int) bool) {
		for _, successor := range b.Succs {
			obstacle, edge := 0, 0
			if successor.IsCold && !b.IsCold || !b.Loop.Contains(successor) {
				obstacle = outOfLoop
			}
			if len(successor.Phis) > 0 {
				edge = successor.EdgeFrom(b)
			}
			for _, u := range l.liveIn[successor.ID] {
				if u.value.Op == ssa.Phi && u.value.Block == successor {
					u.value = u.value.Args[edge]
				}
				if u.value.IsComputed() && !yield(u.value, min(u.distance+obstacle, neverAgain)) {
					return
				}
			}
		}
	}
}

func (l *liveness) update(b *ssa.Block) {
	count, most, calls := 0, 0, 0
	// Until the end, distances count from the top of the block, and leave out its calls.
	mark := func(v *ssa.Value, distance int) {
		if l.distances[v.ID] == dead {
			l.members, l.distances[v.ID], count = append(l.members, v), distance, count+1
		}
		l.distances[v.ID] = min(l.distances[v.ID], distance)
	}
	for _, v := range b.Values {
		if v.Op.IsCall() {
			calls += pastCall
		}
	}
	for v, distance := range l.liveOut(b) {
		mark(v, min(len(b.Values)+calls+distance, neverAgain))
	}
	for position := len(b.Values); position >= 0; position-- {
		v := instructionAt(b, position)
		if most = max(most, count); l.distances[v.ID] != dead {
			l.distances[v.ID], count = dead, count-1
		}
		if v.Op.IsCall() {
			calls -= pastCall
		}
		for i, arg := range v.Args {
			if arg.IsComputed() && needOf(v, i) == anywhere {
				mark(arg, neverAgain)
			} else if arg.IsComputed() {
				mark(arg, min(position+calls, neverAgain))
			}
		}
	}
	if b.Loop != nil && !b.IsCold {
		for loop := b.Loop; loop != nil && l.pressure[loop] < max(most, count); loop = loop.Parent {
			l.pressure[loop] = max(most, count)
		}
	}
	l.collect(b, count)
}

func (l *liveness) collect(b *ssa.Block, count int) {
	uses := slices.Grow(l.liveIn[b.ID][:0], count)
	for _, v := range l.members {
		if l.distances[v.ID] != dead {
			uses, l.distances[v.ID] = append(uses, use{v, l.distances[v.ID]}), dead
		}
	}
	slices.SortFunc(uses, func(x, y use) int { return cmp.Compare(x.value.ID, y.value.ID) })
	l.liveIn[b.ID], l.members = uses, l.members[:0]
}

func instructionAt(b *ssa.Block, position int) *ssa.Value {
	if position == len(b.Values) {
		return b.End
	}
	return b.Values[position]
}

func (l *liveness) isLiveIn(b *ssa.Block, v *ssa.Value) bool {
	_, found := slices.BinarySearchFunc(l.liveIn[b.ID], v.ID, func(u use, id int) int { return cmp.Compare(u.value.ID, id) })
	return found
}

// findNextUses returns, for each instruction in turn, where each of its arguments and then its
// result is next needed. It leaves in next where that is for what is live at the start.
func (l *liveness) findNextUses(b *ssa.Block, next []int) []int {
	size := 0
	for v := range b.Instructions {
		size += len(v.Args) + 1
	}
	after, upcoming := make([]int, size), l.distances
	for v, distance := range l.liveOut(b) {
		if distance += len(b.Values); upcoming[v.ID] == dead || distance < upcoming[v.ID] {
			upcoming[v.ID] = distance
		}
	}
	for position := len(b.Values); position >= 0; position-- {
		v := instructionAt(b, position)
		size -= len(v.Args) + 1
		after[size+len(v.Args)], upcoming[v.ID] = upcoming[v.ID], dead
		for i, arg := range v.Args {
			after[size+i] = upcoming[arg.ID]
		}
		for i, arg := range v.Args {
			switch {
			case !arg.IsComputed():
			case needOf(v, i) != anywhere:
				upcoming[arg.ID] = position
			case upcoming[arg.ID] == dead:
				upcoming[arg.ID] = neverAgain
			}
		}
	}
	for _, u := range l.liveIn[b.ID] {
		next[u.value.ID], upcoming[u.value.ID] = upcoming[u.value.ID], dead
	}
	return after
}
