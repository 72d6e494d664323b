package mitbc

import (
	"slices"

	"fool/internal/bytecode"
)

// instruction translates one. Too short a stack is noticed first, then a wrong operand, and then a wrong value.
func (b *body) instruction(in Instruction) {
	count := opcodes[in.Op].pops
	if in.Op == Call || in.Op == AllocClosure {
		if count += int(in.Operand); in.Operand < 0 || in.Operand > mostOperands {
			b.putAway()
			b.requireHeight(in, count)
			b.fail("RuntimeException: no function suits %s", in)
			return
		}
	}
	operands := b.take(in, count)
	if list, length := b.listOf(in.Op); list != "" && (in.Operand < 0 || int(in.Operand) >= length) {
		b.stack = append(b.stack, operands...)
		b.fail("RuntimeException: %s is outside %s, whose length is %d", in, list, length)
		return
	}
	switch {
	case in.Op <= PushRef || in.Op == LoadRef || in.Op == StoreRef:
		b.access(in)
	case in.Op == FieldLoad || in.Op == FieldStore || AllocRecord <= in.Op && in.Op <= IndexStore:
		b.useRecord(in, operands)
	case Add <= in.Op && in.Op <= Not:
		b.operate(in.Op)
	default:
		b.control(in, operands)
	}
}

// listOf names the list that an operation's operand is an index into, if there is one.
func (b *body) listOf(op Op) (name string, length int) {
	switch f := b.from; op {
	case LoadConst:
		return "constants", len(f.Constants)
	case LoadFunc:
		return "functions", len(f.Functions)
	case LoadLocal, StoreLocal:
		return "local_vars", len(f.Locals)
	case LoadGlobal, StoreGlobal, FieldLoad, FieldStore:
		return "names", len(f.Names)
	case PushRef:
		if b.closure == nil { // nothing has given the program any
			return "local_ref_vars", len(f.Captured)
		}
		return "local_ref_vars and free_vars", len(f.Captured) + len(f.Free)
	default:
		return "", 0
	}
}

// pushed notes a result that the SVM code has left.
func (b *body) pushed(known operand) { b.stack = append(b.stack, known) }

func (b *body) pushConstant(c Constant) {
	switch c.Kind {
	case None:
		b.emit(bytecode.PushNull, 0)
	case String:
		b.emit(bytecode.PushString, b.module.Strings.Index(c.Text))
	default:
		b.emit(bytecode.Push, int64(c.Number))
	}
	b.box([...]bytecode.Type{None: objectType, Bool: boolType, Int: intType, String: stringType}[c.Kind])
}

// access translates what reads or writes a constant or a variable.
func (b *body) access(in Instruction) {
	var known operand
	switch i := in.Operand; in.Op {
	case LoadConst:
		if b.pushConstant(b.from.Constants[i]); b.from.Constants[i].Kind == String {
			known.text = &b.from.Constants[i].Text
		}
	case LoadFunc:
		b.emit(bytecode.New, b.typeOperand(b.inner[i].Type()))
		b.box(objectType)
	case LoadLocal:
		if b.emit(bytecode.Load, b.locals[i].variable); b.locals[i].isCell {
			b.emit(bytecode.GetField, b.contents)
		}
	case LoadGlobal:
		b.emit(bytecode.GetBound, b.global(b.from.Names[i]))
	case PushRef:
		b.pushReference(int(i))
	case LoadRef:
		b.emit(bytecode.Unbox, b.typeOperand(b.cell.Type()))
		b.emit(bytecode.GetField, b.contents)
	default:
		b.store(in)
		return
	}
	b.pushed(known)
}

func (b *body) store(in Instruction) {
	switch {
	case in.Op == StoreGlobal:
		b.emit(bytecode.PutGlobal, b.global(b.from.Names[in.Operand]))
	case in.Op == StoreLocal && !b.locals[in.Operand].isCell:
		b.emit(bytecode.Store, b.locals[in.Operand].variable)
	default:
		value := b.hold(0)
		if in.Op == StoreRef {
			b.emit(bytecode.Unbox, b.typeOperand(b.cell.Type()))
		} else {
			b.emit(bytecode.Load, b.locals[in.Operand].variable)
		}
		b.emit(bytecode.Load, value)
		b.emit(bytecode.PutField, b.contents)
	}
}

func (b *body) pushReference(number int) {
	if number < len(b.cells) {
		b.emit(bytecode.Load, b.cells[number])
	} else {
		b.emit(bytecode.Load, 0)
		b.emit(bytecode.GetField, b.closure.references[number-len(b.cells)])
	}
	if _, isRead := b.isNext(LoadRef); isRead {
		b.emit(bytecode.GetField, b.contents)
	} else {
		b.box(objectType)
	}
}

func (b *body) useRecord(in Instruction, operands []operand) {
	if in.Op == AllocRecord {
		b.emit(bytecode.NewRecord, 0)
		b.pushed(operand{newRecord: len(b.to.Code)})
		return
	}
	isLoad := in.Op == FieldLoad || in.Op == IndexLoad
	name := b.fieldName(in, operands)
	switch {
	case name == nil && isLoad:
		b.emit(bytecode.GetEntry, 0)
	case name == nil:
		b.emit(bytecode.PutEntry, 0)
	case isLoad:
		b.emit(bytecode.GetProperty, b.module.Strings.Index(*name))
	default:
		if b.emit(bytecode.PutProperty, b.module.Strings.Index(*name)); operands[0].newRecord > 0 {
			room := &b.to.Code[operands[0].newRecord-1].Operand // so that a literal's fields need no more
			*room = min(*room+1, mostOperands)
		}
	}
	if isLoad {
		b.pushed(operand{})
	}
}

