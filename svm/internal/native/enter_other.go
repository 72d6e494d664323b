//go:build !amd64 && !arm64

package native

import (
	"fool/svm/internal/memory"
	"fool/svm/internal/native/asm"
)

// There is no encoder for this processor, so New fails and the functions are never called.
var processor *asm.Processor

func enter(_, _ uintptr) {}

func publish(memory.Region) {}
