package flow

import (
	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// declare starts to follow a variable, which has no value yet.
func (a *analyzer) declare(variable *symbol.Variable) {
	number, known := a.numbers[variable]
	if !known {
		number = len(a.numbers)
		a.numbers[variable] = number
	}
	a.unassigned = a.unassigned.with(number, true)
}

// define notes that a variable that is being followed has got a value.
func (a *analyzer) define(variable *symbol.Variable) {
	number := a.numbers[variable]
	a.unassigned = a.unassigned.with(number, false)
	if variable.IsBlank && variable.Has(symbol.Final) {
		a.assigned = a.assigned.with(number, true)
	}
}

// followed returns the variable that an expression names, if it is being followed.
func (a *analyzer) followed(expr ast.Expr) (variable *symbol.Variable, number int) {
	variable = ast.OwnVariableOf(expr)
	if variable == nil || expr.Checked().Static == symbol.Invalid {
		return nil, 0
	}
	number, isFollowed := a.numbers[variable]
	if !isFollowed {
		return nil, 0
	}
	return variable, number
}

func (a *analyzer) read(expr ast.Expr) {
	variable, number := a.followed(expr)
	if variable == nil || !a.unassigned.has(number) || a.afterErrors || a.warned[variable] {
		return
	}
	a.warned[variable] = true
	var d *diag.Diagnostic
	if variable.Owner != nil {
		d = a.list.Errorf(diag.FinalUnassigned, expr.Where(), "the final field %q may be read before it is assigned", variable.Name)
	} else {
		d = a.list.Warnf(diag.UnassignedLocal, expr.Where(), "%q may be read before it is assigned", variable.Name).
			Helpf("give it a value on every path that leads here; javac refuses this")
	}
	d.Notef(variable.Span, "%q is declared here", variable.Name)
}

func (a *analyzer) write(target ast.Expr) {
	variable, number := a.followed(target)
	if variable == nil {
		return
	}
	if a.assigned.has(number) {
		a.reportReassigned(store{variable, target.Where()}, "may already have a value")
	} else if variable.Has(symbol.Final) {
		a.finalStores = append(a.finalStores, store{variable, target.Where()})
	}
	a.define(variable)
}

func (a *analyzer) reportReassigned(s store, reason string) {
	a.list.Errorf(diag.FinalReassigned, s.span, "cannot assign to %q, which is final and %s", s.variable.Name, reason).
		Notef(s.variable.Span, "%q is declared here", s.variable.Name)
}

func (a *analyzer) requireAssigned(field *symbol.Variable, span source.Span, by string) {
	if a.afterErrors || !a.unassigned.has(a.numbers[field]) {
		return
	}
	d := a.list.Errorf(diag.FinalUnassigned, span, "the final field %q must be given a value by %s", field.Name, by)
	if span != field.Span {
		d.Notef(field.Span, "%q is declared here", field.Name)
	}
}
