package lsp

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/parse"
	"fool/internal/source"
)

// A folder of MiniJava files may be one program, or a course's worth of programs that each have a class Node.
// So a document is built with just those files that the names of classes connect it to.

// summary is what the tokens of a file say of its classes.
type summary struct {
	text
	modified    time.Time // zero for an open document
	declared    []string
	mentioned   map[string]bool
	packagePath string // a/b for the package a.b, after a separator
}

func summarise(language *driver.Language, t text) *summary {
	file, made := source.NewFile(t.name, t.content), &summary{text: t, mentioned: map[string]bool{}}
	words, isInPackage := parse.Lex(language.Grammar(file), file, diag.NewList(file)), false
	for i, word := range words {
		isInPackage = i == 0 && word.Text == "package" || isInPackage && word.Text != ";"
		switch {
		case word.Kind != "NAME" || word.Text == "package":
		case isInPackage:
			made.packagePath += string(filepath.Separator) + word.Text
		case i > 0 && (words[i-1].Text == "class" || words[i-1].Text == "interface"):
			made.declared = append(made.declared, word.Text)
		default:
			made.mentioned[word.Text] = true
		}
	}
	return made
}

// summaryOf returns nil for a file that cannot be read.
func (s *server) summaryOf(language *driver.Language, path string) *summary {
	known := s.summaries[path]
	if d := s.opened(path); d != nil {
		if known == nil || known.content != d.text {
			s.summaries[path] = summarise(language, text{path, d.text})
		}
		return s.summaries[path]
	}
	info, err := os.Stat(path)
	if err != nil {
		return nil
	} else if known != nil && known.modified.Equal(info.ModTime()) {
		return known
	}
	content, isRead := s.read(path)
	if !isRead {
		return nil
	}
	s.summaries[path] = summarise(language, text{path, content})
	s.summaries[path].modified = info.ModTime()
	return s.summaries[path]
}

// neighbours returns the other files of a document's folder, and those of the packages round it.
func (s *server) neighbours(d *document) (others []*summary) {
	const mostFolders = 200 // since a file may lie at the top of a whole disk
	own, root := filepath.Dir(d.path), filepath.Dir(d.path)
	if above, isInPlace := strings.CutSuffix(own, s.summaryOf(d.language, d.path).packagePath); isInPlace {
		root = filepath.Clean(above + string(filepath.Separator))
	}
	folders := []string{root}
	for i := 0; i != len(folders); i++ { // the list grows meanwhile
		paths, inner := s.list(folders[i], d.language)
		folders = append(folders, inner[:min(len(inner), mostFolders-len(folders))]...)
		for _, path := range paths {
			other := s.summaryOf(d.language, path)
			if other != nil && folders[i] != own && filepath.Join(root, other.packagePath) != folders[i] {
				break // it is a folder of some other program
			} else if other != nil && path != d.path {
				others = append(others, other)
			}
		}
	}
	return others
}

// list returns a folder's files in a language, saved or not, and the folders in it that could be packages.
func (s *server) list(folder string, language *driver.Language) (paths, folders []string) {
	entries, _ := os.ReadDir(folder) // it may not exist yet
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if own, _ := driver.LanguageOf(path); own == language && !entry.IsDir() && entry.Name()[0] != '.' {
			paths = append(paths, path)
		} else if entry.IsDir() && strings.TrimFunc(entry.Name(), isInName) == "" {
			folders = append(folders, path)
		}
	}
	return s.withUnsaved(paths, folder, language), folders
}

// connectedTo also returns the neighbours that it leaves out.
func (s *server) connectedTo(d *document, withUsers bool) (texts []text, unconnected []*summary) {
	others, isDeclared := s.neighbours(d), map[string]bool{}
	var taken []*summary
	take := func(f *summary) {
		taken, texts = append(taken, f), append(texts, f.text)
		for _, class := range f.declared {
			isDeclared[class] = true
		}
	}
	take(s.summaryOf(d.language, d.path))
	for i := 0; i != len(taken); i++ { // the list grows meanwhile
		for _, isConnected := range []func(*summary) bool{
			func(other *summary) bool {
				return taken[i].mentioned[driver.Stem(filepath.Base(other.name))] && taken[i].uses(other)
			},
			taken[i].uses, // which comes second, as several files may declare a class that only one is named after
			func(other *summary) bool { return withUsers && other.uses(taken[i]) },
		} {
			for _, other := range others {
				if len(other.declared) > 0 && isConnected(other) && !slices.ContainsFunc(other.declared, func(class string) bool { return isDeclared[class] }) {
					take(other)
				}
			}
		}
	}
	return texts, slices.DeleteFunc(others, func(other *summary) bool { return slices.Contains(taken, other) })
}

func (f *summary) uses(other *summary) bool {
	return slices.ContainsFunc(other.declared, func(class string) bool { return f.mentioned[class] })
}
