package main

import (
	"cmp"
	"os"
	"slices"

	"fool/cmd/internal/terminal"
	"fool/internal/diag"
	"fool/internal/driver"
)

// standardStream is the path that means standard input, or standard output.
const standardStream = "-"

// find returns an Input with no paths for standard input. assembly says what that
// holds, unless --lang does.
func (r *request) find(paths []string, assembly bool) (driver.Input, error) {
	if len(paths) == 1 && paths[0] == standardStream {
		return driver.Input{Language: cmp.Or(r.language, driver.DefaultLanguage(assembly))}, nil
	}
	return driver.FindAll(paths, r.language, assembly)
}

func (r *request) build(input driver.Input) (*driver.Unit, error) {
	if input.Paths != nil {
		return input.Build(r.Build)
	}
	const name = "<stdin>"
	unit, err := input.Language.Build(name, os.Stdin, r.Build)
	return unit, driver.FileError("read", name, err)
}

// buildChecked builds the input of a command that goes on only if there are no errors.
func (r *request) buildChecked(input driver.Input) (*driver.Unit, error) {
	unit, err := r.build(input)
	if err != nil {
		return nil, err
	}
	return unit, r.report(unit)
}

// largeInputBytes is a size of source whose build is sure to fill the least heap of buildingPace.
const largeInputBytes = 1 << 20

// prepareMemory suits a command that builds one program, and shows no stage of it.
func (r *request) prepareMemory(input driver.Input) {
	r.Build.DropsIR = true
	size := int64(0)
	for _, path := range input.Paths {
		if info, err := os.Stat(path); err == nil {
			size += info.Size()
		}
	}
	if size >= largeInputBytes {
		preferHugePages(buildingPace.leastMegabytes)
	}
	buildingPace.adopt()
}

// report prints a unit's diagnostics, and returns errRejected if any is an error.
func (r *request) report(unit *driver.Unit) error {
	if r.json && slices.ContainsFunc(unit.Files, func(list *diag.List) bool { return len(list.Items) > 0 }) {
		_ = diag.WriteJSON(os.Stderr, unit.Files...) // a closed stderr is no reason not to run
	} else {
		printText(unit)
	}
	if unit.HasErrors() {
		return errRejected
	}
	return nil
}

func printText(unit *driver.Unit) {
	_ = unit.WriteDiagnostics(os.Stderr, os.Getenv("NO_COLOR") == "" && terminal.TakesEscapes(os.Stderr)) // the exit status still tells
}
