// Package ssa is the machine-independent form of a function, and the passes that improve it.
//
// The form is static single assignment: each Value is computed by one instruction and never
// changes. Where paths meet, a Phi picks the value of the path that was taken. The operations
// are about those of a processor, with every check and every address spelt out.
//
// A value is narrow (32 bits) or wide (64). The upper half of a narrow value's register is zero.
//
// A block with several successors is the only predecessor of each. So there is always a
// place for code that belongs to one edge. Every pass keeps it so.
//
// The package knows nothing of objects, of any processor or of a run.
package ssa

import (
	"slices"

	"fool/svm/internal/loader"
)

// Value is an instruction, and the value that it computes if it has one.
type Value struct {
	ID   int
	Op   Op
	Wide bool
	Cond Cond
	// Access describes the memory of a Load, a Store or a Known.
	Access
	// IsNotZero is known of some references from the start.
	IsNotZero bool
	// IsNatural is set on a Load whose result, or a division whose dividend, is never negative.
	IsNatural bool
	// Roots counts the last Args of a Help or a call, which are there for the collector to find.
	Roots  int
	Writes Classes // what a Help or a CallRoutine may change
	K      int64
	Args   []*Value
	Block  *Block // nil for a Const and for Heap
	Place
}

// Place is the stack instruction that a value was made for.
type Place struct {
	Site    *loader.Site
	Address int
}

// Access describes the memory at Args[0] + Args[1]<<Shift + K.
type Access struct {
	Class  Class
	Shift  uint8
	Safety Safety
}

// Class is a kind of memory. Accesses of different classes never overlap.
type Class uint8

// Fixed is the class of what never changes once it has been written, such as an array's length.
const Fixed Class = 0

// ClassCount is how many classes there can be.
const ClassCount = 64

// Classes is a set of them, a bit for each.
type Classes uint64

// Safety says when a Load may be done earlier than the program asks for it.
type Safety uint8

// The degrees of safety.
const (
	AfterItsChecks Safety = iota
	IfNotNull             // once Args[1] is known not to be zero
	Always
)

// Block is a run of instructions that is entered at the top and left by End.
type Block struct {
	ID     int // its position in Function.Blocks, once that is analysed
	Phis   []*Value
	Values []*Value
	End    *Value
	// Preds is in the order of each Phi's Args. A Branch goes to Succs[0] if its condition holds.
	Preds, Succs []*Block
	// IsUnlikely marks the side of a Branch that seldom runs.
	IsUnlikely bool
	// Cases has an index into Succs for each value of a Switch.
	Cases []int

	// Analyse fills in the rest.
	Dominator   *Block // the nearest block that every path to this one goes through
	Loop        *Loop  // the innermost that holds it
	IsCold      bool   // it is reached only by unlikely edges
	dominated   []*Block
	enter, exit int // when a walk of the dominator tree does so
}

// Function is a graph of blocks. The first is the entry.
type Function struct {
	Blocks []*Block
	Heap   *Value
	// ValueCount is above every ID.
	ValueCount int

	constants map[constant]*Value
	spare     []Value // allocated in bulk
	spareArgs []*Value
	// These are kept from one pass to the next, since touching new memory is much of the cost of compiling.
	walk  walk
	known map[work]*Value // the latest instruction that did it, or the Store or Known that tells the result
}

type constant struct {
	k    int64
	wide bool
}

// NewFunction returns a function with an empty entry block.
func NewFunction() *Function {
	f := &Function{constants: map[constant]*Value{}}
	f.Heap = f.NewValue(Heap, true)
	f.NewBlock()
	return f
}

// NewBlock adds an empty block.
func (f *Function) NewBlock() *Block {
	b := &Block{ID: len(f.Blocks)}
	f.Blocks = append(f.Blocks, b)
	return b
}

// NewValue returns a value that is in no block yet.
func (f *Function) NewValue(op Op, wide bool, args ...*Value) *Value {
	const bulk = 64
	if len(f.spare) == 0 {
		f.spare = make([]Value, bulk)
	}
	if len(f.spareArgs) < len(args) {
		f.spareArgs = make([]*Value, 2*bulk+len(args))
	}
	v := &f.spare[0]
	v.ID, v.Op, v.Wide, v.Args = f.ValueCount, op, wide, f.spareArgs[:len(args):len(args)]
	copy(v.Args, args)
	f.spare, f.spareArgs, f.ValueCount = f.spare[1:], f.spareArgs[len(args):], f.ValueCount+1
	return v
}

// Const returns the one value for a number. A narrow one keeps its sign in K.
func (f *Function) Const(k int64, wide bool) *Value {
	if !wide {
		k = int64(int32(k))
	}
	v := f.constants[constant{k, wide}]
	if v == nil {
		v = f.NewValue(Const, wide)
		v.K, v.IsNotZero, f.constants[constant{k, wide}] = k, k != 0, v
	}
	return v
}

// Append puts a value at the end of the block.
func (b *Block) Append(v *Value) *Value {
	v.Block = b
	switch {
	case v.Op == Phi:
		b.Phis = append(b.Phis, v)
	case v.Op.endsBlock():
		b.End = v
	default:
		b.Values = append(b.Values, v)
	}
	return v
}

// Link adds an edge. The caller adds an argument to each Phi of the successor.
func (b *Block) Link(successor *Block) {
	b.Succs, successor.Preds = append(b.Succs, successor), append(successor.Preds, b)
}

// EdgeFrom returns the position of a predecessor.
func (b *Block) EdgeFrom(predecessor *Block) int { return slices.Index(b.Preds, predecessor) }

func (b *Block) removePredecessor(predecessor *Block) {
	edge := b.EdgeFrom(predecessor)
	b.Preds = slices.Delete(b.Preds, edge, edge+1)
	for _, phi := range b.Phis {
		phi.Args = slices.Delete(phi.Args, edge, edge+1)
	}
}

// Instructions yields the values and then the End.
func (b *Block) Instructions(yield func(*Value) bool) {
	for _, v := range b.Values {
		if !yield(v) {
			return
		}
	}
	yield(b.End)
}

// Is reports whether the value is that constant.
func (v *Value) Is(k int64) bool { return v.Op == Const && v.K == k }

// IsComputed reports whether the value needs a register or a slot to hold it.
func (v *Value) IsComputed() bool { return v.Op != Const && v.Op != Heap }

// Operands returns the arguments that are not roots.
func (v *Value) Operands() []*Value { return v.Args[:len(v.Args)-v.Roots] }

// replaceBy makes every use of v a use of other, once its arguments are next resolved.
func (v *Value) replaceBy(other *Value) {
	v.Op, v.Roots, v.Args = replaced, 0, append(v.Args[:0], other)
}

func (v *Value) resolved() *Value {
	final := v
	for final.Op == replaced {
		final = final.Args[0]
	}
	for v != final { // so that a long chain is followed once
		v, v.Args[0] = v.Args[0], final
	}
	return final
}

func (v *Value) resolveArgs() {
	for i, arg := range v.Args {
		if arg.Op == replaced {
			v.Args[i] = arg.resolved()
		}
	}
}
