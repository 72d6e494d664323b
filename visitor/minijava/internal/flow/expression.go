package flow

import "fool/visitor/minijava/internal/ast"

func (a *analyzer) exprs(exprs ...ast.Expr) {
	for _, expr := range exprs {
		a.expr(expr)
	}
}

// expr follows an expression, which may be nil, in the order of evaluation.
func (a *analyzer) expr(expr ast.Expr) {
	switch e := expr.(type) {
	case *ast.Ident:
		a.read(e)
	case *ast.Paren:
		a.expr(e.Value)
	case *ast.Select:
		a.expr(e.Receiver)
		a.read(e)
	case *ast.Index:
		a.exprs(e.Array, e.Index)
	case *ast.Call:
		a.expr(e.Receiver)
		a.exprs(e.Args...)
	case *ast.New:
		a.exprs(e.Args...)
	case *ast.NewArray:
		a.exprs(e.Sizes...)
		if e.Literal != nil {
			a.expr(e.Literal)
		}
	case *ast.ArrayLiteral:
		a.exprs(e.Elements...)
	case *ast.Unary:
		a.expr(e.Value)
	case *ast.Binary:
		if isShortCircuit(e) {
			a.state = join(a.condition(e))
		} else {
			a.exprs(e.Left, e.Right)
		}
	case *ast.Assign:
		if e.Op.Text != "=" || ast.OwnVariableOf(e.Target) == nil {
			a.expr(e.Target)
		}
		a.expr(e.Value)
		a.write(e.Target)
	case *ast.Increment:
		a.expr(e.Target)
		a.write(e.Target)
	case *ast.Conditional:
		a.state = join(a.condition(e))
	case *ast.Cast:
		a.expr(e.Value)
	case *ast.InstanceOf:
		a.expr(e.Value)
	}
}

func isShortCircuit(e *ast.Binary) bool { return e.Op.Text == "&&" || e.Op.Text == "||" }

// condition follows an expression and returns the states after it is true and after
// it is false. For one that is not boolean, only their join means anything.
func (a *analyzer) condition(cond ast.Expr) (whenTrue, whenFalse state) {
	if constant := cond.Checked().Constant; constant != nil {
		never := state{reach: a.reach}
		if constant.Number != 0 {
			return a.state, never
		}
		return never, a.state
	}
	switch e := ast.Unparen(cond).(type) {
	case *ast.Unary:
		if e.Op.Text == "!" {
			whenFalse, whenTrue = a.condition(e.Value)
			return whenTrue, whenFalse
		}
	case *ast.Binary:
		if isShortCircuit(e) {
			return a.shortCircuit(e)
		}
	case *ast.Conditional:
		first, second := a.condition(e.Cond)
		a.state = first
		firstTrue, firstFalse := a.condition(e.Then)
		a.state = second
		whenTrue, whenFalse = a.condition(e.Else)
		return join(firstTrue, whenTrue), join(firstFalse, whenFalse)
	}
	a.expr(cond)
	return a.state, a.state
}

func (a *analyzer) shortCircuit(e *ast.Binary) (whenTrue, whenFalse state) {
	leftTrue, leftFalse := a.condition(e.Left)
	if e.Op.Text == "&&" {
		a.state = leftTrue
		whenTrue, whenFalse = a.condition(e.Right)
		return whenTrue, join(leftFalse, whenFalse)
	}
	a.state = leftFalse
	whenTrue, whenFalse = a.condition(e.Right)
	return join(leftTrue, whenTrue), whenFalse
}
