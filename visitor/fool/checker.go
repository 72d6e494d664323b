package fool

import (
	"cmp"
	"iter"
	"slices"

	gen "fool/gen/fool"
	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/internal/index"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/scope"
	"fool/internal/source"
)

// checker is the visitor. For each expression it checks the types and returns the
// IR, which is thrown away if anything was reported.
type checker struct {
	parse.Visitor
	list    *diag.List
	dialect dialect
	out     *ir.Program

	classes     map[string]*class
	functions   []*function
	callMethods map[string]*ir.Function // by erased signature
	captures    int
	refusedVoid bool

	// What nest reads afterwards.
	written  outline
	meanings map[source.Offset]*symbol // of each name that an expression uses, by where it starts

	// Where the visit is.
	names     scope.Table[*symbol]
	depth     int // how many functions enclose it
	function  *function
	enclosing *declaration // that of the function; nil at the top level
	class     *class
	this      *ir.Local
}

var _ gen.FOOLVisitor = (*checker)(nil)

// symbol is what a name means. It is one of a variable, a function, a field and a class.
type symbol struct {
	parse.Word
	typ      typ
	variable ir.Place
	function *function
	field    *ir.Field
	class    *class

	owner  *class // of a field or a method
	slot   int    // of a field, among its owner's
	depth  int
	hidden *symbol // what the name meant before
}

func (s *symbol) isMethod() bool { return s.function != nil && s.owner != nil }

func (c *checker) declare(s *symbol) *symbol {
	s.depth = c.depth
	if s.hidden, _ = c.names.Lookup(s.Text); s.hidden != nil && s.hidden.depth == c.depth {
		c.duplicate(s.Word, s.hidden)
	}
	c.names.Declare(s.Text, s)
	return s
}

func (c *checker) duplicate(again parse.Word, first *symbol) {
	c.list.Errorf(diag.DuplicateName, again.Span, "%q is already declared", again.Text).
		Notef(first.Span, "it is first declared here")
}

// lookUp finds the innermost meaning of a name. The members of a class lie
// between the scopes of its methods and the outermost one.
func (c *checker) lookUp(n parse.Word, called bool) *symbol {
	valueOnly := !called && c.dialect == dialect2017 // where functions are not values
	s, _ := c.names.Lookup(n.Text)
	for s != nil && valueOnly && s.function != nil {
		s = s.hidden
	}
	if s != nil && s.depth > 0 {
		return s
	}
	field, method := c.class.field(n.Text), c.class.method(n.Text)
	if method != nil && !valueOnly && (called || field == nil) {
		return method
	}
	return cmp.Or(field, s)
}

func (c *checker) visibleNames() iter.Seq[string] {
	return diag.Among(c.names.Names(), hierarchy.Names(c.class, fieldsOf), hierarchy.Names(c.class, methodsOf))
}

func (c *checker) program(classes []*classDeclaration, globals []unread, body gen.IExpContext) {
	c.written = outline{classes, globals, body}
	c.function = c.newFunction("main", parse.Span(body).Start, &arrow{result: intType})
	c.function.Result, c.out.Entry = ir.Void, c.function.Function
	c.checkClasses(classes)
	stmts := c.block(globals)
	c.function.Body = &ir.Block{Stmts: append(stmts, &ir.Eval{At: c.function.At, Value: c.exp(body).Expr})}
	c.lift()
}

func (c *checker) newFunction(text string, at source.Offset, signature *arrow) *function {
	f := &function{
		Function:  &ir.Function{Name: text, At: at, Result: c.erase(signature.result)},
		signature: signature, owned: map[*ir.Local]bool{},
	}
	if c.class != nil {
		f.Owner = c.class.Class
	}
	c.functions, c.out.Functions = append(c.functions, f), append(c.out.Functions, f.Function)
	return f
}

func (c *checker) signature(d *declaration) *arrow {
	signature := &arrow{result: c.typeOf(d.binding)}
	for _, param := range d.params {
		signature.params = append(signature.params, c.typeOf(param))
	}
	return signature
}

// block declares each name in turn, and returns the code that initialises the variables.
func (c *checker) block(declarations []unread) []ir.Stmt {
	var stmts []ir.Stmt
	for _, rule := range declarations {
		d := c.declarationOf(rule)
		if d.isFunction {
			text := d.Text
			if c.depth > 0 {
				text = c.function.Name + "." + text
			}
			f := c.newFunction(text, d.Span.Start, c.signature(d))
			c.noteLocal(index.Function, c.declare(&symbol{Word: d.Word, typ: f.signature, function: f}), d)
			c.body(f, d)
			continue
		}
		t := c.typeOf(d.binding)
		value := c.expecting(t, d.value, "the variable %q", d.Text)
		variable := c.newVariable(d.Text, t)
		c.noteLocal(index.Variable, c.declare(&symbol{Word: d.Word, typ: t, variable: variable}), nil)
		stmts = append(stmts, ir.Store(d.Span.Start, variable, value))
	}
	return stmts
}

// newVariable makes a global of what the outermost block declares, as that block runs only once.
func (c *checker) newVariable(text string, t typ) ir.Place {
	if c.depth == 0 {
		global := &ir.Global{Name: text, Type: c.represent(t)}
		c.out.Globals = append(c.out.Globals, global)
		return global
	}
	return c.newLocal(text, t)
}

func (c *checker) newLocal(text string, t typ) *ir.Local {
	local := &ir.Local{Name: text, Type: c.represent(t)}
	c.function.Locals = append(c.function.Locals, local)
	c.function.owned[local] = true
	return local
}

func (c *checker) body(f *function, d *declaration) {
	outer, outerDeclaration := c.function, c.enclosing
	c.function, c.enclosing, c.depth = f, d, c.depth+1
	c.names.Open()
	for i, param := range d.params {
		t := f.signature.params[i]
		c.noteLocal(index.Parameter, c.declare(&symbol{Word: param.Word, typ: t, variable: c.newLocal(param.Text, t)}), nil)
	}
	// FOOL evaluates arguments last to first, so that is the order of the parameters.
	slices.Reverse(f.Locals)
	f.Reversed = [2]int{len(f.Params), len(f.Params) + len(f.Locals)}
	f.Params, f.Locals = append(f.Params, f.Locals...), nil

	stmts := c.block(d.locals)
	result := c.expecting(f.signature.result, d.value, "the result of %q", d.Text)
	f.Body = &ir.Block{Stmts: append(stmts, returning(result, parse.Span(d.value).Start))}
	c.names.Close()
	c.function, c.enclosing, c.depth = outer, outerDeclaration, c.depth-1
}

func (c *checker) typeOf(b binding) typ { return parse.Accept[typ](c, b.written) }

func (c *checker) VisitAnyType(ctx *gen.AnyTypeContext) any {
	result := parse.Accept[typ](c, ctx.SimpleType())
	if ctx.GetChildCount() == 1 {
		return result
	}
	return &arrow{parse.AcceptAll[typ](c, ctx.AllAnyType()), result}
}

func (c *checker) VisitSimpleType(ctx *gen.SimpleTypeContext) any {
	n := parse.WordOf(ctx.GetStart())
	if ctx.NAME() == nil {
		return basic(n.Text)
	}
	if n.Text == "void" && c.classes[n.Text] == nil {
		c.refuseVoid(n)
		return invalid
	}
	if class := c.classNamed(n); class != nil {
		return class
	}
	return invalid
}
