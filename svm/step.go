package svm

import (
	"iter"
	"slices"

	"fool/internal/bytecode"
)

// stepper is the stepping loop. A frame is a stretch of the stack that holds a
// function's variables and then its operands; the arguments that a caller has
// pushed become the first variables of the callee where they lie.
type stepper struct {
	*machine
	frames []stepFrame
	top    int // the first free word of the stack
}

type stepFrame struct {
	function *function
	address  int // of the instruction being executed, which for a caller is the call
	base     int
}

func (s *stepper) run() error {
	err := s.enter(s.functions[s.module.Entry.Index])
	for err == nil && len(s.frames) > 0 {
		if err = s.host.Step(); err == nil {
			if s.host.IsTracing() {
				s.trace()
			}
			err = s.step()
		}
	}
	return err
}

// step executes one instruction.
func (s *stepper) step() error {
	frame := &s.frames[len(s.frames)-1]
	instruction := &frame.function.Code[frame.address]
	operand := instruction.Operand
	switch op := instruction.Op; op {
	case bytecode.Push, bytecode.PushLong:
		s.push(operand)
	case bytecode.PushNull:
		s.push(0)
	case bytecode.PushString:
		s.push(s.literals[operand])
	case bytecode.Pop:
		s.pop()
	case bytecode.Copy:
		s.push(s.stack[s.top-1])
	case bytecode.CopyPair:
		s.push(s.stack[s.top-2])
		s.push(s.stack[s.top-2])
	case bytecode.Load:
		s.push(s.stack[frame.base+int(operand)])
	case bytecode.Store:
		s.stack[frame.base+int(operand)] = s.pop()
	case bytecode.GetGlobal:
		s.push(s.globals[operand])
	case bytecode.PutGlobal:
		s.globals[operand] = s.pop()
	case bytecode.Add, bytecode.Sub, bytecode.Mult, bytecode.Div, bytecode.Rem, bytecode.Shl, bytecode.Shr, bytecode.Ushr,
		bytecode.LongAdd, bytecode.LongSub, bytecode.LongMult, bytecode.LongDiv, bytecode.LongRem,
		bytecode.LongShl, bytecode.LongShr, bytecode.LongUshr, bytecode.NatAdd, bytecode.NatSub, bytecode.NatMult,
		bytecode.And, bytecode.Or, bytecode.Xor:
		y, x := s.pop(), s.pop()
		if y == 0 && op.CanFail() {
			return divisionByZero()
		}
		s.push(calculate(op, x, y))
	case bytecode.ToInt:
		s.push(word(int32(s.pop())))
	case bytecode.ToChar:
		s.push(word(uint16(s.pop())))
	case bytecode.Branch, bytecode.BranchTrue, bytecode.BranchFalse, bytecode.BranchEqual, bytecode.BranchNotEqual,
		bytecode.BranchLess, bytecode.BranchLessOrEqual, bytecode.BranchGreater, bytecode.BranchGreaterOrEqual:
		if isTaken(op, s.popOperands(frame)) {
			frame.address = int(operand)
			return nil
		}
	case bytecode.Call, bytecode.CallDirect, bytecode.CallVirtual, bytecode.CallInterface,
		bytecode.TailCall, bytecode.TailCallVirtual, bytecode.Apply:
		callee, err := s.resolve(instruction, s.stack[s.top-int(frame.function.facts[frame.address].pops)])
		if err != nil {
			return err
		}
		if !op.FallsThrough() {
			s.discardFrame(s.popOperands(frame))
		}
		return s.enter(callee)
	case bytecode.Return:
		if s.discardFrame(s.popOperands(frame)); len(s.frames) > 0 {
			s.frames[len(s.frames)-1].address++
		}
		return nil
	default:
		result, err := s.perform(instruction, s.popOperands(frame))
		if err != nil {
			return err
		}
		if op.Operand() == bytecode.LabelOperand && result != 0 {
			frame.address = int(operand)
			return nil
		}
		if frame.function.facts[frame.address].pushes > 0 {
			s.push(result)
		}
	}
	frame.address++
	return nil
}

func (s *stepper) push(value word) {
	s.stack[s.top] = value
	s.top++
}

func (s *stepper) pop() word {
	s.top--
	return s.stack[s.top]
}

// popOperands pops as many values as the frame's instruction takes.
func (s *stepper) popOperands(frame *stepFrame) []word {
	end := s.top
	s.top -= int(frame.function.facts[frame.address].pops)
	return s.stack[s.top:end]
}

func (s *stepper) enter(callee *function) error {
	base := s.top - callee.ParamCount
	if end := base + callee.frameSize; end >= len(s.stack) || len(s.frames) >= guaranteedCalls {
		if err := s.growStack(end+1, len(s.frames)); err != nil {
			return err
		}
	}
	clear(s.stack[s.top : base+len(callee.Variables)])
	s.top = base + len(callee.Variables)
	s.frames = append(s.frames, stepFrame{function: callee, base: base})
	return nil
}

// discardFrame replaces the top frame by a result, or by the arguments of a tail call.
func (s *stepper) discardFrame(kept []word) {
	base := s.frames[len(s.frames)-1].base
	s.top = base + copy(s.stack[base:], kept)
	s.frames = s.frames[:len(s.frames)-1]
}

func (s *stepper) calls() iter.Seq2[*function, int] {
	return func(yield func(*function, int) bool) {
		for _, frame := range slices.Backward(s.frames) {
			if !yield(frame.function, frame.address) {
				return
			}
		}
	}
}

// roots reads the types of the variables from their declarations, and those of
// the operands from what the verifier found at the frame's instruction.
func (s *stepper) roots() iter.Seq[word] {
	return func(yield func(word) bool) {
		end := len(s.stack) // arguments are left to the callee, which may have reassigned them
		for _, frame := range slices.Backward(s.frames) {
			variables := frame.function.Variables
			for i, variable := range variables {
				if variable.Type.IsTraced() && !yield(s.stack[frame.base+i]) {
					return
				}
			}
			for types := frame.function.facts[frame.address].stack; types != nil; types = types.below {
				at := frame.base + len(variables) + types.size - 1
				if at < end && types.top.IsTraced() && !yield(s.stack[at]) {
					return
				}
			}
			end = frame.base
		}
	}
}
