package main

import (
	"runtime"
	"runtime/debug"

	"golang.org/x/sys/unix"
)

// preferHugePages spares the next megabytes of Go's heap nearly all their page faults. Go offers no way to
// ask for that, so the advice is given for a block that is then freed, and whose place the heap takes.
func preferHugePages(megabytes int) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))                  // a collection that found the block alive would upset the pace
	_ = unix.Madvise(make([]byte, megabytes<<20), unix.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
}
