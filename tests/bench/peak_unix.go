//go:build unix

package main

import (
	"os"
	"runtime"
	"syscall"
)

// peakBytes is never less than this command's own few megabytes, which a child starts from.
func peakBytes(state *os.ProcessState) int64 {
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss) //nolint:unconvert // it has 32 bits on some systems
	if runtime.GOOS == "darwin" {
		return peak
	}
	return peak << 10
}
