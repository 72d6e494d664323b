package main

import (
	"slices"

	"fool/svm/internal/slot"
)

// sequence is two or three operations. As in the loop's own table, a pair ends in Halt.
type sequence [slot.MaxFused]slot.Op

func (s sequence) isPair() bool { return s[2] == slot.Halt }

func (s sequence) ops() []slot.Op {
	if s.isPair() {
		return s[:2]
	}
	return s[:]
}

var (
	// neverFused have no case in the loop, or occur only in runs that count.
	neverFused = []slot.Op{slot.Halt, slot.Perform, slot.PerformInRow, slot.Tick, slot.CountDown}
	// onlyLast never go on to the next instruction. A conditional jump may, so it can stand anywhere.
	onlyLast = []slot.Op{
		slot.Jump, slot.Call, slot.CallDirect, slot.CallVirtual, slot.CallInterface,
		slot.TailCall, slot.TailCallVirtual, slot.Apply, slot.Return,
	}
)

func (s sequence) canBeFused() bool {
	ops := s.ops()
	for i, op := range ops {
		if slices.Contains(neverFused, op) || i < len(ops)-1 && slices.Contains(onlyLast, op) {
			return false
		}
	}
	return true
}

// loopEndings lists the ways to store or add up a result, step a counter and test it.
// Most hot loops end in one, and no set of training programs has them all.
func loopEndings() []sequence {
	var endings []sequence
	for _, test := range []slot.Op{slot.IfLess, slot.IfLessK, slot.IfLessOrEqual, slot.IfLessOrEqualK} {
		for _, step := range []slot.Op{slot.Add, slot.AddK} {
			endings = append(endings, sequence{step, test})
			for _, store := range []slot.Op{slot.StoreCell, slot.StoreCellK, slot.StoreBitK, slot.StoreLong} {
				endings = append(endings, sequence{store, step, test})
			}
		}
		for _, update := range []slot.Op{slot.Add, slot.LongAdd, slot.Move, slot.PutField} {
			endings = append(endings, sequence{update, slot.AddK, test})
		}
	}
	return endings
}
