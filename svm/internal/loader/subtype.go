package loader

import "fool/internal/bytecode"

// implementsTest says whether references of type t may stand for an interface.
type implementsTest func(t bytecode.Type, wanted *bytecode.Class) bool

// isSubtype reports whether a reference of type from may stand for one of type to.
func (s *shapes) isSubtype(from, to bytecode.Type, implements implementsTest) bool {
	for from != to && from.Dimensions > 0 && to.Dimensions > 0 {
		from, to = from.Element(), to.Element()
	}
	switch {
	case from == to:
		return true
	case !from.IsReference() || !to.IsReference():
		return false
	case from == nullType || to == objectType:
		return true
	case to.Dimensions > 0 || to.Class == nil:
		return false
	case to.Class.IsInterface:
		return implements(from, to.Class)
	default:
		return from.Dimensions == 0 && from.Class != nil &&
			s.ClassShapes[to.Class.Index].Covers(s.ClassShapes[from.Class.Index].Header)
	}
}

// Fits is the verifier's rule. It lets any reference stand for an interface, since
// calli checks its receiver anyway; two types then always have one nearest supertype.
func (s *shapes) Fits(from, to bytecode.Type) bool {
	if from.IsNumber() && to.IsNumber() {
		return from.Kind != bytecode.Long || to.Kind == bytecode.Long
	}
	return s.isSubtype(from, to, func(bytecode.Type, *bytecode.Class) bool { return true })
}

// noteMismatch is told of each value that crosses a call as one type and arrives as another.
func (p *Program) noteMismatch(from, to bytecode.Type) {
	p.Widens = p.Widens || from.IsWide() != to.IsWide()
	p.mixesBools = p.mixesBools || to.Is(bytecode.Bool) && !from.Is(bytecode.Bool)
}

// join returns the nearest type that both a and b fit, if there is one.
func (s *shapes) join(a, b bytecode.Type) (bytecode.Type, bool) {
	switch {
	case s.Fits(a, b):
		return b, true
	case s.Fits(b, a):
		return a, true
	case !a.IsReference() || !b.IsReference():
		return a, false
	case a.Dimensions > 0 && b.Dimensions > 0 && a.Element().IsReference() && b.Element().IsReference():
		element, _ := s.join(a.Element(), b.Element())
		return element.Array(), true
	case a.Dimensions == 0 && a.Class != nil:
		for ancestor := a.Class.Parent; ancestor != nil; ancestor = ancestor.Parent {
			if s.Fits(b, ancestor.Type()) {
				return ancestor.Type(), true
			}
		}
	}
	return objectType, true
}

// declaresInterface is the run-time rule: the class or an ancestor must name the interface.
func declaresInterface(t bytecode.Type, wanted *bytecode.Class) bool {
	if t.Dimensions > 0 {
		return false
	}
	seen := map[*bytecode.Class]bool{nil: true}
	for pending := []*bytecode.Class{t.Class}; len(pending) > 0; pending = pending[1:] {
		if class := pending[0]; !seen[class] {
			seen[class] = true
			pending = append(append(pending, class.Parent), class.Interfaces...)
		}
	}
	return seen[wanted]
}

// Belongs reports whether the objects of one shape are instances of another.
func (s *shapes) Belongs(actual, wanted *Shape) bool {
	return wanted.Covers(actual.Header) || s.isSubtype(actual.Type, wanted.Type, declaresInterface)
}
