package codegen

import (
	"cmp"
	"slices"
	"strconv"

	"fool/internal/bytecode"
	"fool/internal/ir"
)

func (e *emitter) statement(stmt ir.Stmt) {
	if !e.reachable {
		return
	}
	switch s := stmt.(type) {
	case *ir.Block:
		e.statements(s.Stmts)
	case *ir.Eval:
		e.moveTo(s.At)
		e.effect(s.Value)
	case *ir.If:
		e.ifStatement(s)
	case *ir.Loop:
		e.loop(s)
	case *ir.Switch:
		e.switchStatement(s)
	case *ir.Break:
		e.moveTo(s.At)
		e.jump(bytecode.Branch, e.exits[s.Target].end)
	case *ir.Continue:
		e.moveTo(s.At)
		e.jump(bytecode.Branch, e.exits[s.Target].next)
	case *ir.Return:
		e.moveTo(s.At)
		if s.Value != nil {
			e.value(s.Value)
		}
		e.emit(bytecode.Return, 0)
	case *ir.TailCall:
		e.tailCall(s.Call)
	}
}

func (e *emitter) statements(stmts []ir.Stmt) {
	for _, stmt := range stmts {
		e.statement(stmt)
	}
}

func (e *emitter) ifStatement(s *ir.If) {
	label := e.labelMaker()
	end := label("endif")
	e.moveTo(s.At)
	if isEmpty(s.Else) {
		e.jumpIf(s.Cond, false, end)
		e.statement(s.Then)
	} else {
		otherwise := label("else")
		e.jumpIf(s.Cond, false, otherwise)
		e.statement(s.Then)
		e.jump(bytecode.Branch, end)
		e.land(otherwise)
		e.statement(s.Else)
	}
	e.land(end)
}

func isEmpty(stmt ir.Stmt) bool {
	block, isBlock := stmt.(*ir.Block)
	return stmt == nil || isBlock && len(block.Stmts) == 0
}

// loop puts the test at the bottom, so that each turn takes one jump and not two.
func (e *emitter) loop(s *ir.Loop) {
	label := e.labelMaker()
	body, test, exit := label("loop"), label("test"), exits{label("endloop"), label("next")}
	e.exits[s] = exit
	e.moveTo(s.At)
	if !s.BodyFirst {
		e.jump(bytecode.Branch, test)
	}
	e.out.Place(body)
	e.reachable = true
	e.statement(s.Body)
	e.land(exit.next)
	e.statement(s.Step)
	e.land(test)
	e.moveTo(s.At)
	e.jumpIf(s.Cond, true, body)
	e.land(exit.end)
	delete(e.exits, s)
}

// arm is one value of a switch and where it leads.
type arm struct {
	value  int32
	target *bytecode.Label
}

func (e *emitter) switchStatement(s *ir.Switch) {
	label := e.labelMaker()
	end := label("endswitch")
	otherwise := end
	entries := make([]*bytecode.Label, len(s.Cases))
	var arms []arm
	for i, c := range s.Cases {
		entries[i] = label("case" + strconv.Itoa(i+1) + ".")
		for _, value := range c.Values {
			arms = append(arms, arm{value, entries[i]})
		}
		if c.IsDefault {
			otherwise = entries[i]
		}
	}
	slices.SortFunc(arms, func(a, b arm) int { return cmp.Compare(a.value, b.value) })

	e.moveTo(s.At)
	e.value(s.Value)
	selector := e.borrow(ir.Int)
	e.emit(bytecode.Store, selector)
	e.search(selector, arms, otherwise)
	e.giveBack(ir.Int, selector)

	e.exits[s] = exits{end: end}
	for i, c := range s.Cases {
		e.land(entries[i])
		e.statement(c.Body)
	}
	e.land(end)
	delete(e.exits, s)
}

// search finds the selector among sorted arms by halving, and tries the last few in turn.
func (e *emitter) search(selector int64, arms []arm, otherwise *bytecode.Label) {
	const few = 3
	compare := func(value int32, op bytecode.Op, target *bytecode.Label) {
		e.emit(bytecode.Load, selector)
		e.emit(bytecode.Push, int64(value))
		e.jump(op, target)
	}
	for len(arms) > few {
		middle, upper := len(arms)/2, e.labelMaker()("upper")
		compare(arms[middle].value, bytecode.BranchGreaterOrEqual, upper)
		e.search(selector, arms[:middle], otherwise)
		e.land(upper)
		arms = arms[middle:]
	}
	for _, arm := range arms {
		compare(arm.value, bytecode.BranchEqual, arm.target)
	}
	e.jump(bytecode.Branch, otherwise)
}
