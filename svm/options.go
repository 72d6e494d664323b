package svm

import "fool/internal/machine"

// Options controls one run: its Stdin and Stdout, its Engine, the limits MaxHeap and MaxSteps, and
// CountSteps, Unoptimized, Trace and GCStress. The zero value runs on the Fast engine with no input,
// and discards the output. `go doc fool/internal/machine Options` describes each field.
type Options = machine.Options

// Engine picks a way to run the code. All give the same results.
type Engine = machine.Engine

const (
	// Fast rewrites each function into instructions that name frame slots, and runs those.
	Fast = machine.Fast
	// Step runs one stack instruction at a time, exactly as the assembly reads.
	Step = machine.Step
)

// DefaultMaxHeap is the heap limit, in bytes, when Options names none.
const DefaultMaxHeap = machine.DefaultMaxHeap

// Stats describes a run, whether or not it ended well.
type Stats = machine.Stats

// Fault is the error of a program that failed or was stopped while it ran.
type Fault = machine.Fault

// Call is one unfinished call at the time of a Fault.
type Call = machine.Call
