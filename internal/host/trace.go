package host

import (
	"bufio"
	"fmt"
	"io"

	"fool/internal/diag"
)

// TraceTo makes Trace write to w, unless that is nil.
func (h *Host) TraceTo(w io.Writer) {
	if w != nil {
		h.trace = bufio.NewWriter(w)
	}
}

// IsTracing reports whether the machine should call Trace before each instruction.
func (h *Host) IsTracing() bool { return h.trace != nil }

// Trace writes one line: the instruction's line in its file, its address, its text and some of the state.
func (h *Host) Trace(line int, address, instruction, state string) {
	if h.out.Buffered() > 0 { // so that the two appear in order on a terminal
		h.Attention.Store(h.Flush() != nil || h.Attention.Load())
	}
	if _, err := fmt.Fprintf(h.trace, "%5d  %-24s %-32s|%s\n", line, diag.Escape(address), diag.Escape(instruction), diag.Escape(state)); err != nil {
		h.Attention.Store(true) // Attend flushes, and so meets the error
	}
}
