package svm

import "fool/internal/machine"

// Options controls one run: its Stdin and Stdout, its Engine, the limits MaxHeap and MaxSteps, and
// CountSteps, Unoptimized, Trace and GCStress. The zero value runs on the Fast engine with no input,
// and discards the output. `go doc fool/internal/machine Options` describes each field.
type Options = machine.Options

// Engine picks a way to run the code. All give the same results.
type Engine = machine.Engine

const (
	// Fast is the best that the system allows: Switch at first, and native code for what runs often.
	Fast = machine.Fast
	// Step runs one stack instruction at a time, exactly as the assembly reads.
	Step = machine.Step
	// Switch rewrites each function into instructions that name frame slots, and runs those.
	Switch = machine.Switch
	// Native compiles every function to machine code before it runs. Run fails if it cannot.
	Native = machine.Native
)

// DefaultMaxHeap is the heap limit, in bytes, when Options names none.
const DefaultMaxHeap = machine.DefaultMaxHeap

// Stats describes a run, whether or not it ended well.
type Stats = machine.Stats

// Fault is the error of a program that failed or was stopped while it ran.
type Fault = machine.Fault

// Call is one unfinished call at the time of a Fault.
type Call = machine.Call
