package slot

import (
	"fool/internal/bytecode"
	"fool/svm/internal/loader"
)

// A small function is translated in place of a call to it. Its variables become
// operands of the caller, so a parameter that it never assigns costs nothing at
// all: the code reads the caller's variable, or has the constant built in.
//
// This is the loader's work and not the compiler's because the .svm file then
// keeps its calls, and so does every call stack.

// The limits count stack instructions.
const (
	maxInlinedSize        = 60
	maxInlinedPerFunction = 400
	maxInlinedPerProgram  = 200_000
	maxInlineDepth        = 3
)

type inliner struct {
	inlinedHere, inlinedInAll int
	depth                     int
	exits                     []int   // jumps from the returns of the innermost inlined function
	result                    operand // where its last return left the result
}

func (t *translator) shouldInline(callee *loader.Function) bool {
	size := len(callee.Code)
	return t.Inline && size <= maxInlinedSize && len(callee.Variables) <= loader.TrackedVariables &&
		t.depth < maxInlineDepth && t.inlinedHere+size <= maxInlinedPerFunction && t.inlinedInAll+size <= maxInlinedPerProgram &&
		int(t.stack.nextHome())+callee.FrameSize < loader.MaxFrameSize && !callee.Analysis().MakesTailCalls &&
		(t.Warmth == nil || !callee.Analysis().HasLoops) // only a whole frame can be handed over
}

func (t *translator) inline(op bytecode.Op, callee *loader.Function) {
	t.inlinedHere += len(callee.Code)
	t.inlinedInAll += len(callee.Code)
	first := len(t.stack.operands) - callee.ParamCount
	if op == bytecode.CallDirect {
		t.checkReceiver(first)
	}
	inner := &activation{Site: &loader.Site{Function: callee, Caller: t.Site, CallAddress: t.address}, Analysis: callee.Analysis(), outer: t.activation}
	t.bindVariables(inner, first)

	floor, exits := t.stack.floor, t.exits
	t.activation, t.stack.floor, t.exits = inner, len(t.stack.operands), nil
	t.depth++
	t.translateBody()
	t.depth--
	for _, exit := range t.exits {
		t.code[exit].Target, t.blockStart = int32(len(t.code)), len(t.code)
	}
	t.activation, t.stack.floor, t.exits = inner.outer, floor, exits

	t.stack.popTo(first)
	if last := callee.Code[len(callee.Code)-1]; last.Op != bytecode.Return {
		t.result = operand{slot: t.stack.nextHome(), isReference: callee.Result.IsTraced()}
	}
	if t.fact().Pushes > 0 {
		t.push(t.result)
	}
}

// bindVariables gives a home to each variable that the function assigns. All its
// variables are roots by their liveness, as a frame's own are, and not as operands.
func (t *translator) bindVariables(inner *activation, first int) {
	for i := range inner.Function.Variables {
		if i >= inner.Function.ParamCount {
			t.push(operand{slot: t.stack.nextHome()})
		}
		if i >= inner.Function.ParamCount || inner.Assigned.Has(i) {
			t.settle(first + i)
			t.settleReaders(t.stack.home(first + i))
		}
		t.stack.operands[first+i].isReference = false
		t.stack.changedFrom(first + i)
	}
	for i, variable := range inner.Function.Variables {
		place := t.stack.operands[first+i]
		place.isReference, place.madeBy = variable.Type.IsTraced() && !place.isConstant, 0
		inner.variables = append(inner.variables, place)
	}
}

func (t *translator) leaveInlined() {
	isLast := t.address == len(t.Function.Code)-1
	home := t.stack.home(t.stack.floor - len(t.variables))
	t.result = operand{slot: home, isReference: t.Function.Result.IsTraced()}
	if t.fact().Pops > 0 {
		// With one way out, a result that outlives the variables can stay where it is.
		if value, only := t.stack.pop(), isLast && len(t.exits) == 0; only && (value.isConstant || value.slot < home) {
			t.result = value
		} else if t.deliver(home, value) && only {
			t.result.madeBy = len(t.code) - 1
		}
	}
	if !isLast {
		t.exits = append(t.exits, t.emit(Instr{Op: Jump}))
	}
}
