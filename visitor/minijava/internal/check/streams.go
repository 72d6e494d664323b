package check

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/library"
	"fool/visitor/minijava/internal/symbol"
)

// The methods of System.in and System.out. All compilations share them, so nothing may change
// them. Printing has too many overloads to list, and is checked by printCall.
var (
	printValue = streamMethod("print", "", ir.Print, symbol.Void)
	printLine  = streamMethod("println", "", ir.PrintLine, symbol.Void)
	write      = streamMethod("write", "System.out.write(int)", ir.WriteByte, symbol.Void, &symbol.Variable{Type: symbol.Int})
	flush      = streamMethod("flush", "System.out.flush()", ir.Flush, symbol.Void)
	read       = streamMethod("read", "System.in.read()", ir.ReadByte, symbol.Int)
)

func streamMethod(name, signature string, routine ir.Routine, result symbol.Type, params ...*symbol.Variable) *symbol.Method {
	return &symbol.Method{
		Modifiers: symbol.Static, Name: name, Span: source.Nowhere, Signature: signature, Params: params, Result: result,
		IsRoutine: true, Routine: routine,
	}
}

// streamCall checks a call on a path, which must be System.in or System.out.
func (c *checker) streamCall(e *ast.Call, path string) *symbol.Method {
	span := memberSpan(e.Dot, e.Name)
	var method *symbol.Method
	switch path + "." + e.Name.Text {
	case "System.out.println":
		return c.printCall(e, printLine, span)
	case "System.out.print":
		return c.printCall(e, printValue, span)
	case "System.out.write":
		method = write
	case "System.out.flush":
		method = flush
	case "System.in.read":
		method = read
	default:
		c.reportPath(e.Span.To(e.Name.Span), path, e.Name.Text)
		return nil
	}
	if len(e.Args) > 0 && e.Args[0].Checked().Static == (symbol.Type{Kind: symbol.KindByte, Dimensions: 1}) && method != flush {
		c.list.Errorf(diag.BeyondSubset, span, "%s.%s of a byte[] is outside the MiniJava subset", path, method.Name).Helpf("go through the bytes with a loop")
		return nil
	}
	return c.choose(invocation{candidates: []*symbol.Method{method}, args: e.Args, span: span})
}

func (c *checker) printCall(e *ast.Call, method *symbol.Method, span source.Span) *symbol.Method {
	if len(e.Args) != 1 {
		if len(e.Args) > 1 || method == printValue {
			c.list.Errorf(diag.ArgumentCount, span, "System.out.%s takes 1 argument, but is given %d", e.Name.Text, len(e.Args))
		}
		return method
	}
	switch arg := e.Args[0]; {
	case c.program.Classic && !arg.Checked().Static.Fits(symbol.Int):
		c.list.Errorf(diag.NotAtThisLevel, arg.Where(), "classic MiniJava can only print an int, but this is %s", arg.Checked().Static).
			Helpf("the textbook lacks this; without --std classic, booleans and strings can be printed too")
	case arg.Checked().Static == symbol.Null:
		c.list.Errorf(diag.AmbiguousCall, span, "this call is ambiguous: null could be a String or a char[]").
			Helpf("write \"(String) null\"")
	case arg.Checked().Static == symbol.Type{Kind: symbol.KindChar, Dimensions: 1}:
		c.spellWith(arg, "valueOf(char[])")
	default:
		c.spell(arg)
	}
	return method
}

// reportPath reports a member of something that has only a name: as missing from the subset, or else from Java.
func (c *checker) reportPath(span source.Span, path, name string) {
	supported := map[string][]string{"System.out": {"println", "print", "write", "flush"}, "System.in": {"read"}}[path]
	switch {
	case slices.Contains(supported, name):
		c.list.Errorf(diag.UndefinedMember, span, "%s.%s is a method; a call needs parentheses", path, name)
	case supported == nil || library.Lacks(path, name):
		c.reportBeyondLibrary(span, path, name)
	default:
		d := c.list.Errorf(diag.UndefinedMember, span, "the library has no %s.%s", path, name)
		if closest, isClose := diag.Closest(name, slices.Values(supported)); isClose {
			d.Helpf("did you mean \"%s.%s\"?", path, closest).Respell(name, closest)
		}
	}
}
