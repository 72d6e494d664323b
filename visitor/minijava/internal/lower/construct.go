package lower

import (
	"fool/internal/ir"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// constructorsOf returns the constructors of a class, with an empty body for an implicit one.
func constructorsOf(class *ast.Class) []*ast.Method {
	if symbols := class.Symbol.Constructors; len(symbols) == 1 && symbols[0].IsImplicit {
		return []*ast.Method{{Symbol: symbols[0], Body: &ast.Block{}}}
	}
	var constructors []*ast.Method
	for _, member := range class.Members {
		if method, isMethod := member.(*ast.Method); isMethod && method.Symbol.IsConstructor {
			constructors = append(constructors, method)
		}
	}
	return constructors
}

// hasInitializers reports whether a class has static, or else instance, initialisers
// that need code. A constant field needs none, because every use has its value.
func hasInitializers(class *ast.Class, static bool) bool {
	for field := range class.Initializers(static) {
		if field == nil || field.Symbol.Constant == nil {
			return true
		}
	}
	return false
}

// runInitializers translates the static, or else the instance, initialisers of a class.
func (l *lowerer) runInitializers(class *ast.Class, static bool) []ir.Stmt {
	var stmts []ir.Stmt
	for field, block := range class.Initializers(static) {
		if field == nil {
			stmts = append(stmts, l.block(block.Stmts))
		} else if at := field.Name.Span.Start; field.Symbol.Constant == nil {
			stmts = append(stmts, store(at, l.variable(field.Symbol, at), l.valueAs(field.Value, field.Symbol.Type)))
		}
	}
	return stmts
}

func (l *lowerer) declareConstructors(class *ast.Class) {
	hasWork := hasInitializers(class, false)
	for _, syntax := range constructorsOf(class) {
		if constructor := syntax.Symbol; hasWork || len(syntax.Params) > 0 || len(syntax.Body.Stmts) > 0 {
			l.declareMethod(constructor, "<init>")
		} else {
			l.functions[constructor] = l.functions[constructor.Delegate]
		}
	}
}

// defineConstructors writes out Java's order: the superclass's constructor, then
// the initialisers, then the body. After this(...) the initialisers have run already.
func (l *lowerer) defineConstructors(class *ast.Class) {
	constructors := constructorsOf(class)
	shared := l.shareInitializers(class)
	for _, syntax := range constructors {
		constructor := syntax.Symbol
		function := l.functions[constructor]
		if function == nil || function.Owner != l.classes[l.class] {
			continue
		}
		l.begin(function, constructor.Params)
		var stmts []ir.Stmt
		call, rest := syntax.Delegation()
		if delegate := l.functions[constructor.Delegate]; delegate != nil && call == nil {
			stmts = append(stmts, run(function.At, delegate, l.this()))
		} else if delegate != nil {
			stmts = append(stmts, run(call.Span.Start, delegate, append([]ir.Expr{l.this()}, l.values(call.Args)...)...))
		}
		switch {
		case call != nil && !call.IsSuper:
		case shared != nil:
			stmts = append(stmts, run(function.At, shared, l.this()))
		default:
			stmts = append(stmts, l.runInitializers(class, false)...)
		}
		function.Body = &ir.Block{Stmts: append(stmts, l.block(rest))}
	}
}

// shareInitializers puts the instance initialisers in a function of their own if
// several constructors would each need a copy. Otherwise it returns nil.
func (l *lowerer) shareInitializers(class *ast.Class) *ir.Function {
	runsThem := func(constructor *symbol.Method) bool {
		return constructor.Delegate == nil || constructor.Delegate.Owner != l.class
	}
	copies := 0
	for _, constructor := range l.class.Constructors {
		if runsThem(constructor) {
			copies++
		}
	}
	if copies < 2 || !hasInitializers(class, false) {
		return nil
	}
	l.begin(l.newFunction(l.class, "<fields>", l.class.Span.Start, true), nil)
	l.function.Body = &ir.Block{Stmts: l.runInitializers(class, false)}
	return l.function
}
