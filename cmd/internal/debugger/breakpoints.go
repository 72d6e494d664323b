package debugger

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fool/internal/diag"
	"fool/internal/inspect"
	"fool/visitor/query"
)

// breakpoint is a place to stop at, or else a value to watch.
type breakpoint struct {
	query.Breakpoint
	watched *query.Query
	watch   inspect.Watch
}

func (d *Debugger) addBreakpoint(argument string) error {
	place, condition, hasCondition := strings.Cut(" "+argument+" ", " if ")
	rows, err := d.rowsAt(strings.TrimSpace(place))
	added := breakpoint{Breakpoint: query.Breakpoint{Rows: rows}}
	if err == nil && hasCondition {
		added.Condition, err = query.Parse(strings.TrimSpace(condition))
	}
	if err == nil {
		d.printf("Breakpoint %d at %s", d.add(added), d.describeBreakpoint(added))
	}
	return err
}

func (d *Debugger) add(b breakpoint) int {
	d.numbered++
	b.Number = d.numbered
	d.setBreakpoints(append(d.breakpoints, b))
	return b.Number
}

// addWatch ties a value that needs the selected call to calls of that function at that depth.
func (d *Debugger) addWatch(text string) error {
	watched, now, missing := d.evaluate(text)
	if watched == nil {
		return missing
	}
	s := d.session
	frame, _ := d.frame()
	depth := s.Where().Depth - d.selected
	needsFrame := missing != nil || !d.isSeenWithoutFrame(watched, now)
	watch := func() (string, bool) {
		number := query.NoFrame
		if needsFrame {
			if number = s.Where().Depth - depth; number < 0 || s.Process.Frame(number).Function != frame.Function {
				return "", false
			}
		}
		value, err := watched.Evaluate(s, number)
		if err != nil && missing != nil { // so that its first value is a change
			return "no value", true
		}
		return value.Value, err == nil
	}
	if number := d.add(breakpoint{watched: watched, watch: watch}); missing != nil {
		d.printf("Watchpoint %d: %s has no value yet: %v", number, text, missing)
	} else {
		d.printf("Watchpoint %d: %s = %s", number, text, now.Value)
	}
	return nil
}

func (d *Debugger) isSeenWithoutFrame(watched *query.Query, now inspect.Slot) bool {
	outside, err := watched.Evaluate(d.session, query.NoFrame)
	return err == nil && outside == now
}

func (d *Debugger) setCondition(argument string) error {
	word, text, _ := strings.Cut(argument, " ")
	at := slices.IndexFunc(d.breakpoints, func(b breakpoint) bool { return strconv.Itoa(b.Number) == word && b.watched == nil })
	if at < 0 {
		return errors.New("condition takes the number of a breakpoint, and then what must hold there")
	}
	var condition *query.Query
	if text = strings.TrimSpace(text); text != "" {
		var err error
		if condition, err = query.Parse(text); err != nil {
			return err
		}
	}
	d.breakpoints[at].Condition = condition
	d.printf("Breakpoint %s at %s", word, d.describeBreakpoint(d.breakpoints[at]))
	return nil
}

func (d *Debugger) setBreakpoints(breakpoints []breakpoint) {
	s := d.session
	d.breakpoints, d.places, d.watches, s.Watches = breakpoints, nil, nil, nil
	for i, b := range breakpoints {
		if b.watch != nil {
			d.watches, s.Watches = append(d.watches, b), append(s.Watches, b.watch)
		} else {
			d.places = append(d.places, &breakpoints[i].Breakpoint)
		}
	}
	d.places.Arm(s)
}

func (d *Debugger) deleteBreakpoint(argument string) error {
	number, err := numberIn(argument, 0)
	if err != nil {
		return err
	}
	before := len(d.breakpoints)
	d.setBreakpoints(slices.DeleteFunc(d.breakpoints, func(b breakpoint) bool { return argument == "" || b.Number == number }))
	if argument != "" && len(d.breakpoints) == before {
		return fmt.Errorf("there is no breakpoint %d", number)
	}
	return nil
}

func (d *Debugger) listBreakpoints(string) error {
	for _, b := range d.breakpoints {
		d.printf("%d  %s", b.Number, d.describeBreakpoint(b))
	}
	if len(d.breakpoints) == 0 {
		d.printf("No breakpoints.")
	}
	return nil
}

func (d *Debugger) describeBreakpoint(b breakpoint) string {
	if b.watched != nil {
		return "watch " + b.watched.Text
	}
	place := d.describe(b.Rows[0])
	if d.session.Listing[b.Rows[0]].Function == "" {
		place = strings.TrimSuffix(strings.TrimPrefix(place, "("), ")")
	}
	if b.Condition != nil {
		return place + " if " + b.Condition.Text
	}
	return place
}

// rowsAt reads a line, a label or a method. Nothing means here.
func (d *Debugger) rowsAt(text string) ([]int, error) {
	if rows := d.session.RowsNamed(text); len(rows) > 0 { // a label of a .vm file may hold a colon
		return rows, nil
	}
	file, place, err := d.cutFile(text)
	if err != nil {
		return nil, err
	}
	rows := d.session.RowsNamed(place)
	if line, err := strconv.Atoi(place); err == nil && line > 0 {
		rows = d.session.RowsOfLine(inspect.Place{File: file, Line: line})
	} else if here := d.session.Where().Row; place == "" && here >= 0 {
		rows = []int{here}
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("there is no code at %q%s", place, diag.DidYouMean(place, d.placeNames))
	}
	return rows, nil
}

// cutFile reads the "Box.java:" before a place, if there is any. Otherwise the file is that of the selected call.
func (d *Debugger) cutFile(text string) (file int, place string, err error) {
	colon := strings.LastIndex(text, ":")
	if frame, _ := d.frame(); colon < 0 || len(d.files) == 1 {
		return d.session.Place(frame.Row).File, text[colon+1:], nil
	}
	var names []string
	for i, file := range d.files {
		path := "/" + filepath.ToSlash(file.Name)
		if name := "/" + filepath.ToSlash(text[:colon]); strings.HasSuffix(path, name) || strings.HasSuffix(strings.TrimSuffix(path, filepath.Ext(path)), name) {
			return i, text[colon+1:], nil
		}
		names = append(names, file.ShortName())
	}
	return 0, "", fmt.Errorf("the program has no file %q%s", text[:colon], diag.DidYouMean(text[:colon], slices.Values(names)))
}

func (d *Debugger) placeNames(yield func(string) bool) {
	for i, row := range d.session.Listing {
		names := row.Labels
		if inspect.StartsFunction(d.session.Listing, i) {
			names = slices.Concat(names, []string{row.Function, row.Function[strings.LastIndex(row.Function, ".")+1:]})
		}
		for _, name := range names {
			if !yield(name) {
				return
			}
		}
	}
}
