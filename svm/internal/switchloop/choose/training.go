package main

import (
	"context"
	"io/fs"
	"path/filepath"
	"strings"

	"fool/internal/driver"
	"fool/internal/machine"
	"fool/svm/internal/core"
	"fool/svm/internal/loader"
	"fool/svm/internal/switchloop"
)

var trainingFolders = []string{"examples", "tests/programs", "tests/bench/programs", "svm/internal/switchloop/choose/testdata"}

// heldOut has the programs of the headline figure, which would mean little if they were trained on.
const heldOut = "tests/bench/programs/classic"

// profile is the code of one program, with the counts of a run.
type profile = []switchloop.Execution

// trainingPaths lists the source files in the training folders under root, in a fixed order.
func trainingPaths(root string) ([]string, error) {
	var paths []string
	for _, folder := range trainingFolders {
		err := filepath.WalkDir(filepath.Join(root, folder), func(path string, entry fs.DirEntry, err error) error {
			if path == filepath.Join(root, heldOut) {
				return fs.SkipDir
			}
			if language, unknown := driver.LanguageOf(path); unknown == nil && !language.Assembly && !entry.IsDir() {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return paths, nil
}

func profileTrainingPrograms() ([]profile, error) {
	paths, err := trainingPaths(".")
	if err != nil {
		return nil, err
	}
	var profiles []profile
	for _, path := range paths {
		input, err := driver.Find(path, nil, false)
		if err != nil {
			return nil, err
		}
		unit, err := input.Build(driver.Options{})
		if err != nil {
			return nil, err
		}
		if !isOrdinary(unit) {
			continue
		}
		// One that fails is a test of that failure, such as an endless recursion, and is not typical.
		if counts, failure := run(unit); failure == nil {
			profiles = append(profiles, counts)
		}
	}
	return profiles, nil
}

// isOrdinary reports whether a program runs on the SVM as it is. One that asks for limits or input may not end without them.
func isOrdinary(unit *driver.Unit) bool {
	text := unit.Files[0].File.Text
	return !unit.HasErrors() && unit.Module != nil && !strings.Contains(text, " --max-") &&
		!strings.Contains(text, " --timeout") && !strings.Contains(text, " input:")
}

func run(unit *driver.Unit) (counts profile, err error) {
	state := core.Open(context.Background(), loader.Load(unit.Module, unit.Files[0]), machine.Options{})
	if err = state.AllocateLiterals(); err == nil {
		counts, err = switchloop.Profile(state)
	}
	return counts, state.Host.Close(err)
}
