// Package layout decides, once for every target, what is in each class's
// dispatch table.
//
// A table is a copy of the parent's, in which an override takes the slot of the
// method it replaces and each new method is appended. So a slot means the same
// in a class and all its descendants, and a call needs only the slot's number.
// Fields follow the same rule: the inherited ones come first.
package layout

import "fool/internal/ir"

// Class is an IR class with its dispatch table worked out.
type Class struct {
	*ir.Class
	Changes   []Slot // where its table differs from the parent's
	Bound     []Slot // for each interface method that it binds, the slot that answers
	tableSize int
}

// Slot pairs a position in a dispatch table with a method.
type Slot struct {
	Number   int
	Function *ir.Function
}

// Of lays out the classes of a program, and returns each after its parent and interfaces.
func Of(program *ir.Program) []*Class {
	p := &planner{done: map[*ir.Class]*Class{}, slots: map[*ir.Function]int{}}
	for _, class := range program.Classes {
		p.layOut(class)
	}
	return p.ordered
}

type planner struct {
	ordered []*Class
	done    map[*ir.Class]*Class
	slots   map[*ir.Function]int
}

func (p *planner) layOut(from *ir.Class) *Class {
	if class := p.done[from]; class != nil {
		return class
	}
	class := &Class{Class: from}
	if from.Parent != nil {
		class.tableSize = p.layOut(from.Parent).tableSize
	}
	for _, implemented := range from.Interfaces {
		p.layOut(implemented)
	}
	if !from.IsInterface {
		p.fillTable(class)
	}
	p.done[from] = class
	p.ordered = append(p.ordered, class)
	return class
}

func (p *planner) fillTable(class *Class) {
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
