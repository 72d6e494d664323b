// Package check is the second pass over a MiniJava syntax tree. It visits the
// bodies of methods and initialisers, resolves their names and checks their types.
//
// It writes what it finds into the tree: each expression's type and constant value,
// and the symbol that each name means. An expression with an error gets the type
// Invalid, which every rule accepts in silence.
package check

import (
	"fool/internal/diag"
	"fool/internal/scope"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/declare"
	"fool/visitor/minijava/internal/symbol"
)

type checker struct {
	context
	program *declare.Program
	list    *diag.List
	locals  scope.Table[*symbol.Variable]
	// depth is that of the expression being checked. It counts through the uses of final fields, since the
	// first use checks the initialiser, to know whether it is a constant.
	depth    int
	spellers Spellers
	versions map[versionsKey]*versions
}

// Spellers gives, for each object that is printed or joined to a string, the method that makes its text.
// That is its own toString, or else a String.valueOf.
type Spellers map[ast.Expr]*symbol.Method

// scope is where the code being checked finds its classes.
func (c *checker) scope() *declare.Program {
	if c.class.IsLibrary() {
		return c.program.Library.Scope
	}
	return c.program
}

// context is the member being checked.
type context struct {
	class       *symbol.Class
	method      *symbol.Method   // nil in an initialiser
	field       *symbol.Variable // the field whose initialiser this is, or nil
	isStatic    bool
	beforeSuper bool            // in the arguments of this(...) or super(...)
	loops       int             // how many enclose the statement
	switches    int             // likewise
	unknown     map[string]bool // variables that have been reported as undeclared
}

// Program checks every body in a program, and those of the library that it needs.
func Program(program *declare.Program, list *diag.List) Spellers {
	c := &checker{program: program, list: list, spellers: Spellers{}, versions: map[versionsKey]*versions{}}
	for _, class := range program.Classes {
		for _, member := range class.Members {
			if variables, isField := member.(*ast.Variables); isField {
				for _, field := range variables.List {
					c.fieldInitializer(field.Symbol)
				}
			}
		}
	}
	for _, class := range program.Classes {
		c.bodies(class)
	}
	for checked := 0; checked != len(program.Library.Used); checked++ { // the list grows meanwhile
		c.methodBody(program.Library.Used[checked])
	}
	return c.spellers
}

func (c *checker) fieldInitializer(field *symbol.Variable) {
	syntax := c.program.Unchecked[field]
	if syntax == nil {
		return
	}
	delete(c.program.Unchecked, field)
	outer := c.context
	c.context = context{class: field.Owner, field: field, isStatic: field.Has(symbol.Static)}
	c.initialize(syntax)
	c.context = outer
}

// initialize checks a variable's initialiser, which may make it a constant.
func (c *checker) initialize(syntax *ast.Variable) {
	variable := syntax.Symbol
	fits := c.assignTo(variable, syntax.Value)
	if !variable.Has(symbol.Final) || !variable.Type.IsPrimitive() && variable.Type != symbol.String {
		return
	}
	if value := syntax.Value.Checked(); fits && value.Static != symbol.Invalid {
		variable.Constant = value.Constant
	} else {
		variable.Type = symbol.Invalid // or each use as a case label would be an error too
	}
}

func (c *checker) bodies(class *ast.Class) {
	for _, member := range class.Members {
		switch m := member.(type) {
		case *ast.Method:
			c.methodBody(m)
		case *ast.Initializer:
			c.context = context{class: class.Symbol, isStatic: m.IsStatic}
			c.statement(m.Body)
		}
	}
	if constructors := class.Symbol.Constructors; len(constructors) == 1 && constructors[0].IsImplicit {
		c.context = context{class: class.Symbol, method: constructors[0]}
		c.implicitSuper()
	}
	c.checkDelegationEnds(class.Symbol)
}

func (c *checker) methodBody(syntax *ast.Method) {
	method := syntax.Symbol
	c.context = context{class: method.Owner, method: method, isStatic: method.Has(symbol.Static)}
	c.locals.Open()
	for _, param := range method.Params {
		c.declareLocal(param)
	}
	switch {
	case syntax.Body == nil:
	case method.IsConstructor:
		call, rest := syntax.Delegation()
		c.delegation(call, rest)
		c.statements(rest)
	default:
		c.statements(syntax.Body.Stmts)
	}
	c.locals.Close()
}
