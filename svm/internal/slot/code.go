// Package slot is slot code, which the switch loop runs, and its translator.
//
// The depth of the stack is known at every instruction, so each operand can have a fixed
// slot in the frame, and an instruction can name the slots that it works on.
//
// The translator (translate.go) reads a verified program and writes code. It runs nothing,
// and touches neither the heap nor a frame.
package slot

import (
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// Op is the operation of a slot instruction.
type Op uint16

// Instr is a slot instruction. Where a stack instruction pops and pushes,
// it names frame slots: it writes A and reads B, C and then, if it needs a third, A.
// Operations that end in K take the constant K in place of their last slot.
type Instr struct {
	Op      Op
	Fused   Op // Op, or the sequence that starts with it
	A, B, C Index
	Changes uint8 // how often an Apply has changed its callee
	K       int32
	Target  int32 // an index into the code, unless the operation says otherwise
	PC      int32 // its own index
	// Next and To are what follows and what Target names. A pointer takes one load to
	// follow; working it out from an index made loops about 15% slower (make bench).
	Next, To *Window
}

// Window is an instruction and those after it, which a fused case reads with no bounds checks.
type Window = [MaxFused]Instr

// Index is a position in a frame. A frame holds the parameters, a link to the
// caller, the locals, and a home for each operand of the stack code.
type Index = uint16

// Frame is seen as an array that any slot can index, so Go checks no bounds.
type Frame [1 << 16]repr.Word

// The operations. The switch loop says what each does.
const (
	Halt         Op = iota
	Perform         // leave the instruction to core.Perform
	PerformInRow    // the same, for operands that lie side by side from B on
	Tick            // use up K steps
	CountDown       // take 1 from K, and ask for help once it is used up; Target is an address in the stack code
	Move
	Const // K is the low half and Target the high half
	GetGlobal
	PutGlobal

	Add
	AddK
	Sub
	SubFromK
	Mult
	MultK
	Div
	DivK
	Rem
	RemK
	Shl
	ShlK
	Shr
	Ushr
	UshrK
	LongAdd
	LongAddK
	LongSub
	LongMult
	LongMultK
	LongDiv
	LongDivK
	LongRem
	LongRemK
	LongShl
	LongShlK
	LongShr
	ShrK // an int is stored with its sign extended, so this serves both widths
	LongUshr
	LongUshrK
	NatAdd
	NatAddK
	NatSub
	NatSubK
	NatMult
	NatMultK
	And
	AndK
	Or
	OrK
	Xor
	XorK
	ToInt
	ToBool

	Jump
	IfEqual
	IfEqualK
	IfNotEqual
	IfNotEqualK
	IfLess
	IfLessK
	IfLessOrEqual
	IfLessOrEqualK
	IfGreaterK
	IfGreaterOrEqualK

	// Call and the next three enter a callee whose frame starts at slot C, and has its link in slot K. Its first
	// argument is still in B; the others are in place.
	Call
	CallDirect
	CallVirtual   // Target is an offset into the receiver's table
	CallInterface // Target is the index of the interface's method
	// TailCall is the same, but the K arguments move down to this frame, whose link is in A.
	TailCall
	TailCallVirtual
	CheckReceiver // also all that is left of an inlined CallDirect
	Return        // the link is in C

	New      // K is the header and Target the size
	GetField // K is the field's offset
	GetLongField
	PutField
	PutFieldK // Target is the value
	PutLongField
	Cast // headers from K up to Target pass
	InstanceOf
	InstanceOfCached // for an interface or an array type, which no range describes
	Length
	LoadCell
	LoadLong
	LoadBit
	StoreCell
	StoreCellK
	StoreLong
	StoreBit
	StoreBitK
	StoreReference
	StringLength
	CharAt

	Box // K is the tag
	Truth
	Unbox // headers from K up to Target pass
	GetBound
	Apply       // like Call; Target is the number of parameters, and To is the last callee while that is watched
	NewRecord   // with room for K named fields
	GetProperty // the field's place is C if the layout is K
	PutProperty // it is A if the layout is K, which then becomes Target
	GetEntry
	PutEntry
	DynamicAdd
	DynamicSub
	DynamicMult
	DynamicDiv
	IfDynamicEqual
	IfDynamicNotEqual
	IfDynamicLess
	IfDynamicLessOrEqual
	IfDynamicGreater
	IfDynamicGreaterOrEqual
	// DynamicAddK and the rest take K for a dynamic int.
	DynamicAddK
	DynamicSubK
	DynamicMultK
	DynamicDivK
	IfDynamicEqualK
	IfDynamicNotEqualK
	IfDynamicLessK
	IfDynamicLessOrEqualK
	IfDynamicGreaterK
	IfDynamicGreaterOrEqualK

	OpCount
)

// HasTarget reports whether Target is an index into the code.
func (op Op) HasTarget() bool {
	return Jump <= op && op <= CallDirect || op == TailCall ||
		IfDynamicEqual <= op && op <= IfDynamicGreaterOrEqual || IfDynamicEqualK <= op
}

// TakesBoxedK reports whether K stands for a dynamic int.
func (op Op) TakesBoxedK() bool { return DynamicAddK <= op && op <= IfDynamicGreaterOrEqualK }

// Origin is what is known of a slot instruction besides how to run it.
type Origin struct {
	*loader.Site
	Address int // of the stack instruction that it came from
	Roots   Set // the references in the frame, if a collection can happen here
}

// MakeLink packs what a return needs: where to go on, how far down the caller's
// frame is, and which of its slots takes the result.
func MakeLink(call *Instr) repr.Word {
	return repr.Word(call.PC+1) | repr.Word(call.C)<<32 | repr.Word(call.A)<<48
}

// SplitLink is the reverse of MakeLink.
func SplitLink(link repr.Word) (next, distance int, result Index) {
	return int(uint32(link)), int(Index(link >> 32)), Index(link >> 48)
}

// MaxFused is the length of the longest sequence. A shorter one ends in Halt.
const MaxFused = 3
