package optimize

import "fool/internal/ir"

// sinkReturns turns "if (c) r = x; else r = y; return r;" into
// "if (c) return x; else return y;". Textbook MiniJava allows one return, at the
// end, so most of its methods have this shape and pay a move and a jump for it.
func sinkReturns(p *ir.Program) {
	for _, f := range p.Functions {
		if f.Body == nil || len(f.Body.Stmts) < 2 {
			continue
		}
		last := len(f.Body.Stmts) - 1
		if end, isReturn := f.Body.Stmts[last].(*ir.Return); isReturn && isFree(end.Value) {
			f.Body.Stmts[last-1] = sink(f.Body.Stmts[last-1], end)
		}
	}
}

// isFree reports whether repeating a value costs nothing.
func isFree(value ir.Expr) bool {
	switch value.(type) {
	case *ir.Local, *ir.Const:
		return true
	default:
		return false
	}
}

// sink returns a statement that does stmt and then end.
func sink(stmt ir.Stmt, end *ir.Return) ir.Stmt {
	switch s := stmt.(type) {
	case *ir.If:
		s.Then, s.Else = sink(s.Then, end), sink(s.Else, end)
		return s
	case *ir.Block:
		if last := len(s.Stmts) - 1; last >= 0 {
			s.Stmts[last] = sink(s.Stmts[last], end)
			return s
		}
	case *ir.Eval:
		if assign, isAssign := s.Value.(*ir.Assign); isAssign && ir.Expr(assign.Target) == end.Value {
			return &ir.Return{At: s.At, Value: assign.Value}
		}
	}
	return &ir.Block{Stmts: []ir.Stmt{stmt, &ir.Return{At: end.At, Value: end.Value}}}
}
