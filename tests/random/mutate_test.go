package random

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/source"
	"fool/svm"
	"fool/tests/engines"
)

// A compiler writes tidy code. Changing some of it at random, as far as the verifier allows, gives
// loops with several ways in, locals read before they are written, ints that stand for longs and bools,
// and objects that stand for interfaces which they lack.
func TestEnginesAgreeOnMutatedCode(t *testing.T) {
	eachProgram(t, func(t *testing.T, name, text string) {
		t.Helper()
		t.Parallel()
		unit := build(t, name+".java", text, driver.Options{})
		var seed [32]byte
		copy(seed[:], name)
		unit.Machine = mutate(unit.Module, rand.New(rand.NewChaCha8(seed))).Machine(nil)

		const maxSteps, maxHeap = 200_000, 1 << 20
		ways := []svm.Options{{MaxSteps: maxSteps, CountSteps: true}, {MaxSteps: maxSteps / 40, GCStress: true}}
		for i := 0; i < len(ways); i++ {
			options := ways[i]
			options.Engine, options.MaxHeap = svm.Step, maxHeap
			want := run(t, unit, options)
			if i == 0 && !strings.Contains(want.failure, "steps was reached") { // so it is safe to run without counting
				ways = append(ways, svm.Options{})
			}
			for engine, choice := range engines.Checked() {
				options.Engine = choice
				if got := run(t, unit, options); got != want {
					t.Errorf("with %+v, %s differs from the stepping loop:\n%s", options, engine, want.differences(got))
				}
			}
		}
	})
}

// mutate changes a module in place, and returns it loaded.
func mutate(module *bytecode.Module, random *rand.Rand) *svm.Program {
	load := func() *svm.Program { return svm.Load(module, diag.NewList(source.NewFile("", ""))) }
	for range 1 + random.IntN(60) {
		f := module.Functions[random.IntN(len(module.Functions))]
		if other := module.Functions[random.IntN(len(module.Functions))]; len(other.Code) > len(f.Code) {
			f = other
		}
		var undo func()
		if len(f.Variables) > 0 && random.IntN(8) == 0 {
			variable := &f.Variables[random.IntN(len(f.Variables))]
			undo = replace(&variable.Type, otherType(module, variable.Type, random))
		} else {
			instruction := &f.Code[random.IntN(len(f.Code))]
			undo = replace(instruction, otherInstruction(module, f, *instruction, random))
		}
		if load() == nil {
			undo()
		}
	}
	return load()
}

func replace[T bytecode.Type | bytecode.Instruction](place *T, with T) (undo func()) {
	before := *place
	*place = with
	return func() { *place = before }
}

func otherType(module *bytecode.Module, t bytecode.Type, random *rand.Rand) bytecode.Type {
	if t.IsNumber() {
		return bytecode.Type{Kind: bytecode.Int + bytecode.Kind(random.IntN(4))}
	}
	return module.Classes[random.IntN(len(module.Classes))].Type()
}

// otherInstruction changes the operation or the operand.
func otherInstruction(module *bytecode.Module, f *bytecode.Function, in bytecode.Instruction, random *rand.Rand) bytecode.Instruction {
	kind := in.Op.Operand()
	if kind == bytecode.NoOperand || random.IntN(3) == 0 {
		for {
			if op := bytecode.Op(random.IntN(int(bytecode.OpCount))); op.Operand() == kind {
				in.Op = op
				return in
			}
		}
	}
	edges := []int64{0, 1, -1, 2, 7, 31, 32, 33, 64, 1 << 16, math.MaxInt32, math.MinInt32, 1 << 32, math.MaxInt64, math.MinInt64}
	switch edge := edges[random.IntN(len(edges))]; kind {
	case bytecode.IntOperand:
		in.Operand = int64(int32(edge))
	case bytecode.LongOperand:
		in.Operand = edge
	default:
		in.Operand = random.Int64N(int64(map[bytecode.OperandKind]int{
			bytecode.StringOperand: len(module.Strings.Items), bytecode.VariableOperand: len(f.Variables),
			bytecode.GlobalOperand: len(module.Globals), bytecode.FieldOperand: len(module.Fields.Items),
			bytecode.FunctionOperand: len(module.Functions), bytecode.LabelOperand: len(f.Code),
			bytecode.TypeOperand: len(module.Types.Items), bytecode.SizesOperand: len(module.Types.Items),
		}[kind]))
	}
	return in
}
