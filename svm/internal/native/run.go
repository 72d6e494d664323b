package native

import (
	"fmt"

	"fool/internal/bytecode"
	"fool/svm/internal/core"
	"fool/svm/internal/heap"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/native/asm"
	"fool/svm/internal/repr"
)

// Continue runs machine code until the call that Go has made returns, or a function is called that has none.
func (e *Engine) Continue() (core.Handover, error) {
	for {
		if err := e.checkStack(); err != nil {
			return core.Handover{}, err
		}
		e.run()
		var err error
		switch e.at.reason {
		case hasFinished:
			return core.Handover{Result: fromNative(e.stack.popResult().IsWide(), *e.argument(0))}, nil
		case wantsFunction:
			return e.wanted(), e.Host.Attend() // each return from there renews the budget, so no poll may ever come
		case isOutOfFuel:
			e.unspent, e.Host.Fuel = int(e.at.steps-e.Host.Fuel-1), 0
			err = e.Host.OutOfSteps()
		case hasFailed:
			err = e.explain()
		case needsHelp:
			if err = e.help(); err == nil {
				err = e.warm(e.at.routine)
			}
		}
		if err == nil {
			err = e.Host.Attend()
		}
		if err != nil {
			return core.Handover{}, err
		}
	}
}

// run lends machine code the words that it changes, and takes them back when it leaves.
func (e *Engine) run() {
	h := e.Heap
	*e.word(annex.Next), *e.word(annex.End), *e.word(annex.Fuel) = int64(h.Next), int64(h.End), e.Host.Fuel
	*e.word(annex.Stack), *e.word(annex.Budget) = e.stack.pointer(), e.stack.budget()

	enter(e.code.Address()+uintptr(e.resume.Position), h.Annex.Address()+uintptr(len(h.Annex)))

	objects, next := *e.word(annex.Next)>>32, int(uint32(*e.word(annex.Next)))
	e.Stats.Allocations += objects
	e.Stats.AllocatedBytes += int64(next-h.Next) * heap.CellBytes
	h.Next, e.Host.Fuel, e.at = next, *e.word(annex.Fuel), e.points[*e.word(annex.Point)]
	e.stack.setPointer(*e.word(annex.Stack))
	*e.word(annex.Resume) = e.code.addressOf(e.at.resume)
}

func (e *Engine) wanted() core.Handover {
	f := e.Functions[*e.word(annex.Wanted)]
	e.values = e.values[:0]
	for i, param := range f.Params() {
		e.values = append(e.values, fromNative(param.Type.IsWide(), *e.argument(i)))
	}
	return core.Handover{Function: f, Address: loader.Entry, Values: e.values}
}

// read returns what is at a location of the frame that starts at a word of the stack.
func (e *Engine) read(l asm.Location, frame int) int64 {
	switch l.Kind {
	case asm.InRegister:
		return *e.register(l.N)
	case asm.InSlot:
		return e.stack.words[frame+int(l.N)]
	default:
		return l.N
	}
}

// operands returns those of the stack instruction that machine code has left at.
func (e *Engine) operands() (*bytecode.Instruction, []repr.Word) {
	values := e.values[:0]
	for _, o := range e.at.operands {
		values = append(values, fromNative(o.wide, e.read(o.Location, e.stack.top)))
	}
	e.values = values
	return e.at.instruction, values
}

// explain finds the error of a check that has failed, by trying the instruction as the stepping loop would.
func (e *Engine) explain() error {
	var err error
	instruction, operands := e.operands()
	operands = append(operands, make([]repr.Word, int(e.at.Site.Function.Facts[e.at.Address].Pops)-len(operands))...)
	switch instruction.Op {
	case bytecode.Div, bytecode.Rem, bytecode.LongDiv, bytecode.LongRem:
		err = core.DivisionByZero()
	case bytecode.CallDirect, bytecode.CallVirtual, bytecode.CallInterface, bytecode.TailCallVirtual, bytecode.Apply:
		_, err = e.Resolve(instruction, operands[0])
	default:
		_, err = e.Perform(instruction, operands)
	}
	if err == nil {
		panic(fmt.Sprintf("a check has failed for no reason in %s at %d", e.at.Site.Function.Name, e.at.Address))
	}
	return err
}

func (e *Engine) help() (err error) {
	var result repr.Word
	switch instruction, operands := e.operands(); instruction.Op {
	case bytecode.CallInterface:
		result, err = e.findMethod(instruction, operands[0])
	case bytecode.InstanceOf, bytecode.Cast, bytecode.ArrayStore:
		if result, err = e.Perform(instruction, operands); err == nil {
			e.learnType(instruction, operands, result)
		}
	case bytecode.GetProperty, bytecode.PutProperty:
		e.learnProperty(instruction, operands)
		fallthrough
	default:
		result, err = e.Perform(instruction, operands)
	}
	if to := e.at.result; to.Kind == asm.InRegister {
		*e.register(to.N) = narrowUnless(to.wide, result)
	}
	return err
}
