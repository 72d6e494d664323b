package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/urfave/cli/v2"

	"fool/cmd/internal/grade"
	"fool/cmd/internal/outfile"
	"fool/cmd/internal/reduce"
	"fool/cmd/internal/terminal"
	"fool/internal/diag"
	"fool/internal/driver"
)

func reduceFlags() []cli.Flag {
	output := &cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write the smallest program to `PATH`", DefaultText: "NAME.reduced.EXT"}
	return append([]cli.Flag{output}, studentFlags()...)
}

// reduction is one run of fool reduce.
type reduction struct {
	reduce.Reducer
	*grade.Disagreement
	original grade.Case
	output   string
}

func reduceProgram(c *cli.Context) error {
	ctx, stop := supervising(c.Context)
	defer stop()
	r, err := newReduction(ctx, c)
	if ctx.Err() != nil {
		return errInterrupted
	} else if err != nil {
		return err
	}
	first, progress := r.lines(), terminal.NewProgress()
	fmt.Fprintf(os.Stderr, "Reducing %s. The failure to keep is: %s\n", diag.Count(first, "line"), diag.Escape(r.Result.Symptom))
	var tries atomic.Int64
	lines := first
	r.Holds = func(ctx context.Context, files []reduce.File) bool {
		count := tries.Add(1)
		progress.Show(func() string { return fmt.Sprintf("%d lines, after %d tries", lines, count) })
		_, isShown := r.IsShownBy(ctx, textsOf(files))
		return isShown
	}
	r.Improved = func() error {
		now := r.lines()
		if now < lines && !progress.IsShown() {
			fmt.Fprintln(os.Stderr, diag.Count(now, "line"))
		}
		lines = now
		return r.save()
	}
	if err := r.save(); err != nil {
		return err
	}
	err = r.Run(ctx)
	if progress.Clear(); err == nil {
		last, _ := r.IsShownBy(ctx, textsOf(r.Best))
		fmt.Println(grade.EscapeLines(last.Message, ""))
	}
	if err == nil || errors.Is(err, errInterrupted) {
		fmt.Printf("Wrote %s: %d of %s, after %d tries\n", diag.Escape(r.output), lines, diag.Count(first, "line"), tries.Load())
	}
	return err
}

func newReduction(ctx context.Context, c *cli.Context) (*reduction, error) {
	settings, err := readSettings(c)
	if err != nil {
		return nil, err
	}
	runner, err := newRunner(c, settings.Settings)
	if err != nil {
		return nil, err
	}
	if c.NArg() != 1 || !runner.Student.IsPresent() {
		return nil, usageError(c, errors.New("reduce takes one program, and --compiler or --runner"), false)
	}
	path, _ := filepath.Abs(c.Args().First()) // so that "." has a name too
	if relative := filepath.Clean(c.Args().First()); filepath.Base(relative) == filepath.Base(path) {
		path = relative
	}
	input, err := driver.Find(path, settings.language, false)
	if err != nil {
		return nil, err
	}
	r := &reduction{original: grade.Case{Path: path, Input: input}, output: path + ".reduced"}
	if input.Paths[0] == path {
		r.output = driver.Stem(path) + ".reduced" + filepath.Ext(path)
	}
	r.output, r.Jobs = cmp.Or(c.String("output"), r.output), jobsOf(c)
	if r.output == standardStream || isSameFile(path, r.output) {
		return nil, errors.New("--output needs a path other than the program's, since it is written after every gain")
	}
	if r.Disagreement, err = runner.Disagree(ctx, r.original); err != nil {
		return nil, err
	}
	for _, file := range r.Unit.Sources() {
		r.Best = append(r.Best, reduce.File{Name: file.Name, Text: file.Text, Grammar: r.Unit.Grammar(file)})
	}
	return r, nil
}

func isSameFile(a, b string) bool {
	first, _ := os.Stat(a) // SameFile is false of one that is missing
	second, _ := os.Stat(b)
	return os.SameFile(first, second)
}

func textsOf(files []reduce.File) map[string]string {
	texts := map[string]string{}
	for _, file := range files {
		texts[file.Name] = file.Text
	}
	return texts
}

func (r *reduction) lines() (count int) {
	for _, file := range r.Best {
		count += len(slices.Collect(strings.Lines(file.Text)))
	}
	return count
}

// save writes the best program so far, with its input beside it, and removes the files that it has lost.
func (r *reduction) save() error {
	write := func(path, text string) error {
		return driver.FileError("write", path, cmp.Or(os.MkdirAll(filepath.Dir(path), 0o777), outfile.WriteString(path, text)))
	}
	texts, reduced := textsOf(r.Best), grade.Case{Path: filepath.Clean(r.output)}
	for _, original := range r.original.Input.Paths {
		path := r.original.Moved(original, r.output)
		reduced.Input.Paths = append(reduced.Input.Paths, path)
		if text, isKept := texts[original]; !isKept {
			_ = os.Remove(path) // it may have gone already
		} else if err := write(path, text); err != nil {
			return err
		}
	}
	if len(r.Input) == 0 {
		return nil
	}
	return write(reduced.InputPath(), string(r.Input))
}
