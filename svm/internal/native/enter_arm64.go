package native

import (
	"runtime"

	"fool/svm/internal/memory"
	"fool/svm/internal/native/arm64"
)

var processor = arm64.Processor

// enter jumps to code with the heap's address in its register, and returns when that leaves.
func enter(code, heap uintptr)

func synchroniseCaches(start, end uintptr)

// publish lets the processor see new code, for its caches of data and of instructions know nothing of each other.
func publish(code memory.Region) {
	if runtime.GOOS != "windows" { // where sealing has done it
		synchroniseCaches(code.Address(), code.Address()+uintptr(len(code)))
	}
}
