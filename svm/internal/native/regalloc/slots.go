package regalloc

import (
	"cmp"
	"math"
	"slices"

	"fool/svm/internal/native/asm"
	"fool/svm/internal/native/ssa"
)

// lifetime is from the first to the last position at which a value is live, counting through all the blocks.
type lifetime struct{ first, last int }

func (a *allocator) findLifetimes(f *ssa.Function) []lifetime {
	lifetimes := slices.Repeat([]lifetime{{math.MaxInt, -1}}, f.ValueCount)
	position := 0
	cover := func(v *ssa.Value) {
		l := &lifetimes[v.ID]
		l.first, l.last = min(l.first, position), position
	}
	for _, b := range f.Blocks {
		for _, u := range a.liveIn[b.ID] {
			cover(u.value)
		}
		for v := range b.Instructions {
			position++
			cover(v)
			for _, arg := range v.Args {
				cover(arg)
			}
		}
		for v := range a.liveOut(b) {
			cover(v)
		}
		for _, successor := range b.Succs {
			for _, phi := range successor.Phis { // its slot is written here
				cover(phi)
			}
		}
		position++
	}
	return lifetimes
}

// shareSlots lets values that are never live together have one slot, as a small frame lets recursion go deep. It returns the number of slots.
func (a *allocator) shareSlots(f *ssa.Function, blocks []*Block) (count int) {
	var mentions []*asm.Location
	for _, b := range blocks {
		for i := range b.Code {
			in := &b.Code[i]
			if in.To.Kind == asm.InSlot {
				mentions = append(mentions, &in.To)
			}
			for j := range in.Args {
				if in.Args[j].Kind == asm.InSlot {
					mentions = append(mentions, &in.Args[j])
				}
			}
		}
	}
	if len(mentions) == 0 {
		return 0
	}
	lifetimes, slots := a.findLifetimes(f), map[int64]int64{}
	var byBirth []int64
	for _, mention := range mentions {
		if _, isListed := slots[mention.N]; !isListed {
			slots[mention.N], byBirth = 0, append(byBirth, mention.N)
		}
	}
	byDeath := slices.Clone(byBirth)
	slices.SortFunc(byBirth, func(x, y int64) int { return cmp.Compare(lifetimes[x].first, lifetimes[y].first) })
	slices.SortFunc(byDeath, func(x, y int64) int { return cmp.Compare(lifetimes[x].last, lifetimes[y].last) })
	for _, value := range byBirth {
		if oldest := byDeath[0]; lifetimes[oldest].last < lifetimes[value].first {
			slots[value], byDeath = slots[oldest], byDeath[1:]
		} else {
			slots[value], count = int64(count), count+1
		}
	}
	for _, mention := range mentions {
		mention.N = slots[mention.N]
	}
	return count
}
