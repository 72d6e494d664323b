package check

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

func (c *checker) newObject(e *ast.New) symbol.Type {
	t := c.scope().ClassType(e.Class)
	c.arguments(e.Args)
	switch {
	case t == symbol.Invalid:
	case t == symbol.String:
		class := c.site(qualifier{of: t})
		e.Constructor = c.choose(invocation{class.Overloads(class.Name), class, e.Args, e.Class.Span})
	case t.Class != nil && t.Class.Has(symbol.Abstract) && (t.Class.IsInterface || !t.Class.Incomplete):
		what := "abstract"
		if t.Class.IsInterface {
			what = "an interface"
		}
		c.list.Errorf(diag.AbstractUse, e.Class.Span, "cannot make an object of %s, which is %s", t, what).
			Notef(t.Class.Span, "%s is declared here", t)
	default:
		e.Constructor = c.constructor(t.Class, e.Args, e.Class.Span)
	}
	return t
}

// constructor chooses one of a class. Object's, which does nothing, is nil.
func (c *checker) constructor(class *symbol.Class, args []ast.Expr, span source.Span) *symbol.Method {
	if class != nil {
		namesakes := class.Overloads(class.Name) // for the library, this also fetches the constructors
		for _, method := range namesakes {
			if method.Owner == class && accepts(method, args) && !slices.ContainsFunc(class.Constructors, func(m *symbol.Method) bool { return accepts(m, args) }) {
				c.reportNotConstructor(method, span)
				return nil
			}
		}
		return c.choose(invocation{class.Constructors, class, args, span})
	}
	if len(args) > 0 {
		c.list.Errorf(diag.ArgumentCount, span, "Object() takes no arguments, but is given %d", len(args))
	}
	return nil
}

// reportNotConstructor reports, once for its class, a method such as `void Point(int x)`.
func (c *checker) reportNotConstructor(method *symbol.Method, span source.Span) {
	if !method.Owner.Incomplete {
		c.list.Errorf(diag.MalformedMethod, span, "%s is a method and not a constructor, since it has the result type %s", method.Signature, method.Result).
			Notef(method.Span, "it is declared here").
			Helpf("a constructor has no result type: remove \"%s\"", method.Result)
	}
	method.Owner.Incomplete = true
}

// delegation checks the this(...) or super(...) that opens a constructor; call is nil if none does.
func (c *checker) delegation(call *ast.ConstructorCall, rest []ast.Stmt) {
	if call == nil {
		if !slices.ContainsFunc(rest, func(s ast.Stmt) bool { return ast.AsDelegation(s) != nil }) { // it is just misplaced
			c.implicitSuper()
		}
		return
	}
	c.beforeSuper = true
	c.arguments(call.Args)
	c.beforeSuper = false
	if !call.IsSuper {
		if chosen := c.constructor(c.class, call.Args, call.Span); chosen != nil && accepts(chosen, call.Args) {
			c.method.Delegate = chosen
		}
	} else if !c.class.Incomplete {
		c.method.Delegate = c.constructor(c.class.Parent, call.Args, call.Span)
	}
}

func (c *checker) implicitSuper() {
	parent := c.class.Parent
	if parent == nil || c.class.Incomplete {
		return
	}
	if parent.HasPlainConstructor() {
		c.method.Delegate = c.constructor(parent, nil, c.method.Span)
		return
	}
	d := c.list.Errorf(diag.BadConstructorCall, c.method.Span, "%s must pass arguments to a constructor of %s, which has none without parameters", c.class.Name, parent.Name).
		Helpf("give %s a constructor that begins with \"super(...);\"", c.class.Name)
	noteMethod(d, parent.Constructors[0])
}

func (c *checker) misplacedDelegation(e *ast.ConstructorCall) ast.Typed {
	c.arguments(e.Args)
	keyword := "this"
	if e.IsSuper {
		keyword = "super"
	}
	// A method without a valid result may be a constructor with the wrong name.
	if c.method != nil && !c.method.IsConstructor && c.method.Name == c.class.Name {
		c.reportNotConstructor(c.method, e.Span)
	} else if c.method == nil || c.method.Result != symbol.Invalid {
		c.list.Errorf(diag.BadConstructorCall, e.Span, "%s(...) can only be the first statement of a constructor", keyword)
	}
	return invalid
}

// checkDelegationEnds reports constructors that reach themselves through this(...).
func (c *checker) checkDelegationEnds(class *symbol.Class) {
	reachedFrom := map[*symbol.Method]*symbol.Method{}
	for _, start := range class.Constructors {
		at := start
		for at != nil && at.Owner == class && reachedFrom[at] == nil {
			reachedFrom[at], at = start, at.Delegate
		}
		if at != nil && reachedFrom[at] == start {
			c.list.Errorf(diag.BadConstructorCall, at.Span, "the constructor %s calls itself through this(...)", at)
		}
	}
}
