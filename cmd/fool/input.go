package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"golang.org/x/term"

	"fool/internal/diag"
	"fool/internal/driver"
)

// standardStream is the path that means standard input, or standard output.
const standardStream = "-"

// build builds the file at path. assembly says what standard input holds, unless --lang does.
func (r *request) build(path string, assembly bool) (*driver.Unit, error) {
	name, file, language := "<stdin>", os.Stdin, driver.DefaultLanguage(assembly)
	if path != standardStream {
		var err error
		if file, err = openFile(path); err != nil {
			return nil, fileError("read", path, err)
		}
		defer func() { _ = file.Close() }()
		name = path
		if language, err = driver.LanguageOf(path); err != nil && r.language == nil {
			return nil, fmt.Errorf("%w; or name the language with --lang", err)
		}
	}
	if r.language != nil {
		language = r.language
	}
	unit, err := language.Build(name, file, r.Build)
	return unit, fileError("read", name, err)
}

func openFile(path string) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, errors.New("it is a folder")
	}
	return os.Open(path)
}

// fileError rewords an error of package os, which names system calls and temporary files.
func fileError(verb, path string, err error) error {
	if err == nil {
		return nil
	}
	if pathError, found := errors.AsType[*fs.PathError](err); found {
		err = pathError.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}

// buildOne builds the input of a command that goes on only if there are no errors.
func (r *request) buildOne(path string, assembly bool) (*driver.Unit, error) {
	unit, err := r.build(path, assembly)
	if err != nil {
		return nil, err
	}
	list := unit.Diagnostics
	if r.json && len(list.Items) > 0 {
		_ = diag.WriteJSON(os.Stderr, list) // a closed stderr is no reason not to run
	} else {
		printText(list)
	}
	if list.HasErrors() {
		return nil, errRejected
	}
	return unit, nil
}

func printText(list *diag.List) {
	colour := os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(os.Stderr.Fd()))
	_ = list.WriteText(os.Stderr, colour) // the exit status still tells
}
