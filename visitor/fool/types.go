package fool

import (
	"slices"
	"strings"

	"fool/internal/hierarchy"
)

// typ is a FOOL type: a basic, a *class or an *arrow.
type typ interface{ String() string }

type basic string

const (
	intType  basic = "int"
	boolType basic = "bool"
	nullType basic = "null"
	// invalid is the type of something already reported. It fits everywhere, so
	// that one mistake gives one message.
	invalid basic = "?"
)

func (b basic) String() string { return string(b) }

// arrow is the type of a function.
type arrow struct {
	params []typ
	result typ
}

func (a *arrow) String() string {
	params := make([]string, len(a.params))
	for i, param := range a.params {
		params[i] = param.String()
	}
	return "(" + strings.Join(params, ", ") + ") -> " + a.result.String()
}

func (c *checker) isSubtype(sub, super typ) bool {
	if sub == super || sub == invalid || super == invalid {
		return true
	}
	switch super := super.(type) {
	case *class:
		subclass, isClass := sub.(*class)
		return sub == nullType || isClass && hierarchy.IsSubclass(subclass, super)
	case *arrow:
		sub, isArrow := sub.(*arrow)
		return isArrow && c.isSubtype(sub.result, super.result) && slices.EqualFunc(super.params, sub.params, c.isSubtype)
	default:
		return sub == boolType && super == intType && c.dialect != dialect2017
	}
}

// join returns the least type that both a and b are subtypes of, or nil.
func (c *checker) join(a, b typ) typ {
	switch {
	case a == invalid || b == invalid:
		return invalid
	case c.isSubtype(a, b):
		return b
	case c.isSubtype(b, a):
		return a
	}
	switch a := a.(type) {
	case *class:
		if b, isClass := b.(*class); isClass && a.root == b.root {
			return hierarchy.CommonAncestor(a, b)
		}
	case *arrow:
		if b, isArrow := b.(*arrow); isArrow && len(a.params) == len(b.params) {
			return c.joinArrows(a, b)
		}
	}
	return nil
}

// joinArrows accepts only the arguments that both functions do.
func (c *checker) joinArrows(a, b *arrow) typ {
	joined := &arrow{result: c.join(a.result, b.result)}
	for i, param := range a.params {
		if !c.isSubtype(param, b.params[i]) {
			if param = b.params[i]; !c.isSubtype(param, a.params[i]) {
				return nil
			}
		}
		joined.params = append(joined.params, param)
	}
	if joined.result == nil {
		return nil
	}
	return joined
}
