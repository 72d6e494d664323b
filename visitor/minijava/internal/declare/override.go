package declare

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/internal/source"
	"fool/visitor/minijava/internal/symbol"
)

// checkInheritance compares a class with its supertypes, which have been checked already.
func (p *Program) checkInheritance(class *symbol.Class) {
	for _, method := range class.Methods {
		if p.checkAgainstObject(method) && (!p.Classic || p.checkNotOverloaded(method)) {
			p.checkOverrides(method)
		}
	}
	p.inheritInterfaces(class)
	if !class.Has(symbol.Abstract) && !class.Incomplete {
		p.checkNothingAbstract(class)
	}
}

func (p *Program) checkNotOverloaded(method *symbol.Method) bool {
	class := method.Owner
	for _, other := range class.Overloads(method.Name) {
		isEarlier := other.Owner != class || other.Span.Start < method.Span.Start
		if isEarlier && other.Signature != method.Signature {
			p.list.Errorf(diag.NotAtThisLevel, method.Span, "classic MiniJava has no overloading, but %q already names another method", method.Name).
				Notef(other.Span, "%s is declared here", other).
				Helpf("the textbook lacks this; rename one of them, or leave out --std classic")
			return false
		}
	}
	return true
}

// checkOverrides finds what a method replaces, and checks that it may.
func (p *Program) checkOverrides(method *symbol.Method) {
	fromClass, fromInterfaces := method.Owner.Inherited(method.Signature)
	replaces := fromClass != nil || len(fromInterfaces) > 0 || objectMethod(method) != nil
	if method.Has(symbol.Override) && (!replaces && !method.Owner.Incomplete || method.Has(symbol.Static)) {
		p.reportNoOverride(method)
		return
	}
	if fromClass != nil {
		if method.IsVirtual() {
			method.Overrides = fromClass
		}
		if !p.checkOverride(method, fromClass, method.Span) {
			return
		}
	}
	for _, declared := range fromInterfaces {
		if !p.checkOverride(method, declared, method.Span) {
			return
		}
		// The binding of an overridden method already leads here, unless the interface is new.
		if fromClass == nil || !method.Owner.Parent.Inherits(declared.Owner) {
			bind(method.Owner, declared, method)
		}
	}
}

func (p *Program) reportNoOverride(method *symbol.Method) {
	d := p.list.Errorf(diag.BadOverride, method.Span, "%s is marked @Override, but overrides nothing", method)
	if method.Has(symbol.Static) {
		d.Helpf("a static method cannot override")
		return
	}
	d.Suggest(method.Name, diag.Among(method.Owner.MethodNames(), slices.Values([]string{"equals", "hashCode", "toString"})))
	if method.Name == "equals" {
		d.Helpf("the equals of Object takes an Object")
	}
	for _, other := range method.Owner.Overloads(method.Name) {
		if other.Owner != method.Owner {
			d.Notef(other.Span, "%s has other parameters", other)
			return
		}
	}
}

// checkOverride checks that method can stand in for old, and otherwise blames span.
func (p *Program) checkOverride(method, old *symbol.Method, span source.Span) bool {
	report := func(code diag.Code, reason string, args ...any) bool {
		p.list.Errorf(code, span, "%s cannot override %s: "+reason, append([]any{method, old}, args...)...).
			Notef(old.Span, "%s is declared here", old)
		return false
	}
	rank, visible := visibility(method.Modifiers)
	oldRank, oldVisible := visibility(old.Modifiers)
	switch {
	case method.Has(symbol.Static) != old.Has(symbol.Static):
		return report(diag.BadOverride, "one is static and the other is not")
	case old.Has(symbol.Final):
		return report(diag.BadOverride, "that method is final")
	case !resultFits(method, old):
		return report(diag.BadOverride, "it returns %s instead of %s", method.Result, old.Result)
	case rank < oldRank:
		return report(diag.BadOverride, "it is %s, but that method is %s", visible, oldVisible)
	case p.Classic && method.Result != old.Result && method.Result != symbol.Invalid && old.Result != symbol.Invalid:
		return report(diag.NotAtThisLevel, "classic MiniJava has no covariant results, so it must return %s", old.Result)
	default:
		return true
	}
}

// resultFits allows an override to return a subclass, but not a narrower number.
func resultFits(method, old *symbol.Method) bool {
	if method.Result.IsNumber() && old.Result.IsNumber() {
		return method.Result == old.Result
	}
	return method.Result.Fits(old.Result)
}

// checkNothingAbstract checks that a class whose objects can be made has a body for
// every method. The search stops at a superclass that has passed the same check.
func (p *Program) checkNothingAbstract(class *symbol.Class) {
	var sources, interfaces []*symbol.Class
	for ancestor := range hierarchy.Lineage(class) {
		if ancestor != class && !ancestor.Has(symbol.Abstract) {
			break
		}
		sources, interfaces = append(sources, ancestor), append(interfaces, ancestor.Interfaces...)
	}
	for declarer := range symbol.WithSuperinterfaces(interfaces) {
		sources = append(sources, declarer)
	}
	const maxNotes = 5
	var report *diag.Diagnostic
	missing := map[string]bool{}
	for _, declarer := range sources {
		for _, method := range declarer.Methods {
			if !method.Has(symbol.Abstract) || missing[method.Signature] || hasBodyFor(class, method.Signature) {
				continue
			}
			if report == nil {
				report = p.list.Errorf(diag.MissingImplementation, class.Span, "%s does not implement %s", class.Name, method).
					Helpf("add what is missing, or declare %s abstract", class.Name)
			}
			report.Notef(method.Span, "%s is declared here and has no body in %s", method.Signature, class.Name)
			if missing[method.Signature] = true; len(missing) == maxNotes {
				return
			}
		}
	}
}
