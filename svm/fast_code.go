package svm

// fastOp is the operation of a fast instruction.
type fastOp uint16

// instr is a fast instruction. Where a stack instruction pops and pushes,
// it names frame slots: it writes a and reads b, c and then, if it needs a third, a.
// Operations that end in K take the constant k in place of their last slot.
type instr struct {
	op      fastOp
	fused   fastOp // op, or the sequence that starts with it
	a, b, c slot
	k       int32
	target  int32 // an index into the code, unless the operation says otherwise
	pc      int32 // its own index
	// next and to are what follows and what target names. A pointer takes one load to
	// follow; working it out from an index made loops about 15% slower (make bench).
	next, to *window
}

// window is an instruction and those after it, which a fused case reads with no bounds checks.
type window = [maxFused]instr

// slot is a position in a frame. A frame holds the parameters, a link to the
// caller, the locals, and a home for each operand of the stack code.
type slot = uint16

// frame is seen as an array that any slot can index, so Go checks no bounds.
type frame [1 << 16]word

const (
	opHalt    fastOp = iota
	opPerform        // leave the instruction to machine.perform
	opTick           // use up k steps
	opMove
	opConst // k is the low half and target the high half
	opGetGlobal
	opPutGlobal

	opAdd
	opAddK
	opSub
	opSubFromK
	opMult
	opMultK
	opDiv
	opDivK
	opRem
	opRemK
	opShl
	opShlK
	opShr
	opUshr
	opUshrK
	opLongAdd
	opLongAddK
	opLongSub
	opLongMult
	opLongMultK
	opLongDiv
	opLongDivK
	opLongRem
	opLongRemK
	opLongShl
	opLongShlK
	opLongShr
	opShrK // an int is stored with its sign extended, so this serves both widths
	opLongUshr
	opLongUshrK
	opNatAdd
	opNatAddK
	opNatSub
	opNatSubK
	opNatMult
	opNatMultK
	opAnd
	opAndK
	opOr
	opOrK
	opXor
	opXorK
	opToInt

	opJump
	opIfEqual
	opIfEqualK
	opIfNotEqual
	opIfNotEqualK
	opIfLess
	opIfLessK
	opIfLessOrEqual
	opIfLessOrEqualK
	opIfGreaterK
	opIfGreaterOrEqualK

	// A callee's frame starts at slot c, and has its link in slot k. Its first
	// argument is still in b; the others are in place.
	opCall
	opCallDirect
	opCallVirtual   // target is an offset into the receiver's table
	opCallInterface // target is the index of the interface's method
	// The same, but the k arguments move down to this frame, whose link is in a.
	opTailCall
	opTailCallVirtual
	opCheckReceiver // also all that is left of an inlined opCallDirect
	opReturn        // the link is in c

	opNew      // k is the header and target the size
	opGetField // k is the field's offset
	opGetLongField
	opPutField
	opPutFieldK // target is the value
	opPutLongField
	opCast // headers from k up to target pass
	opInstanceOf
	opInstanceOfCached // for an interface or an array type, which no range describes
	opLength
	opLoadCell
	opLoadLong
	opLoadBit
	opStoreCell
	opStoreCellK
	opStoreLong
	opStoreBit
	opStoreBitK
	opStoreReference

	opBox // k is the tag
	opTruth
	opGetBound
	opApply       // like opCall; target is the number of parameters
	opNewRecord   // with room for k named fields
	opGetProperty // target is the name; it is field c if the layout is k
	opPutProperty // it is field a if the layout is k, which then becomes target
	opGetEntry
	opPutEntry
	opDynamicAdd
	opDynamicSub
	opDynamicMult
	opDynamicDiv
	opIfDynamicEqual
	opIfDynamicNotEqual
	opIfDynamicLess
	opIfDynamicLessOrEqual
	opIfDynamicGreater
	opIfDynamicGreaterOrEqual
	// In the rest, k stands for a dynamic int.
	opDynamicAddK
	opDynamicSubK
	opDynamicMultK
	opDynamicDivK
	opIfDynamicEqualK
	opIfDynamicNotEqualK
	opIfDynamicLessK
	opIfDynamicLessOrEqualK
	opIfDynamicGreaterK
	opIfDynamicGreaterOrEqualK

	firstFusion
)

// hasTarget reports whether target is an index into the code.
func (op fastOp) hasTarget() bool {
	return opJump <= op && op <= opCallDirect || op == opTailCall ||
		opIfDynamicEqual <= op && op <= opIfDynamicGreaterOrEqual || opIfDynamicEqualK <= op
}

func (op fastOp) takesBoxedK() bool { return opDynamicAddK <= op && op <= opIfDynamicGreaterOrEqualK }

// origin is what is known of a fast instruction besides how to run it.
type origin struct {
	*site
	address int     // of the stack instruction that it came from
	roots   slotSet // the references in the frame, if a collection can happen here
}

// site is a function, and where it has been inlined if it has.
type site struct {
	function    *function
	caller      *site
	callAddress int
}

// owner returns the function whose frame the code runs in.
func (s *site) owner() *function {
	for s.caller != nil {
		s = s.caller
	}
	return s.function
}

// A link packs what a return needs: where to go on, how far down the caller's
// frame is, and which of its slots takes the result.
func makeLink(call *instr) word {
	return word(call.pc+1) | word(call.c)<<32 | word(call.a)<<48
}

func splitLink(link word) (next, distance int, result slot) {
	return int(uint32(link)), int(slot(link >> 32)), slot(link >> 48)
}
