package classic

import (
	"math"
	"slices"

	"fool/internal/nested"
)

// guard keeps the stack and the heap apart on the cesena machine, which would let one
// overwrite the other and carry on. The program checks that margin words are free below
// fp before each new, and on entry to each function that makes a call.
type guard struct {
	// margin is room for any one frame and for that of a function which it calls unchecked.
	// It is 0 if the program needs no checks.
	margin  int
	callers map[*nested.Function]bool // the functions that make a call
	failure string                    // the label that a failed check jumps to
}

// passingWords is the most that any construct pushes above its operands. For a call
// that is the access link, the return address and the two words of the callee's check.
const passingWords = 4

func (g *generator) planGuard() {
	// With no heap, a full stack runs off the end of memory, and that is a fault already.
	if g.program.Dialect != nested.DialectCesena || len(g.program.Classes) == 0 {
		return
	}
	g.guard = guard{callers: map[*nested.Function]bool{}, failure: g.newLabel("outOfMemory")}
	functions := []*nested.Function{g.program.Main}
	for _, class := range g.program.Classes {
		functions = append(functions, class.Methods...)
	}
	largest, largestUnchecked := 0, 0
	for i := 0; i < len(functions); i++ {
		f := functions[i]
		var pushed []nested.Expr
		for _, local := range f.Locals {
			pushed = append(pushed, local.Value)
			if inner, isFunction := local.Value.(*nested.Function); isFunction {
				functions = append(functions, inner)
			}
		}
		held := 1 // the return address
		if f == g.program.Main {
			held += len(g.program.Classes)
		}
		words := g.stackNeed(f, held, append(pushed, f.Body)...)
		if largest = max(largest, words); !g.guard.callers[f] && f != g.program.Main {
			largestUnchecked = max(largestUnchecked, words)
		}
	}
	g.guard.margin = largest + largestUnchecked
}

// stackNeed bounds the words that f takes to push some values in turn, on top of those that it holds.
func (g *generator) stackNeed(f *nested.Function, held int, values ...nested.Expr) int {
	most := 0
	for _, value := range values {
		most = max(most, held+g.expressionNeed(f, value))
		held += g.width(value)
	}
	return max(most, held+passingWords)
}

func (g *generator) expressionNeed(f *nested.Function, e nested.Expr) int {
	switch e := e.(type) {
	case *nested.Binary:
		return g.stackNeed(f, 0, e.Left, e.Right)
	case *nested.Compare:
		return g.stackNeed(f, 0, e.Left, e.Right)
	case *nested.ShortCircuit:
		return g.stackNeed(f, 0, e.Left, e.Right)
	case *nested.Not:
		return g.stackNeed(f, 0, e.Value)
	case *nested.Print:
		return g.stackNeed(f, 0, e.Value)
	case *nested.If:
		return max(g.stackNeed(f, 0, e.Cond), g.stackNeed(f, 0, e.Then), g.stackNeed(f, 0, e.Else))
	case *nested.New:
		return g.stackNeed(f, 0, e.Args...)
	case *nested.Call:
		return g.callNeed(f, e.Args)
	case *nested.MethodCall:
		return g.callNeed(f, e.Args)
	default:
		return passingWords
	}
}

// callNeed also records that f makes a call.
func (g *generator) callNeed(f *nested.Function, args []nested.Expr) int {
	g.guard.callers[f] = true
	args = slices.Clone(args)
	slices.Reverse(args)
	return g.stackNeed(f, 1, args...) // on top of the caller's fp
}

// checkRoom stops the program unless the margin would be left after taking some words of heap.
func (g *generator) checkRoom(heapWords int) {
	if g.guard.margin == 0 {
		return
	}
	g.comment("check that the stack and the heap are apart")
	g.emit("lfp")
	g.push(g.guard.margin + heapWords)
	g.emit("sub", "lhp")
	g.emitWith("bleq", g.guard.failure)
}

// writeOutOfMemory makes a fault, for which there is no instruction. fool's machine
// stops at the shp and says why; the course's stops at the lw.
func (g *generator) writeOutOfMemory() {
	if g.guard.margin == 0 {
		return
	}
	g.startSection(g.guard.failure)
	g.push(math.MaxInt32)
	g.emit("shp", "lhp", "lw", "halt")
}
