package native

import (
	"fool/svm/internal/memory"
	"fool/svm/internal/native/amd64"
)

var processor = amd64.Processor

// enter jumps to code with the heap's address in its register, and returns when that leaves.
func enter(code, heap uintptr)

// publish has nothing to do: this processor notices new code by itself.
func publish(memory.Region) {}
