package codegen

import (
	"fool/internal/bytecode"
	"fool/internal/ir"
)

// branchPair is the jump taken if a condition holds and the one taken if it does not.
type branchPair struct{ holds, fails bytecode.Op }

var branches = [...]branchPair{
	ir.Equal:          {bytecode.BranchEqual, bytecode.BranchNotEqual},
	ir.NotEqual:       {bytecode.BranchNotEqual, bytecode.BranchEqual},
	ir.Less:           {bytecode.BranchLess, bytecode.BranchGreaterOrEqual},
	ir.LessOrEqual:    {bytecode.BranchLessOrEqual, bytecode.BranchGreater},
	ir.Greater:        {bytecode.BranchGreater, bytecode.BranchLessOrEqual},
	ir.GreaterOrEqual: {bytecode.BranchGreaterOrEqual, bytecode.BranchLess},
}

var dynamicBranches = [...]branchPair{
	ir.Equal:          {bytecode.DynamicEqual, bytecode.DynamicNotEqual},
	ir.NotEqual:       {bytecode.DynamicNotEqual, bytecode.DynamicEqual},
	ir.Less:           {bytecode.DynamicLess, bytecode.DynamicGreaterOrEqual},
	ir.LessOrEqual:    {bytecode.DynamicLessOrEqual, bytecode.DynamicGreater},
	ir.Greater:        {bytecode.DynamicGreater, bytecode.DynamicLessOrEqual},
	ir.GreaterOrEqual: {bytecode.DynamicGreaterOrEqual, bytecode.DynamicLess},
}

// jumpIf jumps to target if cond has the truth value wanted, and otherwise falls
// through. No truth value is ever pushed for a comparison, !, && or ||.
func (e *emitter) jumpIf(cond ir.Expr, wanted bool, target *bytecode.Label) {
	var branch branchPair
	switch c := cond.(type) {
	case *ir.Const:
		if (c.Value != 0) == wanted {
			e.jump(bytecode.Branch, target)
		}
		return
	case *ir.Not:
		e.jumpIf(c.Value, !wanted, target)
		return
	case *ir.And:
		e.shortCircuit(c.Left, c.Right, false, wanted, target)
		return
	case *ir.Or:
		e.shortCircuit(c.Left, c.Right, true, wanted, target)
		return
	case *ir.Compare:
		e.values(c.Left, c.Right)
		if branch = branches[c.Relation]; ir.TypeOf(c.Left) == ir.Dynamic {
			e.moveTo(c.At)
			branch = dynamicBranches[c.Relation]
		}
	default:
		e.value(cond)
		branch = branchPair{bytecode.BranchTrue, bytecode.BranchFalse}
	}
	if wanted {
		e.jump(branch.holds, target)
	} else {
		e.jump(branch.fails, target)
	}
}

// shortCircuit is jumpIf for an operator whose left side settles the result when
// it has the value decisive: false for && and true for ||.
func (e *emitter) shortCircuit(left, right ir.Expr, decisive, wanted bool, target *bytecode.Label) {
	if decisive == wanted {
		e.jumpIf(left, decisive, target)
		e.jumpIf(right, wanted, target)
		return
	}
	skip := e.labelMaker()("skip")
	e.jumpIf(left, decisive, skip)
	e.jumpIf(right, wanted, target)
	e.land(skip)
}

func (e *emitter) choice(cond, then, otherwise ir.Expr) {
	label := e.labelMaker()
	second, end := label("else"), label("endif")
	e.jumpIf(cond, false, second)
	e.value(then)
	e.jump(bytecode.Branch, end)
	e.land(second)
	e.value(otherwise)
	e.land(end)
}

// truthValue pushes a condition as 1 or 0.
func (e *emitter) truthValue(cond ir.Expr) {
	e.choice(cond, &ir.Const{Type: ir.Bool, Value: 1}, &ir.Const{Type: ir.Bool})
}
