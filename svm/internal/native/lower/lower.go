// Package lower turns a function's stack code into SSA form. It is where the meaning of each
// SVM instruction is written for native code, once for all processors.
//
// Like the verifier, it runs the function on something other than values: its variables and
// its stack hold the ssa.Value that will compute each. The usual case of an instruction becomes
// loads, stores and checks. What is rare becomes a Help, which asks Go to do it.
//
// It reads the program, the layout of the annex, and what the run has seen so far.
package lower

import (
	"errors"

	"fool/internal/bytecode"
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// Program lowers the functions of one run, and keeps what it learns of them.
type Program struct {
	*loader.Program
	run      *core.State
	inlines  bool
	annex    annex.Layout
	census   census
	loopMaps map[*loader.Function]*loopMap
	lostBets map[bet]bool
}

// New returns a Program that has lowered nothing yet.
func New(run *core.State) *Program {
	return &Program{
		Program: run.Program, run: run, inlines: !run.Options.Unoptimized, annex: annex.LayoutFor(run.Program), census: takeCensus(run.Program),
		loopMaps: map[*loader.Function]*loopMap{}, lostBets: map[bet]bool{},
	}
}

// ErrTooLarge is the error for a function that would take too long to compile.
var ErrTooLarge = errors.New("it keeps too many values across too many jumps and calls")

// mostWork bounds the variables and operands that are gone through at all jumps and calls of a function.
const mostWork = 1 << 23

// workOfBlock is charged for each stretch and each branch. The walks of the graph are recursive, and must fit in Go's stack.
const workOfBlock = 16

// Function lowers f. If start is loader.Entry, the result takes f's arguments. Otherwise it
// takes over a call of f that has come to that address, and takes its variables and operands, all wide.
func (p *Program) Function(f *loader.Function, start int) (*ssa.Function, error) {
	const mostTries = 4
	for try := 1; ; try++ {
		b := p.newBuilder(p.activate(&loader.Site{Function: f}))
		if b.isTakingOver, b.mayBet = start != loader.Entry, try < mostTries; b.isTakingOver {
			b.takeOver(start)
		} else if b.begin(b.parameters(f.Params(), p.Widens)); f.HasReceiver {
			b.variables[0].IsNotZero = true
		}
		if b.body(start); b.work > mostWork {
			return nil, ErrTooLarge
		} else if !b.hasLostBet {
			return b.Function, nil
		}
	}
}

func (p *Program) newBuilder(first *activation) *builder {
	f := ssa.NewFunction()
	return &builder{Program: p, Function: f, activation: first, block: f.Blocks[0], headers: map[*ssa.Value]int32{}, unshared: map[*ssa.Value]int32{}}
}

type builder struct {
	*Program
	*ssa.Function
	*activation
	block        *ssa.Block // that instructions are being added to
	isTakingOver bool
	unticked     int64 // stack instructions since the last count
	work         int
	inlined      int // stack instructions

	mayBet, hasLostBet bool                 // see bet
	headers            map[*ssa.Value]int32 // of the objects that the code has made
	unshared           map[*ssa.Value]int32 // the layout of each new record that only the stack refers to
}

// activation is a function being lowered: the one that was asked for, or one inlined into it.
type activation struct {
	site     *loader.Site
	function *loader.Function
	loops    *loopMap
	address  int
	state
	initial  []*ssa.Value // the variables at the start
	operands []*ssa.Value // that the present instruction has popped

	// These are for an inlined function.
	outerRoots []*ssa.Value
	isInLoop   bool
	returns    []outcome
}

// state holds the value of each variable and operand. That of a dead variable may be nil.
type state struct{ variables, stack []*ssa.Value }

func (p *Program) activate(site *loader.Site) *activation {
	return &activation{site: site, function: site.Function, loops: p.loopsOf(site.Function)}
}

// parameters fetches what a call has passed.
func (b *builder) parameters(declared []bytecode.Variable, areAllWide bool) []*ssa.Value {
	values := make([]*ssa.Value, len(declared))
	for i, variable := range declared {
		if wide := areAllWide || variable.Type.IsWide(); i < annex.ArgumentRegisters {
			values[i] = b.emit(ssa.Param, wide)
			values[i].K = int64(i)
		} else {
			values[i] = b.load(argumentAt(b, i), wide)
		}
	}
	for i, variable := range declared {
		values[i] = b.as(variable.Type, values[i])
	}
	return values
}

// begin gives the variables their first values.
func (b *builder) begin(arguments []*ssa.Value) {
	b.state = state{variables: make([]*ssa.Value, len(b.function.Variables))}
	for i, variable := range b.function.Variables {
		if i < len(arguments) {
			b.variables[i] = b.as(variable.Type, arguments[i])
		} else {
			b.variables[i] = b.Const(0, variable.Type.IsWide())
		}
	}
}

func (b *builder) takeOver(address int) {
	f, types := b.function, b.function.Facts[address].Stack
	declared := append(make([]bytecode.Variable, 0, len(f.Variables)+types.Depth()), f.Variables...)
	for declared = declared[:cap(declared)]; types != nil; types = types.Below {
		declared[len(f.Variables)+types.Size-1].Type = types.Top
	}
	b.address = address
	values := b.parameters(declared, true)
	b.state = state{values[:len(f.Variables):len(f.Variables)], values[len(f.Variables):]}
	if f.HasReceiver && !f.Analysis().Assigned.Has(0) {
		values[0].IsNotZero = true
	}
}

// roots returns the references that are still needed after this instruction, just as the other engines find them.
func (b *builder) roots(withOperands bool) []*ssa.Value {
	roots := append([]*ssa.Value(nil), b.outerRoots...)
	add := func(t bytecode.Type, v *ssa.Value) {
		if t.Is(bytecode.Dynamic) && tagOf(v) == repr.PointerTag {
			v = b.payload(v)
		} else if t.Is(bytecode.Dynamic) && isNumber(v) {
			return
		}
		if t.IsTraced() && v.IsComputed() {
			roots = append(roots, v)
		}
	}
	live := b.function.Analysis().Live[b.address+1]
	for i, variable := range b.function.Variables {
		if live.Has(i) {
			add(variable.Type, b.variables[i])
		}
	}
	for types := b.function.Facts[b.address].Stack; types != nil; types = types.Below {
		if position := types.Size - 1; position < len(b.stack) {
			add(types.Top, b.stack[position])
		} else if withOperands {
			add(types.Top, b.operands[position-len(b.stack)])
		}
	}
	b.work += len(b.outerRoots) + len(b.variables) + len(b.stack)
	return roots
}
