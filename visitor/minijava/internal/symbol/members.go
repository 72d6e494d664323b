package symbol

import (
	"iter"
	"maps"
	"slices"
	"strings"
)

// AddField enters a field, unless the class has one of that name: then it returns that one.
func (c *Class) AddField(field *Variable) (earlier *Variable) {
	if c.fields == nil {
		c.fields = map[string]*Variable{}
	}
	if earlier = c.fields[field.Name]; earlier == nil {
		c.fields[field.Name] = field
	}
	return earlier
}

// constructorMark keeps constructors apart in bySignature, as a method may be named like its class.
const constructorMark = "new "

// HasPlainConstructor reports whether the class has one without parameters.
func (c *Class) HasPlainConstructor() bool { return c.bySignature[constructorMark+c.Name+"()"] != nil }

// AddMethod enters a method or constructor, unless the class has one with that
// signature: then it returns that one.
func (c *Class) AddMethod(method *Method) (earlier *Method) {
	if c.byName == nil {
		c.byName, c.bySignature = map[string][]*Method{}, map[string]*Method{}
	}
	key := method.Signature
	if method.IsConstructor {
		key = constructorMark + key
	}
	if earlier = c.bySignature[key]; earlier != nil {
		return earlier
	}
	c.bySignature[key] = method
	if method.IsConstructor {
		c.Constructors = append(c.Constructors, method)
	} else {
		c.Methods = append(c.Methods, method)
		c.byName[method.Name] = append(c.byName[method.Name], method)
	}
	return nil
}

// Field returns the field that a name means in the class, or nil. It may be private
// to an ancestor. If two supertypes offer different fields, rival is the second.
func (c *Class) Field(name string) (field, rival *Variable) {
	if c.IsLibrary() {
		c.Fetch(name)
	}
	if own := c.fields[name]; own != nil {
		return own, nil
	}
	for class := range c.ancestryWith(name) {
		if found := class.fields[name]; found != nil && field != nil {
			return c.fieldAmongSeveral(name)
		} else if found != nil {
			field = found
		}
	}
	return field, nil
}

// fieldAmongSeveral is Field for a name that several ancestors declare, where one may hide another.
func (c *Class) fieldAmongSeveral(name string) (field, rival *Variable) {
	var interfaces []*Class
	for class := c; class != nil && field == nil; class = class.Parent {
		if field = class.fields[name]; field == nil {
			interfaces = append(interfaces, class.Interfaces...)
		}
	}
	for seen := map[*Class]bool{}; len(interfaces) > 0; interfaces = interfaces[1:] {
		next := interfaces[0]
		if seen[next] {
			continue
		}
		seen[next] = true
		switch found := next.fields[name]; {
		case found == nil:
			interfaces = append(interfaces, next.Interfaces...)
		case field == nil || field.Has(Private):
			field = found
		default:
			rival = found
		}
	}
	return field, rival
}

// Overloads returns the methods of a name that the class declares or inherits, one
// for each signature. Some may be private to an ancestor.
func (c *Class) Overloads(name string) []*Method {
	if c.IsLibrary() {
		c.Fetch(name)
	}
	if c.Parent == nil && len(c.Interfaces) == 0 {
		return c.byName[name]
	}
	if methods, known := c.overloads[name]; known {
		return methods
	}
	var methods []*Method
	positions := map[string]int{}
	for class := range c.ancestryWith(name) {
		for _, method := range class.byName[name] {
			if class != c && class.IsInterface && !method.IsVirtual() {
				continue
			}
			if at, taken := positions[method.Signature]; !taken {
				positions[method.Signature] = len(methods)
				methods = append(methods, method)
			} else if methods[at].Owner != c && method.prevailsOver(methods[at]) {
				methods[at] = method
			}
		}
	}
	if c.overloads == nil {
		c.overloads = map[string][]*Method{}
	}
	c.overloads[name] = slices.Clip(methods)
	return c.overloads[name]
}

// prevailsOver chooses between inherited methods of one signature, where m comes
// later in the Ancestry.
func (m *Method) prevailsOver(nearer *Method) bool {
	if !m.Owner.IsInterface {
		return false
	}
	hasNarrowerResult := m.Result != nearer.Result && m.Result.Fits(nearer.Result)
	return nearer.Has(Private) || m.Owner.Inherits(nearer.Owner) || nearer.Has(Abstract) && hasNarrowerResult
}

// IsVirtual reports whether a call of the method is dispatched on the receiver's class.
func (m *Method) IsVirtual() bool { return !m.IsConstructor && !m.Has(Static|Private) }

// Inherited returns what the ancestors of the class declare with a signature and
// pass on: the method of the nearest superclass, if any, and those of all interfaces.
func (c *Class) Inherited(signature string) (fromClass *Method, fromInterfaces []*Method) {
	name, _, _ := strings.Cut(signature, "(")
	for class := range c.ancestryWith(name) {
		switch method := class.bySignature[signature]; {
		case method == nil || class == c:
		case class.IsInterface && method.IsVirtual():
			fromInterfaces = append(fromInterfaces, method)
		case !class.IsInterface && fromClass == nil && !method.Has(Private):
			fromClass = method
		}
	}
	return fromClass, fromInterfaces
}

// Declared returns the class's own method with a signature, or nil.
func (c *Class) Declared(signature string) *Method { return c.bySignature[signature] }

// FieldNames yields the names of the fields of the class and its ancestors.
func (c *Class) FieldNames() iter.Seq[string] {
	return c.names(func(class *Class) iter.Seq[string] { return maps.Keys(class.fields) })
}

// MethodNames yields the names of the methods of the class and its ancestors.
func (c *Class) MethodNames() iter.Seq[string] {
	return c.names(func(class *Class) iter.Seq[string] { return maps.Keys(class.byName) })
}

func (c *Class) names(own func(*Class) iter.Seq[string]) iter.Seq[string] {
	return func(yield func(string) bool) {
		for class := range c.Ancestry() {
			for name := range own(class) {
				if !yield(name) {
					return
				}
			}
		}
	}
}
