package mitbc

import (
	"cmp"
	"fmt"

	"fool/internal/bytecode"
	"fool/internal/inspect"
	"fool/internal/source"
)

// body translates the instructions of one function.
type body struct {
	*translator
	from    *Function
	to      *bytecode.Function
	closure *closureClass     // nil for the program
	inner   []*bytecode.Class // the code of each of from.Functions

	locals    []local
	cells     []int64 // the variable that holds each of from.Captured
	temporary map[temporary]int64
	labels    map[int]*bytecode.Label // of the instructions that are jumped to
	address   int
	position  source.Position
	at        source.Offset
	stack     []operand
}

// local is an SVM variable that holds a local's value, or its cell.
type local struct {
	variable int64
	isCell   bool
}

type temporary struct {
	name   string
	number int
}

func (t *translator) translateBody(from *Function, to *bytecode.Function, closure *closureClass) {
	b := &body{translator: t, from: from, to: to, closure: closure, temporary: map[temporary]int64{}, labels: map[int]*bytecode.Label{}}
	names := innerNames(from)
	for i, inner := range from.Functions {
		builtIn := -1
		if closure == nil && i < len(BuiltIns) {
			builtIn = i
		}
		if t.room < 0 {
			return
		}
		b.inner = append(b.inner, t.translateFunction(inner, cmp.Or(names[int32(i)], "<fun>"), builtIn))
	}
	for address, in := range from.Code {
		if target := address + int(in.Operand); (in.Op == Goto || in.Op == If) && 0 <= target && target <= len(from.Code) {
			b.labels[target] = &bytecode.Label{}
		}
	}
	b.moveTo(from.Span.Start)
	b.declareLocals()
	for ; b.address < len(from.Code) && t.room >= 0; b.address++ {
		b.reach()
		b.instruction(b.begin())
	}
	b.reach()
	if b.moveTo(from.Span.End - 1); closure != nil {
		b.fail("RuntimeException: the function has run past its last instruction; is a return missing?")
	} else {
		b.dropAll()
		b.emit(bytecode.Return, 0)
	}
}

func (b *body) declareLocals() {
	params := b.to.ParamCount
	if count := int(b.from.ParameterCount); b.closure != nil && (count != params-1 || count > len(b.from.Locals)) {
		b.fail("RuntimeException: parameter_count is %d, but local_vars has %d", count, len(b.from.Locals))
	}
	named := map[string]int{} // of two with one spelling, the last
	for i, name := range b.from.Locals {
		variable := int64(i + 1) // after this
		if named[name] = i; i+1 >= params {
			variable = b.declare(name, dynamicType)
		}
		b.locals = append(b.locals, local{variable: variable})
	}
	for _, name := range b.from.Captured {
		i, isLocal := named[name]
		if isLocal && b.locals[i].isCell {
			b.cells = append(b.cells, b.locals[i].variable)
			continue
		}
		cell := b.declare(name+inspect.CellSuffix, b.cell.Type())
		b.emit(bytecode.New, b.typeOperand(b.cell.Type()))
		b.emit(bytecode.Store, cell)
		if b.cells = append(b.cells, cell); isLocal {
			b.emit(bytecode.Load, cell)
			b.emit(bytecode.Load, b.locals[i].variable)
			b.emit(bytecode.PutField, b.contents)
			b.locals[i] = local{cell, true}
		}
	}
}

func (b *body) declare(name string, t bytecode.Type) int64 {
	b.to.Variables, b.room = append(b.to.Variables, bytecode.Variable{Name: name, Type: t}), b.room-1
	return int64(len(b.to.Variables) - 1)
}

// variable returns one of the translation's own. The $ hides it from the debugger.
func (b *body) variable(name string, number int, t bytecode.Type) int64 {
	index, isDeclared := b.temporary[temporary{name, number}]
	if !isDeclared {
		index = b.declare(fmt.Sprint("$", name, number), t)
		b.temporary[temporary{name, number}] = index
	}
	return index
}

func (b *body) moveTo(at source.Offset) { b.at, b.position = at, b.list.File.Position(at) }

// reach places the label of the present instruction, if a jump leads to it.
func (b *body) reach() {
	if label := b.labels[b.address]; label != nil {
		b.putAway()
		b.place(label)
	}
}

// begin marks where the present instruction's translation starts, for traces and listings.
func (b *body) begin() Instruction {
	in := b.from.Code[b.address]
	b.moveTo(in.At)
	b.to.Place(&bytecode.Label{Name: fmt.Sprint(b.address, " ", in)})
	return in
}

// isNext takes the next instruction as part of the present one, if it is of that operation and no jump leads to it.
func (b *body) isNext(op Op) (Instruction, bool) {
	next := b.address + 1
	if !b.joins || next == len(b.from.Code) || b.from.Code[next].Op != op || b.labels[next] != nil {
		return Instruction{}, false
	}
	b.address++
	return b.begin(), true
}

func (b *body) made(op bytecode.Op, operand int64) bytecode.Instruction {
	b.room--
	return bytecode.Instruction{Op: op, Operand: operand, Line: int32(b.position.Line), Column: int32(b.position.Column), Origin: b.at}
}

func (b *body) emit(op bytecode.Op, operand int64) { b.to.Emit(b.made(op, operand)) }

func (b *body) jump(op bytecode.Op, to *bytecode.Label) { b.to.EmitJump(b.made(op, 0), to) }

// place is for a label that is not to be shown.
func (b *body) place(label *bytecode.Label) {
	b.to.Place(label)
	b.to.Labels = b.to.Labels[:len(b.to.Labels)-1]
}

func (b *body) box(t bytecode.Type) { b.emit(bytecode.Box, b.typeOperand(t)) }

func (b *body) fail(format string, args ...any) {
	b.dropAll()
	b.emit(bytecode.Fail, b.module.Strings.Index(fmt.Sprintf(format, args...)))
}

// failUnless goes on if a jump is taken.
func (b *body) failUnless(op bytecode.Op, format string, args ...any) {
	var passed bytecode.Label
	b.jump(op, &passed)
	b.emit(bytecode.Fail, b.module.Strings.Index(fmt.Sprintf(format, args...)))
	b.place(&passed)
}
