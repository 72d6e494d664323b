package inspect

import "context"

// Watch returns a value of the paused run, unless it does not exist just now.
type Watch func() (value string, exists bool)

// Change is one of a watched value, which the last instruction has made.
type Change struct {
	Watch    int // its index
	Old, New string
}

// stop says whether a motion has arrived at a location, given the one just before it.
type stop func(before, here Location) bool

// AtBreakpoint reports whether a breakpoint is on the next instruction, and its condition holds.
func (s *Session) AtBreakpoint() bool { return !s.Ended && s.breaksAt(s.Where().Row) }

func (s *Session) breaksAt(row int) bool {
	return s.Breakpoints[row] && (s.Conditions[row] == nil || s.Conditions[row]())
}

// advancer returns a function that executes an instruction, and says whether to stop after it.
func (s *Session) advancer(wanted stop) func() bool {
	type sighting struct {
		value  string
		exists bool
	}
	before, seen := s.Where(), make([]sighting, len(s.Watches))
	for i, watch := range s.Watches {
		seen[i].value, seen[i].exists = watch()
	}
	return func() bool {
		s.advance()
		for i, watch := range s.Watches {
			old := seen[i]
			if seen[i].value, seen[i].exists = watch(); old.exists && seen[i].exists && old != seen[i] {
				s.Changes = append(s.Changes, Change{i, old.value, seen[i].value})
			}
		}
		here := s.Where()
		stops := wanted(before, here) || s.Changes != nil || s.breaksAt(here.Row)
		before = here
		return stops
	}
}

// forward runs until wanted says so, a breakpoint is reached, a watched value changes, the run ends or ctx does.
func (s *Session) forward(ctx context.Context, wanted stop) {
	for advance := s.advancer(wanted); !s.Ended; {
		if advance() || !s.mayGoOn(ctx) {
			return
		}
	}
}

// backward goes to the last earlier point at which forward would have stopped, or to the start.
func (s *Session) backward(ctx context.Context, wanted stop) {
	var found int64
	var changes []Change
	for last := s.Steps - 1; last > 0 && found == 0; {
		s.rewind(last - 1)
		first := s.Steps
		for advance := s.advancer(wanted); s.Steps < last; {
			if advance() {
				found, changes = s.Steps, s.Changes
			}
		}
		if last = first; found == 0 && s.isInterrupted(ctx) {
			found = first
		}
	}
	s.Seek(context.WithoutCancel(ctx), found)
	s.Changes = changes
}
