package dj

import (
	"maps"
	"slices"

	gen "fool/gen/dj"
	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/internal/ir"
	"fool/internal/parse"
)

// checker is the visitor. For each expression it checks the types and returns the
// IR, which is thrown away if anything was reported.
type checker struct {
	parse.Visitor
	edition
	list    *diag.List
	out     *ir.Program
	classes map[string]*typ
	bodies  []body // checked once every member is declared

	// Where the visit is. In main there is no class.
	class    *typ
	function *ir.Function
	locals   map[string]*variable
	subject  value // what stands before the dot of the member being visited
}

var _ gen.DJVisitor = (*checker)(nil)

func (c *checker) VisitProgram(ctx *gen.ProgramContext) any {
	c.classes = map[string]*typ{"Object": {name: parse.Word{Text: "Object"}, ir: ir.Object, isClass: true}}
	classes := parse.AcceptAll[*typ](c, ctx.AllClassDeclaration())
	for _, class := range classes {
		c.findParent(class)
	}
	for _, c.class = range hierarchy.Sort(classes, c.list) {
		if c.class.declaration != nil {
			c.noteClass(c.class)
			c.declareMembers(c.class.declaration)
		}
	}
	for _, b := range c.bodies {
		c.checkBody(b)
	}
	c.class, c.locals = nil, map[string]*variable{}
	c.function = &ir.Function{Name: "main", At: parse.Span(ctx.Body()).Start, Result: ir.Void}
	result := parse.Accept[value](c, ctx.Body())
	c.function.Body = &ir.Block{Stmts: []ir.Stmt{&ir.Eval{At: c.function.At, Value: result.Expr}}}
	c.out.Entry, c.out.Functions = c.function, append(c.out.Functions, c.function)
	return nil
}

func (c *checker) duplicate(kind string, again, first parse.Word) {
	d := c.list.Errorf(diag.DuplicateName, again.Span, "the %s %q is already declared", kind, again.Text)
	if first.Span.End > 0 {
		d.Notef(first.Span, "it is first declared here")
	}
}

func (c *checker) VisitClassDeclaration(ctx *gen.ClassDeclarationContext) any {
	name := parse.WordOf(ctx.GetName())
	declared := &ir.Class{Name: name.Text}
	c.out.Classes = append(c.out.Classes, declared)
	class := &typ{
		name: name, ir: declared.Type(), isClass: true, declaration: ctx,
		fields: map[string]*variable{}, methods: map[string]*method{},
	}
	if first := c.classes[name.Text]; first != nil {
		c.duplicate("class", name, first.name)
	} else {
		c.classes[name.Text] = class
	}
	return class
}

func (c *checker) classNamed(name parse.Word) *typ {
	if class := c.classes[name.Text]; class != nil {
		c.noteUse(name, class.name)
		return class
	}
	c.list.Errorf(diag.UndefinedClass, name.Span, "there is no class named %q", name.Text).Suggest(name.Text, maps.Keys(c.classes))
	return invalid
}

func (c *checker) findParent(class *typ) {
	name := parse.WordOf(class.declaration.GetSuperclass())
	if class.parent = c.classNamed(name); class.parent == invalid {
		class.parent = c.classes["Object"]
	} else if declaration := class.parent.declaration; declaration != nil && declaration.GetIsFinal() != nil {
		c.list.Errorf(diag.BadSupertype, name.Span, "cannot extend %s, which is final", name.Text).
			Notef(class.parent.name.Span, "it is declared here")
	}
}

func (c *checker) declareMembers(ctx gen.IClassDeclarationContext) {
	if c.class.parent != nil {
		c.class.ir.Class.Parent = c.class.parent.ir.Class
	}
	for _, field := range slices.Concat(parse.AcceptAll[*variable](c, ctx.AllStaticField()), parse.AcceptAll[*variable](c, ctx.AllField())) {
		c.noteField(field)
		if first := hierarchy.Find(c.class, fieldsOf, field.name.Text); first != nil {
			c.duplicate("field", field.name, first.name)
		} else {
			c.class.fields[field.name.Text] = field
		}
	}
	rules := ctx.AllMethod()
	for i, m := range parse.AcceptAll[*method](c, rules) {
		c.bodies = append(c.bodies, body{m, c.class, rules[i]})
		c.noteMethod(m, hierarchy.Find(c.class.parent, methodsOf, m.Name), rules[i])
		if first := c.class.methods[m.Name]; first != nil {
			c.duplicate("method", m.name, first.name)
			continue
		}
		if overridden := hierarchy.Find(c.class, methodsOf, m.Name); overridden != nil {
			c.checkOverride(m, overridden)
		}
		c.class.methods[m.Name] = m
	}
}

