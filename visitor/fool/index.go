package fool

import (
	"strings"

	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

// These methods tell an editor's index what the checker has found. They do nothing if there is none.

func (c *checker) noteUse(use, declaration parse.Word) {
	if r := c.list.Index; r != nil {
		r.Use(use.Span, r.At(declaration.Span))
	}
}

func (c *checker) noteSelection(name parse.Word, k *class) {
	if r := c.list.Index; r != nil {
		r.Select(name.Span, r.At(k.declaration.Span))
	}
}

func (c *checker) noteClass(k *class) {
	if r := c.list.Index; r != nil {
		described := index.Symbol{Kind: index.Class, Extent: k.declaration.extent, Detail: "class " + k.Name, IsGlobal: true}
		if k.parent != nil {
			described.Detail, described.Supers = described.Detail+" extends "+k.parent.Name, []*index.Symbol{r.At(k.parent.declaration.Span)}
		}
		r.Declare(k.declaration.Span, described)
	}
}

// noteMember takes the member that it overrides, and the declaration of a method. Either may be nil.
func (c *checker) noteMember(member, inherited *symbol, d *declaration) {
	if r := c.list.Index; r != nil {
		described := c.describe(index.Field, member, member.owner.Name+"."+member.Text, d)
		if described.Owner = r.At(member.owner.declaration.Span); d != nil {
			described.Kind = index.Method
		}
		described.IsBare = d == nil
		if inherited != nil {
			described.Namesakes = []*index.Symbol{r.At(inherited.Span)}
		}
		r.Declare(member.Span, described)
	}
}

// noteLocal takes the declaration of a function, or nil for a variable or a parameter.
func (c *checker) noteLocal(kind index.Kind, s *symbol, d *declaration) {
	if r := c.list.Index; r != nil {
		described := c.describe(kind, s, s.Text, d)
		described.Scope = source.Span{Start: s.Span.End, End: source.Offset(len(c.list.File.Text))}
		if c.enclosing != nil {
			described.Owner, described.Scope.End = r.At(c.enclosing.Span), parse.Span(c.enclosing.value).End
		}
		r.Declare(s.Span, described)
	}
}

func (c *checker) describe(kind index.Kind, s *symbol, name string, function *declaration) index.Symbol {
	if function == nil {
		variable := index.Symbol{Kind: kind, Detail: c.annotate(name, s.typ)}
		if k, isObject := s.typ.(*class); isObject {
			variable.Class = c.list.Index.At(k.declaration.Span)
		}
		return variable
	}
	var params []string
	for i, param := range function.params {
		params = append(params, c.annotate(param.Text, s.function.signature.params[i]))
	}
	detail := c.annotate(name, s.function.signature.result) + "(" + strings.Join(params, ", ") + ")"
	return index.Symbol{Kind: kind, Detail: detail, Extent: s.Span.To(parse.Span(function.value))}
}

func (c *checker) annotate(name string, t typ) string {
	if c.dialect == dialect2017 {
		return t.String() + " " + name
	}
	return name + ":" + t.String()
}
