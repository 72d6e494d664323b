package slot

import (
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// operand says where the translator can find a value of the operand stack. Each
// position of that stack has a slot of its own, its home, but a value is moved
// there only when it must be: until then it is a constant, or is in a variable.
type operand struct {
	isConstant  bool
	isReference bool // and not a constant
	slot        Index
	value       repr.Word
	madeBy      int // the instruction that wrote it to its home, or 0
}

func constant(value repr.Word) operand { return operand{isConstant: true, value: value} }

// small returns a constant that fits in an instruction.
func (o operand) small() (int32, bool) {
	return int32(o.value), o.isConstant && o.value == repr.Word(int32(o.value))
}

// maxAway is how many of the top operands may be away from home. The bound keeps
// every search of the stack short.
const maxAway = 16

type operandStack struct {
	operands  []operand
	firstHome Index
	// floor is how many operands belong to the callers of an inlined function. Its
	// branches must all leave them as they are.
	floor int
	// rootsUpTo[n] is the slots of the references among the lowest n operands. It
	// is extended on demand, and cut back when an operand changes.
	rootsUpTo []Set
}

func (s *operandStack) reset(firstHome Index, otherRoots Set) {
	s.operands, s.firstHome, s.rootsUpTo = s.operands[:0], firstHome, append(s.rootsUpTo[:0], otherRoots)
}

func (s *operandStack) home(position int) Index { return s.firstHome + Index(position) }

func (s *operandStack) nextHome() Index { return s.home(len(s.operands)) }

func (s *operandStack) peek(depth int) operand { return s.operands[len(s.operands)-1-depth] }

func (s *operandStack) changedFrom(position int) {
	s.rootsUpTo = s.rootsUpTo[:min(len(s.rootsUpTo), position+1)]
}

func (s *operandStack) pop() operand {
	top := s.peek(0)
	s.popTo(len(s.operands) - 1)
	return top
}

func (s *operandStack) popTo(depth int) {
	s.operands = s.operands[:depth]
	s.changedFrom(depth)
}

// firstAway returns the lowest position that may need settling.
func (s *operandStack) firstAway() int { return max(len(s.operands)-maxAway, s.floor) }

// assume makes the stack hold values of the given types, each at home.
func (s *operandStack) assume(types *loader.TypeStack) {
	s.popTo(s.floor)
	s.operands = append(s.operands, make([]operand, types.Depth())...)
	for ; types != nil; types = types.Below {
		position := s.floor + types.Size - 1
		s.operands[position] = operand{slot: s.home(position), isReference: types.Top.IsTraced()}
	}
}

func (s *operandStack) roots() Set {
	for _, next := range s.operands[len(s.rootsUpTo)-1:] {
		roots := s.rootsUpTo[len(s.rootsUpTo)-1]
		if next.isReference {
			roots = roots.with(next.slot)
		}
		s.rootsUpTo = append(s.rootsUpTo, roots)
	}
	return s.rootsUpTo[len(s.operands)]
}

func (t *translator) push(value operand) {
	t.stack.operands = append(t.stack.operands, value)
	if sunk := len(t.stack.operands) - 1 - maxAway; sunk >= t.stack.floor {
		t.settle(sunk)
	}
}

// produce emits an instruction whose result, if the stack instruction has one, is pushed.
func (t *translator) produce(in Instr) int {
	in.A = t.stack.nextHome()
	at := t.emit(in)
	if fact := t.fact(); fact.Pushes > 0 {
		t.push(operand{slot: in.A, isReference: fact.PushesReference, madeBy: at})
	}
	return at
}

func (t *translator) move(to Index, value operand) {
	switch {
	case value.isConstant:
		t.emit(Instr{Op: Const, A: to, K: int32(value.value), Target: int32(value.value >> 32)})
	case value.slot != to:
		t.emit(Instr{Op: Move, A: to, B: value.slot})
	}
}

// deliver puts a value that has just been popped into a slot. If the last instruction
// made it, that instruction is redirected, and deliver reports true.
func (t *translator) deliver(to Index, value operand) bool {
	last := len(t.code) - 1
	redirects := value.madeBy == last && last >= t.blockStart && value.slot == t.stack.nextHome()
	if redirects {
		t.code[last].A = to
	} else {
		t.move(to, value)
	}
	return redirects
}

// settle moves an operand to its home.
func (t *translator) settle(position int) {
	value, home := &t.stack.operands[position], t.stack.home(position)
	if value.isConstant || value.slot != home {
		t.move(home, *value)
		*value = operand{slot: home, isReference: value.isReference}
		t.stack.changedFrom(position)
	}
}

func (t *translator) settleAll() {
	for position := t.stack.firstAway(); position < len(t.stack.operands); position++ {
		t.settle(position)
	}
}

// settleReaders saves the operands that are still in a variable which is about to change.
func (t *translator) settleReaders(variable Index) {
	for position := t.stack.firstAway(); position < len(t.stack.operands); position++ {
		if value := t.stack.operands[position]; !value.isConstant && value.slot == variable {
			t.settle(position)
		}
	}
}

func (t *translator) popToHome() Index {
	t.settle(len(t.stack.operands) - 1)
	return t.stack.pop().slot
}

// popSlot pops an operand and returns a slot that holds it.
func (t *translator) popSlot() Index {
	if t.stack.peek(0).isConstant {
		return t.popToHome()
	}
	return t.stack.pop().slot
}

// mendBool makes an operand 0 or 1.
func (t *translator) mendBool(position int) {
	t.settle(position)
	home := t.stack.home(position)
	t.settleReaders(home)
	t.emit(Instr{Op: ToBool, A: home, B: home})
	t.stack.operands[position].madeBy = 0
}
