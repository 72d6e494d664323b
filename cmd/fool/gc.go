package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// How large Go's heap may grow before its first collection.
const (
	buildingMegabytes = 64
	runningMegabytes  = 16 // less, so that a program's peak memory is close to what it uses
)

// postponeCollection spares a small program any work by Go's collector. After one
// collection the pace is normal again, which keeps large inputs in bounds.
func postponeCollection(megabytes int) {
	if os.Getenv("GOGC") != "" {
		return
	}
	const normalPercent, normalMegabytes = 100, 4 // Go scales its first threshold by the percentage
	debug.SetGCPercent(normalPercent * megabytes / normalMegabytes)
	runtime.AddCleanup(new(*byte), func(percent int) { debug.SetGCPercent(percent) }, normalPercent)
}