// fieldName returns nil unless the field is known. A key that says which it is, is dropped.
func (b *body) fieldName(in Instruction, operands []operand) *string {
	switch {
	case in.Op == FieldLoad || in.Op == FieldStore:
		return &b.from.Names[in.Operand]
	case operands[1].text == nil:
	case in.Op == IndexLoad:
		b.emit(bytecode.Pop, 0)
	default:
		value := b.hold(0)
		b.emit(bytecode.Pop, 0)
		b.emit(bytecode.Load, value)
	}
	return operands[1].text
}

var operations = [opCount]bytecode.Op{
	Add: bytecode.DynamicAdd, Sub: bytecode.DynamicSub, Mul: bytecode.DynamicMult, Div: bytecode.DynamicDiv, And: bytecode.And, Or: bytecode.Or,
	Gt: bytecode.DynamicGreater, Geq: bytecode.DynamicGreaterOrEqual, Eq: bytecode.DynamicEqual,
}

func (b *body) operate(op Op) {
	switch op {
	case Gt, Geq, Eq:
		b.compare(operations[op])
		return
	case And, Or:
		right := b.hold(0)
		b.emit(bytecode.Truth, 0)
		b.emit(bytecode.Load, right)
		b.emit(bytecode.Truth, 0)
		b.emit(operations[op], 0)
		b.box(boolType)
	case Not:
		b.emit(bytecode.Truth, 0)
		b.emit(bytecode.Push, 1)
		b.emit(bytecode.Xor, 0)
		b.box(boolType)
	case Neg:
		b.pushConstant(Constant{Kind: Int, Number: -1})
		b.emit(bytecode.DynamicMult, 0)
	default:
		b.emit(operations[op], 0)
	}
	b.pushed(operand{})
}

// compare makes a bool with the SVM's comparison, which is a jump, unless an if wants just that jump.
func (b *body) compare(jump bytecode.Op) {
	if comparison := b.at; len(b.stack) == 0 {
		if in, isTested := b.isNext(If); isTested {
			b.moveTo(comparison)
			b.jumpBy(jump, in)
			return
		}
	}
	var holds, done bytecode.Label
	b.jump(jump, &holds)
	b.emit(bytecode.Push, 0)
	b.jump(bytecode.Branch, &done)
	b.place(&holds)
	b.emit(bytecode.Push, 1)
	b.place(&done)
	b.box(boolType)
	b.pushed(operand{})
}

// control translates jumps, calls, and what only rearranges the stack.
func (b *body) control(in Instruction, operands []operand) {
	switch in.Op {
	case Goto:
		b.putAway()
		b.jumpBy(bytecode.Branch, in)
	case If:
		b.beneathTop(b.putAway)
		b.emit(bytecode.Truth, 0)
		b.jumpBy(bytecode.BranchTrue, in)
	case Return:
		if b.beneathTop(b.dropAll); b.closure == nil {
			b.emit(bytecode.Pop, 0)
		}
		b.emit(bytecode.Return, 0)
	case Call:
		b.emit(bytecode.Apply, int64(in.Operand))
		b.pushed(operand{})
	case AllocClosure:
		b.allocateClosure(in)
	case Dup:
		b.emit(bytecode.Copy, 0)
		b.stack = append(b.stack, operands[0], operands[0])
	case Swap:
		b.swap(operands)
	default:
		b.emit(bytecode.Pop, 0)
	}
}

// beneathTop does something to the values under the one that has been taken.
func (b *body) beneathTop(do func()) {
	if len(b.stack) > 0 {
		top := b.hold(1)
		do()
		b.emit(bytecode.Load, top)
	}
}

// jumpBy is for when the SVM's stack holds nothing but the jump's own operands.
func (b *body) jumpBy(op bytecode.Op, in Instruction) {
	if label := b.labels[b.address+int(in.Operand)]; label != nil {
		b.jump(op, label)
		return
	}
	var outside, untaken bytecode.Label
	b.jump(op, &outside)
	b.jump(bytecode.Branch, &untaken)
	b.place(&outside)
	b.fail("RuntimeException: %s leads outside the function", in)
	b.place(&untaken)
}

// swap is how compilers write < and <=, which the SVM has.
func (b *body) swap(operands []operand) {
	if _, isCompared := b.isNext(Gt); isCompared {
		b.compare(bytecode.DynamicLess)
	} else if _, isCompared := b.isNext(Geq); isCompared {
		b.compare(bytecode.DynamicLessOrEqual)
	} else {
		upper, lower := b.hold(0), b.hold(1)
		b.emit(bytecode.Load, upper)
		b.emit(bytecode.Load, lower)
		b.stack = append(b.stack, operands[1], operands[0])
	}
}

func (b *body) allocateClosure(in Instruction) {
	class := b.closureOf(int(in.Operand))
	cells := make([]int64, in.Operand)
	for i := range slices.Backward(cells) {
		cells[i] = b.variable("reference", i, b.cell.Type())
		b.emit(bytecode.Unbox, b.typeOperand(b.cell.Type()))
		b.emit(bytecode.Store, cells[i])
	}
	b.emit(bytecode.Unbox, b.typeOperand(b.code.Type()))
	b.emit(bytecode.Push, int64(in.Operand))
	b.emit(bytecode.CallVirtual, int64(b.close.Index))
	b.emit(bytecode.Copy, 0)
	b.emit(bytecode.PushNull, 0)
	b.failUnless(bytecode.BranchNotEqual, "RuntimeException: %s does not give the function as many references as it has free_vars", in)
	b.emit(bytecode.Cast, b.typeOperand(class.Type()))
	for i, cell := range cells {
		b.emit(bytecode.Copy, 0)
		b.emit(bytecode.Load, cell)
		b.emit(bytecode.PutField, class.references[i])
	}
	b.box(objectType)
	b.pushed(operand{})
}
