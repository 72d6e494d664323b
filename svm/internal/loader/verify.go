package loader

import (
	"fmt"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/source"
)

const (
	// MaxFrameSize is the most variables and operands that one function may hold at once.
	MaxFrameSize = 65000
	// Each jump and label costs the loader as much as the stack is deep there. This bounds the sum.
	maxCarried = 1 << 22
)

// TypeStack is the types on the operand stack at some instruction; nil is empty.
// It is never changed, so neighbouring instructions share most of it.
type TypeStack struct {
	Top   bytecode.Type
	Below *TypeStack
	Size  int
	known knowledge
}

// Depth counts the operands.
func (s *TypeStack) Depth() int {
	if s == nil {
		return 0
	}
	return s.Size
}

// Fact is what the verifier has proved of one instruction.
type Fact struct {
	Stack           *TypeStack // before it runs
	Pops            uint16
	Pushes          uint8
	PushesReference bool
	PushesWide      bool
	needsMending    bool
	IsTarget        bool // some jump leads here
	IsLoopTop       bool // some jump leads back here
}

// verifier runs a function on types instead of values, in one pass from top to
// bottom. Forward jumps merge their stacks into the target's; a backward jump
// must fit the stack that its target already has.
type verifier struct {
	*Program
	list     *diag.List
	function *Function
	address  int
	stack    *TypeStack
	problem  string      // the first one found in this function
	carried  int         // operands on the stack at each jump and label so far, in all
	spare    []TypeStack // allocated in bulk
	deductions
}

func (v *verifier) verify(f *Function) bool {
	v.function, v.stack, v.problem = f, nil, ""
	v.beginFunction()
	f.Facts = make([]Fact, len(f.Code))
	f.FrameSize = len(f.Variables)
	fallsIn := true
	for v.address = range f.Code {
		instruction, here := &f.Code[v.address], &f.Facts[v.address]
		// Code that only later jumps reach, like a loop's body, keeps the stack before it.
		if here.IsTarget && fallsIn {
			v.stack = v.merge(here.Stack)
		} else if here.IsTarget {
			v.stack = here.Stack
		}
		if here.Stack = v.stack; here.IsTarget || !fallsIn || instruction.Op.Operand() == bytecode.LabelOperand {
			v.carried += v.stack.Depth()
		}
		if v.carried > maxCarried {
			v.list.Errorf(diag.TooLargeToLoad, f.Span, "%s keeps too many operands on the stack across its jumps", f.Name)
			return false
		}
		v.check(instruction)
		v.deduce(instruction)
		if v.problem != "" {
			v.list.Errorf(diag.UnsoundCode, v.wordAt(instruction.Origin), "%s: %s", instruction.Op, v.problem)
			return false
		}
		if f.FrameSize = max(f.FrameSize, len(f.Variables)+v.stack.Depth()); f.FrameSize > MaxFrameSize {
			v.list.Errorf(diag.TooLargeToLoad, f.Span, "%s needs more than %d variables and operands at once", f.Name, MaxFrameSize)
			return false
		}
		fallsIn = instruction.Op.FallsThrough()
	}
	if fallsIn {
		v.list.Errorf(diag.UnsoundCode, f.Span, "control runs off the end of %s", f.Name).
			Helpf("end the function with ret")
	}
	v.conclude()
	return !fallsIn
}

func (v *verifier) wordAt(start source.Offset) source.Span {
	end := start
	for text := v.list.File.Text; int(end) < len(text) && text[end] > ' '; {
		end++
	}
	return source.Span{Start: start, End: end}
}

func (v *verifier) require(condition bool, problem string) {
	if !condition && v.problem == "" {
		v.problem = problem
	}
}

func (v *verifier) reject(format string, args ...any) { v.require(false, fmt.Sprintf(format, args...)) }

func (v *verifier) stacked(t bytecode.Type, below *TypeStack) *TypeStack {
	if len(v.spare) == 0 {
		v.spare = make([]TypeStack, 64)
	}
	node := &v.spare[0]
	*node, v.spare = TypeStack{Top: t, Below: below, Size: below.Depth() + 1}, v.spare[1:]
	return node
}

func (v *verifier) push(types ...bytecode.Type) {
	here := &v.function.Facts[v.address]
	for _, t := range types {
		v.stack = v.stacked(t, v.stack)
		here.Pushes++
		here.PushesReference, here.PushesWide = t.IsTraced(), t.IsWide()
	}
}

func (v *verifier) popAny() bytecode.Type {
	if v.stack == nil {
		v.reject("the stack has too few values")
		return nullType
	}
	t := v.stack.Top
	v.stack = v.stack.Below
	v.function.Facts[v.address].Pops++
	return t
}

func (v *verifier) pop(wanted bytecode.Type) bytecode.Type {
	if wanted.Is(bytecode.Bool) && v.stack != nil {
		v.useAsBool()
	}
	t := v.popAny()
	if v.problem == "" && !v.Fits(t, wanted) {
		v.reject("expected %s on the stack, but found %s", wanted, t)
	}
	return t
}

// merge returns a stack that both the current one and other fit.
func (v *verifier) merge(other *TypeStack) *TypeStack {
	if v.stack.Depth() != other.Depth() {
		v.reject("paths meet with stacks of different depths, %d and %d", v.stack.Depth(), other.Depth())
		return other
	}
	var joined []TypeStack
	shared := v.stack
	for ; shared != other; shared, other = shared.Below, other.Below {
		t, agree := v.join(shared.Top, other.Top)
		if !agree {
			v.reject("paths meet with %s and %s in the same place on the stack", shared.Top, other.Top)
		}
		joined = append(joined, TypeStack{Top: t, known: shared.known & other.known})
	}
	for _, t := range slices.Backward(joined) {
		shared = v.stacked(t.Top, shared)
		shared.known = t.known
	}
	return shared
}

func (v *verifier) jumpTo(address int) {
	if address >= len(v.function.Facts) {
		v.reject("no instruction follows the label")
		return
	}
	target := &v.function.Facts[address]
	switch {
	case address <= v.address:
		target.IsLoopTop = true
		v.merge(target.Stack)
		for now, then := v.stack, target.Stack; v.problem == "" && now != then; now, then = now.Below, then.Below {
			v.isRefuted = v.isRefuted || then.known&^now.known != 0
			if !v.Fits(now.Top, then.Top) {
				v.reject("jumps back with %s on the stack where there was %s", now.Top, then.Top)
			}
		}
	case target.IsTarget:
		target.Stack = v.merge(target.Stack)
	default:
		target.Stack = v.stack
	}
	target.IsTarget = true
}
