package debugger

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"fool/internal/diag"
	"fool/internal/host"
	"fool/internal/inspect"
)

func (d *Debugger) describe(row int) string {
	if row < 0 {
		return "(built in)"
	}
	r := d.session.Listing[row]
	if r.Line == 0 {
		return r.Function + " (built in)"
	}
	return strings.TrimSpace(fmt.Sprintf("%s (%s:%d)", r.Function, d.files[r.File].Name, r.Line))
}

func (d *Debugger) restart(ctx context.Context, _ string) error {
	d.session.Seek(ctx, 0)
	if d.shown = 0; d.session.AtBreakpoint() {
		d.report(inspect.Continue, inspect.Location{})
		return nil
	}
	return moving(inspect.Continue)(d, ctx, "")
}

func moving(motion inspect.Motion) func(*Debugger, context.Context, string) error {
	return func(d *Debugger, ctx context.Context, argument string) error {
		count, err := numberIn(argument, 1)
		if err != nil {
			return err
		}
		return d.move(ctx, motion, count, func() { d.session.Move(ctx, motion) })
	}
}

func (d *Debugger) until(ctx context.Context, place string) error {
	if place == "" {
		return moving(inspect.Until)(d, ctx, "")
	}
	rows, err := d.rowsAt(place)
	if err != nil {
		return err
	}
	return d.move(ctx, inspect.Until, 1, func() { d.session.RunTo(ctx, rows) })
}

// move makes a motion so many times, unless something stops it, and shows where it has led.
func (d *Debugger) move(ctx context.Context, motion inspect.Motion, count int, once func()) error {
	s, from, steps := d.session, d.session.Where(), d.session.Steps
	for range count {
		before := s.Steps
		if once(); s.Steps == before || ctx.Err() != nil || s.AtBreakpoint() || s.Changes != nil {
			break
		}
	}
	switch d.repeat = string(motion); {
	case s.Steps == steps && s.Ended:
		return errors.New(`the run is over; "back" goes back into it, and "run" starts again`)
	case s.Steps == steps && count > 0:
		return errors.New("this is the start of the run")
	}
	if d.report(motion, from); ctx.Err() != nil {
		d.printf("Interrupted after %d instructions.", s.Steps)
	}
	return nil
}

// ShowOutput passes on what the program has printed since it was last called.
func (d *Debugger) ShowOutput() {
	output := d.session.Output()
	for line := range strings.Lines(string(output[min(d.shown, len(output)):])) {
		d.printf("%s", strings.TrimSuffix(line, "\n"))
	}
	d.shown = len(output)
}

func (d *Debugger) report(motion inspect.Motion, from inspect.Location) {
	s := d.session
	d.ShowOutput()
	d.selected = 0
	here := s.Where()
	for _, change := range s.Changes {
		watch := d.watches[change.Watch]
		d.printf("Watchpoint %d: %s", watch.Number, watch.watched.Text)
		d.printf("Old value = %s", change.Old)
		d.printf("New value = %s", change.New)
	}
	hit, untestable := d.places.Hit(s)
	switch failure, _ := errors.AsType[*host.Failure](s.Failure); {
	case failure != nil && failure.Status != 0:
		d.printf("The program exited with status %d.", failure.Status)
	case s.Failure != nil:
		d.printf("The program failed: %v", s.Failure)
	case s.Ended:
		d.printf("The program finished after %s.", diag.Count(int(s.Steps), "instruction"))
		return
	case untestable != nil:
		d.printf("Breakpoint %d, whose condition cannot be tested: %v", hit.Number, untestable)
	case hit != nil:
		d.printf("Breakpoint %d", hit.Number)
	}
	if here.WantsKeys && !from.WantsKeys {
		d.printf("The program watches the keyboard, and no key will come; --keys FILE presses some.")
	}
	if motion == inspect.Collect && here.Collections > from.Collections {
		d.showCollection(s.Heap())
	}
	byInstruction := motion == inspect.StepInstruction || motion == inspect.BackInstruction
	d.showPlace(here.Level != from.Level || hit != nil || s.Changes != nil || s.Ended || motion == inspect.Continue, byInstruction)
	if frames := s.Frames(1); motion == inspect.Finish && here.Depth < from.Depth && len(frames) > 0 && len(frames[0].Operands) > 0 {
		d.printf("Top of the stack: %s", frames[0].Operands[len(frames[0].Operands)-1].Value)
	}
}
