package mitbc

import (
	"fool/internal/bytecode"
	"fool/internal/diag"
)

// The SVM's stack must be equally deep whenever an instruction is reached, and the bytecode's need not.
// So only the values that have been pushed since the last jump or label are on the SVM's stack. At those,
// whatever is left is put away in a record that serves as the rest of the stack, and an instruction that
// needs more than it finds fetches them back. A compiler that pops what it pushes never needs the record.

// operand is what is known of a value on the SVM's stack.
type operand struct {
	text      *string // if it is a constant string
	newRecord int     // if it is a new record: one more than the address of the SVM instruction that made it
}

// mostAtHand keeps a long run of pushes within an SVM frame.
const mostAtHand = 1000

func (b *body) rest() (record, height int64) {
	return b.variable("stack", 0, dynamicType), b.variable("height", 0, intType)
}

// loadEntry pushes the record and the key of the value at so many above its height.
func (b *body) loadEntry(above int) {
	record, height := b.rest()
	b.emit(bytecode.Load, record)
	b.emit(bytecode.Load, height)
	b.emit(bytecode.Push, int64(above))
	b.emit(bytecode.Add, 0)
	b.box(intType)
}

func (b *body) addToHeight(count int) {
	_, height := b.rest()
	b.emit(bytecode.Load, height)
	b.emit(bytecode.Push, int64(count))
	b.emit(bytecode.Add, 0)
	b.emit(bytecode.Store, height)
}

// putAway empties the SVM's stack.
func (b *body) putAway() {
	count := len(b.stack)
	if count == 0 {
		return
	}
	record, _ := b.rest()
	var exists bytecode.Label
	b.emit(bytecode.Load, record)
	b.pushConstant(Constant{})
	b.jump(bytecode.DynamicNotEqual, &exists)
	b.emit(bytecode.NewRecord, 0)
	b.emit(bytecode.Store, record)
	b.place(&exists)
	for i := count - 1; i >= 0; i-- {
		value := b.hold(0)
		b.loadEntry(i)
		b.emit(bytecode.Load, value)
		b.emit(bytecode.PutEntry, 0)
	}
	b.addToHeight(count)
	b.stack = b.stack[:0]
}

// take makes sure that an instruction's operands are on the SVM's stack, and returns what is known of them.
func (b *body) take(in Instruction, count int) []operand {
	if count > len(b.stack) || len(b.stack)-count >= mostAtHand {
		b.putAway()
		b.fetch(in, count)
	}
	kept := len(b.stack) - count
	taken := append([]operand(nil), b.stack[kept:]...)
	b.stack = b.stack[:kept]
	return taken
}

func (b *body) fetch(in Instruction, count int) {
	if count == 0 {
		return
	}
	b.requireHeight(in, count)
	b.addToHeight(-count)
	for i := range count {
		b.loadEntry(i)
		b.emit(bytecode.GetEntry, 0)
	}
	b.stack = append(b.stack, make([]operand, count)...)
}

// requireHeight is for when everything has been put away. The exception's name has the course's own spelling.
func (b *body) requireHeight(in Instruction, count int) {
	_, height := b.rest()
	b.emit(bytecode.Load, height)
	b.emit(bytecode.PushLong, int64(count))
	b.failUnless(bytecode.BranchGreaterOrEqual, "InsufficentStackException: %s needs %s, but the stack holds fewer", in, diag.Count(count, "value"))
}

func (b *body) dropAll() {
	for range b.stack {
		b.emit(bytecode.Pop, 0)
	}
	b.stack = b.stack[:0]
}

// hold pops a value into one of the translation's variables.
func (b *body) hold(number int) int64 {
	variable := b.variable("held", number, dynamicType)
	b.emit(bytecode.Store, variable)
	return variable
}
