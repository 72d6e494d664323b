package symbol

import (
	"iter"
	"maps"
	"slices"

	"fool/internal/hierarchy"
)

// fewInterfaces is how many interfaces of a class are simply asked in turn for a member.
const fewInterfaces = 16

// interfaceIndex lists the interfaces that a class inherits from, in the order of its Ancestry.
type interfaceIndex struct {
	all    []*Class
	byName map[string][]*Class // those with a member of each name; nil if there are few in all
}

// interfacesWith returns the interfaces above the class that may have a member of a name.
func (c *Class) interfacesWith(name string) []*Class {
	if c.above == nil {
		c.above = indexInterfaces(c)
	}
	if c.above.byName == nil {
		return c.above.all
	}
	return c.above.byName[name]
}

func indexInterfaces(c *Class) *interfaceIndex {
	index := &interfaceIndex{}
	for class := range c.Ancestry() {
		if class.IsInterface && class != c {
			index.all = append(index.all, class)
		}
	}
	if len(index.all) <= fewInterfaces {
		return index
	}
	index.byName = map[string][]*Class{}
	for _, class := range index.all {
		names := slices.AppendSeq(slices.Collect(maps.Keys(class.fields)), maps.Keys(class.byName))
		slices.Sort(names)
		for _, name := range slices.Compact(names) {
			index.byName[name] = append(index.byName[name], class)
		}
	}
	return index
}

// ancestryWith is Ancestry, less some interfaces that have no member of a name.
func (c *Class) ancestryWith(name string) iter.Seq[*Class] {
	return func(yield func(*Class) bool) {
		for class := range hierarchy.Lineage(c) {
			if !yield(class) {
				return
			}
		}
		slices.Values(c.interfacesWith(name))(yield)
	}
}
