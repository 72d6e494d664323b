package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// Go first collects at 4 MB times this percentage, which is then 64 MB.
const (
	startingGCPercent = 1600
	normalGCPercent   = 100
)

// postponeCollection spares most compilations any work by Go's collector. Nearly
// all that a compiler allocates stays live, so early collections free little.
// After the first one the pace is normal again, which keeps large inputs in bounds.
func postponeCollection() {
	setGCPercent(startingGCPercent)
	runtime.AddCleanup(new(*byte), setGCPercent, normalGCPercent)
}

// resumeCollection is for a program about to run, whose peak memory should be its own heap's.
func resumeCollection() { setGCPercent(normalGCPercent) }

func setGCPercent(percent int) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(percent)
	}
}
