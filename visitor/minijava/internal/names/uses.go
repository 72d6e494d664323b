package names

import (
	"strings"

	"fool/internal/index"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// statement takes the end of the scope that it is in.
func (r *recorder) statement(stmt ast.Stmt, scopeEnd source.Offset) {
	switch s := stmt.(type) {
	case *ast.Variables:
		for _, v := range s.List {
			r.declareVariable(index.Variable, s.Modifiers, v, scopeEnd)
		}
	case *ast.ForEach:
		r.declareVariable(index.Variable, s.Element.Modifiers, &s.Element.Variable, s.Span.End)
	}
	stmts, exprs := ast.Parts(stmt)
	for _, expr := range exprs {
		r.expression(expr)
	}
	for _, inner := range stmts {
		r.statement(inner, stmt.Where().End)
	}
}

func (r *recorder) expression(expr ast.Expr) {
	switch e := expr.(type) {
	case *ast.Ident:
		if r.useVariable(e.Span, e.Variable); e.Variable == nil {
			r.useClass(e.AsName())
		}
	case *ast.Select:
		r.selectFrom(e.Receiver, e.Name)
		if r.useVariable(e.Name.Span, e.Field); e.Field == nil && r.useClass(e.Name) == nil {
			r.Use(e.Name.Span, r.Keyed(r.keyOf(e.Receiver)+"."+e.Name.Text))
		}
	case *ast.Call:
		if e.Receiver != nil {
			r.selectFrom(e.Receiver, e.Name)
		}
		if e.Method != nil && e.Method.Owner == nil {
			r.Use(e.Name.Span, r.Keyed(r.keyOf(e.Receiver)+"."+e.Name.Text))
		} else {
			r.useMethod(e.Name.Span, e.Method)
		}
	case *ast.New:
		r.useClass(e.Class)
	case *ast.NewArray:
		r.useClass(e.Type.Name)
	case *ast.Cast:
		r.useClass(e.To.Name)
	case *ast.InstanceOf:
		r.useClass(e.Of.Name)
	}
	for _, operand := range ast.Operands(expr) {
		r.expression(operand)
	}
}

// useClass takes any type's name, which may be qualified. It returns nil if that is no class.
func (r *recorder) useClass(name ast.Name) *symbol.Class {
	if dot := strings.LastIndex(name.Text, "."); dot >= 0 {
		name.Text = name.Text[dot+1:]
		name.Span.Start = name.Span.End - source.Offset(len(name.Text))
	}
	class := r.program.Class(name.Text)
	if class != nil {
		r.Use(name.Span, r.classOf(class))
	}
	return class
}

func (r *recorder) classOf(class *symbol.Class) *index.Symbol {
	if class.IsLibrary() {
		return r.Keyed(class.Name)
	}
	return r.At(class.Span)
}

func (r *recorder) useVariable(name source.Span, v *symbol.Variable) {
	if v != nil && v.Owner.IsLibrary() {
		r.Use(name, r.Keyed(v.Owner.Name+"."+v.Name))
	} else if v != nil {
		r.Use(name, r.At(v.Span))
	}
}

func (r *recorder) useMethod(name source.Span, m *symbol.Method) {
	if m != nil && m.Owner.IsLibrary() {
		r.Use(name, r.Keyed(m.Owner.Name+"."+m.Signature))
	} else if m != nil {
		r.Use(name, r.At(m.Span))
	}
}

func (r *recorder) selectFrom(receiver ast.Expr, name ast.Name) {
	class := receiver.Checked().Static.Class
	if ident, isIdent := receiver.(*ast.Ident); isIdent && ident.Variable == nil {
		class = r.program.Class(ident.Name)
	}
	if class == nil || receiver.Checked().Static.IsArray() {
		r.Select(name.Span, r.Keyed(r.keyOf(receiver)))
	} else {
		r.Select(name.Span, r.classOf(class))
	}
}

// keyOf names what is built in and stands before a dot: the type of a value, or a path such as System.out.
func (r *recorder) keyOf(receiver ast.Expr) string {
	if receiver == nil {
		return ""
	}
	switch t := receiver.Checked().Static; {
	case t.IsArray():
		return arrayKey
	case t != symbol.Invalid:
		return t.String()
	}
	switch e := ast.Unparen(receiver).(type) {
	case *ast.Ident:
		return e.Name
	case *ast.Select:
		return r.keyOf(e.Receiver) + "." + e.Name.Text
	default:
		return ""
	}
}
