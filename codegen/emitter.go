package codegen

import (
	"slices"
	"strconv"

	"fool/internal/bytecode"
	"fool/internal/ir"
	"fool/internal/source"
)

// emitter writes the code of one function.
type emitter struct {
	*generator
	out       *bytecode.Function
	names     namer
	variables map[*ir.Local]int64
	spare     map[ir.Type][]int64 // temporaries that are free for reuse
	exits     map[ir.Stmt]exits   // of the enclosing loops and switches
	labels    int
	isBuiltIn bool
	at        source.Offset // the statement, or the part of it, being compiled
	position  source.Position
	// reachable is false after a jump or return, until a label that is jumped to.
	// Nothing is emitted meanwhile.
	reachable bool
}

// exits are where break and continue go.
type exits struct{ end, next *bytecode.Label }

// longestDraft is the most instructions that are copied. A longer function keeps the draft, so as not to be in memory twice.
const longestDraft = 1 << 12

func (g *generator) generateBody(function *ir.Function) {
	e := &emitter{
		generator: g, out: g.functions[function], reachable: true, isBuiltIn: function.IsBuiltIn, names: namer{},
		variables: make(map[*ir.Local]int64, len(function.Params)+len(function.Locals)),
		spare:     map[ir.Type][]int64{}, exits: map[ir.Stmt]exits{},
	}
	e.out.ParamCount, e.out.Reversed = len(function.Params), function.Reversed
	e.out.Result = g.machineType(function.Result)
	e.out.Variables = make([]bytecode.Variable, 0, len(function.Params)+len(function.Locals))
	for _, locals := range [][]*ir.Local{function.Params, function.Locals} {
		for _, local := range locals {
			e.variables[local] = e.declare(local.Name, local.Type)
		}
	}
	e.out.Code = g.draft[:0]
	e.body(function)
	if g.draft = nil; len(e.out.Code) <= longestDraft {
		g.draft, e.out.Code = e.out.Code, slices.Clone(e.out.Code)
	}
}

func (e *emitter) body(function *ir.Function) {
	e.moveTo(function.At)
	if function.Body == nil {
		e.fail("the method is abstract")
		return
	}
	e.statement(function.Body)
	if function.Result == ir.Void {
		e.emit(bytecode.Return, 0)
	} else {
		// Front ends rule this out, but by rules that may see more than reachable does.
		e.fail("the function ended without a result")
	}
}

func (e *emitter) fail(message string) {
	if e.reachable {
		e.emit(bytecode.Fail, e.module.Strings.Index(message))
	}
}

func (e *emitter) declare(name string, t ir.Type) int64 {
	e.out.Variables = append(e.out.Variables, e.variable(e.names.unique(name), t))
	return int64(len(e.out.Variables) - 1)
}

// borrow returns a temporary variable, which giveBack frees for the next use.
func (e *emitter) borrow(t ir.Type) int64 {
	if spare := e.spare[t]; len(spare) > 0 {
		e.spare[t] = spare[:len(spare)-1]
		return spare[len(spare)-1]
	}
	return e.declare("$temp", t)
}

func (e *emitter) giveBack(t ir.Type, variable int64) { e.spare[t] = append(e.spare[t], variable) }

// moveTo sets the source position of the instructions that follow.
func (e *emitter) moveTo(at source.Offset) { e.at, e.position = at, e.file.Position(at) }

func (e *emitter) instruction(op bytecode.Op, operand int64) bytecode.Instruction {
	instruction := bytecode.Instruction{Op: op, Operand: operand, Line: int32(e.position.Line), Origin: e.at}
	if e.isBuiltIn {
		instruction.Line = 0
	} else if op.CanFail() {
		instruction.Column = int32(e.position.Column)
	}
	return instruction
}

func (e *emitter) add(instruction bytecode.Instruction) {
	if e.reachable {
		e.out.Emit(instruction)
		e.reachable = instruction.Op.FallsThrough()
	}
}

func (e *emitter) emit(op bytecode.Op, operand int64) { e.add(e.instruction(op, operand)) }

// emitAt emits an instruction that blames at if it fails.
func (e *emitter) emitAt(at source.Offset, op bytecode.Op, operand int64) {
	if op.CanFail() {
		e.moveTo(at)
	}
	e.emit(op, operand)
}

func (e *emitter) typeOperand(t ir.Type) int64 { return e.module.Types.Index(e.machineType(t)) }

func (e *emitter) elementOperand(array ir.Type) int64 {
	return e.module.Types.Index(e.machineType(array).Element())
}

// labelMaker returns a maker of labels such as List.add.else3. The labels of one
// construct share their number.
func (e *emitter) labelMaker() func(role string) *bytecode.Label {
	e.labels++
	number := strconv.Itoa(e.labels)
	return func(role string) *bytecode.Label {
		return &bytecode.Label{Name: e.out.Name + "." + role + number}
	}
}

func (e *emitter) jump(op bytecode.Op, target *bytecode.Label) {
	if e.reachable {
		e.out.EmitJump(e.instruction(op, 0), target)
		e.reachable = op.FallsThrough()
	}
}

// land places a label that only earlier code jumps to, if any does.
func (e *emitter) land(label *bytecode.Label) {
	if len(label.Waiting) > 0 {
		e.out.Place(label)
		e.reachable = true
	}
}
