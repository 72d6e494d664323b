// Package layout decides, once for every target, what is in each class's
// dispatch table.
//
// A table is a copy of the parent's, in which an override takes the slot of the
// method it replaces and each new method is appended. So a slot means the same
// in a class and all its descendants, and a call needs only the slot's number.
// Fields follow the same rule: the inherited ones come first.
package layout

import (
	"cmp"

	"fool/internal/ir"
)

// Class is an IR class with its dispatch table worked out.
type Class struct {
	*ir.Class
	Changes               []Slot // where its table differs from the parent's
	Bound                 []Slot // for each interface method that it binds, the slot that answers
	tableSize, fieldCount int
}

// Slot pairs a position in a dispatch table with a method.
type Slot struct {
	Number   int
	Function *ir.Function
}

// Layout describes all the classes of a program.
type Layout struct {
	Classes []*Class // each after its parent and its interfaces
	done    map[*ir.Class]*Class
	slots   map[*ir.Function]int
	fields  map[*ir.Field]int
}

// Of lays out the classes of a program.
func Of(program *ir.Program) *Layout {
	count := len(program.Classes)
	p := &Layout{
		Classes: make([]*Class, 0, count), done: make(map[*ir.Class]*Class, count+1),
		slots: map[*ir.Function]int{}, fields: map[*ir.Field]int{},
	}
	p.done[nil] = &Class{}
	for _, class := range program.Classes {
		p.layOut(class)
	}
	return p
}

// Slot returns the position of a method in the tables of its class and all its descendants.
func (p *Layout) Slot(method *ir.Function) int { return p.slots[method] }

// Table returns the whole dispatch table of a class.
func (p *Layout) Table(class *ir.Class) []*ir.Function {
	table := make([]*ir.Function, p.done[class].tableSize)
	for ; class != nil; class = class.Parent {
		for _, change := range p.done[class].Changes {
			table[change.Number] = cmp.Or(table[change.Number], change.Function)
		}
	}
	return table
}

// FieldIndex returns the position of a field among those of an object, from 0.
func (p *Layout) FieldIndex(field *ir.Field) int { return p.fields[field] }

// FieldCount returns how many fields an object has, inherited ones included.
func (p *Layout) FieldCount(class *ir.Class) int { return p.done[class].fieldCount }

func (p *Layout) layOut(from *ir.Class) *Class {
	if class := p.done[from]; class != nil {
		return class
	}
	parent := p.layOut(from.Parent)
	class := &Class{Class: from, tableSize: parent.tableSize, fieldCount: parent.fieldCount + len(from.Fields)}
	for i, field := range from.Fields {
		p.fields[field] = parent.fieldCount + i
	}
	for _, implemented := range from.Interfaces {
		p.layOut(implemented)
	}
	if !from.IsInterface {
		p.fillTable(class)
	}
	p.done[from] = class
	p.Classes = append(p.Classes, class)
	return class
}

func (p *Layout) fillTable(class *Class) {
	for _, method := range class.Methods {
		slot, overrides := p.slots[method.Overrides]
		if overrides {
			class.Changes = append(class.Changes, Slot{slot, method})
		} else {
			slot = class.append(method)
		}
		p.slots[method] = slot
	}
	for _, binding := range class.Bindings {
		slot, inTable := p.slots[binding.Implementation]
		if !inTable { // a default method, which belongs to no class's table until now
			slot = class.append(binding.Implementation)
		}
		class.Bound = append(class.Bound, Slot{slot, binding.Declared})
	}
}

func (c *Class) append(method *ir.Function) int {
	c.Changes = append(c.Changes, Slot{c.tableSize, method})
	c.tableSize++
	return c.tableSize - 1
}
