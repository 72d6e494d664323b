// Package jack compiles Jack classes to .vm commands, by the standard mapping.
//
// Jack has one type of value and a target of its own, so it has no use for the
// IR: one visitor checks each class and emits its commands. It refuses what the
// course's compiler refuses, and only warns of the rest.
package jack

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	gen "fool/gen/jack"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/machines/hack"
	"fool/visitor/internal/alphabet"
)

// Grammar describes Jack.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewJackParser, (*gen.JackParser).File),
	Name:       "NAME",
	Terminator: ";",
	Block:      parse.Pair{Open: "{", Close: "}"},
	Brackets:   []parse.Pair{{Open: "(", Close: ")"}, {Open: "[", Close: "]"}},
	Quoted:     []parse.Quoted{{Quote: '"', Token: "STRING"}},
	Comment:    parse.Pair{Open: "/*", Close: "*/"},
	Character:  alphabet.Letters,
	Words: []parse.Wording{
		{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}, {Token: "STRING", Words: "a string"},
		{Token: "FOREIGN_OPERATOR", Words: "an operator"},
	},
	Phrases:  []parse.Wording{{Token: "while", Words: "a statement"}, {Token: "null", Words: "an expression"}, {Token: "char", Words: "a type"}},
	Foreign:  foreign,
	Mistakes: mistakes,
	Deferred: []parse.Rule{parse.RuleOf(gen.JackParserRULE_routine, (*gen.JackParser).Routine)},
}

// Compile compiles the files of the lists together, so that calls between them are
// checked. It returns nil after reporting errors.
func Compile(lists []*diag.List) []*hack.File {
	p := &project{classes: map[string]map[string]*routine{}, os: hack.Signatures()}
	var compilers []*compiler
	for _, list := range lists {
		class := strings.TrimSuffix(filepath.Base(list.File.Name), filepath.Ext(list.File.Name))
		c := &compiler{project: p, list: list, out: &hack.File{Class: class, List: list}}
		if tree := parse.Skim(Grammar, list.File, list); tree != nil {
			c.declareClass(tree.(*gen.FileContext))
			compilers = append(compilers, c)
		} else {
			p.classes[class] = nil
		}
	}
	var files []*hack.File
	for _, c := range compilers {
		c.tree.Accept(c)
		files = append(files, c.out)
	}
	if len(compilers) > 0 {
		compilers[0].noteSystem()
	}
	if slices.ContainsFunc(lists, (*diag.List).HasErrors) {
		return nil
	}
	return files
}

// project is what the classes know of each other.
type project struct {
	classes map[string]map[string]*routine // nil for a class that did not parse
	os      map[string]hack.Signature
}

type routine struct {
	name parse.Word
	hack.Signature
}

func (c *compiler) declareClass(tree *gen.FileContext) {
	name := parse.WordOf(tree.NAME().GetSymbol())
	if name.Text != c.out.Class && filepath.Ext(c.list.File.Name) != "" {
		c.list.Errorf(diag.WrongFileName, name.Span, "the class in %s must be named %s", filepath.Base(c.list.File.Name), c.out.Class)
		c.classes[c.out.Class] = nil
	}
	c.tree, c.out.Class = tree, name.Text
	routines := map[string]*routine{}
	for _, rule := range tree.AllRoutine() {
		ctx := parse.Whole(rule)
		r := &routine{parse.WordOf(ctx.NAME().GetSymbol()), hack.Signature{Parameters: len(ctx.AllParameter()), IsMethod: ctx.GetKind().GetText() == "method"}}
		if first := routines[r.name.Text]; first != nil {
			c.list.Errorf(diag.DuplicateName, r.name.Span, "the routine %q is already declared", r.name.Text).
				Notef(first.name.Span, "it is first declared here").Helpf("Jack has no overloading")
		} else {
			routines[r.name.Text] = r
		}
	}
	c.classes[name.Text] = routines
}

// checkCall holds a call against the routine it names. The course's compiler checks
// calls into the classes it is compiling; it knows nothing of the operating system.
func (c *compiler) checkCall(class string, name parse.Word, called hack.Signature) {
	routines, compiled := c.classes[class]
	wanted, found := c.os[class+"."+name.Text]
	report := func(_ diag.Code, format string, args ...any) *diag.Diagnostic {
		return c.list.Warnf(diag.DoubtfulCall, name.Span, format, args...)
	}
	candidates, isKnownClass := maps.Keys(routines), routines != nil
	if compiled {
		report = func(code diag.Code, format string, args ...any) *diag.Diagnostic {
			return c.list.Errorf(code, name.Span, format, args...)
		}
		if found = routines[name.Text] != nil; found {
			wanted = routines[name.Text].Signature
		}
	} else if !found {
		names := c.osRoutines(class)
		candidates, isKnownClass = slices.Values(names), len(names) > 0
	}
	switch full := class + "." + name.Text; {
	case !found && isKnownClass:
		report(diag.UndefinedMember, "the class %s has no routine %q", class, name.Text).Suggest(name.Text, candidates)
	case !found:
	case !compiled && wanted.IsMethod && !called.IsMethod && called.Parameters == wanted.Parameters+1:
		c.list.Warnf(diag.DoubtfulCall, name.Span, "the method %s is called as a function, which works but is unusual", full).
			Helpf("the first argument becomes its object; the usual form is object.%s(...)", name.Text)
	case wanted.IsMethod && !called.IsMethod:
		report(diag.NoCurrentObject, "%s is a method, so it must be called on an object", full)
	case !wanted.IsMethod && called.IsMethod:
		report(diag.NoCurrentObject, "%s is not a method", full).Helpf("call it through its class: %s(...)", full)
	case wanted.Parameters != called.Parameters:
		report(diag.ArgumentCount, "%s takes %s, but is given %d", full, diag.Count(wanted.Parameters, "argument"), called.Parameters)
	}
}

func (p *project) osRoutines(class string) []string {
	var names []string
	for full := range p.os {
		if name, inClass := strings.CutPrefix(full, class+"."); inClass {
			names = append(names, name)
		}
	}
	return names
}
