package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"fool/cmd/internal/outfile"
	"fool/internal/driver"
)

func compile(c *cli.Context) error {
	r, input, err := readProgram(c, c.Args().Slice(), false)
	if err != nil {
		return err
	}
	target, err := input.Language.Target(c.String("target"))
	if err != nil {
		return err
	}
	r.Build.Target = target
	r.prepareMemory(input)
	unit, err := r.buildChecked(input)
	if err != nil {
		return err
	}
	ctx, stop := interruptible(c.Context)
	defer stop()
	path, output := c.Args().First(), c.String("output")
	if target.Parts != nil && path != standardStream && output != standardStream {
		parts := target.Parts(unit)
		if len(parts) == 0 || parts[0].Source != parts[len(parts)-1].Source || filepath.Ext(output) != target.Extension {
			return writeParts(ctx, parts, output)
		}
		path = parts[0].Source // the only class, for which -o names a file
	}
	return writeOutput(ctx, path, outputPath(path, output, target.Extension), func(w io.Writer) error { return target.Write(w, unit) })
}

// writeParts writes the files of each class beside it, or in a folder.
func writeParts(ctx context.Context, parts []driver.Part, folder string) error {
	sources := map[string]string{}
	for _, part := range parts {
		if other, isTaken := sources[part.Path()]; isTaken { // as with Main and MainT
			return fmt.Errorf("both %s and %s would be written to %s", other, part.Source, filepath.Base(part.Path()))
		}
		sources[part.Path()] = part.Source
	}
	if err := makeFolder(folder); err != nil {
		return err
	}
	for _, part := range parts {
		if err := writeOutput(ctx, part.Source, outputPath(part.Source, folder, part.Suffix), part.Write); err != nil {
			return err
		}
	}
	return nil
}

func makeFolder(output string) error {
	if info, err := os.Stat(output); output == "" || err == nil && !info.Mode().IsRegular() {
		return nil
	}
	return driver.FileError("create", output, os.MkdirAll(output, 0o777))
}

func outputPath(input, flag, extension string) string {
	beside := driver.Stem(input) + extension
	if info, err := os.Stat(input); err == nil && info.IsDir() && input != standardStream {
		folder, _ := filepath.Abs(input) // "." has a name too
		beside = folder + extension
	}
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

func writeOutput(ctx context.Context, input, output string, write func(io.Writer) error) error {
	if output == standardStream {
		return driver.FileError("write", "the output", write(os.Stdout))
	}
	if err := protectSource(input, output); err != nil {
		return driver.FileError("write", output, err)
	}
	return driver.FileError("write", output, outfile.Write(output, func(w io.Writer) error { return write(interruptibleWriter{ctx, w}) }))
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
	if language, err := driver.LanguageOf(output); err == nil && (!language.Assembly || language.IsScript) {
		return errors.New("it is a source file, and would be overwritten")
	}
	return nil
}
