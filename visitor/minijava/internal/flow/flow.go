// Package flow is the third pass over a checked MiniJava syntax tree. It follows
// the paths through each body, by the rules of chapters 14.22 and 16 of the Java
// Language Specification.
//
// A method with a result must not reach its end, and a final variable must get
// exactly one value. Unreachable statements and locals that may be read before they
// are assigned draw warnings. The pass changes nothing in the tree, which may hold
// type errors: it then keeps quiet about what a misspelt assignment would explain.
package flow

import (
	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// reach says whether control can get to a point. Where paths meet, the greatest holds.
type reach uint8

const (
	unreachable reach = iota
	excused           // unreachable, but that has been reported
	reachable
)

// state is what may be true at a point. Its zero value suits a point that no path reaches.
type state struct {
	reach      reach
	unassigned *set // the variables that may have no value yet
	assigned   *set // the blank finals that may have one
}

// join returns the state where two paths meet.
func join(a, b state) state {
	return state{max(a.reach, b.reach), union(a.unassigned, b.unassigned), union(a.assigned, b.assigned)}
}

type analyzer struct {
	state
	list        *diag.List
	afterErrors bool
	numbers     map[*symbol.Variable]int // the variables being followed, as members of the sets
	warned      map[*symbol.Variable]bool
	// breaks, continues and returns join the states at those statements, for the
	// innermost statement that each one leaves.
	breaks, continues, returns state
	finalStores                []store // in the loops being analysed
}

// store is an assignment to a blank final.
type store struct {
	variable *symbol.Variable
	span     source.Span
}

// File analyses every body in a file.
func File(file *ast.File, list *diag.List) {
	a := &analyzer{list: list, afterErrors: list.HasErrors(), warned: map[*symbol.Variable]bool{}}
	for _, class := range file.Classes {
		a.begin()
		statics := a.initializers(class, true)
		for _, field := range statics {
			a.requireAssigned(field, field.Span, "the static initialisers")
		}
		a.constructors(class)
		for _, member := range class.Members {
			if method, isMethod := member.(*ast.Method); isMethod && method.Body != nil && !method.Symbol.IsConstructor {
				a.method(method)
			}
		}
	}
}

func (a *analyzer) begin() {
	a.state, a.returns, a.numbers = state{reach: reachable}, state{}, map[*symbol.Variable]int{}
}

func (a *analyzer) method(syntax *ast.Method) {
	a.begin()
	a.statements(syntax.Body.Stmts)
	if method := syntax.Symbol; a.reach == reachable && method.Result != symbol.Void && method.Result != symbol.Invalid {
		a.list.Errorf(diag.MissingReturn, syntax.Body.Closing(), "missing return: %q can reach its end without returning %s", method.Name, method.Result).
			Notef(method.Span, "%q is declared here", method.Name)
	}
}

// initializers follows the static or the instance initialisers of a class, in order.
// It returns the blank final fields of that kind.
func (a *analyzer) initializers(class *ast.Class, static bool) (blanks []*symbol.Variable) {
	for _, member := range class.Members {
		if fields, isField := member.(*ast.Variables); isField {
			for _, syntax := range fields.List {
				if field := syntax.Symbol; field.IsBlank && field.Has(symbol.Final) && field.Has(symbol.Static) == static {
					a.declare(field)
					blanks = append(blanks, field)
				}
			}
		}
	}
	for field, block := range class.Initializers(static) {
		if field != nil {
			a.expr(field.Value)
			continue
		}
		a.statement(block)
		if a.reach == unreachable && !a.afterErrors {
			a.list.Errorf(diag.EndlessInitializer, block.Opening(), "this initialiser can never finish")
		}
		a.reach = reachable
	}
	return blanks
}

func (a *analyzer) constructors(class *ast.Class) {
	a.begin()
	blanks := a.initializers(class, false)
	initialized := a.state
	if constructors := class.Symbol.Constructors; len(constructors) == 1 && constructors[0].IsImplicit {
		for _, field := range blanks {
			a.requireAssigned(field, field.Span, "a constructor or an initialiser")
		}
	}
	for _, member := range class.Members {
		syntax, isMethod := member.(*ast.Method)
		if !isMethod || syntax.Body == nil || !syntax.Symbol.IsConstructor {
			continue
		}
		a.state, a.returns = initialized, state{}
		call, rest := syntax.Delegation()
		if call != nil {
			a.exprs(call.Args...)
		}
		if call != nil && !call.IsSuper { // the other constructor assigns them all
			for _, field := range blanks {
				a.define(field)
			}
		}
		a.statements(rest)
		a.state = join(a.state, a.returns)
		for _, field := range blanks {
			a.requireAssigned(field, syntax.Body.Closing(), "this constructor")
		}
	}
}