func (c *checker) VisitVariable(ctx *gen.VariableContext) any {
	v := &variable{name: parse.WordOf(ctx.GetStop())}
	switch written := parse.WordOf(ctx.GetStart()); written.Text {
	case "nat":
		v.typ = natType
	case "bool":
		v.typ = boolType
	default:
		v.typ = c.classNamed(written)
	}
	return v
}

func (c *checker) VisitStaticField(ctx *gen.StaticFieldContext) any {
	v := parse.Accept[*variable](c, ctx.Variable())
	global := &ir.Global{Name: v.name.Text, Type: v.typ.ir, Owner: c.class.ir.Class}
	v.place, c.out.Globals = global, append(c.out.Globals, global)
	return v
}

func (c *checker) VisitField(ctx *gen.FieldContext) any {
	v, owner := parse.Accept[*variable](c, ctx.Variable()), c.class.ir.Class
	v.field = &ir.Field{Name: v.name.Text, Type: v.typ.ir, Owner: owner}
	owner.Fields = append(owner.Fields, v.field)
	return v
}

func (c *checker) VisitMethod(ctx *gen.MethodContext) any {
	class, variables := c.class, parse.AcceptAll[*variable](c, ctx.AllVariable())
	m := &method{name: variables[0].name, result: variables[0].typ, params: variables[1:], isFinal: ctx.GetIsFinal() != nil}
	m.Function = &ir.Function{Name: m.name.Text, Owner: class.ir.Class, At: m.name.Span.Start, Result: m.result.ir}
	m.Owner.Methods, c.out.Functions = append(m.Owner.Methods, m.Function), append(c.out.Functions, m.Function)
	return m
}

// body is a method whose code has yet to be checked.
type body struct {
	*method
	class *typ
	rule  gen.IMethodContext
}

func (c *checker) checkBody(b body) {
	c.class, c.function, c.locals = b.class, b.Function, map[string]*variable{}
	b.Params = append([]*ir.Local{ir.Receiver(b.class.ir.Class)}, c.declareLocals(b.params)...)
	result := c.expect(b.result, parse.Accept[value](c, parse.Whole(b.rule).Body()), "the last expression of "+b.Name)
	b.Body = &ir.Block{Stmts: []ir.Stmt{&ir.Return{At: b.At, Value: result}}}
}

func (c *checker) checkOverride(m, overridden *method) {
	m.Overrides = overridden.Function
	same := func(a, b *typ) bool { return a == b || a == invalid || b == invalid }
	problem := ""
	if overridden.isFinal {
		problem = "it is final"
	} else if !same(m.result, overridden.result) || !slices.EqualFunc(m.params, overridden.params, func(a, b *variable) bool { return same(a.typ, b.typ) }) {
		problem = "the parameter and result types must be exactly the same"
	}
	if problem != "" {
		c.list.Errorf(diag.BadOverride, m.name.Span, "cannot override %s.%s: %s", overridden.Owner.Name, m.Name, problem).
			Notef(overridden.name.Span, "it is declared here")
	}
}

func (c *checker) declareLocals(variables []*variable) []*ir.Local {
	locals := make([]*ir.Local, len(variables))
	for i, v := range variables {
		if first := c.locals[v.name.Text]; first != nil {
			c.duplicate("variable", v.name, first.name)
		}
		locals[i] = &ir.Local{Name: v.name.Text, Type: v.typ.ir}
		v.place, c.locals[v.name.Text] = locals[i], v
	}
	return locals
}

func (c *checker) VisitBody(ctx *gen.BodyContext) any {
	locals := parse.AcceptAll[*variable](c, ctx.AllVariable())
	c.function.Locals = c.declareLocals(locals)
	c.noteBody(locals, ctx)
	return c.sequence(ctx.AllExp())
}
