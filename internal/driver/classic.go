package driver

import (
	"io"

	"fool/codegen/classic"
	"fool/visitor/fool"
)

var classicTarget = &Target{Name: "classic", Extension: ".asm", IsCramped: true, Write: writeClassic}

// buildFOOL bypasses the IR for classic assembly, whose access links need the nesting that the IR has lost.
func buildFOOL(u *Unit) {
	if list := u.Files[0]; u.options.Target != classicTarget {
		viaIR(fool.Compile)(u)
	} else if program := fool.CompileNested(list.File, list); program != nil {
		u.classic = classic.Generate(program, list)
	}
}

func writeClassic(w io.Writer, u *Unit) error {
	_, err := io.WriteString(w, u.classic)
	return err
}
