package piglet

import "fool/internal/ir"

// body emits a function's statements and returns its result.
func (g *generator) body(f *ir.Function) *node {
	if f.Body == nil {
		g.emit("ERROR")
		return number(0)
	}
	stmts, result := f.Body.Stmts, number(0)
	var last *ir.Return
	if len(stmts) > 0 {
		if last, _ = stmts[len(stmts)-1].(*ir.Return); last != nil {
			stmts = stmts[:len(stmts)-1]
		}
	}
	g.result = g.fresh()
	g.statement(&ir.Block{Stmts: stmts})
	if last != nil && last.Value != nil {
		g.at = last.At
		result = g.expression(last.Value)
	}
	if g.end == nil {
		return result
	}
	// Some return stands before the end.
	g.emit("MOVE", g.result, result)
	g.place(g.end)
	return g.result
}

func (g *generator) statement(stmt ir.Stmt) {
	defer g.release(g.next)
	switch s := stmt.(type) {
	case *ir.Block:
		for _, inner := range s.Stmts {
			g.statement(inner)
		}
	case *ir.Eval:
		g.at = s.At
		if value := g.evaluate(s.Value); !value.isSimple() {
			g.emit("MOVE", g.fresh(), value)
		}
	case *ir.If:
		g.at = s.At
		g.branch(s.Cond, func() { g.statement(s.Then) }, func() { g.statement(s.Else) })
	case *ir.Loop:
		g.loop(s)
	case *ir.Switch:
		g.at = s.At
		g.refuse("a switch")
	case *ir.Break:
		g.emit("JUMP", g.exits[s.Target].end)
	case *ir.Continue:
		g.emit("JUMP", g.exits[s.Target].next)
	case *ir.Return:
		g.earlyReturn(s)
	}
}

func (g *generator) branch(cond ir.Expr, then, otherwise func()) {
	second, end := g.newLabel("else"), g.newLabel("endif")
	g.emit("CJUMP", g.expression(cond), second)
	then()
	g.emit("JUMP", end)
	g.place(second)
	otherwise()
	g.place(end)
}

func (g *generator) loop(s *ir.Loop) {
	test, body, exit := g.newLabel("while"), g.newLabel("do"), exits{g.newLabel("endwhile"), g.newLabel("next")}
	g.exits[s], g.at = exit, s.At
	if s.BodyFirst {
		g.emit("JUMP", body)
	}
	g.place(test)
	g.emit("CJUMP", g.expression(s.Cond), exit.end)
	if s.BodyFirst {
		g.place(body)
	}
	g.statement(s.Body)
	g.place(exit.next)
	g.statement(s.Step)
	g.emit("JUMP", test)
	g.place(exit.end)
}

func (g *generator) earlyReturn(s *ir.Return) {
	value := number(0)
	if g.at = s.At; s.Value != nil {
		value = g.expression(s.Value)
	}
	if g.end == nil {
		g.end = g.newLabel("return")
	}
	g.emit("MOVE", g.result, value)
	g.emit("JUMP", g.end)
}
