package optimize

import "fool/internal/ir"

// foldConstants computes at compile time whatever has only constant operands.
func foldConstants(p *ir.Program) { ir.Rewriter{Expr: fold}.Program(p) }

func fold(expr ir.Expr) ir.Expr {
	switch e := expr.(type) {
	case *ir.Binary:
		if x, y, known := constants(e.Left, e.Right); known {
			if value, defined := e.Op.Apply(e.Type, x, y); defined {
				return &ir.Const{Type: e.Type, Value: value}
			}
		}
	case *ir.Compare:
		if x, y, known := constants(e.Left, e.Right); known {
			return truth(e.Relation.Holds(x, y))
		}
	case *ir.Not:
		if operand, known := e.Value.(*ir.Const); known {
			return truth(operand.Value == 0)
		}
	case *ir.Convert:
		if operand, known := e.Value.(*ir.Const); known && e.To != ir.String && e.To != ir.Dynamic {
			return &ir.Const{Type: e.To, Value: e.To.Narrow(operand.Value)}
		}
	}
	return expr
}

func constants(left, right ir.Expr) (x, y int64, known bool) {
	first, firstKnown := left.(*ir.Const)
	second, secondKnown := right.(*ir.Const)
	if !firstKnown || !secondKnown {
		return 0, 0, false
	}
	return first.Value, second.Value, true
}

func truth(holds bool) ir.Expr {
	if holds {
		return &ir.Const{Type: ir.Bool, Value: 1}
	}
	return &ir.Const{Type: ir.Bool}
}
