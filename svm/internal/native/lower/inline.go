package lower

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/ssa"
)

// To inline a function is to lower its body in place of a call to it. That spares the call,
// and lets the passes see both functions at once. Each value remembers the calls that
// it was inlined through, so call stacks stay as they were.

// The sizes count stack instructions.
const (
	tinySize  = 25  // worth inlining anywhere
	smallSize = 100 // worth inlining where the call is likely to be made often
	largeSize = 250 // worth inlining in a loop, unless it has loops of its own

	smallBudget = 800 // for one function, after which only tiny ones are inlined
	wholeBudget = 2000
	deepest     = 8
)

func (b *builder) isCalledInLoop() bool {
	return b.isInLoop || b.loops.at(b.address) != nil || b.loops.callsItselfLast
}

func (b *builder) shouldInline(callee *loader.Function, choices int) bool {
	size, copies := len(callee.Code), 0
	for site := b.site; site != nil; site = site.Caller {
		if site.Function == callee {
			copies++
		}
	}
	switch {
	case !b.inlines || size > largeSize || b.inlined+size > wholeBudget || b.site.Depth() > deepest || b.loopsOf(callee).callsOthersLast:
		return false
	case choices > 2 && slices.ContainsFunc(callee.Code, isCall): // or the code would grow as a power of the choices
		return false
	case copies > 0: // recursion, which is unrolled a little
		return copies*size <= smallSize && copies <= 2 && b.inlined+size <= smallBudget
	case size <= tinySize:
		return true
	case b.inlined+size > smallBudget:
		return false
	case b.isCalledInLoop():
		return size <= smallSize || !callee.Analysis().HasLoops
	default: // a call that is taken over was hot in its loop, and what follows may well run once
		return size <= smallSize && !b.isTakingOver && !callee.Analysis().HasLoops
	}
}

func isCall(instruction bytecode.Instruction) bool {
	return instruction.Op.Operand() == bytecode.FunctionOperand || instruction.Op == bytecode.Apply
}

func (b *builder) inline(callee *loader.Function, arguments []*ssa.Value) *ssa.Value {
	b.inlined += len(callee.Code)
	outer, inner := b.activation, b.activate(&loader.Site{Function: callee, Caller: b.site, CallAddress: b.address})
	inner.outerRoots, inner.isInLoop = b.roots(false), b.isCalledInLoop()
	b.activation = inner
	b.begin(arguments)
	b.body(loader.Entry)
	b.activation = outer
	result := b.meet(inner.returns...)
	if result == nil && !callee.Result.Is(bytecode.Void) { // it never returns, so no path leads here
		return b.Const(0, callee.Result.IsWide())
	}
	return result
}
