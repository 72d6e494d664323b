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

	"fool/internal/parse"
	"fool/internal/source"
	"fool/visitor/dism"
	"fool/visitor/dj"
	"fool/visitor/fool"
	"fool/visitor/jack"
	"fool/visitor/minijava"
	"fool/visitor/mitscript"
	"fool/visitor/piglet"
	"fool/visitor/vm"
)

// Language is a kind of input: source code, or the assembly of some machine.
type Language struct {
	Name       string
	Extensions []string
	Comments   []string // what opens a comment
	Assembly   bool     // it has no targets
	targets    []string // the usual one first
	grammar    func(*source.File) *parse.Grammar
	build      builder
}

// The first source language and the first assembly language are the defaults for standard input.
var languages = []*Language{
	// name, extensions, comment openers, targets, grammar, stages
	language("minijava", ".java .mj", "// /*", "svm piglet spiglet", always(minijava.Grammar), buildMiniJava),
	language("fool", ".fool", "// /*", "svm", fool.GrammarFor, viaIR(fool.Compile)),
	language("dj", ".dj", "//", "svm dism", always(dj.Grammar), viaIR(dj.Compile)),
	language("mitscript", ".mit", "//", "svm", always(mitscript.Grammar), viaIR(mitscript.Compile)),
	language("jack", ".jack", "// /*", "vm", always(jack.Grammar), buildHack),
	language("svm", ".svm .asm", "; /*", "", svmGrammar, buildSVM),
	language("piglet", ".pg .spg", "// /*", "", always(piglet.Grammar), direct(piglet.Read)),
	language("dism", ".dism", ";", "", always(dism.Grammar), direct(dism.Assemble)),
	language("vm", ".vm", "// /*", "", always(vm.Grammar), buildHack),
}

func language(name, extensions, comments, targets string, grammar func(*source.File) *parse.Grammar, build builder) *Language {
	return &Language{name, strings.Fields(extensions), strings.Fields(comments), targets == "", strings.Fields(targets), grammar, build}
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

// OnSVM reports whether its programs can be stepped through.
func (l *Language) OnSVM() bool { return l.Name == "svm" || slices.Contains(l.targets, "svm") }

func languageNamed(name string) *Language { return languages[slices.Index(LanguageNames(), name)] }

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

// maxMegabytes limits a file's size. Assembly takes several lines for each line of source.
func (l *Language) maxMegabytes() int64 {
	if l.Assembly {
		return 256
	}
	return 32
}

func namesOf[T any](table []T, name func(T) string) []string {
	names := make([]string, len(table))
	for i, entry := range table {
		names[i] = name(entry)
	}
	return names
}
