package main

// growStack makes Go enlarge the stack now, while there is next to nothing on it. Left to
// itself it would do so several times in the middle of parsing, and each time read the tables
// of every function in progress from parts of the binary that a short run never needs otherwise.
//
//go:noinline
func growStack(isTouched bool) byte {
	if isTouched { // it never is, but the compiler cannot know
		var room [48 << 10]byte
		return firstOf(room[:])
	}
	return 0
}

//go:noinline
func firstOf(room []byte) byte { return room[0] }
