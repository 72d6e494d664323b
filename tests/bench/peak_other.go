//go:build !unix

package main

import "os"

// peakBytes is zero where a finished process does not report it.
func peakBytes(*os.ProcessState) int64 { return 0 }
