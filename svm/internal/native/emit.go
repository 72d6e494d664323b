package native

import (
	"slices"

	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/regalloc"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// unit is the machine code of a function. It ends with the ways out to Go, and then the jump tables.
type unit struct {
	*asm.Buffer
	entry   asm.Label
	marks   []mark // for listings
	exitsAt int
	tableAt int
}

// mark says that the code from a position on was made for a stack instruction.
type mark struct {
	position int
	ssa.Place
}

// emitter hands the instructions of one function to an encoder.
type emitter struct {
	*compiler
	*unit
	asm.Encoder
	function   *loader.Function // nil for a takeover, which no call reaches, and for a routine
	frameBytes int
	blocks     []*regalloc.Block // by ID
	labels     []asm.Label       // likewise
	exits      []exit
	borrowed   []asm.Register // that a routine must give back as they were
	tables     []table
}

// exit is a point whose code is out of the way, after that of the function.
type exit struct {
	label *asm.Label
	*point
}

type table struct {
	label *asm.Label
	block *regalloc.Block
}

func (c *compiler) emit(f *regalloc.Function, function *loader.Function, address int) *unit {
	const mostShort = 10_000 // instructions, with room to spare for any jump
	e := &emitter{
		compiler: c, unit: &unit{Buffer: &asm.Buffer{Start: c.size}}, frameBytes: c.processor.FrameBytes(f.Slots),
		blocks: make([]*regalloc.Block, len(f.Blocks)), labels: make([]asm.Label, len(f.Blocks)),
	}
	size := 0
	for _, b := range f.Blocks {
		e.blocks[b.ID], size = b, size+len(b.Code)
	}
	if e.Encoder = c.processor.NewEncoder(e.Buffer, size > mostShort); address == loader.Entry {
		e.function = function
	}
	e.prologue(f, ssa.Place{Site: &loader.Site{Function: function}, Address: max(address, 0)}, size)
	written := slices.DeleteFunc(slices.Clone(f.Blocks), func(b *regalloc.Block) bool { return b.ID > 0 && isEmpty(b) })
	for i, b := range written {
		var next *asm.Label
		if i+1 < len(written) {
			next = &e.labels[written[i+1].ID]
		}
		e.block(b, next)
	}
	e.epilogue()
	c.size = e.Position()
	return e.unit
}

// prologue makes the frame, and pays for it out of the budget. Go never hands out more
// budget than there is stack, so one test serves for both. A small function that calls none is spared it.
func (e *emitter) prologue(f *regalloc.Function, place ssa.Place, size int) {
	const small = 200
	e.Align()
	e.Place(&e.entry)
	e.marks = append(e.marks, mark{e.Position(), place})
	e.Enter(e.frameBytes)
	calls := func(b *regalloc.Block) bool {
		return b.End.Op == ssa.TailCall || b.End.Op == ssa.TailCallAt || slices.ContainsFunc(b.Values, func(v *ssa.Value) bool { return v.Op.IsCall() })
	}
	if place.Site.Function == nil {
		e.borrowRegisters(f)
	} else if size > small || slices.ContainsFunc(f.Blocks, calls) {
		e.poll(int64(e.frameBytes+size/16), &point{reason: isEntering, Place: place})
	}
}

// borrowRegisters begins a routine. That never leaves for Go, so the annex's room for registers is free.
func (e *emitter) borrowRegisters(f *regalloc.Function) {
	used := e.processor.Dividing
	for _, b := range f.Blocks {
		for _, in := range b.Code {
			if r := in.To.Register(); r >= 0 {
				used |= 1 << r
			}
		}
	}
	for r := range asm.Register(e.processor.Registers) {
		if used&(1<<r) != 0 {
			e.borrowed = append(e.borrowed, r)
			e.Store(true, savedRegister(r), r.At())
		}
	}
}

func (e *emitter) poll(cost int64, p *point) {
	e.Spend(cost)
	e.exitIf(ssa.Less, p)
}

func (e *emitter) exitIf(cond ssa.Cond, p *point) {
	label := &asm.Label{}
	e.JumpIf(cond, label)
	p.frameBytes, p.resume, e.exits = e.frameBytes, e.Position(), append(e.exits, exit{label, p})
}

func (e *emitter) epilogue() {
	e.exitsAt = e.Position()
	for _, x := range e.exits {
		e.Place(x.label)
		e.leaveAt(e, x.point)
	}
	if len(e.tables) > 0 {
		e.Align()
	}
	e.tableAt = e.Position()
	for _, t := range e.tables {
		e.Place(t.label)
		for _, successor := range t.block.Cases {
			e.Word64(uint64(e.base) + uint64(e.labelOf(t.block.Succs[successor]).Position))
		}
	}
	e.Backpatch(e)
}

func isEmpty(b *regalloc.Block) bool { return len(b.Code) == 1 && b.End.Op == ssa.Jump }

// labelOf looks past blocks that only jump on. They never form a cycle, as every loop has a Poll.
func (e *emitter) labelOf(b *ssa.Block) *asm.Label {
	for isEmpty(e.blocks[b.ID]) {
		b = b.Succs[0]
	}
	return &e.labels[b.ID]
}

// block writes one. next is the label of the block that follows, to which no jump is needed.
func (e *emitter) block(b *regalloc.Block, next *asm.Label) {
	if b.IsHeader() && !b.IsCold && b.Loop.IsInnermost {
		e.Align()
	}
	e.Place(&e.labels[b.ID])
	for _, in := range b.Code {
		v := in.Value
		if v != nil && v.Site != nil && v.Op != ssa.Param && v.Op != ssa.Jump && v.Place != e.marks[len(e.marks)-1].Place {
			e.marks = append(e.marks, mark{e.Position(), v.Place})
		}
		switch v {
		case nil:
			e.Move(in.To, in.Args[0])
		case b.End:
			e.end(b, in, next)
		default:
			e.instruction(v, in.To.Register(), in)
		}
	}
}

func (e *emitter) instruction(v *ssa.Value, to asm.Register, in regalloc.Instruction) {
	switch args := in.Args; v.Op {
	case ssa.Param:
	case ssa.Compare:
		e.compare(in)
		e.Set(v.Cond, to)
	case ssa.Select:
		e.compare(in)
		e.Select(v.Cond, to, args[2], args[3])
	case ssa.Load:
		e.Load(v.Wide, to, addressOf(in))
	case ssa.Store:
		e.Store(v.Args[2].Wide, addressOf(in), args[2])
	case ssa.Check:
		e.compare(in)
		p := e.pointOf(hasFailed, in)
		if p.operands, p.steps = p.operands[2:], v.K; v.K > 0 {
			p.reason = isOutOfFuel
		}
		e.exitIf(v.Cond.Negated(), p)
	case ssa.Poll:
		e.poll(v.K, e.pointOf(isPolling, in))
	case ssa.Help:
		p := e.pointOf(needsHelp, in)
		p.routine = annex.Routine(v.K)
		e.leaveAt(e, p)
		p.resume = e.Position()
	case ssa.Call, ssa.CallAt:
		e.call(in)
	case ssa.CallRoutine:
		e.Load(true, asm.Scratch, inAnnex(v.K))
		e.CallAt(asm.Scratch)
	default:
		e.Compute(v.Op, v.Wide, to, args[0].Register(), args[len(args)-1])
	}
}

func (e *emitter) compare(in regalloc.Instruction) {
	e.Compare(in.Value.Args[0].Wide, in.Args[0].Register(), in.Args[1])
}

func addressOf(in regalloc.Instruction) asm.Address {
	return asm.Address{Base: in.Args[0].Register(), Index: in.Args[1].Register(), Shift: in.Value.Shift, Offset: in.Value.K}
}

func (e *emitter) pointOf(why reason, in regalloc.Instruction) *point {
	v := in.Value
	p := &point{
		Place: v.Place, instruction: &v.Site.Function.Code[v.Address], reason: why,
		frameBytes: e.frameBytes, roots: in.Args[len(v.Operands()):], result: operand{in.To, v.Wide},
	}
	for i, arg := range v.Operands() {
		if why != isCalling {
			p.operands = append(p.operands, operand{in.Args[i], arg.Wide})
		}
	}
	return p
}

// callee returns the label of the function that is called, or else a register that holds its address.
func (e *emitter) callee(v *ssa.Value) (*asm.Label, asm.Register) {
	switch {
	case v.Op == ssa.CallAt || v.Op == ssa.TailCallAt:
	case e.function != nil && e.function.Index == int(v.K):
		return &e.entry, asm.NoRegister
	case e.entries[v.K].IsPlaced:
		return &e.entries[v.K], asm.NoRegister
	default:
		e.Load(true, regalloc.TargetRegister, inAnnex(e.layout.Entries+v.K*repr.WordBytes))
	}
	return nil, regalloc.TargetRegister
}

func (e *emitter) call(in regalloc.Instruction) {
	if label, address := e.callee(in.Value); label != nil {
		e.Call(label)
	} else {
		e.CallAt(address)
	}
	p := e.pointOf(isCalling, in)
	p.resume = e.Position()
	e.addCall(p)
}

func (e *emitter) end(b *regalloc.Block, in regalloc.Instruction, next *asm.Label) {
	jump := func(to *asm.Label) {
		if to != next {
			e.Jump(to)
		}
	}
	switch v := in.Value; v.Op {
	case ssa.Jump:
		jump(e.labelOf(b.Succs[0]))
	case ssa.Branch:
		cond, yes, no := v.Cond, e.labelOf(b.Succs[0]), e.labelOf(b.Succs[1])
		if yes == next || no != next && b.Succs[1].IsCold {
			cond, yes, no = cond.Negated(), no, yes
		}
		e.compare(in)
		e.JumpIf(cond, yes)
		jump(no)
	case ssa.Switch:
		e.tables = append(e.tables, table{&asm.Label{}, b})
		e.JumpThrough(e.tables[len(e.tables)-1].label, in.Args[0].Register())
	case ssa.Return:
		for _, r := range e.borrowed {
			e.Load(true, r, savedRegister(r))
		}
		e.Leave(e.frameBytes)
		e.Return()
	case ssa.TailCall, ssa.TailCallAt:
		label, address := e.callee(v)
		if e.Leave(e.frameBytes); label != nil {
			e.Jump(label)
		} else {
			e.JumpAt(address)
		}
	}
}
