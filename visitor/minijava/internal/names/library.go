package names

import (
	"strings"

	"fool/internal/index"
	"fool/internal/source"
	"fool/visitor/minijava/internal/library"
)

const arrayKey = "[]"

// builtIn has the members that the checker knows by itself, and that the library has no source of.
var builtIn = map[string][]string{
	arrayKey:     {"final int length"},
	"System":     {"static PrintStream out", "static InputStream in"},
	"System.out": {"void print(value)", "void println(value)", "void write(int b)", "void flush()"},
	"System.in":  {"int read()"},
}

// declareLibrary reads the public members off the library's text, since the checker enters only those that are used.
func (r *recorder) declareLibrary() {
	for name := range library.ClassNames {
		text := library.Find(name)
		if !text.IsPublic() {
			continue
		}
		class := r.DeclareAs(r.Keyed(name), source.Nowhere, index.Symbol{Name: name, Kind: index.Class, Detail: "class " + name, IsGlobal: true})
		for member, declaration := range text.Members() {
			heading, isPublic := strings.CutPrefix(strings.TrimSpace(declaration), "public ")
			if heading = strings.TrimSpace(heading[:strings.IndexAny(heading, "{=;")]); isPublic && member != name {
				r.declareBuiltIn(class, name+"."+signatureOf(member, heading), member, heading)
			}
		}
	}
	for owner, headings := range builtIn {
		for _, heading := range headings {
			head, _, _ := strings.Cut(heading, "(")
			member := head[strings.LastIndex(head, " ")+1:]
			r.declareBuiltIn(r.Keyed(owner), owner+"."+member, member, heading)
		}
	}
}

func (r *recorder) declareBuiltIn(owner *index.Symbol, key, name, heading string) {
	kind := index.Field
	if strings.HasSuffix(heading, ")") {
		kind = index.Method
	}
	r.DeclareAs(r.Keyed(key), source.Nowhere, index.Symbol{Name: name, Kind: kind, Owner: owner, Detail: heading, IsStatic: strings.HasPrefix(heading, "static ")})
}

// signatureOf turns "int max(int a, int b)" into "max(int, int)". That of a field is its name.
func signatureOf(name, heading string) string {
	_, params, isMethod := strings.Cut(strings.TrimSuffix(heading, ")"), "(")
	if !isMethod {
		return name
	}
	types := strings.Split(params, ", ")
	for i, param := range types {
		types[i], _, _ = strings.Cut(param, " ")
	}
	return name + "(" + strings.Join(types, ", ") + ")"
}
