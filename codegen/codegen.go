// Package codegen turns a checked IR program into SVM code.
//
// It works in two steps. First it declares every class, global and function,
// which fixes their names and the dispatch tables. Then it walks each body:
// an expression leaves its value on the operand stack, a statement leaves the
// stack as it found it, and a condition becomes jumps. It cannot fail, because
// the front end has reported every error.
package codegen

import (
	"strconv"

	"fool/internal/bytecode"
	"fool/internal/ir"
	"fool/internal/layout"
	"fool/internal/source"
)

// Generate compiles a program to a module.
func Generate(program *ir.Program) *bytecode.Module { return generate(program, func(*ir.Function) {}) }

// Consume is Generate for a program that is needed no more. It lets go of each body
// once that has become code, so that the two are never both in memory.
func Consume(program *ir.Program) *bytecode.Module {
	return generate(program, func(function *ir.Function) { function.Body, function.Locals = nil, nil })
}

func generate(program *ir.Program, done func(*ir.Function)) *bytecode.Module {
	g := &generator{
		file:      program.File,
		module:    &bytecode.Module{SourceName: program.File.ShortName()},
		classes:   make(map[*ir.Class]*bytecode.Class, len(program.Classes)),
		functions: make(map[*ir.Function]*bytecode.Function, len(program.Functions)),
		fields:    map[*ir.Field]int64{},
		globals:   make(map[*ir.Global]int64, len(program.Globals)),
	}
	classes := layout.Of(program).Classes
	g.declareClasses(classes)
	g.declareFunctions(program.Functions)
	g.declareGlobals(program.Globals)
	for _, class := range classes {
		g.fillClass(class)
	}
	for _, function := range program.Functions {
		g.generateBody(function)
		done(function)
	}
	g.module.Entry = g.functions[program.Entry]
	return g.module
}

// generator maps each declaration of the IR to its counterpart in the module.
type generator struct {
	file      *source.File
	module    *bytecode.Module
	classes   map[*ir.Class]*bytecode.Class
	functions map[*ir.Function]*bytecode.Function
	fields    map[*ir.Field]int64
	globals   map[*ir.Global]int64
	// draft is where each function's code grows, so that the module gets a copy with no room to spare.
	draft []bytecode.Instruction
}

// namer keeps the names of one name space apart: overloads and variables of
// different blocks become name, name#2, name#3.
type namer map[string]int

func (n namer) unique(name string) string {
	n[name]++
	if n[name] == 1 {
		return name
	}
	return name + "#" + strconv.Itoa(n[name])
}

func (g *generator) declareClasses(classes []*layout.Class) {
	names := make(namer, len(classes))
	for _, class := range classes {
		if _, reserved := bytecode.KindNamed(class.Name, bytecode.LatestFormat); reserved {
			names.unique(class.Name)
		}
		g.classes[class.Class] = g.module.AddClass(&bytecode.Class{Name: names.unique(class.Name)})
	}
}

func (g *generator) declareFunctions(functions []*ir.Function) {
	names := make(namer, len(functions))
	for _, function := range functions {
		span := source.Span{Start: function.At, End: function.At}
		declared := g.module.AddFunction(names.unique(ir.QualifiedName(function.Owner, function.Name)), span)
		if file := g.file.At(function.At); file != g.file && !function.IsBuiltIn {
			declared.SourceName, declared.SourceIndex = file.ShortName(), file.Index
		}
		g.functions[function] = declared
	}
}

func (g *generator) declareGlobals(globals []*ir.Global) {
	names := make(namer, len(globals))
	g.module.Globals = make([]bytecode.Variable, 0, len(globals))
	for index, global := range globals {
		g.globals[global] = int64(index)
		g.module.Globals = append(g.module.Globals, g.variable(names.unique(ir.QualifiedName(global.Owner, global.Name)), global.Type))
	}
}

func (g *generator) fillClass(from *layout.Class) {
	class := g.classes[from.Class]
	class.IsInterface = from.IsInterface
	class.Parent = g.classes[from.Parent]
	for _, implemented := range from.Interfaces {
		class.Interfaces = append(class.Interfaces, g.classes[implemented])
	}
	names := namer{}
	for _, field := range from.Fields {
		g.fields[field] = g.module.AddField(class, g.variable(names.unique(field.Name), field.Type))
	}
	class.Methods = g.slots(from.Changes)
	class.Bindings = g.slots(from.Bound)
}

func (g *generator) slots(from []layout.Slot) []bytecode.Slot {
	slots := make([]bytecode.Slot, len(from))
	for i, slot := range from {
		function := g.functions[slot.Function]
		slots[i] = bytecode.Slot{Number: slot.Number, Function: function, Span: function.Span}
	}
	return slots
}

var kinds = [...]bytecode.Kind{
	ir.KindVoid: bytecode.Void, ir.KindInt: bytecode.Int, ir.KindLong: bytecode.Long, ir.KindNat: bytecode.Long,
	ir.KindBool: bytecode.Bool, ir.KindChar: bytecode.Char, ir.KindByte: bytecode.Byte, ir.KindShort: bytecode.Short,
	ir.KindDynamic: bytecode.Dynamic, ir.KindString: bytecode.String,
	ir.KindObject: bytecode.Object, ir.KindNull: bytecode.Object,
}

func (g *generator) machineType(t ir.Type) bytecode.Type {
	if t == ir.Byte || t == ir.Short { // only their arrays need types of their own, and with those a later format
		t = ir.Int
	}
	return bytecode.Type{Kind: kinds[t.Kind], Dimensions: t.Dimensions, Class: g.classes[t.Class]}
}

func (g *generator) variable(name string, t ir.Type) bytecode.Variable {
	return bytecode.Variable{Name: name, Type: g.machineType(t)}
}
