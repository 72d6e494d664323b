package flow

import (
	"math/rand/v2"
	"testing"
)

// Each step derives a set from earlier ones, and all must still match their models at the end.
func TestSetsAgreeWithArrays(t *testing.T) {
	const size = 700
	random := rand.New(rand.NewPCG(1, 2))
	sets, models := []*set{nil}, [][size]bool{{}}
	for range 2000 {
		from := max(0, len(sets)-1-random.IntN(3))
		s, model := sets[from], models[from]
		if other := random.IntN(len(sets)); random.IntN(10) == 0 {
			s = union(s, sets[other])
			for n, member := range models[other] {
				model[n] = model[n] || member
			}
		} else {
			n := random.IntN(size)
			s, model[n] = s.with(n, !model[n]), !model[n]
		}
		sets, models = append(sets, s), append(models, model)
	}
	for i, s := range sets {
		for n, member := range models[i] {
			if s.has(n) != member {
				t.Fatalf("set %d: has(%d) = %t", i, n, !member)
			}
		}
	}
}
