package switchloop

import (
	"iter"

	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/repr"
	"fool/svm/internal/slot"
)

// stretch is a frame and the instruction that it is at, and all that its link leads to.
type stretch struct {
	loop              *Loop
	pc, base, unspent int
}

// Frames returns those that are running, as opposed to waiting for another engine.
func (f *Loop) Frames() core.Frames { return stretch{f, f.pc, f.base, f.unspent} }

// Calls yields the frames, innermost first, and the functions inlined into each.
func (f *Loop) Calls() iter.Seq2[*loader.Function, int] { return f.Frames().Calls() }

// VisitRoots visits the slots that the translator has found to hold references.
func (f *Loop) VisitRoots(visit func(repr.Word)) (calls int) { return f.Frames().VisitRoots(visit) }

// frames follows the links, and yields each frame with the origin of the instruction it is at.
func (s stretch) frames(yield func(*slot.Frame, *slot.Origin) bool) {
	for at, base := &s.loop.origins[s.pc], s.base; at.Site != nil; {
		fr := s.loop.frameAt(base)
		if !yield(fr, at) {
			return
		}
		next, distance, _ := slot.SplitLink(fr[at.Owner().ParamCount])
		at, base = &s.loop.origins[next-1], base-distance
	}
}

func (s stretch) Calls() iter.Seq2[*loader.Function, int] {
	return func(yield func(*loader.Function, int) bool) {
		unspent := s.unspent
		for _, at := range s.frames {
			if !at.Calls(at.Address-unspent, yield) {
				return
			}
			unspent = 0
		}
	}
}

func (s stretch) VisitRoots(visit func(repr.Word)) (calls int) {
	for fr, at := range s.frames {
		for holder := range at.Roots.All() {
			visit(fr[holder])
		}
		calls += at.Depth()
	}
	return calls
}
