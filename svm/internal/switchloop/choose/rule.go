package main

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"fool/svm/internal/slot"
)

// Shares are whole numbers, so that no rounding can differ between processors.
const (
	// wholeProgram is the share of all that one program executes.
	wholeProgram = 1_000_000
	// shortRun is the number of instructions at which the shares of a program are halved.
	// The very short ones are mostly start-up, and say little about hot code.
	shortRun = 2_000
	// pairWeight favours pairs, which fit more of the code that has not been seen than triples do.
	pairWeight = 2
)

// shares says how much of the programs' work each sequence is, with every program weighted about alike.
// It adds up square roots, so that being of some use to many programs beats being all of one.
type shares map[sequence]int64

func sharesOf(profiles []profile) shares {
	all := shares{}
	for _, code := range profiles {
		counts, total := shares{}, int64(shortRun)
		for at := range len(code) - 1 {
			first, second := code[at], code[at+1]
			total += int64(first.WentOn)
			counts[sequence{first.Op, second.Op}] += int64(first.WentOn)
			if at+2 < len(code) && code[at+2].Op != slot.Halt {
				counts[sequence{first.Op, second.Op, code[at+2].Op}] += int64(min(first.WentOn, second.WentOn))
			}
		}
		for s, count := range counts {
			if share := count * wholeProgram / total; share > 0 && s.canBeFused() {
				all[s] += int64(math.Sqrt(float64(share * wholeProgram)))
			}
		}
	}
	return all
}

// predicted gives the shares that sequences would have if their parts met by chance: a pair
// by how common its two operations are, and a triple by how common its two pairs are.
// It speaks for the sequences that the next program has and these happen to lack.
func (seen shares) predicted() shares {
	var total int64
	var asFirst, asSecond [slot.OpCount]int64
	pairs := slices.DeleteFunc(slices.Collect(maps.Keys(seen)), func(s sequence) bool { return !s.isPair() })
	for _, pair := range pairs {
		total += seen[pair]
		asFirst[pair[0]] += seen[pair]
		asSecond[pair[1]] += seen[pair]
	}
	chance := shares{}
	for _, left := range pairs {
		for _, right := range pairs {
			chance[sequence{left[0], right[1]}] = asFirst[left[0]] * asSecond[right[1]] / total
			if middle := left[1]; middle == right[0] {
				chance[sequence{left[0], middle, right[1]}] = seen[left] * seen[right] / max(asFirst[middle], asSecond[middle])
			}
		}
	}
	return chance
}

// choose returns the required sequences and then the best others, up to length in all.
// A sequence's score is the sum of the share that it has and the share that its parts predict.
func choose(profiles []profile, required []sequence, length int) []sequence {
	scores := sharesOf(profiles)
	for s, share := range scores.predicted() {
		scores[s] += share
	}
	for s := range scores {
		if s.isPair() {
			scores[s] *= pairWeight
		}
	}
	for _, s := range required {
		delete(scores, s)
	}
	ranked := slices.SortedFunc(maps.Keys(scores), func(a, b sequence) int {
		return cmp.Or(cmp.Compare(scores[b], scores[a]), slices.Compare(a[:], b[:]))
	})
	chosen := slices.Concat(required, ranked)
	return chosen[:min(length, len(chosen))]
}
