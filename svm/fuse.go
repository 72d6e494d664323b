package svm

//go:generate go run ./internal/fuse

// Much of the time of a simple instruction goes on finding its case. So where
// instructions form one of the sequences in fusions.txt, the first is marked with a
// case that does them all. They stay where they are, so a jump may still lead into
// the middle, and a failure still knows its own instruction.

// maxFused is the length of the longest sequence. A shorter one ends in opHalt.
const maxFused = 3

// fuse marks each instruction with the longest sequence that starts there.
func fuse(code []instr) {
	var startingWith [firstFusion][]fastOp
	for i, sequence := range fusions {
		startingWith[sequence[0]] = append(startingWith[sequence[0]], fastOp(i))
	}
	for at := range len(code) - (maxFused - 1) {
		in := &code[at]
		in.fused = in.op
		for _, i := range startingWith[in.op] {
			pair, third := fusions[i][1] == code[at+1].op, fusions[i][2]
			if pair && (third == opHalt && in.fused == in.op || third != opHalt && third == code[at+2].op) {
				in.fused = firstFusion + i
			}
		}
	}
}
