package declare

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/library"
	"fool/visitor/minijava/internal/symbol"
)

// All the classes of a program are in one name space, whatever their packages. So an
// import matters only for a name that would otherwise be unknown.

// importKey groups the imports of a file.
type importKey struct {
	file     *source.File
	isStatic bool
	last     string // the name that they bring, or anyName
}

const anyName = "*"

func (p *Program) enterHeadings(headings []*ast.Heading) {
	p.imports, p.packages, p.packageOf = map[importKey][]*ast.Heading{}, map[string]bool{}, map[*source.File]string{}
	for _, heading := range headings {
		file := p.list.File.At(heading.Keyword.Span.Start)
		if !heading.IsPackage() {
			p.enterImport(file, heading)
			continue
		}
		root, _, _ := strings.Cut(heading.Path, ".")
		p.packages[root], p.packages[heading.Path], p.packageOf[file] = true, true, heading.Path
	}
}

func (p *Program) enterImport(file *source.File, heading *ast.Heading) {
	key := importKey{file, heading.IsStatic, anyName}
	if !heading.HasStar {
		_, key.last = cutLast(heading.Path)
	} else if !heading.IsStatic && (!isJavas(heading.Path) || heading.Path == "java.lang") {
		return // it brings no class that could be unknown
	}
	p.imports[key] = append(p.imports[key], heading)
}

// cutLast splits a.b.c into a.b and c.
func cutLast(path string) (before, last string) {
	dot := strings.LastIndex(path, ".")
	return path[:max(dot, 0)], path[dot+1:]
}

// Qualified returns the class that a path such as java.lang.Math names, or nil.
func (p *Program) Qualified(path string) *symbol.Class {
	switch pack, name := cutLast(path); {
	case pack == "java.lang":
		return p.libraryClass(name)
	case p.packages[pack]:
		return p.byName[name]
	default:
		return nil
	}
}

// StartsPath reports whether a name that is no variable and no class is a package, or a class of Java that the library lacks.
func (p *Program) StartsPath(name ast.Name) bool {
	imported := p.importOf(name)
	return name.Text == "java" || name.Text == "javax" || p.packages[name.Text] || library.IsOutside(name.Text) ||
		imported != nil && !imported.HasStar && isJavas(imported.Path)
}

// MayBeImported reports whether an import makes an unknown name look like that of a class.
func (p *Program) MayBeImported(name ast.Name) bool {
	imported, first := p.importOf(name), []rune(name.Text)[0]
	return imported != nil && (!imported.HasStar || unicode.IsUpper(first))
}

// importOf returns the import that names a class, or else one with a star that may bring it from Java's library, or nil.
func (p *Program) importOf(name ast.Name) *ast.Heading {
	for _, last := range []string{name.Text, anyName} {
		if found := p.imports[importKey{p.list.File.At(name.Span.Start), false, last}]; found != nil {
			return found[0]
		}
	}
	return nil
}

func isJavas(path string) bool {
	return strings.HasPrefix(path, "java.") || strings.HasPrefix(path, "javax.")
}

// Imported is what the static imports of a file bring under one name.
type Imported struct {
	Fields  []*symbol.Variable // more than one are ambiguous
	Methods []*symbol.Method
	Outside string // a class from which the name does or may come, but that the library lacks or has only in part
}

// StaticImport lets what is imported by name hide what is imported with a star.
func (p *Program) StaticImport(name ast.Name) Imported {
	named, starred := p.importedBy(name, name.Text), p.importedBy(name, anyName)
	if len(named.Fields) == 0 {
		named.Fields = starred.Fields
	}
	named.Methods = append(named.Methods, slices.DeleteFunc(starred.Methods, func(method *symbol.Method) bool {
		return slices.ContainsFunc(named.Methods, func(other *symbol.Method) bool { return other.Signature == method.Signature })
	})...)
	named.Outside = cmp.Or(named.Outside, starred.Outside)
	return named
}

func (p *Program) importedBy(name ast.Name, last string) (found Imported) {
	for _, heading := range p.imports[importKey{p.list.File.At(name.Span.Start), true, last}] {
		path, member := heading.Path, name.Text
		if !heading.HasStar {
			path, _ = cutLast(path)
		}
		from := p.Qualified(path)
		if from == nil && isJavas(path) || from.IsLibrary() && library.Lacks(from.Name, member) {
			found.Outside = path
		}
		if from == nil {
			continue
		}
		isOffered := func(m symbol.Modifiers) bool {
			return m.Has(symbol.Static) && !m.Has(symbol.Private) && (m.Has(symbol.Public) || !from.IsLibrary())
		}
		if field, _ := from.Field(member); field != nil && isOffered(field.Modifiers) && !slices.Contains(found.Fields, field) {
			found.Fields = append(found.Fields, field)
		}
		for _, method := range from.Overloads(member) {
			if isOffered(method.Modifiers) && !slices.Contains(found.Methods, method) {
				found.Methods = append(found.Methods, method)
			}
		}
	}
	return found
}
