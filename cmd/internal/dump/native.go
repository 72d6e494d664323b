package dump

import (
	"fmt"

	"fool/internal/driver"
	"fool/internal/machine"
)

func writeNative(p printer, u *driver.Unit) bool {
	compiler, compiles := u.Machine.(machine.Compiler)
	if !compiles {
		return false
	}
	routines, err := compiler.MachineCode(machine.Options{Unoptimized: u.IsUnoptimized()})
	if *p.failure = err; err != nil {
		return false
	}
	for _, routine := range routines {
		p.line(0, "%s", routine.Name)
		for _, piece := range routine.Pieces {
			left, right := describePiece(routine, piece), listPiece(piece)
			// The code starts beside the last instruction, since those before it only name its operands.
			right = append(make([]string, len(left)-1), right...)
			left = append(left, make([]string, len(right)-len(left))...)
			for i := range left {
				p.line(1, "%-52s %s", left[i], right[i])
			}
		}
	}
	return true
}

func describePiece(routine machine.Routine, piece machine.Piece) (lines []string) {
	for _, row := range piece.Rows {
		line := fmt.Sprintf("%5d  %s", row.Address, row.Text)
		if row.Function != routine.Name {
			line += "  in " + row.Function
		}
		lines = append(lines, line)
	}
	if lines == nil {
		return []string{"       (" + piece.Purpose + ")"}
	}
	return lines
}

func listPiece(piece machine.Piece) (lines []string) {
	for at := 0; at < len(piece.Code); {
		text, size := disassemble(piece.Code[at:], piece.Position+at)
		lines, at = append(lines, fmt.Sprintf("%6x  %s", piece.Position+at, text)), at+size
	}
	for i, target := range piece.Table {
		lines = append(lines, fmt.Sprintf("%6x  .quad %#x", piece.Position+8*i, target))
	}
	return lines
}
