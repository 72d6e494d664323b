package classic

import (
	"slices"

	"fool/internal/nested"
)

// A frame, by offsets from fp. The access link, at offset 0, is the frame that declared
// the function, or the object of a method. The return address is at -1.
const (
	firstParam  = 1
	firstLocal  = -2
	methodDepth = 1
)

// place says in which frame a variable is, and the offset of its highest word.
type place struct{ depth, offset int }

// width returns how many words a value takes.
func (g *generator) width(e nested.Expr) int {
	switch e := e.(type) {
	case *nested.Function:
		return g.functionWords
	case *nested.Variable:
		if e.HoldsFunction {
			return g.functionWords
		}
	case *nested.If:
		return g.width(e.Then)
	case *nested.Print:
		return g.width(e.Value)
	}
	return 1
}

func (g *generator) function(r routine) {
	g.current, g.at = r, r.Span
	paramWords := 0
	for _, param := range r.Params {
		paramWords += g.width(param)
		g.places[param] = place{r.depth, firstParam + paramWords - 1}
	}
	g.startSection(g.entries[r.Function])
	g.emit("cfp", "lra")
	if g.guard.callers[r.Function] {
		g.checkRoom(0)
	}
	localWords := g.declareLocals(firstLocal)
	g.at = r.Span
	g.expression(r.Body)

	g.comment("return from " + r.Name)
	g.emit(g.park)
	g.repeat(localWords, "pop")
	g.emit("sra")
	g.repeat(1+paramWords, "pop") // the access link too
	g.emit("sfp", g.unpark, "lra", "js")
}

// declareLocals pushes the locals of the current function from an offset down, and returns their size.
func (g *generator) declareLocals(offset int) (words int) {
	for _, local := range g.current.Locals {
		g.at, g.places[local] = local.Span, place{g.current.depth, offset - words}
		g.comment("declare " + local.Name)
		g.expression(local.Value)
		words += g.width(local)
	}
	return words
}

// declareFunction pushes a function that is declared in the current frame.
func (g *generator) declareFunction(f *nested.Function) {
	label := shortened(f.Name) + "Function"
	if g.current.depth > 0 {
		label = joined(f.Name, "In", g.current.Name)
	}
	g.enqueue(routine{f, g.current.depth + 1}, label)
	if g.functionWords == 2 {
		g.emit("lfp")
	}
	g.emitWith("push", g.entries[f])
}

// pushFrame follows the access links out to the frame at a depth.
func (g *generator) pushFrame(depth int) {
	g.emit("lfp")
	g.repeat(g.current.depth-depth, "lw")
}

// loadAt replaces the address on top by the word at an offset from it.
func (g *generator) loadAt(offset int) {
	g.push(offset)
	g.emit("add", "lw")
}

func (g *generator) pushThis() {
	g.pushFrame(methodDepth)
	g.emit("lw")
}

func (g *generator) readVariable(variable *nested.Variable) {
	at := g.places[variable]
	g.pushFrame(at.depth)
	if g.width(variable) == 1 {
		g.loadAt(at.offset)
		return
	}
	g.emit(g.park, g.unpark)
	g.loadAt(at.offset)
	g.emit(g.unpark)
	g.loadAt(at.offset - 1)
}

// startCall pushes the caller's fp, and the arguments from last to first.
func (g *generator) startCall(name string, args []nested.Expr) {
	g.comment("call " + name)
	g.emit("lfp")
	for _, arg := range slices.Backward(args) {
		g.expression(arg)
	}
}

func (g *generator) call(call *nested.Call) {
	g.startCall(call.Callee.Name, call.Args)
	if g.functionWords == 1 { // the access link is not stored, but is the frame that holds the function
		g.pushFrame(g.places[call.Callee].depth)
	}
	g.readVariable(call.Callee)
	g.emit("js")
}

func (g *generator) callMethod(call *nested.MethodCall) {
	g.startCall("the method "+call.Method.Name, call.Args)
	g.expression(call.Receiver)
	g.objects.findMethod(g, call.Method.Slot)
	g.emit("js")
}
