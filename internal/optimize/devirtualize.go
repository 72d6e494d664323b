package optimize

import "fool/internal/ir"

// devirtualize calls directly each method that nothing overrides, which also lets
// the loader inline it. The null check goes too if the receiver is this or new.
func devirtualize(p *ir.Program) {
	overridden := map[*ir.Function]bool{}
	for _, class := range p.Classes {
		for _, method := range class.Methods {
			overridden[method.Overrides] = true
		}
	}
	// bestDispatch returns the cheapest way to make a call.
	bestDispatch := func(call *ir.Call) ir.Dispatch {
		if call.Dispatch == ir.Static || call.Dispatch == ir.Virtual && (overridden[call.Function] || call.Function.Owner.IsInterface) {
			return call.Dispatch
		}
		if _, isNew := call.Args[0].(*ir.New); isNew || ir.IsReceiver(call.Args[0]) {
			return ir.Static
		}
		return ir.Direct
	}
	ir.Rewriter{
		Expr: func(expr ir.Expr) ir.Expr {
			if call, isCall := expr.(*ir.Call); isCall {
				call.Dispatch = bestDispatch(call)
			}
			return expr
		},
		Stmt: func(stmt ir.Stmt) ir.Stmt {
			if tail, isTail := stmt.(*ir.TailCall); isTail && bestDispatch(tail.Call) == ir.Static {
				tail.Call.Dispatch = ir.Static
			}
			return stmt
		},
	}.Program(p)
}
