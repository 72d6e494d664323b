package codegen

import (
	"fool/internal/bytecode"
	"fool/internal/ir"
)

// placeOperands pushes what read and write need to find a place, and returns how many values that is.
func (e *emitter) placeOperands(place ir.Place) int {
	switch p := place.(type) {
	case *ir.FieldOf:
		e.value(p.Object)
		return 1
	case *ir.Element:
		e.values(p.Array, p.Index)
		return 2
	default:
		return 0
	}
}

func (e *emitter) read(place ir.Place) {
	e.access(place, bytecode.Load, bytecode.GetGlobal, bytecode.GetField, bytecode.ArrayLoad)
}

func (e *emitter) write(place ir.Place) {
	e.access(place, bytecode.Store, bytecode.PutGlobal, bytecode.PutField, bytecode.ArrayStore)
}

func (e *emitter) access(place ir.Place, local, global, field, element bytecode.Op) {
	switch p := place.(type) {
	case *ir.Local:
		e.emit(local, e.variables[p])
	case *ir.Global:
		e.emit(global, e.globals[p])
	case *ir.FieldOf:
		e.emitAt(p.At, field, e.fields[p.Field])
	case *ir.Element:
		e.emitAt(p.At, element, e.typeOperand(ir.TypeOf(p)))
	}
}

func (e *emitter) assign(x *ir.Assign, yield bool) {
	operands := e.placeOperands(x.Target)
	e.value(x.Value)
	e.keepIf(yield, x.Target, operands, func() { e.write(x.Target) })
}

func (e *emitter) update(x *ir.Update, yield bool) {
	operands := e.placeOperands(x.Target)
	switch operands {
	case 1:
		e.emit(bytecode.Copy, 0)
	case 2:
		e.emit(bytecode.CopyPair, 0)
	}
	e.read(x.Target)
	e.keepIf(yield && x.YieldsOld, x.Target, operands, func() {
		e.value(x.Value)
		e.keepIf(yield && !x.YieldsOld, x.Target, operands, func() { e.write(x.Target) })
	})
}

// keepIf emits code that consumes the top value and the operands of target below
// it. If keep is set, that value is on the stack again afterwards.
func (e *emitter) keepIf(keep bool, target ir.Place, operands int, consume func()) {
	if !keep {
		consume()
		return
	}
	e.emit(bytecode.Copy, 0)
	if operands == 0 {
		consume()
		return
	}
	// A copy cannot wait under the operands, so it waits in a variable.
	t := ir.TypeOf(target)
	temporary := e.borrow(t)
	e.emit(bytecode.Store, temporary)
	consume()
	e.emit(bytecode.Load, temporary)
	e.giveBack(t, temporary)
}
