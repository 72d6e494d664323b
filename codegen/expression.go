package codegen

import (
	"fool/internal/bytecode"
	"fool/internal/ir"
)

// effect evaluates an expression and leaves nothing on the stack.
func (e *emitter) effect(expr ir.Expr) {
	switch x := expr.(type) {
	case *ir.Assign:
		e.assign(x, false)
	case *ir.Update:
		e.update(x, false)
	case *ir.Sequence:
		e.statements(x.Stmts)
		e.effect(x.Value)
	default:
		e.value(expr)
		if ir.TypeOf(expr) != ir.Void {
			e.emit(bytecode.Pop, 0)
		}
	}
}

func (e *emitter) values(exprs ...ir.Expr) {
	for _, expr := range exprs {
		e.value(expr)
	}
}

// value evaluates an expression and leaves its value, unless Void, on the stack.
func (e *emitter) value(expr ir.Expr) {
	switch x := expr.(type) {
	case *ir.Const:
		e.constant(x)
	case *ir.Text:
		e.emit(bytecode.PushString, e.module.Strings.Index(x.Value))
	case ir.Place:
		e.placeOperands(x)
		e.read(x)
	case *ir.Assign:
		e.assign(x, true)
	case *ir.Update:
		e.update(x, true)
	case *ir.Old: // update has already pushed it
	case *ir.Binary:
		e.binary(x)
	case *ir.Compare, *ir.Not, *ir.And, *ir.Or:
		e.truthValue(x)
	case *ir.Choice:
		e.choice(x.Cond, x.Then, x.Else)
	case *ir.Sequence:
		e.statements(x.Stmts)
		e.value(x.Value)
	case *ir.Convert:
		e.convert(x)
	case *ir.Call:
		e.call(x)
	case *ir.New:
		e.newObject(x)
	case *ir.NewArray:
		e.newArray(x)
	case *ir.ArrayOf:
		e.arrayOf(x)
	case *ir.Cast:
		e.value(x.Value)
		e.emitAt(x.At, bytecode.Cast, e.typeOperand(x.To))
	case *ir.InstanceOf:
		e.value(x.Value)
		e.emit(bytecode.InstanceOf, e.typeOperand(x.Of))
	case *ir.Builtin:
		e.builtin(x)
	}
}

func (e *emitter) constant(x *ir.Const) {
	switch {
	case x.Type.IsReference():
		e.emit(bytecode.PushNull, 0)
	case x.Type == ir.Long:
		e.emit(bytecode.PushLong, x.Value)
	default:
		e.emit(bytecode.Push, x.Value)
	}
}

var arithmetic = [...]struct{ narrow, wide bytecode.Op }{
	ir.Add:                {bytecode.Add, bytecode.LongAdd},
	ir.Subtract:           {bytecode.Sub, bytecode.LongSub},
	ir.Multiply:           {bytecode.Mult, bytecode.LongMult},
	ir.Divide:             {bytecode.Div, bytecode.LongDiv},
	ir.Remainder:          {bytecode.Rem, bytecode.LongRem},
	ir.BitAnd:             {bytecode.And, bytecode.And},
	ir.BitOr:              {bytecode.Or, bytecode.Or},
	ir.BitXor:             {bytecode.Xor, bytecode.Xor},
	ir.ShiftLeft:          {bytecode.Shl, bytecode.LongShl},
	ir.ShiftRight:         {bytecode.Shr, bytecode.LongShr},
	ir.ShiftRightUnsigned: {bytecode.Ushr, bytecode.LongUshr},
}

func (e *emitter) binary(x *ir.Binary) {
	e.values(x.Left, x.Right)
	op := arithmetic[x.Op].narrow
	if x.Type == ir.Long {
		op = arithmetic[x.Op].wide
	} else if ir.TypeOf(x.Right) == ir.Long { // a shift count
		e.emit(bytecode.ToInt, 0)
	}
	e.emitAt(x.At, op, 0)
}

// convert emits nothing to widen: a word holds every number with its sign extended.
func (e *emitter) convert(x *ir.Convert) {
	e.value(x.Value)
	switch from := ir.TypeOf(x.Value); {
	case x.To == ir.String:
		e.emitAt(x.At, bytecode.ToString, e.typeOperand(printed(from)))
	case x.To == ir.Char && from != ir.Char:
		e.emit(bytecode.ToChar, 0)
	case x.To == ir.Int && from == ir.Long:
		e.emit(bytecode.ToInt, 0)
	}
}

// printed returns the type as which a value is spelt: null is spelt like a null String.
func printed(t ir.Type) ir.Type {
	if t == ir.Null {
		return ir.String
	}
	return t
}

func (e *emitter) call(x *ir.Call) {
	e.values(x.Args...)
	op := bytecode.Call
	switch {
	case x.Dispatch == ir.Direct:
		op = bytecode.CallDirect
	case x.Dispatch == ir.Virtual && x.Function.Owner.IsInterface:
		op = bytecode.CallInterface
	case x.Dispatch == ir.Virtual:
		op = bytecode.CallVirtual
	}
	e.emitAt(x.At, op, int64(e.functions[x.Function].Index))
}

func (e *emitter) newObject(x *ir.New) {
	e.emitAt(x.At, bytecode.New, e.typeOperand(x.Class.Type()))
	if x.Constructor != nil {
		e.emit(bytecode.Copy, 0)
		e.call(&ir.Call{At: x.At, Function: x.Constructor, Args: x.Args})
	}
}

func (e *emitter) newArray(x *ir.NewArray) {
	e.values(x.Sizes...)
	e.moveTo(x.At)
	instruction := e.instruction(bytecode.NewArray, e.typeOperand(x.Type))
	instruction.Count = uint8(len(x.Sizes))
	e.add(instruction)
}

func (e *emitter) arrayOf(x *ir.ArrayOf) {
	size := &ir.Const{Type: ir.Int, Value: int64(len(x.Elements))}
	e.newArray(&ir.NewArray{At: x.At, Type: x.Type, Sizes: []ir.Expr{size}})
	for index, element := range x.Elements {
		e.emit(bytecode.Copy, 0)
		e.emit(bytecode.Push, int64(index))
		e.value(element)
		e.emit(bytecode.ArrayStore, e.typeOperand(x.Type.Element()))
	}
}

var routines = [...]bytecode.Op{
	ir.Length: bytecode.Length, ir.Concat: bytecode.Concat, ir.Equals: bytecode.Equals,
	ir.WriteByte: bytecode.WriteByte, ir.Flush: bytecode.Flush, ir.ReadByte: bytecode.ReadByte,
}

func (e *emitter) builtin(x *ir.Builtin) {
	e.values(x.Args...)
	if x.Routine != ir.Print && x.Routine != ir.PrintLine {
		e.emitAt(x.At, routines[x.Routine], 0)
		return
	}
	if len(x.Args) > 0 {
		e.emit(bytecode.Write, e.typeOperand(printed(ir.TypeOf(x.Args[0]))))
	}
	if x.Routine == ir.PrintLine {
		e.emit(bytecode.Newline, 0)
	}
}
