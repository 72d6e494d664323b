// Package dism compiles the IR of a DJ program to DISM, by the conventions of the
// course, so that a student can hold the output beside their own compiler's.
//
// The stack grows down from the top of memory and the heap up from the bottom.
// Each expression pushes exactly one word. docs/dj.md draws the frames and objects.
package dism

import (
	"fmt"
	"io"
	"strconv"

	"fool/internal/ir"
	"fool/internal/layout"
	"fool/internal/source"
	machine "fool/machines/dism"
)

// The registers. R1 to R4 are scratch.
const (
	zero = 0
	hp   = 5
	sp   = 6
	fp   = 7

	lastAddress = 65535
)

type generator struct {
	out     *source.Trail
	program *ir.Program
	layout  *layout.Layout
	classes map[*ir.Class]int    // Object is nil, and number 0
	methods map[*ir.Function]int // within the class that declares them
	statics map[*ir.Global]int   // their addresses
	offsets map[*ir.Local]int    // from FP
	labels  int
	line    int

	descendants map[*ir.Class][]*ir.Class
}

// Write writes the assembly of a program that has not been optimised.
func Write(w io.Writer, program *ir.Program) error {
	g := &generator{
		out: source.TrailOf(w), program: program, layout: layout.Of(program),
		classes: map[*ir.Class]int{}, methods: map[*ir.Function]int{}, statics: map[*ir.Global]int{}, offsets: map[*ir.Local]int{},
	}
	g.descendants = findDescendants(g.layout.Classes)
	for i, class := range program.Classes {
		g.classes[class] = i + 1
		for number, method := range class.Methods {
			g.methods[method] = number
		}
	}
	for i, global := range program.Globals {
		g.statics[global] = i + 1 // address 0 is null
	}
	g.main(program.Entry)
	for _, class := range program.Classes {
		for _, method := range class.Methods {
			g.method(method)
		}
	}
	g.dispatchTable()
	return g.out.Flush()
}

func (g *generator) emit(format string, args ...any) { fmt.Fprintf(g.out, "    "+format+"\n", args...) }

func (g *generator) newLabel() string {
	g.labels++
	return "#" + strconv.Itoa(g.labels)
}

// place puts a label on a no-op, since an instruction can carry only one.
func (g *generator) place(label string) { fmt.Fprintf(g.out, "%s: mov 0 0\n", label) }

func (g *generator) placeNamed(label, comment string) {
	fmt.Fprintf(g.out, "\n%s: mov 0 0 ; %s\n", label, comment)
}

// showLine quotes the source line of at, unless it was the last one quoted.
func (g *generator) showLine(at source.Offset) {
	g.out.From(at)
	if line := g.program.File.Position(at).Line; line != g.line {
		g.line = line
		g.emit("mov 0 0 ; line %d: %s", line, g.program.File.Excerpt(line))
	}
}

// haltUnless stops the machine with a code if a branch instruction, given without its target, is not taken.
func (g *generator) haltUnless(branch string, code int, reason string) {
	fine := g.newLabel()
	g.emit("%s %s", branch, fine)
	g.emit("mov 1 %d ; %s", code, reason)
	g.emit("hlt 1")
	g.place(fine)
}

func (g *generator) push(register int) {
	g.emit("str %d 0 %d", sp, register)
	g.emit("mov 4 1")
	g.emit("sub %d %[1]d 4", sp)
	g.haltUnless(fmt.Sprintf("blt %d %d", hp, sp), machine.HaltStackFull, "the stack has met the heap")
}

func (g *generator) pushConstant(constant string) {
	g.emit("mov 1 %s", constant)
	g.push(1)
}

func (g *generator) peek(register int) { g.emit("lod %d %d 1", register, sp) }

func (g *generator) replaceTop(register int) { g.emit("str %d 1 %d", sp, register) }

func (g *generator) drop() {
	g.emit("mov 4 1")
	g.emit("add %d %[1]d 4", sp)
}

func (g *generator) pop(register int) {
	g.peek(register)
	g.drop()
}

func (g *generator) pushLocals(locals []*ir.Local, firstOffset int) {
	for i, local := range locals {
		g.offsets[local] = firstOffset - i
		g.push(zero)
	}
}

func (g *generator) main(entry *ir.Function) {
	g.out.From(entry.At)
	g.emit("mov %d %d ; FP", fp, lastAddress)
	g.emit("mov %d %d ; SP", sp, lastAddress)
	g.emit("mov %d %d ; HP, above the static fields", hp, len(g.statics)+1)
	g.pushLocals(entry.Locals, 0)
	g.statement(entry.Body)
	g.emit("hlt 0")
}
