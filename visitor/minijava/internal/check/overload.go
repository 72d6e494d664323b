package check

import (
	"slices"
	"strconv"
	"strings"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/library"
	"fool/visitor/minijava/internal/symbol"
)

// invocation is a call of a method or a constructor whose arguments have been checked.
type invocation struct {
	candidates []*symbol.Method // those of the right name; at least one
	site       *symbol.Class    // where they were looked up, if in a declared class
	args       []ast.Expr
	span       source.Span
}

// choose returns the most specific candidate that accepts the arguments. After an
// error it returns the one that must have been meant, or nil.
func (c *checker) choose(call invocation) *symbol.Method {
	if len(call.candidates) > fewVersions && c.list.IsFull() {
		return nil // explaining an error takes a look at every candidate
	}
	var best *symbol.Method
	eligible := slices.DeleteFunc(c.accepting(call), func(m *symbol.Method) bool { return !c.canSee(m.Modifiers, m.Owner, call.site) })
	for _, method := range eligible {
		if best == nil || isAsSpecific(method, best) {
			best = method
		}
	}
	if best == nil {
		return c.reportNoMatch(call)
	}
	for _, rival := range eligible {
		if rival == best {
			continue
		}
		if slices.ContainsFunc(call.args, isInvalid) {
			return nil
		}
		if !isAsSpecific(best, rival) || best.Signature == rival.Signature { // as two static imports may have
			d := c.list.Errorf(diag.AmbiguousCall, call.span, "this call is ambiguous: both %s and %s accept %s", best, rival, argumentTypes(call.args))
			noteMethod(d.Helpf("cast an argument to choose between them"), best)
			noteMethod(d, rival)
			return nil
		}
	}
	if best.Owner != nil {
		c.program.Library.Use(best)
	}
	return best
}

func isInvalid(expr ast.Expr) bool { return expr.Checked().Static == symbol.Invalid }

// accepts uses Fits, since a constant is not narrowed to suit a parameter.
func accepts(method *symbol.Method, args []ast.Expr) bool {
	return slices.EqualFunc(args, method.Params, func(arg ast.Expr, param *symbol.Variable) bool {
		return arg.Checked().Static.Fits(param.Type)
	})
}

// isAsSpecific reports whether other would accept any arguments that method does.
func isAsSpecific(method, other *symbol.Method) bool {
	return slices.EqualFunc(method.Params, other.Params, func(a, b *symbol.Variable) bool { return a.Type.Fits(b.Type) })
}

func (c *checker) reportNoMatch(call invocation) *symbol.Method {
	var sameCount []*symbol.Method
	for _, method := range call.candidates {
		if accepts(method, call.args) {
			noteMethod(c.list.Errorf(diag.PrivateMember, call.span, "%s is private to %s", method.Signature, method.Owner.Name), method)
			return method
		}
		if at := boxedArgument(method, call.args); at >= 0 {
			c.reportBoxing(call.args[at].Where())
			return nil
		}
		if len(method.Params) == len(call.args) {
			sameCount = append(sameCount, method)
		}
	}
	switch first := call.candidates[0]; {
	case call.site != nil && call.site.Incomplete, call.site.IsLibrary() && slices.ContainsFunc(call.args, isInvalid):
	case call.site.IsLibrary() && library.LacksVersion(call.site.Name+"."+first.Name, argumentTypes(call.args)):
		c.reportBeyondLibrary(call.span, call.site.Name, first.Name+argumentTypes(call.args))
	case len(sameCount) == 1:
		c.reportArgument(sameCount[0], call.args)
		return sameCount[0]
	case len(call.candidates) == 1:
		noteMethod(c.list.Errorf(diag.ArgumentCount, call.span, "%s takes %s, but is given %d",
			first, countArguments(len(first.Params)), len(call.args)), first)
		return first
	case !slices.ContainsFunc(call.args, isInvalid):
		const maxNotes = 5
		d := c.list.Errorf(diag.NoMatchingOverload, call.span, "no version of %q accepts %s", first.Name, argumentTypes(call.args))
		for _, method := range call.candidates[:min(len(call.candidates), maxNotes)] {
			noteMethod(d, method)
		}
		if call.site.IsLibrary() {
			d.Helpf("there are %s", signatures(call.candidates))
		}
	}
	return nil
}

// boxedArgument returns the position of an argument, if the method would accept them all with boxing, or else -1.
func boxedArgument(method *symbol.Method, args []ast.Expr) int {
	boxed := -1
	for i, param := range method.Params {
		switch {
		case len(args) != len(method.Params):
			return -1
		case needsBoxing(args[i].Checked().Static, param.Type):
			boxed = i
		case !args[i].Checked().Static.Fits(param.Type):
			return -1
		}
	}
	return boxed
}

// reportArgument blames the first argument that does not fit. Swapping two is one mistake.
func (c *checker) reportArgument(method *symbol.Method, args []ast.Expr) {
	for i, param := range method.Params {
		if got := args[i].Checked().Static; !got.Fits(param.Type) {
			noteMethod(c.mismatch(args[i], got, param.Type, "cannot pass %s as argument %d of %q, which must be %s", got, i+1, method.Name, param.Type), method)
			return
		}
	}
}

func countArguments(count int) string {
	switch count {
	case 0:
		return "no arguments"
	case 1:
		return "1 argument"
	default:
		return strconv.Itoa(count) + " arguments"
	}
}

func signatures(methods []*symbol.Method) string {
	all := make([]string, len(methods))
	for i, method := range methods {
		all[i] = method.Signature
	}
	return strings.Join(all, ", ")
}

func argumentTypes(args []ast.Expr) string {
	types := make([]string, len(args))
	for i, arg := range args {
		types[i] = arg.Checked().Static.String()
	}
	return "(" + strings.Join(types, ", ") + ")"
}
