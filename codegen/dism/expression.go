package dism

import (
	"fmt"
	"strconv"

	"fool/internal/ir"
	machine "fool/machines/dism"
)

// statement leaves the stack as it was, except that a method's one Return leaves its result.
func (g *generator) statement(stmt ir.Stmt) {
	switch s := stmt.(type) {
	case *ir.Block:
		for _, inner := range s.Stmts {
			g.statement(inner)
		}
	case *ir.Eval:
		g.showLine(s.At)
		g.expression(s.Value)
		g.drop()
	case *ir.Return:
		g.showLine(s.At)
		g.expression(s.Value)
	case *ir.Loop:
		test, end := g.newLabel(), g.newLabel()
		g.place(test)
		g.showLine(s.At)
		g.jumpUnless(s.Cond, end)
		g.statement(s.Body)
		g.statement(s.Step)
		g.emit("jmp 0 %s", test)
		g.place(end)
	}
}

func (g *generator) expression(expr ir.Expr) {
	yes, no := &ir.Const{Type: ir.Bool, Value: 1}, &ir.Const{Type: ir.Bool}
	switch e := expr.(type) {
	case *ir.Const:
		g.pushConstant(strconv.FormatInt(e.Value, 10))
	case *ir.FieldOf:
		g.expression(e.Object)
		g.checkTopIsObject()
		g.emit("lod 1 1 %d ; %s", g.fieldOffset(e.Field), e.Field.Name)
		g.replaceTop(1)
	case ir.Place:
		address, name := g.variable(e)
		g.emit("lod 1 %s ; %s", address, name)
		g.push(1)
	case *ir.Assign:
		g.assign(e)
	case *ir.Binary:
		g.operands(e.Left, e.Right)
		g.emit("%s 1 1 2", [...]string{ir.Add: "add", ir.Subtract: "sub", ir.Multiply: "mul"}[e.Op])
		g.replaceTop(1)
	case *ir.Compare:
		g.compare(e)
	case *ir.Not:
		g.choice(e.Value, no, yes)
	case *ir.And:
		g.choice(e.Left, e.Right, no)
	case *ir.Or:
		g.choice(e.Left, yes, e.Right)
	case *ir.Choice:
		g.choice(e.Cond, e.Then, e.Else)
	case *ir.Sequence:
		if g.statement(&ir.Block{Stmts: e.Stmts}); e.At > 0 {
			g.showLine(e.At)
		}
		g.expression(e.Value)
	case *ir.Call:
		g.call(e)
	case *ir.New:
		g.newObject(e.Class)
	case *ir.InstanceOf:
		g.instanceOf(e)
	case *ir.Builtin:
		g.builtin(e)
	}
}

// variable returns the register and offset of a local or a static field, and its name.
func (g *generator) variable(place ir.Place) (address, name string) {
	if global, isStatic := place.(*ir.Global); isStatic {
		return fmt.Sprint(zero, g.statics[global]), global.Name
	}
	local := place.(*ir.Local)
	return fmt.Sprint(fp, g.offsets[local]), local.Name
}

// fieldOffset is from the object's address, which is that of its class number, above its fields.
func (g *generator) fieldOffset(field *ir.Field) int { return -1 - g.layout.FieldIndex(field) }

// checkTopIsObject leaves the top of the stack in R1.
func (g *generator) checkTopIsObject() {
	g.peek(1)
	g.haltUnless("blt 0 1", machine.HaltNull, "null reference")
}

func (g *generator) assign(e *ir.Assign) {
	g.expression(e.Value)
	if field, isField := e.Target.(*ir.FieldOf); isField {
		g.expression(field.Object)
		g.checkTopIsObject()
		g.drop()
		g.peek(2)
		g.emit("str 1 %d 2 ; %s", g.fieldOffset(field.Field), field.Field.Name)
		return
	}
	address, name := g.variable(e.Target)
	g.peek(1)
	g.emit("str %s 1 ; %s", address, name)
}

// operands leaves two values in R1 and R2, and one word on the stack for the result.
func (g *generator) operands(left, right ir.Expr) {
	g.expression(left)
	g.expression(right)
	g.pop(2)
	g.peek(1)
}

func (g *generator) compare(e *ir.Compare) {
	g.operands(e.Left, e.Right)
	branch, ifTaken, done := "beq 1 2", 1, g.newLabel()
	switch e.Relation {
	case ir.NotEqual:
		ifTaken = 0
	case ir.Less:
		branch = "blt 1 2"
	case ir.Greater: // some years' simulators have no bgt
		branch = "blt 2 1"
	}
	g.emit("mov 3 %d", ifTaken)
	g.emit("%s %s", branch, done)
	g.emit("mov 3 %d", 1-ifTaken)
	g.place(done)
	g.replaceTop(3)
}

func (g *generator) jumpUnless(cond ir.Expr, target string) {
	g.expression(cond)
	g.pop(1)
	g.emit("beq 1 0 %s", target)
}

func (g *generator) choice(cond, then, otherwise ir.Expr) {
	second, end := g.newLabel(), g.newLabel()
	g.jumpUnless(cond, second)
	g.expression(then)
	g.emit("jmp 0 %s", end)
	g.place(second)
	g.expression(otherwise)
	g.place(end)
}

func (g *generator) newObject(class *ir.Class) {
	fields := g.layout.FieldCount(class)
	g.emit("mov 1 %d", fields+1)
	g.emit("add 1 %d 1", hp)
	// Testing against SP, which is never above the last address, also spares the stack.
	g.haltUnless(fmt.Sprintf("blt 1 %d", sp), machine.HaltStackFull, "the heap has met the stack")
	for i := range fields {
		g.emit("str %d %d 0", hp, i)
	}
	g.emit("mov 2 %d ; the class", g.classes[class])
	g.emit("str 1 -1 2")
	g.emit("add %d 1 0", hp)
	g.emit("mov 2 1")
	g.emit("sub 1 1 2")
	g.push(1)
}

func (g *generator) instanceOf(e *ir.InstanceOf) {
	done := g.newLabel()
	g.expression(e.Value)
	g.peek(2)
	g.emit("mov 3 0")
	g.emit("beq 2 0 %s", done)
	g.emit("mov 3 1")
	if e.Of.Class != nil {
		g.emit("lod 2 2 0 ; the dynamic class")
		for _, class := range g.descendants[e.Of.Class] {
			g.jumpIfEqual(2, g.classes[class], done, class.Name)
		}
		g.emit("mov 3 0")
	}
	g.place(done)
	g.replaceTop(3)
}

func (g *generator) builtin(e *ir.Builtin) {
	if e.Routine == ir.ReadNat {
		g.emit("rdn 1")
		g.push(1)
		return
	}
	g.expression(e.Args[0])
	g.peek(1)
	if e.Routine == ir.Assert {
		g.haltUnless("blt 0 1", machine.HaltAssertFailed, "assertion failed")
	} else {
		g.emit("ptn 1")
	}
}
