// Package step is the stepping loop. It runs the stack instructions as they are, one
// at a time, and so defines what they mean: every other engine must agree with it.
//
// It owns its frames, and leaves the heap and the console to package core. The debugger
// drives it from outside (inspect.go).
package step

import (
	"iter"
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
)

// Stepper is the stepping loop. A frame is a stretch of the stack that holds a
// function's variables and then its operands; the arguments that a caller has
// pushed become the first variables of the callee where they lie.
type Stepper struct {
	*core.State
	frames []stepFrame
	top    int // the first free word of the stack
}

type stepFrame struct {
	function *loader.Function
	address  int // of the instruction being executed, which for a caller is the call
	base     int
}

// New returns the engine for a run.
func New(state *core.State) *Stepper { return &Stepper{State: state} }

// Run executes the entry function until it returns or something stops it.
func (s *Stepper) Run() error {
	err := s.enter(s.Functions[s.Module.Entry.Index])
	for err == nil && len(s.frames) > 0 {
		if err = s.Host.Step(); err == nil {
			if s.Host.IsTracing() {
				s.trace()
			}
			err = s.step()
		}
	}
	return err
}

// step executes one instruction.
func (s *Stepper) step() error {
	frame := &s.frames[len(s.frames)-1]
	instruction := &frame.function.Code[frame.address]
	operand := instruction.Operand
	for _, depth := range frame.function.BoolsToMend(frame.address) {
		s.Stack[s.top-1-depth] = repr.Truth(s.Stack[s.top-1-depth] != 0)
	}
	switch op := instruction.Op; op {
	case bytecode.Push, bytecode.PushLong:
		s.push(operand)
	case bytecode.PushNull:
		s.push(0)
	case bytecode.PushString:
		s.push(s.Literals[operand])
	case bytecode.Pop:
		s.pop()
	case bytecode.Copy:
		s.push(s.Stack[s.top-1])
	case bytecode.CopyPair:
		s.push(s.Stack[s.top-2])
		s.push(s.Stack[s.top-2])
	case bytecode.Load:
		s.push(s.Stack[frame.base+int(operand)])
	case bytecode.Store:
		s.Stack[frame.base+int(operand)] = s.pop()
	case bytecode.GetGlobal:
		s.push(s.Globals[operand])
	case bytecode.PutGlobal:
		s.Globals[operand] = s.pop()
	case bytecode.Add, bytecode.Sub, bytecode.Mult, bytecode.Div, bytecode.Rem, bytecode.Shl, bytecode.Shr, bytecode.Ushr,
		bytecode.LongAdd, bytecode.LongSub, bytecode.LongMult, bytecode.LongDiv, bytecode.LongRem,
		bytecode.LongShl, bytecode.LongShr, bytecode.LongUshr, bytecode.NatAdd, bytecode.NatSub, bytecode.NatMult,
		bytecode.And, bytecode.Or, bytecode.Xor:
		y, x := s.pop(), s.pop()
		if y == 0 && op.CanFail() {
			return core.DivisionByZero()
		}
		s.push(repr.Calculate(op, x, y))
	case bytecode.ToInt:
		s.push(repr.Word(int32(s.pop())))
	case bytecode.ToChar:
		s.push(repr.Word(uint16(s.pop())))
	case bytecode.Branch, bytecode.BranchTrue, bytecode.BranchFalse, bytecode.BranchEqual, bytecode.BranchNotEqual,
		bytecode.BranchLess, bytecode.BranchLessOrEqual, bytecode.BranchGreater, bytecode.BranchGreaterOrEqual:
		if repr.IsTaken(op, s.popOperands(frame)) {
			frame.address = int(operand)
			return nil
		}
	case bytecode.Call, bytecode.CallDirect, bytecode.CallVirtual, bytecode.CallInterface,
		bytecode.TailCall, bytecode.TailCallVirtual, bytecode.Apply:
		callee, err := s.Resolve(instruction, s.Stack[s.top-int(frame.function.Facts[frame.address].Pops)])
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
		result, err := s.Perform(instruction, s.popOperands(frame))
		if err != nil {
			return err
		}
		if op.Operand() == bytecode.LabelOperand && result != 0 {
			frame.address = int(operand)
			return nil
		}
		if frame.function.Facts[frame.address].Pushes > 0 {
			s.push(result)
		}
	}
	frame.address++
	return nil
}

func (s *Stepper) push(value repr.Word) {
	s.Stack[s.top] = value
	s.top++
}

func (s *Stepper) pop() repr.Word {
	s.top--
	return s.Stack[s.top]
}

// popOperands pops as many values as the frame's instruction takes.
func (s *Stepper) popOperands(frame *stepFrame) []repr.Word {
	end := s.top
	s.top -= int(frame.function.Facts[frame.address].Pops)
	return s.Stack[s.top:end]
}

func (s *Stepper) enter(callee *loader.Function) error {
	base := s.top - callee.ParamCount
	if end := base + callee.FrameSize; end >= len(s.Stack) || len(s.frames) >= core.GuaranteedCalls {
		if err := s.GrowStack(end+1, len(s.frames)); err != nil {
			return err
		}
	}
	clear(s.Stack[s.top : base+len(callee.Variables)])
	s.top = base + len(callee.Variables)
	s.frames = append(s.frames, stepFrame{function: callee, base: base})
	return nil
}

// discardFrame replaces the top frame by a result, or by the arguments of a tail call.
func (s *Stepper) discardFrame(kept []repr.Word) {
	base := s.frames[len(s.frames)-1].base
	s.top = base + copy(s.Stack[base:], kept)
	s.frames = s.frames[:len(s.frames)-1]
}

// Calls yields the frames, innermost first.
func (s *Stepper) Calls() iter.Seq2[*loader.Function, int] {
	return func(yield func(*loader.Function, int) bool) {
		for _, frame := range slices.Backward(s.frames) {
			if !yield(frame.function, frame.address) {
				return
			}
		}
	}
}

// VisitRoots reads the types of the variables from their declarations, and those of
// the operands from what the verifier found at the frame's instruction.
func (s *Stepper) VisitRoots(visit func(repr.Word)) (calls int) {
	end := len(s.Stack) // arguments are left to the callee, which may have reassigned them
	for _, frame := range slices.Backward(s.frames) {
		variables, live := frame.function.Variables, frame.function.Analysis().Live[frame.address+1]
		for i, variable := range variables {
			// A debugger shows every variable, so there even a dead one keeps its object.
			if variable.Type.IsTraced() && (live.Has(i) || s.Ledger != nil) {
				visit(s.Stack[frame.base+i])
			}
		}
		for types := frame.function.Facts[frame.address].Stack; types != nil; types = types.Below {
			if at := frame.base + len(variables) + types.Size - 1; at < end && types.Top.IsTraced() {
				visit(s.Stack[at])
			}
		}
		end = frame.base
	}
	return len(s.frames)
}
