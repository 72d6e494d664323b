// Package regalloc decides which values are in registers at each instruction.
//
// It goes through the blocks in order, and keeps track of what each register holds. A value
// is loaded when an instruction needs it. When no register is free, it gives up the one whose
// value is next needed furthest away, and that value waits in a slot of the frame.
// A call keeps no register at all. Where paths meet, the block says what it expects in
// each register, and every edge gets the moves that make it so.
//
// It reads a function in SSA form and changes nothing in it.
package regalloc

import (
	"errors"
	"math/bits"
	"slices"

	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

// Instruction is a value with the places of its arguments and its result. With no Value it is a move.
type Instruction struct {
	Value *ssa.Value
	To    asm.Location
	Args  []asm.Location
}

// Block is the code of one.
type Block struct {
	*ssa.Block
	Code []Instruction
}

// Function is the result: the blocks in the order in which to write them, the cold ones last.
type Function struct {
	Blocks []*Block
	Slots  int
}

// TargetRegister holds the address that a CallAt goes to.
const TargetRegister asm.Register = annex.ArgumentRegisters

// ErrTooLarge is the error for a function that would take too long.
var ErrTooLarge = errors.New("it keeps too many values across too many jumps")

// registers says what each holds. A live value that is in none is in its slot.
type registers struct {
	values [annex.MostRegisters]*ssa.Value
	saved  set // those whose value is in its slot too
}

// set has a bit for each register.
type set = uint32

func (r *registers) find(v *ssa.Value) asm.Register {
	return asm.Register(slices.Index(r.values[:], v))
}

func (r *registers) locate(v *ssa.Value) asm.Location {
	switch {
	case v.Op == ssa.Heap:
		return asm.HeapBase.At()
	case v.Op == ssa.Const && v.Wide:
		return asm.Number(v.K)
	case v.Op == ssa.Const:
		return asm.Number(int64(uint32(v.K)))
	}
	if register := r.find(v); register != asm.NoRegister {
		return register.At()
	}
	return slotOf(v)
}

// slotOf gives each value a slot of its own, until shareSlots has seen them all.
func slotOf(v *ssa.Value) asm.Location { return asm.Location{Kind: asm.InSlot, N: int64(v.ID)} }

type allocator struct {
	*liveness
	processor      *asm.Processor
	blocks         []*Block     // by ID; nil until allocated
	atStart, atEnd []*registers // likewise
	wishes         wishes

	registers
	block  *Block
	locked set   // the present instruction needs these
	next   []int // by value: where in the block it is next needed, or dead
	spare  []asm.Location
}

// Allocate takes a function that has been optimised.
func Allocate(f *ssa.Function, processor *asm.Processor) (*Function, error) {
	live, isAffordable := findLiveness(f)
	if !isAffordable {
		return nil, ErrTooLarge
	}
	count := len(f.Blocks)
	a := &allocator{
		liveness: live, processor: processor, wishes: findWishes(f), next: make([]int, f.ValueCount),
		blocks: make([]*Block, count), atStart: make([]*registers, count), atEnd: make([]*registers, count),
	}
	result := &Function{}
	for _, isCold := range []bool{false, true} { // so that what is rare has no say where paths meet
		for _, b := range f.Blocks {
			if b.IsCold == isCold {
				result.Blocks = append(result.Blocks, a.allocateBlock(b))
			}
		}
	}
	for _, b := range result.Blocks {
		if b.End.Op == ssa.Jump {
			a.connect(b, b.Succs[0])
		}
	}
	result.Slots = a.shareSlots(f, result.Blocks)
	return result, nil
}

func (a *allocator) allocateBlock(b *ssa.Block) *Block {
	a.block = &Block{Block: b, Code: make([]Instruction, 0, len(b.Values)+2)}
	a.enter(b)
	if a.blocks[b.ID] = a.block; len(b.Preds) != 1 || b.Preds[0].End.Op == ssa.Jump {
		a.atStart[b.ID] = new(a.registers)
	}
	after := a.findNextUses(b, a.next)
	for v := range b.Instructions {
		a.allocate(v, after[:len(v.Args)+1])
		after = after[len(v.Args)+1:]
	}
	a.atEnd[b.ID] = new(a.registers)
	return a.block
}

// allocate places one instruction. after says where each argument is next needed, and then the result.
func (a *allocator) allocate(v *ssa.Value, after []int) {
	a.locked = 0
	in := Instruction{Value: v, Args: a.locations(len(v.Args))}
	if passesInRegisters(v.Op) {
		a.pass(v, in.Args, after)
	} else {
		a.fetchArguments(v, in.Args)
		a.advance(v, after)
	}
	if v.Op == ssa.Div || v.Op == ssa.Rem || v.Op == ssa.MulHigh {
		a.vacate(a.processor.Dividing)
	}
	if a.next[v.ID] = after[len(v.Args)]; a.next[v.ID] != dead {
		in.To = a.define(v, in.Args).At()
	}
	a.block.Code = append(a.block.Code, in)
}

func (a *allocator) locations(count int) []asm.Location {
	if len(a.spare) < count {
		a.spare = make([]asm.Location, count+256)
	}
	taken := a.spare[:count:count]
	a.spare = a.spare[count:]
	return taken
}

func passesInRegisters(op ssa.Op) bool {
	return op.IsCall() || op == ssa.Return || op == ssa.TailCall || op == ssa.TailCallAt
}

func passedIn(v *ssa.Value, position int) asm.Register {
	if (v.Op == ssa.CallAt || v.Op == ssa.TailCallAt) && position == len(v.Operands())-1 {
		return TargetRegister
	}
	return asm.Register(position)
}

// need is what an instruction asks of an argument.
type need uint8

const (
	anywhere   need = iota // only Go will look at it
	orInSlot               // a register is better, but a slot or a constant will do
	orConstant             // a register, unless it is a constant
	register
)

func needOf(v *ssa.Value, position int) need {
	switch {
	case v.Op == ssa.Help, position >= len(v.Args)-v.Roots, v.Op == ssa.Check && position >= 2:
		return anywhere
	case v.Op == ssa.Store && position == 2, (v.Op == ssa.Load || v.Op == ssa.Store) && position == 1 && v.Args[1].Is(0):
		return orConstant
	case position == 0, v.Op == ssa.Load, v.Op == ssa.Store:
		return register
	default:
		return orInSlot
	}
}

func (a *allocator) fetchArguments(v *ssa.Value, places []asm.Location) {
	needs := func(position int) need { return needOf(v, position) }
	swaps := v.Op.IsCommutative() && a.locate(v.Args[0]).Kind != asm.InRegister && a.locate(v.Args[1]).Kind == asm.InRegister
	if swaps {
		needs = func(position int) need { return needOf(v, 1-position) }
	}
	for i, arg := range v.Args {
		if r := a.find(arg); r != asm.NoRegister && needs(i) != anywhere {
			a.locked |= 1 << r
		}
	}
	for i, arg := range v.Args {
		switch need, place := needs(i), a.locate(arg); {
		case place.Kind == asm.InRegister || need == anywhere || place.Kind == asm.Constant && need != register:
		case need != orInSlot || a.free() != 0:
			a.load(arg, place)
		}
	}
	for i, arg := range v.Args {
		places[i] = a.locate(arg)
		if r := a.find(arg); r != asm.NoRegister {
			places[i] = r.At() // even if it is a constant
		}
	}
	if swaps {
		places[0], places[1] = places[1], places[0]
	}
}

func (a *allocator) load(v *ssa.Value, from asm.Location) {
	r := a.take(a.wishes.of(v))
	a.move(r.At(), from)
	a.values[r], a.saved, a.locked = v, a.saved|1<<r, a.locked|1<<r
}

// advance notes where the arguments are next needed, and frees the registers of those that never are.
func (a *allocator) advance(v *ssa.Value, after []int) {
	for i, arg := range v.Args {
		if a.next[arg.ID] = after[i]; after[i] == dead || !arg.IsComputed() {
			if r := a.find(arg); r != asm.NoRegister {
				a.values[r] = nil
			}
		}
	}
}

// pass puts the operands where a callee or a caller expects them, and all else in its slot.
func (a *allocator) pass(v *ssa.Value, places []asm.Location, after []int) {
	operands := v.Operands()
	var moves []move
	for i, operand := range operands {
		places[i] = passedIn(v, i).At()
		moves = append(moves, move{places[i], a.locate(operand)})
	}
	for _, root := range v.Args[len(operands):] {
		if r := a.find(root); r != asm.NoRegister {
			a.save(r)
		}
	}
	a.advance(v, after)
	for r := range asm.Register(a.processor.Registers) {
		a.evict(r)
	}
	for i := len(operands); i < len(v.Args); i++ {
		places[i] = a.locate(v.Args[i])
	}
	a.moveAll(moves)
}

// vacate empties registers that the instruction overwrites, once it has read its operands.
func (a *allocator) vacate(overwritten set) {
	for rest := overwritten; rest != 0; rest &= rest - 1 {
		r := asm.Register(bits.TrailingZeros32(rest))
		if refuge := a.free() &^ a.locked &^ overwritten; refuge != 0 && a.values[r] != nil {
			to := asm.Register(bits.TrailingZeros32(refuge))
			a.move(to.At(), r.At())
			a.values[to], a.values[r], a.saved = a.values[r], nil, a.saved&^(1<<to)|a.saved>>r&1<<to
		}
		a.evict(r)
	}
}

// define finds a register for a result.
func (a *allocator) define(v *ssa.Value, args []asm.Location) asm.Register {
	var r asm.Register // a call leaves its result in 0
	if a.locked = 0; v.Op == ssa.Param {
		r = asm.Register(v.K)
	} else if !v.Op.IsCall() {
		choices := []asm.Register{a.wishes.of(v), asm.NoRegister, asm.NoRegister}
		switch { // some instructions overwrite an operand, which costs nothing if that is no longer needed
		case v.Op == ssa.Select:
			choices[1], choices[2] = args[3].Register(), args[2].Register()
		case v.Op.IsCommutative():
			choices[1], choices[2] = args[0].Register(), args[1].Register()
		case v.Op != ssa.Help:
			choices[1] = args[0].Register()
		}
		r = a.take(choices...)
	}
	a.values[r], a.saved = v, a.saved&^(1<<r)
	a.wishes.grant(v, r)
	return r
}

func (a *allocator) free() (free set) {
	for r, v := range a.values[:a.processor.Registers] {
		if v == nil {
			free |= 1 << r
		}
	}
	return free
}

// take returns an empty register: the first of the choices that is free, or any that is, or the one that is missed least.
func (a *allocator) take(choices ...asm.Register) asm.Register {
	free := a.free()
	for _, r := range choices {
		if r >= 0 && free&(1<<r) != 0 {
			return r
		}
	}
	if safe := free &^ a.processor.Dividing; safe != 0 {
		free = safe
	}
	if free != 0 { // the highest, since calls want the lowest
		return asm.Register(bits.Len32(free) - 1)
	}
	victim := asm.NoRegister
	for r := range asm.Register(a.processor.Registers) {
		if a.locked&(1<<r) == 0 && (victim == asm.NoRegister || a.next[a.values[r].ID] > a.next[a.values[victim].ID]) {
			victim = r
		}
	}
	a.evict(victim)
	return victim
}

func (a *allocator) evict(r asm.Register) {
	if a.values[r] != nil {
		a.save(r)
		a.values[r] = nil
	}
}

func (a *allocator) save(r asm.Register) {
	if a.saved&(1<<r) == 0 {
		a.move(slotOf(a.values[r]), r.At())
		a.saved |= 1 << r
	}
}

func (a *allocator) move(to, from asm.Location) {
	args := a.locations(1)
	args[0] = from
	a.block.Code = append(a.block.Code, Instruction{To: to, Args: args})
}
