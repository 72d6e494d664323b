package regalloc

import (
	"cmp"
	"slices"

	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

// enter decides what the registers hold at the start of a block.
func (a *allocator) enter(b *ssa.Block) {
	switch len(b.Preds) {
	case 0:
		a.registers = registers{}
	case 1:
		a.registers = *a.atEnd[b.Preds[0].ID]
		for r, v := range a.values {
			if v != nil && !a.isLiveIn(b, v) {
				a.values[r] = nil
			}
		}
	default:
		a.enterMeeting(b)
	}
}

// incoming returns what stands for a value at the end of a predecessor.
func incoming(v *ssa.Value, b *ssa.Block, edge int) *ssa.Value {
	if v.Op == ssa.Phi && v.Block == b {
		return v.Args[edge]
	}
	return v
}

// enterMeeting follows the predecessor that has the most in registers.
func (a *allocator) enterMeeting(b *ssa.Block) {
	var edges []int // that have been allocated
	best, mostHeld := 0, -1
	for edge, predecessor := range b.Preds {
		if end := a.atEnd[predecessor.ID]; end != nil {
			edges = append(edges, edge)
			if held := end.count(); held >= mostHeld {
				best, mostHeld = edge, held
			}
		}
	}
	model := a.atEnd[b.Preds[best].ID]
	nearest := slices.Clone(a.liveIn[b.ID])
	slices.SortStableFunc(nearest, func(x, y use) int { return cmp.Compare(x.distance, y.distance) })
	wanted, savesAll := a.wantedAtMeeting(b, nearest, edges, best), false
	if b.IsHeader() {
		wanted, savesAll = a.wantedInLoop(b, nearest, best)
	}
	a.seat(b, wanted, model, best)
	for r, v := range a.values {
		isUnsavedOn := func(edge int) bool {
			end := a.atEnd[b.Preds[edge].ID]
			at := end.find(v)
			return at != asm.NoRegister && end.saved&(1<<at) == 0
		}
		if v != nil && v.Block != b && (savesAll || !slices.ContainsFunc(edges, isUnsavedOn)) {
			a.saved |= 1 << r
		}
	}
}

func (r *registers) count() (count int) {
	for _, v := range r.values {
		if v != nil {
			count++
		}
	}
	return count
}

// wantedAtMeeting keeps what the model has in registers, unless another edge would have to load it for nothing.
func (a *allocator) wantedAtMeeting(b *ssa.Block, nearest []use, edges []int, best int) (wanted []*ssa.Value) {
	for _, u := range nearest {
		isLackedOn := func(edge int) bool {
			return a.atEnd[b.Preds[edge].ID].locate(incoming(u.value, b, edge)).Kind == asm.InSlot
		}
		if len(wanted) < a.processor.Registers && !isLackedOn(best) && (u.distance < pastCall || !slices.ContainsFunc(edges, isLackedOn)) {
			wanted = append(wanted, u.value)
		}
	}
	return wanted
}

// wantedInLoop loads what the loop uses before it starts, and keeps the rest only as far as there is room
// all the way round. If the loop will have to give up registers, it is best that all is saved once, beforehand.
func (a *allocator) wantedInLoop(b *ssa.Block, nearest []use, best int) (wanted []*ssa.Value, savesAll bool) {
	const leftForTemporaries = 2
	room, needed := a.processor.Registers, a.pressure[b.Loop]
	for _, u := range nearest {
		if u.distance >= outOfLoop {
			needed--
		}
	}
	spare := room - needed
	if b.Loop.HasCall {
		spare = 0
	} else if spare < 0 {
		room -= leftForTemporaries
	}
	for _, u := range nearest {
		isUsed := u.distance < pastCall || u.distance < outOfLoop && !b.Loop.HasCall
		isKept := u.distance >= outOfLoop && spare > 0 && a.atEnd[b.Preds[best].ID].find(incoming(u.value, b, best)) != asm.NoRegister
		if isKept {
			spare--
		}
		if (isUsed || isKept) && len(wanted) < room {
			wanted = append(wanted, u.value)
		}
	}
	return wanted, b.Loop.HasCall || room < a.processor.Registers
}

// seat gives each wanted value a register: the one that it has in the model, if it can.
func (a *allocator) seat(b *ssa.Block, wanted []*ssa.Value, model *registers, edge int) {
	a.registers = registers{}
	for _, v := range wanted {
		if r := model.find(v); r != asm.NoRegister && incoming(v, b, edge) == v {
			a.values[r] = v
		}
	}
	for _, v := range wanted {
		if r := model.find(incoming(v, b, edge)); r != asm.NoRegister && a.values[r] == nil && a.find(v) == asm.NoRegister {
			a.values[r] = v
		}
	}
	for _, v := range wanted {
		if a.find(v) == asm.NoRegister {
			a.values[a.take(a.wishes.of(v))] = v
		}
		a.wishes.grant(v, a.find(v))
	}
}

// connect adds to a block the moves that make its registers what its successor expects.
func (a *allocator) connect(from *Block, to *ssa.Block) {
	have, want, edge := a.atEnd[from.ID], a.atStart[to.ID], to.EdgeFrom(from.Block)
	var moves []move
	for r, v := range want.values {
		if v != nil {
			moves = append(moves, move{asm.Register(r).At(), have.locate(incoming(v, to, edge))})
		}
	}
	for _, phi := range to.Phis {
		if want.find(phi) == asm.NoRegister && a.isLiveIn(to, phi) {
			moves = append(moves, move{slotOf(phi), have.locate(phi.Args[edge])})
		}
	}
	for r, v := range have.values {
		if v == nil || have.saved&(1<<r) != 0 || v.Op == ssa.Phi && v.Block == to || !a.isLiveIn(to, v) {
			continue
		}
		if at := want.find(v); at == asm.NoRegister || want.saved&(1<<at) != 0 {
			moves = append(moves, move{slotOf(v), asm.Register(r).At()})
		}
	}
	jump := from.Code[len(from.Code)-1]
	a.block, from.Code = from, from.Code[:len(from.Code)-1]
	a.moveAll(moves)
	from.Code = append(from.Code, jump)
}

type move struct{ to, from asm.Location }

// moveAll does moves as if all at once. A place is overwritten only when no move still reads it.
// What is then left is cycles, as in a swap, and each is opened by way of the scratch register.
func (a *allocator) moveAll(moves []move) {
	var constants []move
	sources, readers := map[asm.Location]asm.Location{}, map[asm.Location]int{}
	for _, m := range moves {
		if m.from.Kind == asm.Constant {
			constants = append(constants, m)
		} else if m.to != m.from {
			sources[m.to] = m.from
			readers[m.from]++
		}
	}
	fill := func(to asm.Location) {
		for from, isPending := sources[to]; isPending && readers[to] == 0; from, isPending = sources[to] {
			a.move(to, from)
			delete(sources, to)
			readers[from]--
			to = from
		}
	}
	for _, m := range moves {
		fill(m.to)
	}
	for _, m := range moves {
		if from, isPending := sources[m.to]; isPending {
			a.move(asm.Scratch.At(), from)
			sources[m.to], readers[from] = asm.Scratch.At(), 0
			fill(from)
		}
	}
	for _, m := range constants {
		a.move(m.to, m.from)
	}
}
