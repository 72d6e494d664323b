package fool

import (
	"maps"
	"slices"

	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

type class struct {
	*ir.Class
	declaration     *classDeclaration
	parent, root    *class
	fields, methods map[string]*symbol // its own, refined fields included
	slots           []*symbol          // every field, in the order that new takes them
	slotTypes       []typ              // set with the constructor
	declared        bool               // false in cesena until its header is reached
	constructor     *ir.Function
	written         map[string]source.Span // see methodNames
}

func (k *class) String() string { return k.Name }

func (k *class) Declaration() (string, source.Span) { return k.Name, k.declaration.Span }
func (k *class) Superclass() *class                 { return k.parent }
func (k *class) Supertypes() []*class               { return hierarchy.Only(k.parent) }
func (k *class) Disinherit()                        { k.parent = nil }

func fieldsOf(k *class) map[string]*symbol  { return k.fields }
func methodsOf(k *class) map[string]*symbol { return k.methods }

func (k *class) field(text string) *symbol  { return hierarchy.Find(k, fieldsOf, text) }
func (k *class) method(text string) *symbol { return hierarchy.Find(k, methodsOf, text) }

// methodNames says where each method of a class is first written, whether or not it has been reached.
func (c *checker) methodNames(k *class) map[string]source.Span {
	if k.written == nil {
		k.written = map[string]source.Span{}
		for _, rule := range slices.Backward(k.declaration.methods) {
			d := c.declarationOf(rule)
			k.written[d.Text] = d.Span
		}
	}
	return k.written
}

func (c *checker) classNamed(n parse.Word) *class {
	found := c.classes[n.Text]
	if found == nil {
		c.list.Errorf(diag.UndefinedClass, n.Span, "there is no class named %q", n.Text).Suggest(n.Text, maps.Keys(c.classes))
	} else {
		c.noteUse(n, found.declaration.Word)
	}
	return found
}

func (c *checker) tooEarly(use parse.Word, k *class) {
	c.list.Errorf(diag.UsedBeforeDeclared, use.Span, "the class %s is used before its declaration", k.Name).
		Notef(k.declaration.Span, "it is declared here").
		Helpf("in this dialect a class is extended and instantiated only from its header onwards")
}

// checkClasses makes every member visible before it reads any method in 2017.
// In cesena a member becomes visible when it is reached.
func (c *checker) checkClasses(declarations []*classDeclaration) {
	var bodies []func()
	for _, k := range c.linkClasses(declarations) {
		c.class, k.declared = k, true
		c.noteClass(k)
		c.declareFields(k)
		for _, rule := range k.declaration.methods {
			method := c.declareMethod(k, c.declarationOf(rule))
			check := func() {
				c.class, c.this = k, method.Params[0]
				c.body(method, c.declarationOf(rule))
			}
			if c.dialect == dialect2017 {
				bodies = append(bodies, check)
			} else {
				check()
			}
		}
	}
	for _, check := range bodies {
		check()
	}
	c.class, c.this = nil, nil
}

// linkClasses finds the parents, and returns each class after its own.
func (c *checker) linkClasses(declarations []*classDeclaration) []*class {
	var classes []*class
	for _, d := range declarations {
		k := &class{Class: c.addClass(d.Text, nil), declaration: d, fields: map[string]*symbol{}, methods: map[string]*symbol{}}
		c.declare(&symbol{Word: d.Word, typ: k, class: k})
		if c.classes[d.Text] == nil {
			c.classes[d.Text] = k
		}
		classes = append(classes, k)
	}
	for _, k := range classes {
		if k.declaration.parent == nil {
			continue
		}
		n := parse.WordOf(k.declaration.parent)
		if k.parent = c.classNamed(n); k.parent != nil && c.dialect != dialect2017 && k.parent.declaration.Span.Start > n.Span.Start {
			c.tooEarly(n, k.parent)
			k.parent = nil
		}
	}
	classes = hierarchy.Sort(classes, c.list)
	for _, k := range classes {
		if k.root = k; k.parent != nil {
			k.root, k.Parent = k.parent.root, k.parent.Class
		}
	}
	return classes
}

func (c *checker) declareFields(k *class) {
	if k.parent != nil {
		k.slots = slices.Clone(k.parent.slots)
	}
	if c.dialect == dialect2017 {
		c.checkRestated(k)
	}
	for _, b := range k.declaration.fields {
		field := &symbol{Word: b.Word, typ: c.typeOf(b), owner: k}
		c.noteMember(field, k.parent.field(b.Text), nil)
		if first := k.fields[b.Text]; first != nil {
			c.duplicate(b.Word, first)
			continue
		}
		c.checkClash(field, k.method(b.Text))
		if held, isClass := field.typ.(*class); isClass && c.dialect == dialect2017 && hierarchy.IsSubclass(held, k) {
			c.list.Errorf(diag.BadField, b.Span, "a field of %s cannot have the type %s: with no null, the first such object could never be made", k, held).
				Helpf("give the field the type of a superclass")
		}
		if inherited := k.parent.field(b.Text); inherited != nil {
			c.checkOverride(field, inherited)
			field.field, field.slot, k.slots[inherited.slot] = inherited.field, inherited.slot, field
		} else {
			field.field = &ir.Field{Name: b.Text, Type: c.represent(field.typ), Owner: k.Class}
			field.slot = len(k.slots)
			k.Fields, k.slots = append(k.Fields, field.field), append(k.slots, field)
		}
		k.fields[b.Text] = field
	}
}

// checkRestated enforces the 2017 rule that a subclass lists its parent's fields again, first.
func (c *checker) checkRestated(k *class) {
	for i, inherited := range k.slots {
		at := k.declaration.Span
		if i < len(k.declaration.fields) {
			if at = k.declaration.fields[i].Span; k.declaration.fields[i].Text == inherited.Text {
				continue
			}
		}
		c.list.Errorf(diag.BadField, at, "field %d of %s must be %q, as it is in %s", i+1, k, inherited.Text, k.parent).
			Notef(inherited.Span, "it is declared here").
			Helpf("a subclass restates all the fields of its superclass first, in the same order")
		return
	}
}

func (c *checker) declareMethod(k *class, d *declaration) *function {
	f := c.newFunction(d.Text, d.Span.Start, c.signature(d))
	f.Params = []*ir.Local{ir.Receiver(k.Class)}
	f.owned[f.Params[0]] = true
	method := &symbol{Word: d.Word, typ: f.signature, function: f, owner: k}
	c.noteMember(method, k.parent.method(d.Text), d)
	if first := k.methods[d.Text]; first != nil {
		c.duplicate(d.Word, first)
		return f
	}
	c.checkClash(method, k.field(d.Text))
	if inherited := k.parent.method(d.Text); inherited != nil {
		c.checkOverride(method, inherited)
		f.Overrides = inherited.function.Function
	}
	k.methods[d.Text], k.Methods = method, append(k.Methods, f.Function)
	return f
}

func (c *checker) checkClash(member, other *symbol) {
	if other != nil && c.dialect != dialect2017 {
		c.list.Errorf(diag.DuplicateName, member.Span, "a field and a method cannot both be named %q", member.Text).
			Notef(other.Span, "the other is declared here")
	}
}

func (c *checker) checkOverride(member, inherited *symbol) {
	if c.isSubtype(member.typ, inherited.typ) {
		return
	}
	d := c.list.Errorf(diag.BadOverride, member.Span, "%q has type %s, which is not a subtype of %s, its type in %s",
		member.Text, member.typ, inherited.typ, inherited.owner).Notef(inherited.Span, "it is declared here")
	if member.isMethod() {
		d.Helpf("an override takes as many parameters, of the same or wider types, and returns the same or a narrower type")
	}
}
