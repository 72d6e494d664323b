//go:build !amd64 && !arm64

package dump

// disassemble is never called, as there is no machine code for this processor.
func disassemble(code []byte, _ int) (text string, size int) { return "?", len(code) }
