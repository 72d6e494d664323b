package ssa

import (
	"math/rand/v2"
	"testing"
)

// One block dominates another if that cannot be reached without it.
func TestDominatorsOfRandomGraphs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for graph := range 3000 {
		f := NewFunction()
		for range 1 + random.IntN(20) {
			f.NewBlock()
		}
		for _, b := range f.Blocks {
			for range 1 + random.IntN(3) {
				b.Link(f.Blocks[1+random.IntN(len(f.Blocks)-1)])
			}
		}
		f.order(func(*Block) bool { return false })
		f.findDominators()
		for _, avoided := range f.Blocks {
			isReached := map[*Block]bool{}
			for pending := []*Block{f.Blocks[0]}; len(pending) > 0; pending = pending[1:] {
				if b := pending[0]; b != avoided && !isReached[b] {
					isReached[b], pending = true, append(pending, b.Succs...)
				}
			}
			for _, b := range f.Blocks {
				if avoided.dominates(b) == isReached[b] {
					t.Fatalf("graph %d: that block %d dominates %d is wrongly %v", graph, avoided.ID, b.ID, isReached[b])
				}
			}
		}
	}
}
