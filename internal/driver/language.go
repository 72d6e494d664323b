// Package driver is the pipeline from a file's bytes to a program that runs.
//
// The tables of languages and targets are the only places that name a front end
// or a code generator. The command line, the Go API and the tests all come
// through here, so they agree on what a file means.
package driver

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/visitor/dism"
	"fool/visitor/dj"
	"fool/visitor/fool"
	"fool/visitor/jack"
	"fool/visitor/minijava"
	"fool/visitor/mitbc"
	"fool/visitor/mitscript"
	"fool/visitor/piglet"
	"fool/visitor/tst"
	"fool/visitor/vm"
)

// Language is a kind of input: source code, or the assembly of some machine.
type Language struct {
	Name       string
	Extensions []string
	Comments   []string // what opens a comment
	Assembly   bool     // it has no targets
	HasRAM     bool     // its machine has a RAM and a screen that a run can preset and save
	IsScript   bool     // it is no program, but loads and tests one
	// Links is set if several files can be one program, whose parts see each other.
	Links   bool
	targets []string // the usual one first
	// assembly is the language that this one compiles to file by file. A folder of either is one program.
	assembly *Language
	grammar  func(*source.File) *parse.Grammar
	build    builder
	// index fills in a file's index, unless the front end does so as it checks.
	index func(*diag.List)
}

// AllowsSeveralFiles reports whether a program may have more than one.
func (l *Language) AllowsSeveralFiles() bool { return l.Links || l.HasRAM }

var (
	miniJava = &Language{
		Name: "minijava", Extensions: []string{".java", ".mj"}, Comments: []string{"//", "/*"}, Links: true,
		targets: []string{"svm", "piglet", "spiglet"}, grammar: always(minijava.Grammar), build: buildMiniJava,
	}
	svmAssembly = &Language{
		Name: "svm", Extensions: []string{".svm", ".asm"}, Comments: []string{";", "/*"}, Assembly: true,
		grammar: svmGrammar, build: buildSVM, index: indexSVM,
	}
	hackAssembly = &Language{
		Name: "vm", Extensions: []string{".vm"}, Comments: []string{"//", "/*"}, Assembly: true, HasRAM: true,
		grammar: always(vm.Grammar), build: buildHack, index: vm.Index,
	}
	jackSource = &Language{
		Name: "jack", Extensions: []string{".jack"}, Comments: []string{"//", "/*"}, HasRAM: true,
		targets: []string{"vm", "xml"}, assembly: hackAssembly, grammar: always(jack.Grammar), build: buildHack,
	}
	// Its builder looks in the table of languages, so Go does not let the table name it: see builderFor.
	testScript = &Language{
		Name: "tst", Extensions: []string{".tst"}, Comments: []string{"//", "/*"}, Assembly: true, HasRAM: true, IsScript: true,
		grammar: always(tst.Grammar), index: tst.Index,
	}
)

// The first source language and the first assembly language are the defaults for standard input.
var languages = []*Language{
	miniJava,
	{
		Name: "fool", Extensions: []string{".fool"}, Comments: []string{"//", "/*"},
		targets: []string{"svm", "classic"}, grammar: fool.GrammarFor, build: viaIR(fool.Compile),
	},
	{
		Name: "dj", Extensions: []string{".dj"}, Comments: []string{"//"},
		targets: []string{"svm", "dism"}, grammar: always(dj.Grammar), build: viaIR(dj.Compile),
	},
	{
		Name: "mitscript", Extensions: []string{".mit"}, Comments: []string{"//"},
		targets: []string{"svm", "mitbc"}, grammar: always(mitscript.Grammar), build: viaIR(mitscript.Compile), index: mitscript.Index,
	},
	jackSource,
	svmAssembly,
	{
		Name: "piglet", Extensions: []string{".pg", ".spg"}, Comments: []string{"//", "/*"}, Assembly: true,
		grammar: always(piglet.Grammar), build: direct(piglet.Read), index: piglet.Index,
	},
	{
		Name: "dism", Extensions: []string{".dism"}, Comments: []string{";"}, Assembly: true,
		grammar: always(dism.Grammar), build: direct(dism.Assemble), index: dism.Index,
	},
	hackAssembly,
	{
		Name: "mitbc", Extensions: []string{".mitbc"}, Comments: []string{"//"}, Assembly: true,
		grammar: always(mitbc.Grammar), build: buildMITBC, index: mitbc.Index,
	},
	testScript,
}

func always(grammar *parse.Grammar) func(*source.File) *parse.Grammar {
	return func(*source.File) *parse.Grammar { return grammar }
}

// SourceExtensions lists those of all the languages that are not assembly.
func SourceExtensions() []string {
	var extensions []string
	for _, language := range languages {
		if !language.Assembly {
			extensions = append(extensions, language.Extensions...)
		}
	}
	return extensions
}

// LanguageNames lists the names that LanguageNamed knows.
func LanguageNames() []string {
	return namesOf(languages, func(l *Language) string { return l.Name })
}

// LanguageNamed looks a language up by its name, in any letter case.
func LanguageNamed(name string) (*Language, error) {
	index, err := Choose("language", name, LanguageNames())
	if err != nil {
		return nil, err
	}
	return languages[index], nil
}

// LanguageOf picks a language by the extension of path, in any letter case.
func LanguageOf(path string) (*Language, error) {
	extension := strings.ToLower(filepath.Ext(path))
	var known []string
	for _, language := range languages {
		if slices.Contains(language.Extensions, extension) {
			return language, nil
		}
		known = append(known, language.Extensions...)
	}
	return nil, fmt.Errorf("cannot tell the language of %s: the known extensions are %s", path, strings.Join(known, " "))
}

// DefaultLanguage is the language of input that has no name.
func DefaultLanguage(assembly bool) *Language {
	return languages[slices.IndexFunc(languages, func(l *Language) bool { return l.Assembly == assembly })]
}

const sourceMegabytes, assemblyMegabytes = 32, 256

// maxMegabytes limits a file's size. Assembly takes several lines for each line of source.
func (l *Language) maxMegabytes() int64 {
	if l.Assembly && !l.IsScript {
		return assemblyMegabytes
	}
	return sourceMegabytes
}

func namesOf[T any](table []T, name func(T) string) []string {
	names := make([]string, len(table))
	for i, entry := range table {
		names[i] = name(entry)
	}
	return names
}
