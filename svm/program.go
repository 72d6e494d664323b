// Package svm is the stack virtual machine: its loader, its two dispatch loops
// and its collector.
//
// Load verifies a module, much as a JVM does. Afterwards the type of every
// operand is known at every instruction, so no program can forge a reference,
// words need no tags, and the collector can tell references from numbers exactly.
//
// Run executes it on one of two engines. The stepping loop (step.go) runs the
// stack instructions as they are, and defines what they mean. The fast loop
// (fast.go) runs a translation of them. Both leave whatever is rare or slow, such
// as printing and collecting, to the machine that they share.
package svm

import (
	"fool/internal/bytecode"
	"fool/internal/diag"
)

// Program is a verified module. It never changes, so it may run many times at once.
type Program struct {
	module    *bytecode.Module
	functions []*function
	shapes
}

// function is a module's function with what the loader has learnt about it.
type function struct {
	*bytecode.Function
	facts     []fact // one for each instruction
	frameSize int    // variables and operands at their deepest
	slot      int    // in its receiver's dispatch table, or noSlot
}

const noSlot = -1

// Load verifies a module. It returns nil after reporting errors to list.
// Programs outside this module get a Program from package fool.
func Load(module *bytecode.Module, list *diag.List) *Program {
	p := &Program{module: module, functions: make([]*function, len(module.Functions))}
	for i, declared := range module.Functions {
		p.functions[i] = &function{Function: declared, slot: noSlot}
	}
	if !p.link(list) {
		return nil
	}
	sound := true
	if entry := module.Entry; entry.ParamCount > 0 || !entry.Result.Is(bytecode.Void) {
		list.Errorf(diag.UnsoundCode, entry.Span, "the entry function %s must take nothing and return void", entry.Name)
		sound = false
	}
	v := &verifier{Program: p, list: list}
	for _, f := range p.functions {
		if sound = v.verify(f) && sound; v.carried > maxCarried {
			break
		}
	}
	if !sound {
		return nil
	}
	return p
}
