package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/outfile"
	"fool/svm"
)

// run serves exec too: either takes source or assembly, and they differ only in what they expect on standard input.
func run(c *cli.Context, assembly bool) error {
	r, path, err := readOnePath(c)
	if err != nil {
		return err
	}
	started := time.Now()
	unit, err := r.buildOne(path, assembly)
	if err != nil {
		return err
	}
	postponeCollection(runningMegabytes)
	built := time.Now()
	r.Run.Stdin, r.Run.Stdout, r.Run.CountSteps = os.Stdin, os.Stdout, c.Bool("stats")
	ctx, cancel := driver.WithTimeout(c.Context, r.Timeout)
	defer cancel()
	stats, err := unit.Run(ctx, r.Run)
	if c.Bool("stats") {
		printStats(stats, built.Sub(started), time.Since(built))
	}
	return err
}

func printStats(stats svm.Stats, building, running time.Duration) {
	fmt.Fprintf(os.Stderr, `build time:   %.3f s
run time:     %.3f s
steps:        %d
allocations:  %d (%d bytes)
collections:  %d
heap size:    %d bytes
`, building.Seconds(), running.Seconds(), stats.Steps, stats.Allocations, stats.AllocatedBytes, stats.Collections, stats.HeapBytes)
}

func compile(c *cli.Context) error {
	r, path, err := readOnePath(c)
	if err != nil {
		return err
	}
	target, err := driver.TargetNamed(c.String("target"))
	if err != nil {
		return err
	}
	unit, err := r.buildOne(path, false)
	if err != nil {
		return err
	}
	if unit.Language.Assembly {
		return fmt.Errorf("%s is assembly already; run it with 'fool exec'", unit.Diagnostics.File.Name)
	}
	write := func(w io.Writer) error { return target.Write(w, unit) }
	output := outputPath(path, c.String("output"), target.Extension)
	if output == standardStream {
		return fileError("write", "the output", write(os.Stdout))
	}
	if err := protectSource(path, output); err != nil {
		return fileError("write", output, err)
	}
	return fileError("write", output, outfile.Write(output, write))
}

func outputPath(input, flag, extension string) string {
	beside := strings.TrimSuffix(input, filepath.Ext(input)) + extension
	switch info, err := os.Stat(flag); {
	case flag == "" && input == standardStream:
		return standardStream
	case flag == "":
		return beside
	case err == nil && info.IsDir() && input != standardStream && flag != standardStream:
		return filepath.Join(flag, filepath.Base(beside))
	}
	return flag
}

// protectSource refuses an output that is the input under any name, or some other source file.
func protectSource(input, output string) error {
	existing, err := os.Stat(output)
	if err != nil || !existing.Mode().IsRegular() {
		return nil //nolint:nilerr // nothing is there to lose
	}
	source, err := os.Stat(input)
	if input == standardStream {
		source, err = os.Stdin.Stat()
	}
	if err == nil && os.SameFile(source, existing) {
		return errors.New("it is the source file")
	}
	if language, err := driver.LanguageOf(output); err == nil && !language.Assembly {
		return errors.New("it is a source file, and would be overwritten")
	}
	return nil
}

// check goes on after a file that cannot be read, and then exits as for that.
func check(c *cli.Context) error {
	if c.NArg() == 0 {
		return usageError(c, errors.New("check takes at least one file"), false)
	}
	r, err := readFlags(c)
	if err != nil {
		return err
	}
	var lists []*diag.List
	var failures []error
	rejected := false
	for _, path := range c.Args().Slice() {
		unit, err := r.build(path, false)
		if err != nil {
			failures = append(failures, err)
			continue
		}
		rejected = rejected || unit.Diagnostics.HasErrors()
		if r.json {
			lists = append(lists, unit.Diagnostics)
		} else {
			printText(unit.Diagnostics)
		}
	}
	if r.json {
		failures = append(failures, diag.WriteJSON(os.Stdout, lists...))
	}
	if err := errors.Join(failures...); err != nil || !rejected {
		return err
	}
	return errRejected
}

func explain(c *cli.Context) error {
	var text strings.Builder
	switch page, found := diag.Explain(c.Args().First()); {
	case c.NArg() > 1:
		return usageError(c, fmt.Errorf("explain takes one code, but got %d", c.NArg()), false)
	case c.NArg() == 0:
		for _, page := range diag.Pages() {
			fmt.Fprintf(&text, "%s  %s\n", page.Code, page.Title)
		}
	case found:
		fmt.Fprintf(&text, "%s: %s\n\n%s\n", page.Code, page.Title, page.Body)
	default:
		return fmt.Errorf("unknown code %q; 'fool explain' lists them all", c.Args().First())
	}
	_, err := os.Stdout.WriteString(text.String())
	return err
}
