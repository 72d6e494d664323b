package fool

import (
	"strconv"
	"strings"

	"fool/internal/ir"
	"fool/internal/source"
)

// represent returns the IR type that holds values of a FOOL type.
func (c *checker) represent(t typ) ir.Type {
	switch t := t.(type) {
	case *class:
		return t.Type()
	case *arrow:
		return c.callMethod(t).Owner.Type()
	}
	switch t {
	case boolType:
		return ir.Bool
	case nullType:
		return ir.Null
	default:
		return ir.Int
	}
}

// erase returns one IR type for t and all its subtypes and supertypes. Function
// values take and return these, so that one may stand for another with no wrapper.
// Every function returns one, so that a tail call never has a cast to do after it.
func (c *checker) erase(t typ) ir.Type {
	if t == boolType {
		return ir.Int
	}
	if class, isClass := t.(*class); isClass {
		return class.root.Type()
	}
	return c.represent(t)
}

// narrow casts a value to the class that the checker knows it to have.
func (c *checker) narrow(value ir.Expr, known typ) ir.Expr {
	if class, isClass := known.(*class); isClass && ir.TypeOf(value) != class.Type() {
		return &ir.Cast{At: c.function.At, To: class.Type(), Value: value}
	}
	return value
}

// callMethod returns the abstract method through which function values of a type
// are called. A function value is an object of a class that overrides it.
func (c *checker) callMethod(t *arrow) *ir.Function {
	params := make([]*ir.Local, len(t.params))
	var key strings.Builder
	for i, param := range t.params {
		erased := c.erase(param)
		params[len(params)-1-i] = &ir.Local{Name: "argument", Type: erased}
		key.WriteString(typeKey(erased))
	}
	key.WriteString(typeKey(c.erase(t.result)))
	if c.callMethods[key.String()] == nil {
		c.callMethods[key.String()] = c.addCallMethod(c.addClass("Function$"+strconv.Itoa(len(c.callMethods)+1), nil), params, c.erase(t.result))
	}
	return c.callMethods[key.String()]
}

func typeKey(t ir.Type) string {
	if t.Class == nil {
		return "int "
	}
	return t.Class.Name + " "
}

func (c *checker) addClass(name string, parent *ir.Class) *ir.Class {
	class := &ir.Class{Name: name, Parent: parent}
	c.out.Classes = append(c.out.Classes, class)
	return class
}

func (c *checker) addCallMethod(owner *ir.Class, params []*ir.Local, result ir.Type) *ir.Function {
	method := &ir.Function{Name: "call", Owner: owner, Params: append([]*ir.Local{ir.Receiver(owner)}, params...), Result: result}
	owner.Methods = append(owner.Methods, method)
	c.out.Functions = append(c.out.Functions, method)
	return method
}

// closureOf returns an expression that makes a function value.
func (c *checker) closureOf(f *function, at source.Offset) ir.Expr {
	if f.closure == nil {
		class := c.addClass(f.Name+"$closure", c.callMethod(f.signature).Owner)
		f.closure = &ir.Function{Name: "<init>", Owner: class, At: f.At}
	}
	made := &ir.New{At: at, Class: f.closure.Owner, Constructor: f.closure}
	c.refer(f, &made.Args)
	return made
}

// finishClosure gives a closure a field for each captured variable, and a method that passes them on.
func (c *checker) finishClosure(f *function) {
	class, abstract := f.closure.Owner, c.callMethod(f.signature)
	method := c.addCallMethod(class, abstract.Params[1:], abstract.Result)
	method.At, method.Overrides = f.At, abstract
	call := &ir.Call{At: f.At, Function: f.Function}
	for i, param := range method.Params[1:] {
		call.Args = append(call.Args, c.narrow(param, f.signature.params[len(f.signature.params)-1-i]))
	}
	for _, variable := range f.captured {
		field := &ir.Field{Name: variable.Name, Type: variable.Type, Owner: class}
		class.Fields = append(class.Fields, field)
		call.Args = append(call.Args, &ir.FieldOf{At: f.At, Object: method.Params[0], Field: field})
	}
	method.Body = &ir.Block{Stmts: []ir.Stmt{returning(call, f.At)}}
	c.out.AddConstructor(f.closure, class.Fields)
}

// returning returns a value, with each call that is the last thing done made a tail call.
func returning(value ir.Expr, at source.Offset) ir.Stmt {
	constant := func(truth int64) ir.Stmt { return &ir.Return{At: at, Value: &ir.Const{Type: ir.Bool, Value: truth}} }
	switch v := value.(type) {
	case *ir.Choice:
		return &ir.If{At: at, Cond: v.Cond, Then: returning(v.Then, at), Else: returning(v.Else, at)}
	case *ir.And:
		return &ir.If{At: at, Cond: v.Left, Then: returning(v.Right, at), Else: constant(0)}
	case *ir.Or:
		return &ir.If{At: at, Cond: v.Left, Then: constant(1), Else: returning(v.Right, at)}
	case *ir.Cast: // only narrow makes these, and the result is about to be erased again
		return returning(v.Value, at)
	case *ir.Call:
		return &ir.TailCall{Call: v}
	default:
		return &ir.Return{At: at, Value: value}
	}
}
