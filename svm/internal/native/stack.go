package native

import (
	"errors"

	"fool/internal/bytecode"
	"fool/svm/internal/core"
	"fool/svm/internal/memory"
	"fool/svm/internal/repr"
)

const (
	// fullBudget lets machine code run for well under a millisecond, and add as many bytes to its stack.
	fullBudget = 1 << 19
	// marginBytes is for the frames of small functions, which pay nothing, and for whatever a system writes below a stack.
	marginBytes = 64 << 10
	// mostCalls is as deep as the switch loop can get, which counts its calls only when it doubles its stack.
	mostCalls = 2 * core.GuaranteedCalls
)

// stack is where machine code keeps its frames. It grows downwards. A frame is its slots and then its return address.
type stack struct {
	memory.Region
	words     []int64
	top       int // the index of the word that the stack pointer is at
	committed int // bytes, at the end of the region
	limit     int // bytes
	// countAt is how many bytes may be used before the calls are counted again.
	countAt int
	isFull  bool
	results []bytecode.Type // of the calls that Go has made
}

func (s *stack) open(limit int) (err error) {
	const beyondLimit = 4 * fullBudget
	if s.Region, err = memory.ReserveShare(limit+beyondLimit, 2*beyondLimit); err != nil {
		return err
	}
	s.words, s.limit = memory.View[int64](s.Region), len(s.Region)-beyondLimit
	s.top, s.countAt = len(s.words), min(mostCalls, s.limit)
	return s.commit()
}

func (s *stack) used() int { return (len(s.words) - s.top) * repr.WordBytes }

func (s *stack) pointer() int64 { return int64(s.Address()) + int64(s.top)*repr.WordBytes }

func (s *stack) setPointer(address int64) { s.top = int(address-int64(s.Address())) / repr.WordBytes }

func (s *stack) popResult() bytecode.Type {
	last := s.results[len(s.results)-1]
	s.results = s.results[:len(s.results)-1]
	return last
}

var errStackRefused = errors.New("the stack cannot grow")

// commit keeps room for a whole budget below the top.
func (s *stack) commit() error {
	needed := s.used() + fullBudget + marginBytes
	if needed <= s.committed {
		return nil
	}
	end := len(s.Region) - s.committed
	if needed > len(s.Region) {
		return errStackRefused
	}
	more := min(memory.RoundUp(needed+needed/4), len(s.Region))
	if err := s.Region[len(s.Region)-more : end].Commit(); err != nil {
		return err
	}
	s.committed = more
	return nil
}

// budget is nothing once the stack is full, so that the very next call leaves and fails.
func (s *stack) budget() int64 {
	if s.isFull {
		return 0
	}
	return fullBudget
}

// checkStack fails a call that is just beginning, if there are too many already.
func (e *Engine) checkStack() error {
	s := &e.stack
	switch used := s.used(); {
	case used < s.countAt:
		s.isFull = false
	case !s.isFull:
		if s.isFull = used >= s.limit || e.CountCalls() >= mostCalls; !s.isFull {
			s.countAt = min(used+used/4, s.limit)
		}
	}
	isEntering := e.at != nil && e.at.reason == isEntering
	if s.isFull && isEntering || s.commit() != nil {
		if isEntering { // the call that fails is its caller's instruction
			e.at = &point{reason: wantsFunction, frameBytes: e.at.frameBytes}
		}
		return e.StackOverflow()
	}
	return nil
}
