// Package footprint keeps down the resident memory of a MITScript run, which that course limits.
//
// Most of a short run's resident memory is fool's own binary. Linux maps 64 KB of it around every
// byte that is touched, and the initialisers of Go's packages touch bytes all over it. Such pages
// can be unmapped at any time: they stay in the system's cache, and come back when they are needed.
// That costs about a millisecond in all, so other languages are spared it.
package footprint

import (
	"os"
	"slices"
	"strings"
)

// isWanted looks at the bare arguments, as it is needed before any flag can be parsed.
var isWanted = slices.ContainsFunc(os.Args, func(arg string) bool {
	return strings.HasSuffix(arg, ".mit") || strings.HasSuffix(arg, ".mitbc")
})

// Go comes to this package when about a third of the others have been initialised.
func init() { Trim() } //nolint:gochecknoinits // by the start of main the peak would be past

// Trim unmaps the pages of the binary. It is for the end of a phase whose code will not run again.
func Trim() {
	if isWanted {
		unmapBinary()
	}
}
