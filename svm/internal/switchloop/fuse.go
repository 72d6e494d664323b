package switchloop

import "fool/svm/internal/slot"

//go:generate go run ./generate

// Much of the time of a simple instruction goes on finding its case. So where
// instructions form one of the sequences in fusions.txt, the first is marked with a
// case that does them all. They stay where they are, so a jump may still lead into
// the middle, and a failure still knows its own instruction.

// fuse marks each instruction with the longest sequence that starts there.
func fuse(code []slot.Instr) {
	var startingWith [slot.OpCount][]slot.Op
	for i, sequence := range fusions {
		startingWith[sequence[0]] = append(startingWith[sequence[0]], slot.Op(i))
	}
	for at := range len(code) - (slot.MaxFused - 1) {
		in := &code[at]
		in.Fused = in.Op
		for _, i := range startingWith[in.Op] {
			pair, third := fusions[i][1] == code[at+1].Op, fusions[i][2]
			if pair && (third == slot.Halt && in.Fused == in.Op || third != slot.Halt && third == code[at+2].Op) {
				in.Fused = slot.OpCount + i
			}
		}
	}
}
