package svm

import (
	"context"

	"fool/internal/inspect"
	"fool/internal/machine"
	"fool/internal/source"
	"fool/svm/internal/core"
	"fool/svm/internal/native"
	"fool/svm/internal/step"
)

// Machine returns the program as fool's own commands see every machine. If assembly is
// not nil, the lines of its listing are those of that file, and not of the source.
// Like Load, it is of no use outside this module.
func (p *Program) Machine(assembly *source.File) machine.Machine { return loadedMachine{p, assembly} }

// Inspection returns what fool's own debugger needs of a program.
func (p *Program) Inspection(assembly *source.File) inspect.Target {
	return step.NewTarget(p.loaded, assembly)
}

type loadedMachine struct {
	program  *Program
	assembly *source.File
}

func (m loadedMachine) Run(ctx context.Context, settings machine.Settings) (Stats, error) {
	return m.program.Run(ctx, settings.Options)
}

func (m loadedMachine) Listing() []inspect.Row {
	return step.NewTarget(m.program.loaded, m.assembly).Listing()
}

func (m loadedMachine) Inspection() inspect.Target { return m.program.Inspection(m.assembly) }

func (m loadedMachine) MachineCode(options Options) ([]machine.Routine, error) {
	state := core.Open(context.Background(), m.program.loaded, options)
	defer state.Release()
	if err := state.Host.Close(state.AllocateLiterals()); err != nil { // the code holds their addresses
		return nil, err
	}
	return native.List(state, step.NewTarget(m.program.loaded, m.assembly).Row)
}
