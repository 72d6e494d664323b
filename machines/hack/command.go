// Package hack runs the .vm language of nand2tetris, with the operating system built in.
//
// The RAM is the real one, pointers, stack, heap and screen included, so programs
// may peek and poke as on the course's emulator. Link decodes the commands once
// into instructions that need no lookup of a name or a segment.
package hack

import (
	"bufio"
	"fmt"
	"io"

	"fool/internal/diag"
	"fool/internal/source"
)

// Command is one line of a .vm file.
type Command struct {
	Op     string // as it is written, such as "push" or "if-goto"
	Name   string // the segment, label or function, if the command has one
	Number int
	Span   source.Span // in the file that it came from, .vm or .jack
}

// String returns the command as it is written.
func (c Command) String() string {
	switch c.Op {
	case "push", "pop", "function", "call":
		return fmt.Sprint(c.Op, " ", c.Name, " ", c.Number)
	case "label", "goto", "if-goto":
		return c.Op + " " + c.Name
	default:
		return c.Op
	}
}

// File is the code of one class.
type File struct {
	Class    string
	List     *diag.List // of the file that it came from
	Commands []Command
	Symbols  []Symbol // if it was compiled from Jack
}

// Symbol is where the compiler put a variable.
type Symbol struct {
	Scope, Name, Type, Segment string
	Index                      int
}

// Write writes the file's .vm text.
func (f *File) Write(w io.Writer) error {
	out := bufio.NewWriter(w)
	for _, command := range f.Commands {
		fmt.Fprintln(out, command)
	}
	return out.Flush()
}

// The map of the RAM.
const (
	sp = iota
	lcl
	arg
	this
	that
	tempBase

	staticBase = 16
	stackBase  = 256
	heapBase   = 2048
	screenBase = 16384
	keyboard   = 24576
)
