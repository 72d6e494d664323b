package lower

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/loader"
)

// A function's stack code is cut into stretches that are entered only at the top. The plan
// says in what order they are lowered, and lowers some of them more than once:
//
//   - The first round of a small inner loop is a copy that stands before the loop. Whatever
//     it has checked or loaded, the other rounds need not. That is called peeling.
//   - A smaller one still is unrolled: it has several copies of its body, and polls once for them all.
//   - The test of every loop gets a copy before it, so that the loop itself starts with its body.
//   - When a running call is taken over inside nested loops, what is left of the round of each
//     outer loop is a copy. Otherwise they would be one tangled loop with two ways in.
//
// A copy is right whatever the code, so loops are found simply, as the ranges that jumps go back over.

// These count stack instructions, with those of the functions that a loop calls.
const (
	mostPeeled   = 200 // in a loop that is peeled
	mostUnrolled = 100 // in all the copies of one that is unrolled
	mostCopies   = 4
)

type loop struct {
	first, last int
	parent      *loop
	depth       int // 0 for an outermost one
	isInnermost bool
	weight      int // its size, and that of the functions that it calls
}

func (l *loop) contains(address int) bool { return l.first <= address && address <= l.last }

type loopMap struct {
	innermost       []*loop // by address; nil if there are no loops
	callsItselfLast bool    // which is a loop too
	callsOthersLast bool
}

func (m *loopMap) at(address int) *loop {
	if m.innermost == nil {
		return nil
	}
	return m.innermost[address]
}

func (p *Program) loopsOf(f *loader.Function) *loopMap {
	if m := p.loopMaps[f]; m != nil {
		return m
	}
	m, lastJumpTo := &loopMap{}, map[int]int{}
	for address, instruction := range f.Code {
		switch op, target := instruction.Op, int(instruction.Operand); {
		case op.Operand() == bytecode.LabelOperand && target <= address:
			lastJumpTo[target] = address
		case op == bytecode.TailCall && target == f.Index:
			m.callsItselfLast = true
		case op == bytecode.TailCall || op == bytecode.TailCallVirtual:
			m.callsOthersLast = true
		}
	}
	if len(lastJumpTo) > 0 {
		m.innermost = nest(len(f.Code), lastJumpTo)
	}
	for address, l := range m.innermost {
		if l != nil {
			l.weight += p.weightOf(f.Code[address])
		}
	}
	p.loopMaps[f] = m
	return m
}

func (p *Program) weightOf(instruction bytecode.Instruction) int {
	const withSlowPath = 8
	switch op := instruction.Op; op {
	case bytecode.Call, bytecode.CallDirect:
		return 1 + len(p.Functions[instruction.Operand].Code)
	case bytecode.CallVirtual, bytecode.CallInterface, bytecode.Apply:
		return mostUnrolled
	case bytecode.New, bytecode.NewArray, bytecode.ToString, bytecode.Concat:
		return withSlowPath
	default:
		if op > bytecode.Box {
			return withSlowPath
		}
		return 1
	}
}

func nest(size int, lastJumpTo map[int]int) []*loop {
	innermost := make([]*loop, size)
	var open *loop
	for address := range innermost {
		for open != nil && open.last < address {
			open = open.parent
		}
		if last, isFirst := lastJumpTo[address]; isFirst {
			inner := &loop{first: address, last: last, parent: open, isInnermost: true}
			if open != nil {
				inner.last, inner.depth, open.isInnermost = min(last, open.last), open.depth+1, false
			}
			open = inner
		}
		innermost[address] = open
	}
	return innermost
}

// copyOf tells the copies of a stretch apart.
type copyOf struct {
	address int
	// turns is how many times the innermost loop must still go back before it is the loop proper.
	// Below 0 it counts through the copies of an unrolled body.
	turns int
	// unentered counts the loops round the place of a takeover that have not yet been entered from the top.
	unentered int
}

// stretch is a node of the plan.
type stretch struct {
	copyOf
	last        int      // address
	taken, next *stretch // where its last instruction may jump to, and go on to
	isHeader    bool     // an edge comes back to it
	isOpen      bool     // its successors are being planned
	arrivals    []arrival
	*header
}

type planner struct {
	function  *loader.Function
	loops     *loopMap
	start     int
	mayCopy   bool
	stretches map[copyOf]*stretch
	order     []*stretch
	work      *int
}

// plan returns the stretches that can be reached from start, each after all that lead forward to it.
func (b *builder) plan(start int) []*stretch {
	p := &planner{function: b.function, loops: b.loops, start: start, mayCopy: b.inlines, stretches: map[copyOf]*stretch{}, work: &b.work}
	first := copyOf{address: max(start, 0)}
	if l := b.loops.at(first.address); l != nil {
		first.turns = p.turnsOnEntry(l, first.address)
		if start != loader.Entry {
			first.unentered = l.depth
		}
	}
	p.visit(first)
	slices.Reverse(p.order)
	return p.order
}

func (p *planner) visit(c copyOf) *stretch {
	if s := p.stretches[c]; s != nil {
		s.isHeader = s.isHeader || s.isOpen
		return s
	}
	f, s := p.function, &stretch{copyOf: c, last: c.address, isOpen: true}
	for f.Code[s.last].Op.FallsThrough() && f.Code[s.last].Op.Operand() != bytecode.LabelOperand && !f.Facts[s.last+1].IsTarget {
		s.last++
	}
	p.stretches[c], *p.work = s, *p.work+workOfBlock+s.last-s.address
	switch last := f.Code[s.last]; {
	case *p.work > mostWork:
		return s
	case last.Op.Operand() == bytecode.LabelOperand:
		s.taken = p.visit(p.follow(s, int(last.Operand)))
	case last.Op == bytecode.TailCall && int(last.Operand) == f.Index:
		s.taken = p.visit(copyOf{})
	}
	if f.Code[s.last].Op.FallsThrough() {
		s.next = p.visit(p.follow(s, s.last+1))
	}
	s.isOpen, p.order = false, append(p.order, s)
	return s
}

// follow returns the copy that an edge leads to.
func (p *planner) follow(from *stretch, address int) copyOf {
	to, l := copyOf{address: address}, p.loops.at(address)
	isBack := address <= from.last
	switch {
	case l == nil:
		return to
	case !l.contains(from.last):
		to.turns = p.turnsOnEntry(l, address)
	case l == p.loops.at(from.last) && isBack:
		if to.turns = from.turns - 1; to.turns <= -p.copiesOf(l) {
			to.turns = 0
		}
	case l == p.loops.at(from.last):
		to.turns = from.turns
	}
	for ; l != nil && from.unentered > 0; l = l.parent {
		if l.contains(p.start) {
			if to.unentered = min(from.unentered, l.depth+1); isBack && address == l.first {
				to.unentered = min(from.unentered, l.depth)
			}
			break
		}
	}
	return to
}

func (p *planner) turnsOnEntry(l *loop, address int) (turns int) {
	if address != l.first { // the test is at the bottom
		turns++
	}
	if p.mayCopy && l.isInnermost && l.weight <= mostPeeled {
		turns++
	}
	return turns
}

func (p *planner) copiesOf(l *loop) int {
	if !p.mayCopy || !l.isInnermost {
		return 1
	}
	return max(min(mostUnrolled/l.weight, mostCopies), 1)
}
