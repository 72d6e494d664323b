package declare

import (
	"slices"

	"fool/internal/diag"
	"fool/visitor/minijava/internal/symbol"
)

func bind(class *symbol.Class, declared, implementation *symbol.Method) {
	if !class.IsInterface {
		class.Bindings = append(class.Bindings, symbol.Binding{Declared: declared, Implementation: implementation})
	}
}

// inheritInterfaces settles the methods of the interfaces that a class names but
// does not declare itself. A method of a superclass wins; failing that, a default
// method does, if it has no rival.
func (p *Program) inheritInterfaces(class *symbol.Class) {
	if len(class.Interfaces) == 0 || class.IsInterface && len(class.Interfaces) == 1 {
		return
	}
	if p.list.IsFull() { // each of many classes may lack each of many methods
		class.Incomplete = true
		return
	}
	settled := map[string]bool{}
	for declarer := range symbol.WithSuperinterfaces(class.Interfaces) {
		for _, method := range declarer.Methods {
			if method.IsVirtual() && class.Declared(method.Signature) == nil && !settled[method.Signature] {
				settled[method.Signature] = true
				p.inherit(class, method.Signature)
			}
		}
	}
}

func (p *Program) inherit(class *symbol.Class, signature string) {
	implementation, declarations := class.Inherited(signature)
	switch {
	case implementation == nil:
		implementation = p.chooseDefault(class, notOverridden(declarations))
	case implementation.Has(symbol.Abstract):
		p.checkResultsAgree(class, append(notOverridden(declarations), implementation))
	default:
		for _, declared := range declarations {
			if !p.checkOverride(implementation, declared, class.Span) {
				return
			}
		}
	}
	if implementation != nil {
		for _, declared := range declarations {
			bind(class, declared, implementation)
		}
	}
}

// notOverridden drops each method that another one, of a subinterface, replaces.
func notOverridden(methods []*symbol.Method) []*symbol.Method {
	var extended []*symbol.Class
	for _, method := range methods {
		extended = append(extended, method.Owner.Interfaces...)
	}
	overridden := map[*symbol.Class]bool{}
	for ancestor := range symbol.WithSuperinterfaces(extended) {
		overridden[ancestor] = true
	}
	return slices.DeleteFunc(slices.Clone(methods), func(m *symbol.Method) bool { return overridden[m.Owner] })
}

func hasBody(method *symbol.Method) bool { return !method.Has(symbol.Abstract) }

// chooseDefault returns the default method among those of unrelated interfaces, or nil.
func (p *Program) chooseDefault(class *symbol.Class, rivals []*symbol.Method) *symbol.Method {
	at := slices.IndexFunc(rivals, hasBody)
	if at < 0 {
		p.checkResultsAgree(class, rivals)
		return nil
	}
	if len(rivals) > 1 {
		p.reportClash(class, rivals[0], rivals[max(at, 1)], "neither overrides the other").
			Helpf("declare %s in %s", rivals[0].Signature, class.Name)
	}
	return rivals[at]
}

// checkResultsAgree checks that one of several abstract methods has a result that suits them all.
func (p *Program) checkResultsAgree(class *symbol.Class, methods []*symbol.Method) {
	narrowest := methods[0]
	for _, method := range methods {
		if resultFits(method, narrowest) {
			narrowest = method
		}
	}
	for _, method := range methods {
		if !resultFits(narrowest, method) {
			p.reportClash(class, narrowest, method, "their results differ")
			class.Incomplete = true // no implementation could suit both
			return
		}
	}
}

func (p *Program) reportClash(class *symbol.Class, a, b *symbol.Method, reason string) *diag.Diagnostic {
	return p.list.Errorf(diag.BadOverride, class.Span, "%s inherits both %s and %s, and %s", class.Name, a, b, reason).
		Notef(a.Span, "%s is declared here", a).Notef(b.Span, "%s is declared here", b)
}

// hasBodyFor reports whether a class declares or inherits code for a signature.
func hasBodyFor(class *symbol.Class, signature string) bool {
	if own := class.Declared(signature); own != nil {
		return hasBody(own)
	}
	fromClass, fromInterfaces := class.Inherited(signature)
	if fromClass != nil {
		return hasBody(fromClass)
	}
	return slices.ContainsFunc(notOverridden(fromInterfaces), hasBody)
}
