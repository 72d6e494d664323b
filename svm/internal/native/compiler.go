package native

import (
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/lower"
	"fool/svm/internal/native/regalloc"
	"fool/svm/internal/native/ssa"
	"fool/svm/internal/repr"
)

// compiler writes the machine code of one program for one processor. It runs none of it.
type compiler struct {
	program   *lower.Program
	processor *asm.Processor
	layout    annex.Layout
	base      uintptr // the address of position 0
	size      int     // of the code so far

	points []*point
	// calls has the number of each call's point, at a quarter of its return position. No two are as close as that.
	calls   []int32
	entries []asm.Label // by function, once it is compiled
	missing []int       // by function: the position of the stub that stands in until then

	resume, leave, start, decline asm.Label
}

func newCompiler(state *core.State, processor *asm.Processor, base uintptr) *compiler {
	return &compiler{
		program: lower.New(state), processor: processor, layout: annex.LayoutFor(state.Program), base: base,
		entries: make([]asm.Label, len(state.Functions)),
	}
}

// compile is the whole pipeline.
func (c *compiler) compile(f *loader.Function, address int) (*unit, error) {
	form, err := c.program.Function(f, address)
	if err != nil {
		return nil, err
	}
	return c.finish(form, f, address)
}

func (c *compiler) finish(form *ssa.Function, f *loader.Function, address int) (*unit, error) {
	form.Optimize()
	allocated, err := regalloc.Allocate(form, c.processor)
	if err != nil {
		return nil, err
	}
	return c.emit(allocated, f, address), nil
}

func (c *compiler) addPoint(p *point) int64 {
	c.points = append(c.points, p)
	return int64(len(c.points) - 1)
}

// addCall makes a point known by the position that its call returns to.
func (c *compiler) addCall(p *point) {
	index := p.resume / 4
	c.calls = append(c.calls, make([]int32, max(index+1-len(c.calls), 0))...)
	c.calls[index] = int32(c.addPoint(p))
}

func inAnnex(offset int64) asm.Address {
	return asm.Address{Base: asm.HeapBase, Index: asm.NoRegister, Offset: offset}
}

func savedRegister(r asm.Register) asm.Address {
	return inAnnex(annex.Registers + int64(r)*repr.WordBytes)
}

// leaveAt writes the code that leaves at a point.
func (c *compiler) leaveAt(e asm.Encoder, p *point) {
	e.Move(asm.Scratch.At(), asm.Number(c.addPoint(p)))
	e.Jump(&c.leave)
}

// stubs writes the code that every program has, which is the way between Go and machine code.
func (c *compiler) stubs() *asm.Buffer {
	buffer := &asm.Buffer{}
	e := c.processor.NewEncoder(buffer, false)
	eachRegister := func(do func(asm.Register, asm.Address)) {
		for r := range c.processor.Registers {
			do(asm.Register(r), savedRegister(asm.Register(r)))
		}
	}
	switchStacks := func(save, load int64) {
		e.Move(asm.Scratch.At(), asm.StackPointer.At())
		e.Store(true, inAnnex(save), asm.Scratch.At())
		e.Load(true, asm.Scratch, inAnnex(load))
		e.Move(asm.StackPointer.At(), asm.Scratch.At())
	}

	buffer.Place(&c.resume)
	e.Store(true, inAnnex(annex.GoFrame), asm.Kept.At())
	switchStacks(annex.GoStack, annex.Stack)
	eachRegister(func(r asm.Register, at asm.Address) { e.Load(true, r, at) })
	e.Load(true, asm.Budget, inAnnex(annex.Budget))
	e.Load(true, asm.Scratch, inAnnex(annex.Resume))
	e.JumpAt(asm.Scratch)

	buffer.Place(&c.leave) // with the number of the point in the scratch register
	e.Store(true, inAnnex(annex.Point), asm.Scratch.At())
	eachRegister(func(r asm.Register, at asm.Address) { e.Store(true, at, r.At()) })
	switchStacks(annex.Stack, annex.GoStack)
	e.Load(true, asm.Kept, inAnnex(annex.GoFrame))
	e.Return()

	buffer.Place(&c.start)
	e.Load(true, asm.Scratch, inAnnex(annex.Target))
	e.CallAt(asm.Scratch)
	c.addCall(&point{reason: hasFinished, resume: buffer.Position()})
	c.leaveAt(e, &point{reason: hasFinished})

	buffer.Place(&c.decline) // which stands in for each routine until it is compiled
	e.Store(true, inAnnex(annex.Arguments), asm.Number(repr.Unbound))
	e.Return()

	c.standIns(buffer, e)
	buffer.Backpatch(e)
	c.size = buffer.Position()
	return buffer
}

// standIns writes, for each function, a stub that is called in its place until it is compiled.
func (c *compiler) standIns(buffer *asm.Buffer, e asm.Encoder) {
	var shared asm.Label
	wanting := &point{reason: wantsFunction, frameBytes: c.processor.FrameBytes(0)}
	buffer.Place(&shared)
	e.Store(true, inAnnex(annex.Wanted), asm.Scratch.At())
	e.Enter(wanting.frameBytes)
	c.leaveAt(e, wanting)
	wanting.resume = buffer.Position()
	e.Leave(wanting.frameBytes)
	e.Return()
	for index := range c.entries {
		c.missing = append(c.missing, buffer.Position())
		e.Move(asm.Scratch.At(), asm.Number(int64(index)))
		e.Jump(&shared)
	}
}
