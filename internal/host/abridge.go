package host

import "iter"

// A deep call stack is reported by this many calls from each end.
const (
	innermostCalls = 20
	outermostCalls = 5
)

// Abridge yields the calls worth showing, each with how many are left out after it.
// It ranges over calls twice.
func Abridge[Call any](calls iter.Seq[Call]) iter.Seq2[Call, int] {
	return func(yield func(Call, int) bool) {
		depth := 0
		for range calls {
			depth++
		}
		omitted, index := max(depth-innermostCalls-outermostCalls, 0), 0
		for call := range calls {
			index++
			switch {
			case index == innermostCalls && !yield(call, omitted):
				return
			case (index < innermostCalls || index > innermostCalls+omitted) && !yield(call, 0):
				return
			}
		}
	}
}
