package dism

import (
	"fmt"
	"strconv"

	"fool/internal/ir"
	"fool/internal/layout"
	"fool/internal/source"
)

// Offsets from FP.
const (
	returnAddress = 0
	thisOffset    = -1
	// The static class and the static method lie between.
	firstArgument = -4
)

func (g *generator) label(method *ir.Function) string {
	return fmt.Sprintf("#class%dmethod%d", g.classes[method.Owner], g.methods[method])
}

func (g *generator) call(call *ir.Call) {
	back := g.newLabel()
	g.pushConstant(back)
	g.expression(call.Args[0])
	g.checkTopIsObject()
	g.pushConstant(strconv.Itoa(g.classes[call.Function.Owner]))
	g.pushConstant(strconv.Itoa(g.methods[call.Function]))
	for _, arg := range call.Args[1:] {
		g.expression(arg)
	}
	g.emit("mov 1 %d ; the number of arguments", len(call.Args)-1)
	g.emit("jmp 0 #VTABLE")
	g.place(back)
}

func (g *generator) method(method *ir.Function) {
	g.out.BetweenCalls(method.At)
	g.placeNamed(g.label(method), method.Owner.Name+"."+method.Name)
	g.offsets[method.Params[0]] = thisOffset
	for i, param := range method.Params[1:] {
		g.offsets[param] = firstArgument - i
	}
	firstLocal := firstArgument - len(method.Params[1:])
	savedFP := firstLocal - len(method.Locals)
	g.pushLocals(method.Locals, firstLocal)
	g.push(fp)
	g.emit("mov 1 %d", 1-savedFP)
	g.emit("add %d %d 1 ; the new FP", fp, sp)

	g.out.From(method.At)
	g.statement(method.Body)

	g.peek(1)
	g.emit("lod 2 %d %d ; the return address", fp, returnAddress)
	g.emit("str %d %d 1 ; the result replaces the frame", fp, returnAddress)
	g.emit("mov 1 1")
	g.emit("sub %d %d 1", sp, fp)
	g.emit("lod %d %[1]d %d ; the caller's FP", fp, savedFP)
	g.out.BetweenCalls(method.At)
	g.emit("jmp 2 0")
}

// dispatchTable goes by static class, then static method, then dynamic class.
func (g *generator) dispatchTable() {
	g.out.From(source.Nowhere.Start)
	g.placeNamed("#VTABLE", "R1 holds the number of arguments")
	g.emit("add 1 %d 1", sp)
	g.emit("lod 2 1 2 ; the static class")
	g.emit("lod 3 1 1 ; the static method")
	g.emit("lod 4 1 3")
	g.emit("lod 4 4 0 ; the dynamic class")
	tables := map[*ir.Class][]*ir.Function{}
	for _, class := range g.program.Classes {
		tables[class] = g.layout.Table(class)
		if len(class.Methods) > 0 {
			g.jumpIfEqual(2, g.classes[class], "#class"+strconv.Itoa(g.classes[class]), class.Name)
		}
	}
	g.emit("hlt 0 ; never reached")
	for _, class := range g.program.Classes {
		if len(class.Methods) > 0 {
			g.placeNamed("#class"+strconv.Itoa(g.classes[class]), "calls of the methods of "+class.Name)
		}
		for _, method := range class.Methods {
			g.jumpIfEqual(3, g.methods[method], g.label(method)+"rows", method.Name)
		}
		for _, method := range class.Methods {
			g.place(g.label(method) + "rows")
			for _, receiver := range g.descendants[class] {
				g.jumpIfEqual(4, g.classes[receiver], g.label(tables[receiver][g.layout.Slot(method)]), "on a "+receiver.Name)
			}
		}
	}
}

func (g *generator) jumpIfEqual(register, value int, target, comment string) {
	g.emit("mov 1 %d", value)
	g.emit("beq %d 1 %s ; %s", register, target, comment)
}

// findDescendants gives, for each class, that class and all that inherit from it.
func findDescendants(classes []*layout.Class) map[*ir.Class][]*ir.Class {
	found := map[*ir.Class][]*ir.Class{}
	for _, class := range classes {
		for ancestor := class.Class; ancestor != nil; ancestor = ancestor.Parent {
			found[ancestor] = append(found[ancestor], class.Class)
		}
	}
	return found
}
