package dap

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/google/go-dap"

	"fool/internal/inspect"
)

// The most that one response holds.
const (
	maxFrames       = 1000
	maxInstructions = 10_000
)

// addressOf gives the editor a row of the listing as an address. Some machines' own start again in each function.
func addressOf(row int) string { return fmt.Sprintf("0x%x", row) }

// noAddress marks the filling before the first instruction and after the last.
const noAddress = "-1"

func rowAt(address string) (int, error) {
	row, err := strconv.ParseInt(address, 0, 32)
	if err != nil {
		return 0, fmt.Errorf("%q is not an address", address)
	}
	return int(row), nil
}

func (r *debuggedRun) hasRow(row int) bool { return 0 <= row && row < len(r.Listing) }

// origin returns the file and the line of a row as the editor writes them, or nil if it is built in.
func (a *adapter) origin(row int) (*dap.Source, *int) {
	at := a.debugged.Place(row)
	if at.Line == 0 {
		return nil, nil
	}
	return a.dialect.source(a.program.path(at.File)), new(a.dialect.editorsLine(at.Line))
}

func (a *adapter) threads(none) (dap.ThreadsResponseBody, error) {
	return dap.ThreadsResponseBody{Threads: []dap.Thread{{Id: threadID, Name: "program"}}}, nil
}

// stackTrace numbers the frames from 1, the innermost first.
func (a *adapter) stackTrace(arguments dap.StackTraceArguments) (dap.StackTraceResponseBody, error) {
	run := a.debugged
	trace := dap.StackTraceResponseBody{StackFrames: []dap.StackFrame{}, TotalFrames: run.Where().Depth}
	first, end := page(arguments.StartFrame, arguments.Levels, maxFrames, trace.TotalFrames)
	for number := first; number < end; number++ {
		frame := run.Frame(number)
		shown := dap.StackFrame{Id: number + 1, Name: cmp.Or(frame.Function, "program"), PresentationHint: "subtle"}
		if source, line := a.origin(frame.Row); source != nil {
			shown.Source, shown.Line, shown.Column, shown.PresentationHint = source, *line, a.dialect.firstColumn(), "normal"
		}
		if run.hasRow(frame.Row) {
			shown.InstructionPointerReference = addressOf(frame.Row)
		}
		trace.StackFrames = append(trace.StackFrames, shown)
	}
	return trace, nil
}

// page returns the bounds of the items that an editor asks for. A count of 0 is as many as the limit allows.
func page(start, count, limit, total int) (first, end int) {
	if count <= 0 || count > limit {
		count = limit
	}
	first = min(max(start, 0), total)
	return first, min(first+count, total)
}

// instruction is a dap.DisassembledInstruction whose line is sent even if it is 0.
type instruction struct {
	dap.DisassembledInstruction
	Line *int `json:"line,omitempty"`
}

type instructionList struct {
	Instructions []instruction `json:"instructions"`
}

// disassemble fills up what lies outside the code, because the protocol wants exactly as many as were asked for.
func (a *adapter) disassemble(arguments dap.DisassembleArguments) (instructionList, error) {
	first, err := rowAt(arguments.MemoryReference)
	if err != nil {
		return instructionList{}, err
	}
	if arguments.InstructionCount < 0 || arguments.InstructionCount > maxInstructions {
		return instructionList{}, fmt.Errorf("the number of instructions must be from 0 to %d", maxInstructions)
	}
	list := make([]instruction, arguments.InstructionCount)
	for i := range list {
		list[i] = a.instructionAt(first + arguments.Offset + arguments.InstructionOffset + i)
	}
	return instructionList{list}, nil
}

func (a *adapter) instructionAt(row int) (shown instruction) {
	if !a.debugged.hasRow(row) {
		shown.Address = noAddress
		return shown
	}
	r := a.debugged.Listing[row]
	var text strings.Builder
	fmt.Fprintf(&text, "%4d  ", r.Address)
	for _, label := range r.Labels {
		text.WriteString(label + ": ")
	}
	shown.Address, shown.Instruction = addressOf(row), text.String()+r.Text
	if inspect.StartsFunction(a.debugged.Listing, row) {
		shown.Symbol = r.Function
	}
	shown.Location, shown.Line = a.origin(row)
	return shown
}
