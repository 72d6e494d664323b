package check

import (
	"slices"
	"strings"

	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// The methods of Java's library that the subset has. All compilations share them,
// so nothing may change them. Printing has too many overloads to list, and is
// checked by printCall.
var (
	equals = &symbol.Method{
		Name: "equals", Signature: "equals(Object)", Routine: ir.Equals,
		Params: []*symbol.Variable{{Type: symbol.Object}}, Result: symbol.Bool,
	}
	printValue = &symbol.Method{Modifiers: symbol.Static, Routine: ir.Print, Result: symbol.Void}
	printLine  = &symbol.Method{Modifiers: symbol.Static, Routine: ir.PrintLine, Result: symbol.Void}
	write      = &symbol.Method{
		Modifiers: symbol.Static, Name: "write", Signature: "System.out.write(int)", Routine: ir.WriteByte,
		Params: []*symbol.Variable{{Type: symbol.Int}}, Result: symbol.Void,
	}
	flush = &symbol.Method{Modifiers: symbol.Static, Name: "flush", Signature: "System.out.flush()", Routine: ir.Flush, Result: symbol.Void}
	read  = &symbol.Method{Modifiers: symbol.Static, Name: "read", Signature: "System.in.read()", Routine: ir.ReadByte, Result: symbol.Int}
)

const libraryHelp = "the library has System.out.print, println, write and flush, System.in.read, and equals"

// libraryCall checks a call on a part of the library, such as "System.out" or "Math".
func (c *checker) libraryCall(e *ast.Call, library string) *symbol.Method {
	span := memberSpan(e.Dot, e.Name)
	var method *symbol.Method
	switch isOut, name := library == "System.out", e.Name.Text; {
	case isOut && name == "println":
		return c.printCall(e, printLine, span)
	case isOut && name == "print":
		return c.printCall(e, printValue, span)
	case isOut && name == "write":
		method = write
	case isOut && name == "flush":
		method = flush
	case library == "System.in" && name == "read":
		method = read
	default:
		c.reportLibrary(e.Span.To(e.Name.Span), library, name)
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
	default:
		c.printable(arg, "printing %s")
	}
	return method
}

// reportLibrary reports a member of the library that the subset lacks, or a misspelling of one that it has.
func (c *checker) reportLibrary(span source.Span, library, name string) {
	path := library + "." + name
	if rest, inSystem := strings.CutPrefix(path, "System."); inSystem && rest != "out.printf" && !strings.HasPrefix(rest, "err") {
		supported := []string{"out.println", "out.print", "out.write", "out.flush", "in.read"}
		if slices.Contains(supported, rest) {
			c.list.Errorf(diag.UndefinedMember, span, "%s is a method; a call needs parentheses", path)
			return
		}
		if closest, isClose := diag.Closest(rest, slices.Values(supported)); isClose {
			c.list.Errorf(diag.UndefinedMember, span, "the library has no %s", path).Helpf("did you mean \"System.%s\"?", closest)
			return
		}
	}
	c.list.Errorf(diag.BeyondSubset, span, "%s is outside the MiniJava subset", path).Helpf(libraryHelp)
}

// reportLibraryMethod reports a method that Java's Object, String or arrays have, if name may be one.
func (c *checker) reportLibraryMethod(receiver symbol.Type, name string, span source.Span) bool {
	owner := "Object"
	switch name {
	case "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait":
	default:
		if receiver != symbol.String {
			return false
		}
	}
	if c.program.Classic {
		return false
	}
	if receiver == symbol.String {
		owner = "String"
	}
	c.list.Errorf(diag.BeyondSubset, span, "%s.%s is outside the MiniJava subset", owner, name).
		Helpf(libraryHelp).Suggest(name, slices.Values([]string{equals.Name}))
	return true
}
