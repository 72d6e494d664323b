package dap

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/google/go-dap"

	"fool/internal/inspect"
	"fool/visitor/query"
)

// breakpoints are kept as the editor has asked for them, since a restart may move their rows.
type breakpoints struct {
	wishes   []*wish
	armed    query.Breakpoints
	numbered int
}

// group is the breakpoints that one request replaces.
type group struct {
	reason string // as the protocol names a stop at one
	path   string // of those on lines
}

type wish struct {
	query.Breakpoint
	group     group
	condition string
	findRows  func() ([]int, error) // in the program as it is now
}

func (b *breakpoints) reasonOf(hit *query.Breakpoint) string {
	return b.wishes[slices.Index(b.armed, hit)].group.reason
}

// placed is a dap.Breakpoint whose line is sent even if it is 0, which some editors count from.
type placed struct {
	dap.Breakpoint
	Line *int `json:"line,omitempty"`
}

type placedList struct {
	Breakpoints []placed `json:"breakpoints"`
}

func (a *adapter) setLineBreakpoints(arguments dap.SetBreakpointsArguments) (placedList, error) {
	path := localPath(arguments.Source.Path)
	var wishes []*wish
	for _, asked := range arguments.Breakpoints {
		wishes = append(wishes, &wish{condition: asked.Condition, findRows: func() ([]int, error) {
			file := a.program.fileAt(path)
			if file < 0 {
				return nil, errors.New("this file is not a part of the program")
			}
			rows := a.debugged.RowsOfLine(inspect.Place{File: file, Line: max(a.dialect.ownLine(asked.Line), 1)})
			return rowsOr(rows, errors.New("there is no code on this line or after it"))
		}})
	}
	return a.replaceBreakpoints(group{"breakpoint", path}, wishes), nil
}

func (a *adapter) setFunctionBreakpoints(arguments dap.SetFunctionBreakpointsArguments) (placedList, error) {
	var wishes []*wish
	for _, asked := range arguments.Breakpoints {
		wishes = append(wishes, &wish{condition: asked.Condition, findRows: func() ([]int, error) {
			return rowsOr(a.debugged.RowsNamed(strings.TrimSpace(asked.Name)), fmt.Errorf("there is no function or label %q", asked.Name))
		}})
	}
	return a.replaceBreakpoints(group{reason: "function breakpoint"}, wishes), nil
}

func (a *adapter) setInstructionBreakpoints(arguments dap.SetInstructionBreakpointsArguments) (placedList, error) {
	var wishes []*wish
	for _, asked := range arguments.Breakpoints {
		wishes = append(wishes, &wish{condition: asked.Condition, findRows: func() ([]int, error) {
			row, err := rowAt(asked.InstructionReference)
			if row += asked.Offset; err != nil || !a.debugged.hasRow(row) {
				return nil, errors.New("there is no instruction at this address")
			}
			return []int{row}, nil
		}})
	}
	return a.replaceBreakpoints(group{reason: "instruction breakpoint"}, wishes), nil
}

func rowsOr(rows []int, otherwise error) ([]int, error) {
	if len(rows) == 0 {
		return nil, otherwise
	}
	return rows, nil
}

func (a *adapter) replaceBreakpoints(replaced group, wishes []*wish) placedList {
	all, list := &a.breakpoints, placedList{[]placed{}}
	all.wishes = append(slices.DeleteFunc(all.wishes, func(w *wish) bool { return w.group == replaced }), wishes...)
	for _, w := range wishes {
		all.numbered++
		w.Number, w.group = all.numbered, replaced
		list.Breakpoints = append(list.Breakpoints, a.place(w))
	}
	a.armBreakpoints()
	return list
}

// placeBreakpointsAgain is for a program that has just been compiled.
func (a *adapter) placeBreakpointsAgain() {
	type change struct {
		Reason     string `json:"reason"`
		Breakpoint placed `json:"breakpoint"`
	}
	for _, w := range a.breakpoints.wishes {
		emit(a.wire, "breakpoint", change{"changed", a.place(w)})
	}
	a.armBreakpoints()
}

func (a *adapter) armBreakpoints() {
	all := &a.breakpoints
	all.armed = nil
	for _, w := range all.wishes {
		all.armed = append(all.armed, &w.Breakpoint)
	}
	if a.debugged != nil {
		all.armed.Arm(a.debugged.Session)
	}
}

// place gives a breakpoint its rows, and says where it has gone or why it has none.
func (a *adapter) place(w *wish) placed {
	result := placed{Breakpoint: dap.Breakpoint{Id: w.Number}}
	if err := a.resolve(w); err != nil {
		result.Message = err.Error()
		return result
	}
	result.Verified, result.InstructionReference = true, addressOf(w.Rows[0])
	result.Source, result.Line = a.origin(w.Rows[0])
	return result
}

func (a *adapter) resolve(w *wish) (err error) {
	if w.Rows = nil; a.debugged == nil {
		return errNoProgram
	}
	if strings.TrimSpace(w.condition) != "" {
		if w.Condition, err = query.Parse(w.condition); err != nil {
			return fmt.Errorf("the condition cannot be read: %w", err)
		}
	}
	w.Rows, err = w.findRows()
	return err
}
