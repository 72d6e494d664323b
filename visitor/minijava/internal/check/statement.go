package check

import (
	"slices"

	"fool/internal/diag"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

func (c *checker) statements(stmts []ast.Stmt) {
	for _, stmt := range stmts {
		c.statement(stmt)
	}
}

func (c *checker) statement(stmt ast.Stmt) {
	switch s := stmt.(type) {
	case *ast.Variables:
		c.localVariables(s)
	case *ast.Block:
		c.locals.Open()
		c.statements(s.Stmts)
		c.locals.Close()
	case *ast.Eval:
		c.eval(s)
	case *ast.Assert:
		if c.condition(s.Cond); s.Message != nil {
			c.value(s.Message)
			c.spell(s.Message)
		}
	case *ast.If:
		c.condition(s.Cond)
		c.statement(s.Then)
		c.statement(s.Else)
	case *ast.While:
		c.condition(s.Cond)
		c.loopBody(s.Body)
	case *ast.Do:
		c.loopBody(s.Body)
		c.condition(s.Cond)
	case *ast.For:
		c.forLoop(s)
	case *ast.ForEach:
		c.forEach(s)
	case *ast.Switch:
		c.switchStatement(s)
	case *ast.Break:
		if c.loops+c.switches == 0 {
			c.list.Errorf(diag.MisplacedJump, s.Span, "\"break\" must be inside a loop or a switch")
		}
	case *ast.Continue:
		if c.loops == 0 {
			c.list.Errorf(diag.MisplacedJump, s.Span, "\"continue\" must be inside a loop")
		}
	case *ast.Return:
		c.returnStatement(s)
	}
}

// reportMisspeltReturn reports an unknown name at the start of a statement, if it is nearly "return".
func (c *checker) reportMisspeltReturn(name ast.Name) bool {
	_, isNear := diag.Closest(name.Text, slices.Values([]string{"return"}))
	if isNear {
		c.list.Errorf(diag.MisspeltKeyword, name.Span, "%q is not a keyword", name.Text).Helpf("did you mean \"return\"?").Replace(name.Span, "return")
	}
	return isNear
}

func (c *checker) eval(s *ast.Eval) {
	if call, isCall := s.Value.(*ast.Call); isCall && call.Receiver == nil && len(call.Args) == 1 && len(c.class.Overloads(call.Name.Text)) == 0 {
		s.IsMisspeltReturn = len(c.scope().StaticImport(call.Name).Methods) == 0 && c.reportMisspeltReturn(call.Name)
	}
	if !s.IsMisspeltReturn {
		c.expr(s.Value)
	}
}

func (c *checker) localVariables(s *ast.Variables) {
	if first := s.List[0]; first.Value == nil && first.Type.Dimensions == 0 && c.scope().Class(first.Type.Name.Text) == nil {
		if s.IsMisspeltReturn = c.reportMisspeltReturn(first.Type.Name); s.IsMisspeltReturn {
			return
		}
	}
	modifiers := c.program.LocalModifiers(s.Modifiers)
	for _, syntax := range s.List {
		local := c.scope().Variable(syntax, modifiers)
		local.IsBlank = syntax.Value == nil
		c.declareLocal(local) // first: a local is in scope in its own initialiser
		if syntax.Value != nil {
			c.initialize(syntax)
		}
	}
}

func (c *checker) declareLocal(local *symbol.Variable) {
	if earlier, found := c.locals.Lookup(local.Name); found {
		c.program.ReportDuplicate("variable", ast.Name{Text: local.Name, Span: local.Span}, earlier.Span)
		if earlier.Type != local.Type {
			local.Type = symbol.Invalid // a use of the name may mean either
		}
	}
	c.locals.Declare(local.Name, local)
}

func (c *checker) condition(cond ast.Expr) {
	got := c.value(cond)
	if got.Fits(symbol.Bool) {
		return
	}
	d := c.list.Errorf(diag.TypeMismatch, cond.Where(), "a condition must be boolean, but this is %s", got)
	if assign, isAssign := ast.Unparen(cond).(*ast.Assign); isAssign && assign.Op.Text == "=" {
		d.Helpf("\"=\" assigns; to compare, write \"==\"")
	} else if got.IsNumber() && !c.program.Classic {
		d.Helpf("a number is not a truth value; compare it, as in \"!= 0\"")
	}
}

func (c *checker) loopBody(body ast.Stmt) {
	c.loops++
	c.statement(body)
	c.loops--
}

func (c *checker) forLoop(s *ast.For) {
	c.locals.Open()
	c.statements(s.Init)
	if s.Cond != nil {
		c.condition(s.Cond)
	}
	c.statements(s.Step)
	c.loopBody(s.Body)
	c.locals.Close()
}

func (c *checker) forEach(s *ast.ForEach) {
	array := c.value(s.Array)
	element := c.scope().Variable(&s.Element.Variable, c.program.LocalModifiers(s.Element.Modifiers))
	if array != symbol.Invalid && !array.IsArray() {
		c.list.Errorf(diag.NotAnArray, s.Array.Where(), "this loop needs an array to go through, but this is %s", array)
	} else if !array.Element().Fits(element.Type) {
		c.mismatch(s.Array, array.Element(), element.Type, "cannot assign the elements of %s to %q, which has type %s", array, element.Name, element.Type)
	}
	c.locals.Open()
	c.declareLocal(element)
	c.loopBody(s.Body)
	c.locals.Close()
}

func (c *checker) returnStatement(s *ast.Return) {
	got := symbol.Void
	if s.Value != nil {
		if choice, isChoice := s.Value.(*ast.Conditional); isChoice && c.method != nil {
			got, _ = c.initializer(choice, c.method.Result)
		} else {
			got = c.expr(s.Value)
		}
	}
	switch method := c.method; {
	case method == nil:
		c.list.Errorf(diag.MisplacedJump, s.Span, "\"return\" must be inside a method or a constructor")
	case method.Result == symbol.Invalid:
	case s.Value == nil:
		if method.Result != symbol.Void {
			c.list.Errorf(diag.BadReturn, s.Span, "this return needs a value, since %q returns %s", method.Name, method.Result).
				Notef(method.Span, "%q is declared here", method.Name)
		}
	case method.IsConstructor:
		c.list.Errorf(diag.BadReturn, s.Value.Where(), "a constructor cannot return a value")
	case method.Result == symbol.Void:
		c.list.Errorf(diag.BadReturn, s.Value.Where(), "cannot return a value from %q, which is void", method.Name).
			Notef(method.Span, "%q is declared here", method.Name)
	case got == symbol.Void:
		c.reportNoValue(s.Value)
	case !assignable(s.Value, method.Result):
		c.mismatch(s.Value, got, method.Result, "cannot return %s from %q, which returns %s", got, method.Name, method.Result).
			Notef(method.Span, "%q is declared here", method.Name)
	}
}
