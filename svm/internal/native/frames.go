package native

import (
	"iter"

	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/native/annex"
	"fool/svm/internal/repr"
)

// stretch is the frames from one call that Go has made up to a point where machine code has left.
type stretch struct {
	*Engine
	point *point
	top   int
}

// frames follows the return addresses, and yields each frame's point and first word.
func (s stretch) frames(yield func(*point, int) bool) {
	for p, frame := s.point, s.top; p != nil && p.reason != hasFinished; {
		if p.Site != nil && !yield(p, frame) {
			return
		}
		frame += p.frameBytes / repr.WordBytes
		p = s.callReturningTo(s.stack.words[frame-1])
	}
}

func (e *Engine) callReturningTo(address int64) *point {
	return e.points[e.calls[(address-e.code.addressOf(0))/4]]
}

func (s stretch) Calls() iter.Seq2[*loader.Function, int] {
	return func(yield func(*loader.Function, int) bool) {
		for p := range s.frames {
			address := p.Address
			if p.reason == isOutOfFuel {
				address -= s.unspent
			}
			if !p.Site.Calls(address, yield) {
				return
			}
		}
	}
}

func (s stretch) VisitRoots(visit func(repr.Word)) (calls int) {
	for p, frame := range s.frames {
		for _, root := range p.roots {
			visit(s.read(root, frame))
		}
		calls += p.Site.Depth()
	}
	return calls
}

// Resume returns from the function that was wanted.
func (s stretch) Resume(result repr.Word) {
	s.at, s.stack.top = s.point, s.top
	*s.argument(0), *s.word(annex.Resume) = s.toNative(s.stack.popResult(), result), s.code.addressOf(s.point.resume)
}

// Frames returns those that are running, as opposed to waiting for another engine.
func (e *Engine) Frames() core.Frames { return stretch{e, e.at, e.stack.top} }

// Suspend makes the frames wait for the result of the function that is wanted. It returns
// nil if there are none, as after a tail call: then that result is the one that Go is waiting for.
func (e *Engine) Suspend() core.Waiting {
	waiting, caller := stretch{e, e.at, e.stack.top}, e.stack.top+e.at.frameBytes/repr.WordBytes
	if e.at = nil; e.callReturningTo(e.stack.words[caller-1]).reason == hasFinished {
		e.stack.top = caller
		e.stack.popResult()
		return nil
	}
	e.stack.results = append(e.stack.results, e.Functions[*e.word(annex.Wanted)].Result)
	return waiting
}
