package mitscript

import (
	"cmp"

	gen "fool/gen/mitscript"
	"fool/internal/inspect"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// function is a function being compiled, or the top level.
type function struct {
	*ir.Function
	class     *ir.Class
	outer     *function
	variables map[string]*variable // nil for a name declared global
	captured  []*variable          // its own variables that some inner function has free
	free      []*variable          // those of outer functions that it uses, or carries for an inner one
	fields    map[*variable]*ir.Field
}

// variable is a parameter or a local. It lives in a plain slot unless it is captured.
type variable struct {
	slot  *ir.Local
	cell  *ir.Local // holds its cell, if it has one
	owner *function
}

func (l *lowerer) newFunction(name string, at source.Offset) *function {
	class := &ir.Class{Name: name + "$closure"}
	code := &ir.Function{Name: name, At: at, Params: []*ir.Local{ir.Receiver(class)}, Result: ir.Dynamic}
	class.Methods = []*ir.Function{code}
	l.out.Classes, l.out.Functions = append(l.out.Classes, class), append(l.out.Functions, code)
	return &function{Function: code, class: class, outer: l.function, variables: map[string]*variable{}, fields: map[*variable]*ir.Field{}}
}

func (f *function) declare(name string) *ir.Local {
	slot := &ir.Local{Name: name, Type: ir.Dynamic}
	f.variables[name] = &variable{slot: slot, owner: f}
	return slot
}

func (f *function) declareLocals(body gen.IBodyContext) {
	globals, assigned := scanBody(body)
	for _, name := range globals {
		f.variables[name] = nil
	}
	for _, name := range assigned {
		if _, known := f.variables[name]; !known {
			f.Locals = append(f.Locals, f.declare(name))
		}
	}
}

// scanBody returns the names that a function declares global, and those that it assigns. It looks through
// the whole body, since a name is local or global in all of it wherever the statement that says so stands.
func scanBody(body gen.IBodyContext) (globals, assigned []string) {
	var scan func(gen.IBodyContext)
	scan = func(body gen.IBodyContext) {
		for _, statement := range body.AllStatement() {
			switch s := statement.(type) {
			case *gen.GlobalContext:
				globals = append(globals, s.NAME().GetText())
			case *gen.SimpleContext:
				if s.Arguments() == nil && s.Place().Selector(0) == nil {
					assigned = append(assigned, s.GetStart().GetText())
				}
			case *gen.IfContext:
				for _, inner := range s.AllBody() {
					scan(inner)
				}
			case *gen.WhileContext:
				scan(s.Body())
			}
		}
	}
	scan(body)
	return globals, assigned
}

// resolve returns the place that a name means here.
func (l *lowerer) resolve(name parse.Word) ir.Place {
	var found *variable
	for f, known := l.function, false; f != nil && !known; f = f.outer {
		found, known = f.variables[name.Text]
	}
	switch {
	case found == nil && l.globals[name.Text] == nil:
		l.globals[name.Text] = &ir.Global{Name: name.Text, Type: ir.Dynamic}
		l.out.Globals = append(l.out.Globals, l.globals[name.Text])
		fallthrough
	case found == nil:
		return l.globals[name.Text]
	case found.owner == l.function:
		return found.slot // moveToCells may yet replace it
	default:
		return l.contents(l.cellOf(found, name.Span.Start), name.Span.Start)
	}
}

// cellOf returns the cell of a variable as the current function reaches it, and so captures it.
func (l *lowerer) cellOf(v *variable, at source.Offset) ir.Expr {
	f := l.function
	if v.cell == nil {
		v.cell = &ir.Local{Name: v.slot.Name + inspect.CellSuffix, Type: l.cellConstructor().Owner.Type()}
		v.owner.captured, v.owner.Locals = append(v.owner.captured, v), append(v.owner.Locals, v.cell)
	}
	if v.owner == f {
		return v.cell
	}
	if f.fields[v] == nil {
		f.fields[v] = &ir.Field{Name: v.slot.Name, Type: v.cell.Type, Owner: f.class}
		f.free, f.class.Fields = append(f.free, v), append(f.class.Fields, f.fields[v])
	}
	return &ir.FieldOf{At: at, Object: f.Params[0], Field: f.fields[v]}
}

func (l *lowerer) cellConstructor() *ir.Function {
	if l.cell == nil {
		class := &ir.Class{Name: inspect.CellClass}
		class.Fields = []*ir.Field{{Name: "value", Type: ir.Dynamic, Owner: class}}
		l.cell, l.out.Classes = &ir.Function{Name: "<init>", Owner: class}, append(l.out.Classes, class)
		l.out.AddConstructor(l.cell, class.Fields)
	}
	return l.cell
}

func (l *lowerer) contents(cell ir.Expr, at source.Offset) ir.Place {
	return &ir.FieldOf{At: at, Object: cell, Field: l.cell.Owner.Fields[0]}
}

// moveToCells makes a finished function keep its captured variables in cells, which it makes on entry.
func (l *lowerer) moveToCells(f *function) {
	if len(f.captured) == 0 {
		return
	}
	cells := map[ir.Expr]*ir.Local{}
	var prologue []ir.Stmt
	for _, v := range f.captured {
		cells[v.slot] = v.cell
		prologue = append(prologue, ir.Store(f.At, v.cell, &ir.New{At: f.At, Class: l.cell.Owner, Constructor: l.cell, Args: []ir.Expr{v.slot}}))
	}
	ir.Rewriter{Expr: func(expr ir.Expr) ir.Expr {
		if assign, isAssign := expr.(*ir.Assign); isAssign && cells[assign.Target] != nil {
			assign.Target = l.contents(cells[assign.Target], f.At)
		} else if cells[expr] != nil {
			return l.contents(cells[expr], f.At)
		}
		return expr
	}}.Function(f.Function)
	f.Body.Stmts = append(prologue, f.Body.Stmts...)
}

func (l *lowerer) VisitFunction(ctx *gen.FunctionContext) any {
	at := parse.Span(ctx).Start
	f := l.newFunction(cmp.Or(l.naming, "<fun>"), at)
	for _, param := range ctx.AllNAME() {
		f.Params = append(f.Params, f.declare(param.GetText()))
	}
	f.declareLocals(ctx.Body())

	l.function = f
	f.Body = parse.Accept[*ir.Block](l, ctx.Body())
	f.Body.Stmts = append(f.Body.Stmts, &ir.Return{At: parse.TokenSpan(ctx.GetStop()).Start, Value: none()})
	l.moveToCells(f)
	l.function = f.outer

	closure := &ir.New{At: at, Class: f.class}
	for _, v := range f.free {
		closure.Args = append(closure.Args, l.cellOf(v, at))
	}
	if len(f.free) > 0 {
		closure.Constructor = &ir.Function{Name: "<init>", Owner: f.class, At: at}
		l.out.AddConstructor(closure.Constructor, f.class.Fields)
	}
	return dynamic(closure)
}
