package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fool/cmd/internal/dump"
	"fool/cmd/internal/expect"
	"fool/internal/driver"
)

// catalogue is all that the page needs to know before the engine has arrived.
type catalogue struct {
	Module    sizes      `json:"module"`
	Stages    []string   `json:"stages"`
	Languages []language `json:"languages"`
}

type sizes struct {
	Plain   int `json:"plain"`
	Gzipped int `json:"gzipped"`
}

type language struct {
	Name       string    `json:"name"`
	Title      string    `json:"title"`
	IsAssembly bool      `json:"isAssembly"`
	HasWindow  bool      `json:"hasWindow"`
	Targets    []string  `json:"targets"` // that it can be stepped through on, the usual one first
	Examples   []example `json:"examples"`
}

type example struct {
	Name    string   `json:"name"`
	Names   []string `json:"names"` // of the files
	Sources []string `json:"sources"`
	Input   string   `json:"input"`
}

var titles = map[string]string{
	"minijava": "MiniJava", "fool": "FOOL", "dj": "DJ", "mitscript": "MITScript", "jack": "Jack",
	"svm": "SVM assembly", "piglet": "Piglet", "dism": "DISM", "vm": "Hack VM", "mitbc": "MITScript bytecode",
}

// stageNames leaves out machine code, since fool makes none for WebAssembly.
func stageNames() (names []string) {
	for _, stage := range dump.Stages {
		if stage.Name != "native" {
			names = append(names, stage.Name)
		}
	}
	return names
}

// findExamples takes each file or folder in the folders of root that is a program. It returns the languages that have any.
func findExamples(root string) ([]language, error) {
	paths, _ := filepath.Glob(filepath.Join(root, "*", "*")) // the pattern is valid
	examples := map[*driver.Language][]example{}
	for _, path := range paths {
		input, notProgram := driver.Find(path, nil, false)
		if notProgram != nil || input.Language.IsScript || holdsScript(path) {
			continue
		}
		found, err := readExample(driver.Stem(filepath.Base(path)), input)
		if err != nil {
			return nil, err
		}
		examples[input.Language] = append(examples[input.Language], found)
	}
	var languages []language
	for _, name := range driver.LanguageNames() {
		if l, _ := driver.LanguageNamed(name); len(examples[l]) > 0 {
			languages = append(languages, language{name, cmp.Or(titles[name], name), l.Assembly, l.HasRAM, steppingTargets(l), examples[l]})
		}
	}
	if len(languages) == 0 {
		return nil, fmt.Errorf("%s holds no example", root)
	}
	return languages, nil
}

// holdsScript is true of a folder whose code is a fragment, for which a test script sets the scene.
func holdsScript(folder string) bool {
	scripts, _ := filepath.Glob(filepath.Join(folder, "*.tst")) // an invalid pattern matches nothing
	return len(scripts) > 0
}

// readExample takes the input from the comments that give it to `fool test`.
func readExample(name string, input driver.Input) (example, error) {
	e := example{Name: name}
	for _, path := range input.Paths {
		file, err := driver.ReadText(path)
		if err != nil {
			return e, err
		}
		comments, err := expect.Read(path, strings.NewReader(file.Text), input.Language, driver.Settings{})
		if err != nil {
			return e, err
		}
		e.Names, e.Sources, e.Input = append(e.Names, filepath.Base(path)), append(e.Sources, file.Text), e.Input+comments.Input
	}
	return e, nil
}

func steppingTargets(l *driver.Language) []string {
	names := []string{}
	for _, name := range driver.TargetNames() {
		if target, err := l.SteppingTarget(name); err == nil && target == nil {
			names = slices.Insert(names, 0, name)
		} else if err == nil {
			names = append(names, name)
		}
	}
	return names
}
