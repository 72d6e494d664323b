// Package svm is the stack virtual machine. This folder holds its API and the set-up of
// a run; the parts are packages under internal/, each of which imports only those above it here:
//
//	repr        how values and objects are represented
//	memory      addresses reserved from the system
//	heap        cells, free lists and mark bits
//	loader      linking and verifying
//	core        the state of a run: objects, strings, records and the collector
//	step        the stepping loop, which defines what each instruction means
//	slot        slot code and its translator
//	switchloop  the loop that runs slot code
//	native      the compiler to machine code, and the engine that runs that
//	tier        the switch loop and native code together
package svm

import (
	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/svm/internal/loader"
)

// Program is a verified module. It never changes, so it may run many times at once.
type Program struct{ loaded *loader.Program }

// Load verifies a module. It returns nil after reporting errors to list.
// Programs outside this module get a Program from package fool.
func Load(module *bytecode.Module, list *diag.List) *Program {
	if loaded := loader.Load(module, list); loaded != nil {
		return &Program{loaded}
	}
	return nil
}
