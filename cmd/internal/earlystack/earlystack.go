// Package earlystack makes Go enlarge the main stack at the very start, while there is next to
// nothing on it. Left to itself Go would do so several times, in other packages' initialisers and in the
// middle of parsing. Each time it would read the tables of every function in progress, from parts of the
// binary that a short run never needs otherwise.
//
// It imports nothing, so that Go initialises it before nearly all others.
package earlystack

func init() { grow(false) } //nolint:gochecknoinits // main would be too late

//go:noinline
func grow(isTouched bool) byte {
	if isTouched { // it never is, but the compiler cannot know
		var room [48 << 10]byte
		return firstOf(room[:])
	}
	return 0
}

//go:noinline
func firstOf(room []byte) byte { return room[0] }
