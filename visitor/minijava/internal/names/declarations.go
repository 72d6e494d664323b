// Package names fills in an editor's index from a checked tree. Where that has errors, some of its symbols are nil.
package names

import (
	"slices"
	"strings"

	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/declare"
	"fool/visitor/minijava/internal/symbol"
)

type recorder struct {
	*index.Recorder
	program *declare.Program
	text    string
	owner   *index.Symbol // the member or the class being read
}

// Record adds every name of a program to the list's index.
func Record(program *declare.Program, tree *ast.File, list *diag.List) {
	files := list.File.Program()
	r := &recorder{Recorder: list.Index, program: program, text: files[len(files)-1].Text}
	r.declareLibrary()
	for _, class := range tree.Classes {
		r.declareClass(class)
	}
	for _, heading := range tree.Headings {
		if !heading.IsPackage() {
			r.useImport(heading)
		}
	}
}

// heading returns the text of a declaration from its first word up to an offset, on one line.
func (r *recorder) heading(start, end source.Offset) string {
	return strings.Join(strings.Fields(r.text[start:max(start, end)]), " ")
}

func startOf(modifiers ast.Modifiers, otherwise source.Offset) source.Offset {
	if len(modifiers) > 0 {
		return modifiers[0].Span.Start
	}
	return otherwise
}

func spell(modifiers ast.Modifiers) (text string) {
	for _, modifier := range modifiers {
		text += modifier.Text + " "
	}
	return text
}

func (r *recorder) declareClass(class *ast.Class) {
	start, supers := startOf(class.Modifiers, class.Span.Start), slices.Clone(class.Interfaces)
	described := index.Symbol{Kind: index.Class, Extent: source.Span{Start: start, End: class.Span.End}, IsGlobal: true}
	if class.IsInterface {
		described.Kind = index.Interface
	}
	if class.Parent != nil {
		supers = slices.Insert(supers, 0, *class.Parent)
	}
	end := class.Name.Span.End
	for _, super := range supers {
		r.useClass(super)
		end = max(end, super.Span.End)
	}
	for _, super := range class.Symbol.Supertypes() {
		described.Supers = append(described.Supers, r.classOf(super))
	}
	described.Detail, described.Supers = r.heading(start, end), append(described.Supers, r.Keyed("Object"))
	declared := r.Declare(class.Name.Span, described)
	for _, member := range class.Members {
		switch r.owner = declared; m := member.(type) {
		case *ast.Variables:
			r.statement(m, 0)
		case *ast.Initializer:
			r.statement(m.Body, 0)
		case *ast.Method:
			r.declareMethod(m)
		}
	}
	r.linkOverrides(class.Symbol)
}

func (r *recorder) declareMethod(m *ast.Method) {
	described := index.Symbol{Kind: index.Method, Owner: r.owner, Extent: m.Name.Span, Detail: spell(m.Modifiers), IsPrivate: m.Modifiers.Has("private"), IsStatic: m.Modifiers.Has("static")}
	if m.Result == nil {
		described.Kind, described.Namesakes = index.Constructor, []*index.Symbol{r.owner}
	} else {
		r.useClass(m.Result.Name)
		described.Detail += spellType(*m.Result) + " " + r.owner.Name + "."
		described.Extent.Start = m.Result.Name.Span.Start
	}
	var params []string
	for _, param := range m.Params {
		params, described.Extent.End = append(params, spellType(param.Type)+" "+param.Name.Text), param.Name.Span.End
	}
	if m.Body != nil {
		described.Extent.End = m.Body.Span.End
	}
	described.Extent.Start, described.Detail = startOf(m.Modifiers, described.Extent.Start), described.Detail+m.Name.Text+"("+strings.Join(params, ", ")+")"
	if m.Symbol != nil && m.Symbol.OverridesObject {
		described.WhyFixed = "it overrides a method of Object"
	}
	r.owner = r.Declare(m.Name.Span, described)
	for _, param := range m.Params {
		r.declareVariable(index.Parameter, param.Modifiers, &param.Variable, described.Extent.End)
	}
	if m.Body != nil {
		r.statement(m.Body, 0)
	}
}

// linkOverrides links all the methods of one signature that meet in a class, even if it only inherits them.
func (r *recorder) linkOverrides(class *symbol.Class) {
	link := func(method, other *symbol.Method) {
		if other != nil && !method.Owner.IsLibrary() && !other.Owner.IsLibrary() {
			r.At(method.Span).Namesakes = append(r.At(method.Span).Namesakes, r.At(other.Span))
		}
	}
	for _, method := range class.Methods {
		fromClass, fromInterfaces := class.Inherited(method.Signature)
		for _, other := range append(fromInterfaces, fromClass) {
			link(method, other)
		}
	}
	for _, binding := range class.Bindings {
		link(binding.Implementation, binding.Declared)
	}
}

func spellType(t ast.Type) string { return t.Name.Text + strings.Repeat("[]", t.Dimensions) }

// declareVariable takes the end of a local's scope, or 0 for a field.
func (r *recorder) declareVariable(kind index.Kind, modifiers ast.Modifiers, v *ast.Variable, scopeEnd source.Offset) {
	described := index.Symbol{Kind: kind, Owner: r.owner, Scope: source.Span{Start: v.Name.Span.End, End: scopeEnd}, IsPrivate: modifiers.Has("private")}
	name := v.Name.Text
	if scopeEnd == 0 {
		described.Kind, name = index.Field, r.owner.Name+"."+name
	}
	described.Detail = spell(modifiers) + spellType(v.Type) + " " + name
	described.IsStatic = v.Symbol != nil && v.Symbol.Has(symbol.Static)
	if class := r.useClass(v.Type.Name); class != nil && v.Type.Dimensions == 0 {
		described.Class = r.classOf(class)
	}
	r.Declare(v.Name.Span, described)
}

// useImport finds the class in an import, and then any static member.
func (r *recorder) useImport(heading *ast.Heading) {
	var class *symbol.Class
	at := heading.Keyword.Span.End
	if heading.IsStatic {
		at += source.Offset(strings.Index(r.text[at:], "static") + len("static"))
	}
	for word := range strings.SplitSeq(heading.Path, ".") {
		skipped := strings.Index(r.text[at:], word)
		if skipped < 0 { // it is written with escapes
			return
		}
		span := source.Span{Start: at + source.Offset(skipped), End: at + source.Offset(skipped+len(word))}
		if at = span.End; class == nil {
			class = r.useClass(ast.Name{Text: word, Span: span})
		} else if field, _ := class.Field(word); field != nil {
			r.useVariable(span, field)
		} else if methods := class.Overloads(word); len(methods) > 0 {
			r.useMethod(span, methods[0])
		}
	}
}
