// Package tests checks fool as a whole: the programs with inline expectations,
// and the examples of the explain pages.
package tests

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fool/internal/driver"
	"fool/internal/expect"
	"fool/svm"
)

// runaway ends a test program that a bug has made endless.
const runaway = 2 * time.Minute

func TestPrograms(t *testing.T) {
	for _, root := range []string{"programs", "../examples"} {
		must(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && filepath.Ext(path) != ".md" {
				t.Run(strings.TrimPrefix(filepath.ToSlash(path), "../"), func(t *testing.T) {
					t.Parallel()
					testProgram(t, path)
				})
			}
			return err
		}))
	}
}

func testProgram(t *testing.T, path string) {
	t.Helper()
	language, err := driver.LanguageOf(path)
	must(t, err)
	text, err := os.ReadFile(path)
	must(t, err)
	want, err := expect.Read(path, bytes.NewReader(text), language)
	must(t, err)
	unit, err := language.Build(path, bytes.NewReader(text), want.Settings.Build)
	must(t, err)
	must(t, want.CheckDiagnostics(unit.Files[0]))
	if unit.Files[0].HasErrors() {
		must(t, want.CheckRun("", nil))
		return
	}

	var first *svm.Fault
	for i, way := range waysToRun(t, unit, want, text) {
		options := want.Settings.Run
		var output strings.Builder
		options.Stdin, options.Stdout = strings.NewReader(want.Input), &output
		options.Engine, options.GCStress = way.engine, options.GCStress || way.stress
		options.Strict = options.Strict || way.otherMachine
		ctx, cancel := driver.WithTimeout(t.Context(), cmp.Or(want.Settings.Timeout, runaway))
		_, ending := way.unit.Run(ctx, options)
		cancel()
		if way.otherMachine && first != nil && ending != nil {
			ending = first // it fails in words of its own
		}
		if err := want.CheckRun(output.String(), ending); err != nil {
			t.Fatalf("%s: %v", way.name, err)
		}
		fault, _ := errors.AsType[*svm.Fault](ending)
		if i == 0 {
			first = fault
		} else if fault != nil && !fault.Stopped && !sameFailure(fault, first) {
			t.Fatalf("%s: the failure is\n%v\nbut was at first\n%v", way.name, fault, first)
		}
	}
}

// sameFailure ignores the depth of a long call stack, since the loops overflow at different depths.
func sameFailure(a, b *svm.Fault) bool {
	return a.Message == b.Message && slices.EqualFunc(a.Calls, b.Calls, func(x, y svm.Call) bool {
		x.Omitted = y.Omitted
		return x == y
	})
}

type way struct {
	name         string
	unit         *driver.Unit
	engine       svm.Engine
	stress       bool
	otherMachine bool
}

func waysToRun(t *testing.T, unit *driver.Unit, want *expect.Expectations, text []byte) []way {
	t.Helper()
	ways := []way{{name: "fast loop", unit: unit}}
	if !want.NoStress {
		ways = append(ways, way{name: "fast loop under stress", unit: unit, stress: true})
	}
	if unit.Module != nil {
		for _, fast := range ways {
			ways = append(ways, way{name: "stepping, not " + fast.name, unit: unit, engine: svm.Step, stress: fast.stress})
		}
	}
	rebuild := func(options driver.Options) *driver.Unit {
		rebuilt, err := unit.Language.Build(unit.Files[0].File.Name, bytes.NewReader(text), options)
		must(t, err)
		return rebuilt
	}
	options := want.Settings.Build
	options.Unoptimized = true
	ways = append(ways, way{name: "-O 0", unit: rebuild(options)})
	options.Unoptimized = false
	for _, name := range driver.TargetNames() {
		var err error
		if options.Target, err = unit.Language.Target(name); err != nil || name != "svm" && want.NoStress {
			continue
		}
		// Piglet must take textbook MiniJava, and is tried on whatever else it does.
		if compiled := rebuild(options); !compiled.HasErrors() || options.Classic {
			ways = append(ways, way{name: "via " + name, unit: reassemble(t, compiled, options.Target), otherMachine: name != "svm"})
		}
	}
	return ways
}

func reassemble(t *testing.T, unit *driver.Unit, target *driver.Target) *driver.Unit {
	t.Helper()
	if unit.HasErrors() {
		t.Fatalf("cannot compile to %s:\n%s", target.Name, printed(t, unit))
	}
	var listing bytes.Buffer
	must(t, target.Write(&listing, unit))
	language, err := driver.LanguageOf(target.Extension)
	must(t, err)
	assembled, err := language.Build("Main"+target.Extension, &listing, driver.Options{})
	must(t, err)
	mustBeClean(t, assembled)
	return assembled
}

func mustBeClean(t *testing.T, unit *driver.Unit) {
	t.Helper()
	if len(unit.Files[0].Items) > 0 {
		t.Fatalf("unexpected diagnostics:\n%s", printed(t, unit))
	}
}

func printed(t *testing.T, unit *driver.Unit) string {
	t.Helper()
	var text strings.Builder
	must(t, unit.WriteDiagnostics(&text, false))
	return text.String()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
