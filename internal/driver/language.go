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

	"fool/visitor/dism"
	"fool/visitor/dj"
	"fool/visitor/fool"
	"fool/visitor/mitscript"
	"fool/visitor/piglet"
)

// Language is a kind of input: source code, or the assembly of some machine.
type Language struct {
	Name       string
	Extensions []string
	Comments   []string // what opens a comment
	Assembly   bool
	build      builder
	targets    []string // the usual one first
}

type list = []string

var (
	lineComments = list{"//"}
	cComments    = list{"//", "/*"}
	svmOnly      = list{"svm"}
)

// The first source language and the first assembly language are the defaults for standard input.
var languages = []*Language{
	{"minijava", list{".java", ".mj"}, cComments, false, buildMiniJava, list{"svm", "piglet", "spiglet"}},
	{"fool", list{".fool"}, cComments, false, viaIR(fool.Compile), svmOnly},
	{"dj", list{".dj"}, lineComments, false, viaIR(dj.Compile), list{"svm", "dism"}},
	{"mitscript", list{".mit"}, lineComments, false, viaIR(mitscript.Compile), svmOnly},
	{"jack", list{".jack"}, cComments, false, buildHack, list{"vm"}},
	{"svm", list{".svm", ".asm"}, list{";", "/*"}, true, buildSVM, nil},
	{"piglet", list{".pg", ".spg"}, cComments, true, direct(piglet.Read), nil},
	{"dism", list{".dism"}, list{";"}, true, direct(dism.Assemble), nil},
	{"vm", list{".vm"}, cComments, true, buildHack, nil},
}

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
