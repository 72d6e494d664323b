package svm

import (
	"fmt"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/source"
)

const (
	// maxFrameSize is the most variables and operands that one function may hold at once.
	maxFrameSize = 65000
	// Each jump and label costs the loader as much as the stack is deep there. This bounds the sum.
	maxCarried = 1 << 22
)

// typeStack is the types on the operand stack at some instruction; nil is empty.
// It is never changed, so neighbouring instructions share most of it.
type typeStack struct {
	top   bytecode.Type
	below *typeStack
	size  int
}

func (s *typeStack) depth() int {
	if s == nil {
		return 0
	}
	return s.size
}

// fact is what the verifier has proved of one instruction.
type fact struct {
	stack           *typeStack // before it runs
	pops            uint16
	pushes          uint8
	pushesReference bool
	isTarget        bool // some jump leads here
}

// verifier runs a function on types instead of values, in one pass from top to
// bottom. Forward jumps merge their stacks into the target's; a backward jump
// must fit the stack that its target already has.
type verifier struct {
	*Program
	list     *diag.List
	function *function
	address  int
	stack    *typeStack
	problem  string      // the first one found in this function
	carried  int         // operands on the stack at each jump and label so far, in all
	spare    []typeStack // allocated in bulk
}

func (v *verifier) verify(f *function) bool {
	v.function, v.stack, v.problem = f, nil, ""
	f.facts = make([]fact, len(f.Code))
	f.frameSize = len(f.Variables)
	fallsIn := true
	for v.address = range f.Code {
		instruction, here := &f.Code[v.address], &f.facts[v.address]
		// Code that only later jumps reach, like a loop's body, keeps the stack before it.
		if here.isTarget && fallsIn {
			v.stack = v.merge(here.stack)
		} else if here.isTarget {
			v.stack = here.stack
		}
		if here.stack = v.stack; here.isTarget || !fallsIn || instruction.Op.Operand() == bytecode.LabelOperand {
			v.carried += v.stack.depth()
		}
		if v.carried > maxCarried {
			v.list.Errorf(diag.TooLargeToLoad, f.Span, "%s keeps too many operands on the stack across its jumps", f.Name)
			return false
		}
		v.check(instruction)
		if v.problem != "" {
			v.list.Errorf(diag.UnsoundCode, v.wordAt(instruction.Origin), "%s: %s", instruction.Op, v.problem)
			return false
		}
		if f.frameSize = max(f.frameSize, len(f.Variables)+v.stack.depth()); f.frameSize > maxFrameSize {
			v.list.Errorf(diag.TooLargeToLoad, f.Span, "%s needs more than %d variables and operands at once", f.Name, maxFrameSize)
			return false
		}
		fallsIn = instruction.Op.FallsThrough()
	}
	if fallsIn {
		v.list.Errorf(diag.UnsoundCode, f.Span, "control runs off the end of %s", f.Name).
			Helpf("end the function with ret")
	}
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

func (v *verifier) stacked(t bytecode.Type, below *typeStack) *typeStack {
	if len(v.spare) == 0 {
		v.spare = make([]typeStack, 256)
	}
	node := &v.spare[0]
	*node, v.spare = typeStack{t, below, below.depth() + 1}, v.spare[1:]
	return node
}

func (v *verifier) push(types ...bytecode.Type) {
	here := &v.function.facts[v.address]
	for _, t := range types {
		v.stack = v.stacked(t, v.stack)
		here.pushes++
		here.pushesReference = t.IsTraced()
	}
}

func (v *verifier) popAny() bytecode.Type {
	if v.stack == nil {
		v.reject("the stack has too few values")
		return nullType
	}
	t := v.stack.top
	v.stack = v.stack.below
	v.function.facts[v.address].pops++
	return t
}

func (v *verifier) pop(wanted bytecode.Type) bytecode.Type {
	t := v.popAny()
	if v.problem == "" && !v.fits(t, wanted) {
		v.reject("expected %s on the stack, but found %s", wanted, t)
	}
	return t
}

// merge returns a stack that both the current one and other fit.
func (v *verifier) merge(other *typeStack) *typeStack {
	if v.stack.depth() != other.depth() {
		v.reject("paths meet with stacks of different depths, %d and %d", v.stack.depth(), other.depth())
		return other
	}
	var joined []bytecode.Type
	shared := v.stack
	for ; shared != other; shared, other = shared.below, other.below {
		t, agree := v.join(shared.top, other.top)
		if !agree {
			v.reject("paths meet with %s and %s in the same place on the stack", shared.top, other.top)
		}
		joined = append(joined, t)
	}
	for _, t := range slices.Backward(joined) {
		shared = v.stacked(t, shared)
	}
	return shared
}

func (v *verifier) jumpTo(address int) {
	if address >= len(v.function.facts) {
		v.reject("no instruction follows the label")
		return
	}
	target := &v.function.facts[address]
	switch {
	case address <= v.address:
		v.merge(target.stack)
		for now, then := v.stack, target.stack; v.problem == "" && now != then; now, then = now.below, then.below {
			if !v.fits(now.top, then.top) {
				v.reject("jumps back with %s on the stack where there was %s", now.top, then.top)
			}
		}
	case target.isTarget:
		target.stack = v.merge(target.stack)
	default:
		target.stack = v.stack
	}
	target.isTarget = true
}
