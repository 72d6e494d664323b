package query

import (
	"slices"

	"fool/internal/inspect"
)

// Breakpoint is some rows to stop at.
type Breakpoint struct {
	Number    int
	Rows      []int
	Condition *Query // nil if it always stops
}

// Breakpoints are all those of one run.
type Breakpoints []*Breakpoint

// Arm makes these the places where the motions of a session stop.
func (all Breakpoints) Arm(session *inspect.Session) {
	isHit := func() bool {
		b, _ := all.Hit(session)
		return b != nil
	}
	session.Breakpoints, session.Conditions = map[int]bool{}, map[int]func() bool{}
	for _, b := range all {
		for _, row := range b.Rows {
			session.Breakpoints[row], session.Conditions[row] = true, isHit
		}
	}
}

// Hit returns the breakpoint that stops the run here, or nil. So does one whose condition cannot be worked out.
func (all Breakpoints) Hit(session *inspect.Session) (*Breakpoint, error) {
	row := session.Where().Row
	for _, b := range all {
		if !slices.Contains(b.Rows, row) {
			continue
		}
		if b.Condition == nil {
			return b, nil
		}
		if holds, err := b.Condition.Holds(session); holds || err != nil {
			return b, err
		}
	}
	return nil, nil //nolint:nilnil // none is no failure
}
