// Package loader links and verifies a module, much as a JVM does.
//
// Linking (link.go) lays out each class and its dispatch table. Verifying (verify.go)
// finds the type of every operand at every instruction, so no program can forge a
// reference, words need no tags, and the collector can tell references from numbers.
//
// The result is a Program, which any number of runs can share. The loader knows nothing
// of a run: it touches neither a heap nor a stack.
package loader

import (
	"slices"
	"sync"

	"fool/internal/bytecode"
	"fool/internal/diag"
)

// Program is a verified module. It never changes, so it may run many times at once.
type Program struct {
	Module    *bytecode.Module
	Functions []*Function
	// Widens is set if some call passes or returns an int where the other side has a long.
	Widens bool
	// CountsUnits is set if the program indexes strings. Each then has a count: see repr.UnitCountCell.
	CountsUnits bool
	// mixesBools is set if one side of a virtual call has an int where the other has a bool.
	mixesBools bool
	shapes
}

// Function is a module's function with what the loader has learnt about it.
type Function struct {
	*bytecode.Function
	Facts     []Fact // one for each instruction
	FrameSize int    // variables and operands at their deepest
	Slot      int    // in its receiver's dispatch table, or noSlot
	// HasReceiver is set if no call can pass null as the first argument.
	HasReceiver bool

	mends    map[int][]int
	analysed sync.Once
	analysis *Analysis
}

const noSlot = -1

func indexesString(instruction bytecode.Instruction) bool {
	return instruction.Op == bytecode.StringLength || instruction.Op == bytecode.CharAt || instruction.Op == bytecode.Substring
}

// Load verifies a module. It returns nil after reporting errors to list.
func Load(module *bytecode.Module, list *diag.List) *Program {
	p := &Program{Module: module, Functions: make([]*Function, len(module.Functions))}
	for i, declared := range module.Functions {
		p.Functions[i] = &Function{Function: declared, Slot: noSlot}
		p.CountsUnits = p.CountsUnits || slices.ContainsFunc(declared.Code, indexesString)
	}
	if !p.link(list) {
		return nil
	}
	sound := true
	if entry := module.Entry; entry.ParamCount > 0 || !entry.Result.Is(bytecode.Void) {
		list.Errorf(diag.UnsoundCode, entry.Span, "the entry function %s must take nothing and return void", entry.Name)
		sound = false
	}
	for _, f := range p.Functions { // before any function is verified, as what is known of all depends on it
		for _, instruction := range f.Code {
			if instruction.Op == bytecode.TailCall || instruction.Op == bytecode.TailCallVirtual {
				p.noteMismatch(p.Functions[instruction.Operand].Result, f.Result)
			}
		}
	}
	v := &verifier{Program: p, list: list, deductions: deductions{passesOnTo: map[*Function][]*Function{}}}
	for _, f := range p.Functions {
		if sound = v.verify(f) && sound; v.carried > maxCarried {
			break
		}
	}
	if !sound {
		return nil
	}
	v.findReceivers()
	return p
}
