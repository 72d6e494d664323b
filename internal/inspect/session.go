package inspect

import (
	"context"
	"slices"
	"strings"

	"fool/internal/host"
)

// Going back is going forward again from an earlier copy of the machine. That gives
// the same run, because the input is recorded. Copies are made at even intervals,
// which double whenever there are too many.
const (
	firstInterval      = 4096
	maxCheckpoints     = 256
	maxCheckpointBytes = 256 << 20
)

// Session is one run of a program, at some point of it.
type Session struct {
	Process
	Listing []Row
	Classes []Class
	// Breakpoints holds the rows to stop at. One that has a condition counts only if that holds.
	Breakpoints map[int]bool
	Conditions  map[int]func() bool
	// Watches are values whose change stops a motion. Changes are those that have stopped the last.
	Watches []Watch
	Changes []Change
	// Poll, if it is set, is called now and then during a motion, just before its context is looked at.
	Poll func()
	// Steps is how many instructions have been executed to get here.
	Steps int64
	// Ended is set after the last instruction, and Failure too if that one failed.
	Ended   bool
	Failure error

	tape        *host.Tape
	maxSteps    int64
	checkpoints []checkpoint // the one at index i was made after i intervals
	interval    int64
}

type checkpoint struct {
	process Process
	bytes   int
}

// NewSession stops before the first instruction. A maxSteps of 0 is no limit.
func NewSession(target Target, listing []Row, tape *host.Tape, options Options, maxSteps int64) *Session {
	s := &Session{
		Process: target.Start(tape, options), Listing: listing, Classes: target.Classes(),
		Breakpoints: map[int]bool{}, tape: tape, maxSteps: maxSteps, interval: firstInterval,
	}
	s.save()
	return s
}

// Frames returns the innermost frames, at most limit of them.
func (s *Session) Frames(limit int) []Frame {
	frames := make([]Frame, min(limit, s.Where().Depth))
	for number := range frames {
		frames[number] = s.Frame(number)
	}
	return frames
}

// Frame shows the variables as the source has them: with the contents of each cell
// in its place, and without the compiler's temporaries.
func (s *Session) Frame(number int) Frame {
	frame := s.Process.Frame(number)
	var shown []Slot
	for _, slot := range slices.Concat(frame.Variables, s.cellsOfThis(frame.Variables)) {
		name, isCell := strings.CutSuffix(slot.Name, CellSuffix)
		if cell, exists := s.cell(slot); exists {
			slot.Name, slot.Value, slot.Target = name, cell.Value, cell.Target
			shown = append(slices.DeleteFunc(shown, func(earlier Slot) bool { return earlier.Name == name }), slot)
		} else if !isCell && !strings.HasPrefix(name, "$") {
			shown = append(shown, slot)
		}
	}
	frame.Variables = shown
	return frame
}

// Regions returns none unless the process is a Memory.
func (s *Session) Regions() []Region {
	if memory, hasCells := s.Process.(Memory); hasCells {
		return memory.Regions()
	}
	return nil
}

// Screen returns nil unless the process is a Display.
func (s *Session) Screen() []byte {
	if display, hasScreen := s.Process.(Display); hasScreen {
		return display.Screen()
	}
	return nil
}

func holdsCell(slot Slot) bool { return strings.HasPrefix(slot.Value, CellClass+"@") }

func (s *Session) cell(reference Slot) (Slot, bool) {
	if !holdsCell(reference) {
		return Slot{}, false
	}
	object, _ := s.Object(reference.Target, 1)
	if len(object.Slots) == 0 {
		return Slot{}, false
	}
	return object.Slots[0], true
}

func (s *Session) cellsOfThis(variables []Slot) []Slot {
	const maxCells = 64
	if len(variables) == 0 || variables[0].Name != "this" {
		return nil
	}
	this, _ := s.Object(variables[0].Target, maxCells)
	return slices.DeleteFunc(this.Slots, func(field Slot) bool { return !holdsCell(field) })
}

// Output returns what the program has printed up to this point.
func (s *Session) Output() []byte { return s.tape.Output[:s.Written()] }

// Place returns where a row comes from, or no line if there is no such row.
func (s *Session) Place(row int) Place {
	if row < 0 || row >= len(s.Listing) {
		return Place{}
	}
	return Place{s.Listing[row].File, s.Listing[row].Line}
}

func (s *Session) save() {
	copied, bytes := s.Clone()
	s.checkpoints = append(s.checkpoints, checkpoint{copied, bytes})
	for _, saved := range s.checkpoints[:len(s.checkpoints)-1] {
		bytes += saved.bytes
	}
	if len(s.checkpoints) > maxCheckpoints || bytes > maxCheckpointBytes {
		var kept []checkpoint
		for pair := range slices.Chunk(s.checkpoints, 2) {
			kept = append(kept, pair[0])
		}
		s.checkpoints, s.interval = kept, 2*s.interval
	}
}

func (s *Session) advance() {
	s.Changes = nil
	if s.Steps++; s.maxSteps > 0 && s.Steps > s.maxSteps {
		s.Ended, s.Failure = true, &host.Failure{Message: "the limit on steps was reached", Stopped: true}
		return
	}
	s.Ended, s.Failure = s.Step()
	if s.Ended = s.Ended || s.Failure != nil; !s.Ended && s.Steps == int64(len(s.checkpoints))*s.interval {
		s.save()
	}
}

// rewind goes back to the last checkpoint that is not after step.
func (s *Session) rewind(step int64) {
	index := min(step/s.interval, int64(len(s.checkpoints)-1))
	s.Process, _ = s.checkpoints[index].process.Clone()
	s.Steps, s.Ended, s.Failure, s.Changes = index*s.interval, false, nil, nil
}

// Seek goes to the point after so many instructions, or as near as the run and ctx allow.
func (s *Session) Seek(ctx context.Context, step int64) {
	if step = max(step, 0); step < s.Steps || step/s.interval > s.Steps/s.interval && int64(len(s.checkpoints)-1) > s.Steps/s.interval {
		s.rewind(step)
	}
	for s.Steps < step && s.mayGoOn(ctx) {
		s.advance()
	}
}

func (s *Session) mayGoOn(ctx context.Context) bool {
	const betweenPolls = 1024
	return !s.Ended && (s.Steps%betweenPolls > 0 || !s.isInterrupted(ctx))
}

func (s *Session) isInterrupted(ctx context.Context) bool {
	if s.Poll != nil {
		s.Poll()
	}
	return ctx.Err() != nil
}
