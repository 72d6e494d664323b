// Package random tests the compiler and the machine on generated programs.
package random

import (
	"bytes"
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"fool/internal/bytecode"
	"fool/internal/driver"
	"fool/internal/generate"
	"fool/internal/generate/stress"
	"fool/machines"
	"fool/svm"
	"fool/tests/engines"
)

var (
	count    = flag.Int("programs", 100, "how many programs to generate")
	first    = flag.Uint64("seed", 1, "the seed of the first program")
	withJava = flag.Bool("java", false, "compare with javac and java too")
	keep     = flag.String("keep", "", "with -java, leave the programs in this `folder`")
)

// outcome is all that a run shows.
type outcome struct {
	output, failure string
	stats           svm.Stats
}

// differences shows only the lines in which another outcome differs.
func (o outcome) differences(other outcome) []byte {
	text := func(o outcome) []byte { return fmt.Appendf(nil, "%s\n%s\n%+v\n", o.output, o.failure, o.stats) }
	return diff.Diff("wanted", text(o), "got", text(other))
}

func build(t *testing.T, name, text string, options driver.Options) *driver.Unit {
	t.Helper()
	language, err := driver.LanguageOf(name)
	if err != nil {
		t.Fatal(err)
	}
	unit, err := language.Build(name, strings.NewReader(text), options)
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range unit.Files[0].Items {
		if !d.Warning {
			t.Fatalf("%s:%d: %s", name, unit.Files[0].File.Position(d.Span.Start).Line, d.Message)
		}
	}
	return unit
}

func run(t *testing.T, unit *driver.Unit, options svm.Options) outcome {
	t.Helper()
	var out bytes.Buffer
	options.Stdout = &out
	stats, err := unit.Run(t.Context(), machines.Options{Options: options})
	result := outcome{output: out.String(), stats: stats}
	if err != nil {
		result.failure = err.Error()
	}
	return result
}

func eachProgram(t *testing.T, test func(t *testing.T, name, text string)) {
	t.Helper()
	for i := range uint64(*count) {
		name := stress.MainClass(*first + i)
		t.Run(name, func(t *testing.T) { test(t, name, stress.Generate(*first+i)) })
	}
}

// TestNativeAgrees is the short form of TestEnginesAgree, for running very many programs.
func TestNativeAgrees(t *testing.T) {
	if !engines.HasNative() {
		t.Skip("this processor has no native code")
	}
	eachProgram(t, func(t *testing.T, name, text string) {
		t.Helper()
		t.Parallel()
		unit := build(t, name+".java", text, driver.Options{})
		if got, want := run(t, unit, svm.Options{Engine: svm.Native}), run(t, unit, svm.Options{Engine: svm.Step}); got != want {
			t.Errorf("native code differs from the stepping loop:\n%s", want.differences(got))
		}
	})
}

func TestEnginesAgree(t *testing.T) {
	eachProgram(t, func(t *testing.T, name, text string) {
		t.Helper()
		t.Parallel()
		unit := build(t, name+".java", text, driver.Options{})
		plain := run(t, unit, svm.Options{Engine: svm.Step, CountSteps: true})
		for _, options := range []svm.Options{{}, {GCStress: true}, {CountSteps: true}, {MaxSteps: plain.stats.Steps/2 + 1}, {MaxHeap: 4 << 10}} {
			options.Engine = svm.Step
			want := run(t, unit, options)
			if options.GCStress && (want.output != plain.output || want.failure != plain.failure) {
				t.Errorf("got %+v, but under stress %+v", plain, want)
			}
			for engine, choice := range engines.Checked() {
				options.Engine = choice
				if got := run(t, unit, options); got != want {
					t.Errorf("with %+v, %s differs from the stepping loop:\n%s", options, engine, want.differences(got))
				}
			}
		}
		unoptimized := build(t, name+".java", text, driver.Options{Unoptimized: true})
		for engine, choice := range engines.Checked() {
			if got := run(t, unoptimized, svm.Options{Engine: choice}); got.output != plain.output || got.failure != plain.failure {
				t.Errorf("got %+v, but with -O 0 on %s %+v", plain, engine, got)
			}
		}
	})
}

// TestEnginesAgreeOnDynamicPrograms runs a quarter as many programs, in MITScript.
func TestEnginesAgreeOnDynamicPrograms(t *testing.T) {
	for i := range uint64(*count+3) / 4 {
		t.Run(fmt.Sprint(*first+i), func(t *testing.T) {
			t.Parallel()
			unit := build(t, "dynamic.mit", stress.GenerateDynamic(*first+i), driver.Options{})
			for _, options := range []svm.Options{{MaxHeap: 16 << 20, MaxSteps: 20_000_000, CountSteps: true}, {MaxHeap: 16 << 20, MaxSteps: 20_000, GCStress: true}, {MaxHeap: 16 << 20}} {
				options.Engine = svm.Step
				want := run(t, unit, options)
				for engine, choice := range engines.Checked() {
					options.Engine = choice
					if got := run(t, unit, options); got != want {
						t.Errorf("with %+v, %s differs from the stepping loop:\n%.2000s", options, engine, want.differences(got))
					}
				}
				if want.stats.Steps == options.MaxSteps && !options.GCStress { // too long to run without a limit
					break
				}
			}
		})
	}
}

func TestListingAssemblesToTheSameCode(t *testing.T) {
	eachProgram(t, func(t *testing.T, name, text string) {
		t.Helper()
		t.Parallel()
		compiled := build(t, name+".java", text, driver.Options{})
		var first, second strings.Builder
		if err := driver.WriteSVM(&first, compiled); err != nil {
			t.Fatal(err)
		}
		assembled := build(t, name+".svm", first.String(), driver.Options{})
		if err := bytecode.WriteListing(&second, assembled.Module, compiled.Files[0].File); err != nil {
			t.Fatal(err)
		}
		if first.String() != second.String() {
			t.Errorf("the listing changes:\n%s", diff.Diff("first", []byte(first.String()), "second", []byte(second.String())))
		}
	})
}

// TestEnginesAgreeOnEveryLanguage runs a tenth as many programs in each, of the kind that `fool generate` writes.
func TestEnginesAgreeOnEveryLanguage(t *testing.T) {
	for _, language := range []string{"minijava", "fool", "dj", "mitscript"} {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			for i := range uint64(*count+9) / 10 {
				program, err := generate.Valid(generate.Request{Language: language, Seed: *first + i})
				if err != nil {
					t.Fatal(err)
				}
				unit := build(t, program.Files[0].Name, program.Files[0].Text, driver.Options{})
				for engine, choice := range engines.Checked() {
					if got := run(t, unit, svm.Options{Engine: choice, GCStress: true}); got.output != program.Output || got.failure != "" {
						t.Errorf("seed %d should print %q, but on %s gives %+v", *first+i, program.Output, engine, got)
					}
				}
			}
		})
	}
}
