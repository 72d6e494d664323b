// Command bench times whole processes of fool beside its peers, in one run, and
// checks what each prints. Run it from the root of the project, with `make bench`.
//
// A program is a file in programs/ with its expected output in NAME.out. Peers
// take turns within each round, so that a busy moment costs them all alike.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const (
	programsFolder = "tests/bench/programs"
	editProgram    = "tests/bench/Edit.java"
	// A run of a few milliseconds is noisier than one of seconds, and cheap to repeat.
	editRunsFactor = 3
)

func main() {
	fool := flag.String("fool", "bin/fool", "the `binary` to measure")
	only := flag.String("only", "", "measure only the programs whose name matches this `regexp`")
	runs := flag.Int("runs", 3, "take the best of this many runs")
	flag.Parse()
	if err := benchmark(*fool, *only, *runs); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func benchmark(fool, only string, runs int) error {
	filter, err := regexp.Compile("(?i)" + only)
	if err != nil {
		return err
	}
	if runs < 1 {
		return errors.New("-runs must be at least 1")
	}
	scratch, err := os.MkdirTemp("", "fool-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()

	if err := writeTenfold(scratch); err != nil {
		return err
	}
	measured := false
	for _, s := range suites(fool, scratch, runs) {
		programs, err := filepath.Glob(s.pattern)
		if err != nil {
			return err
		}
		programs = slices.DeleteFunc(programs, func(path string) bool { return !filter.MatchString(nameOf(path)) })
		if len(programs) == 0 {
			continue
		}
		measured = true
		if err := s.report(os.Stdout, programs); err != nil {
			return err
		}
	}
	for _, extra := range []struct {
		name    string
		measure func(w io.Writer, fool, scratch string, runs int) error
	}{{"Hack", measureHack}, {"Scaling", measureScaling}, {"Grading", measureGrading}, {"LSP", measureEditor}} {
		if !filter.MatchString(extra.name) {
			continue
		}
		measured = true
		if err := extra.measure(os.Stdout, fool, scratch, runs); err != nil {
			return err
		}
	}
	if !measured {
		return fmt.Errorf("no program in %s matches %q", programsFolder, only)
	}
	return nil
}

// suite is one table: some programs, and the ways to run them. The first peer is fool.
type suite struct {
	title   string
	pattern string
	runs    int
	peers   []peer
}

// peer is a way to run a program. prepare, if there is one, is not timed.
type peer struct {
	name             string
	prepare, command func(program string) []string
}

func suites(fool, scratch string, runs int) []suite {
	classes := func(program string) string { return filepath.Join(scratch, nameOf(program)) }
	bytecode := func(program string) string { return classes(program) + ".mitbc" }
	javac := func(program string) []string { return []string{"javac", "-d", classes(program), program} }
	java := func(mode string) func(string) []string {
		return func(program string) []string { return []string{"java", mode, "-cp", classes(program), nameOf(program)} }
	}
	foolRun := peer{name: "fool", command: func(program string) []string { return []string{fool, "run", program} }}
	lua := func(name string) peer {
		return peer{name: name, command: func(program string) []string { return []string{name, withoutExtension(program) + ".lua"} }}
	}
	onEngine := func(engine string) peer {
		return peer{name: "--engine " + engine, command: func(program string) []string { return []string{fool, "run", "--engine", engine, program} }}
	}
	onJava := []peer{foolRun, {name: "java", prepare: javac, command: java("-Xmixed")}}
	interpreting := []peer{onEngine("switch"), {name: "java -Xint", prepare: javac, command: java("-Xint")}}
	return []suite{
		{"Textbook MiniJava, with Java's classes compiled beforehand", programsFolder + "/classic/*.java", runs, onJava},
		{"The same with ten times the work", filepath.Join(scratch, "*"+tenfoldSuffix+".java"), runs, onJava},
		{"The wider MiniJava, likewise", programsFolder + "/*.java", runs, onJava},
		{"MiniJava's library, likewise", programsFolder + "/library/*.java", runs, onJava},
		{"Textbook MiniJava without machine code", programsFolder + "/classic/*.java", runs, interpreting},
		{"FOOL", programsFolder + "/*.fool", runs, []peer{foolRun, onEngine("switch"), onEngine("step")}},
		{"MITScript", programsFolder + "/*.mit", runs, []peer{foolRun, lua("lua5.4"), lua("luajit")}},
		{"MITScript on the switch loop, and as bytecode", programsFolder + "/*.mit", runs, []peer{foolRun, onEngine("switch"), {
			name: "as .mitbc", prepare: func(program string) []string {
				return []string{fool, "compile", "--target", "mitbc", "-o", bytecode(program), program}
			},
			command: func(program string) []string { return []string{fool, "exec", bytecode(program)} },
		}}},
		{"From an edit to its result, on 50 lines", editProgram, runs * editRunsFactor, []peer{
			foolRun,
			{name: "java File.java", command: func(program string) []string { return []string{"java", program} }},
		}},
	}
}

func withoutExtension(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func nameOf(program string) string { return withoutExtension(filepath.Base(program)) }
