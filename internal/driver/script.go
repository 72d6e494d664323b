package driver

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/machines/hack"
	"fool/machines/hack/script"
	"fool/visitor/tst"
)

// scriptFiles finds the files that a test script names, and reports at the name what is wrong with one.
type scriptFiles struct {
	*Unit
	// A script may name a file many times, but each is read once. These are by path.
	programs map[string]*hack.Program
	expected map[string]*source.File
}

// buildScript reads a script, and builds the programs that it loads. Their files join the unit's.
func buildScript(u *Unit) {
	read := tst.Read(u.Files[0].File, u.Files[0])
	if read == nil {
		return
	}
	f := &scriptFiles{u, map[string]*hack.Program{}, map[string]*source.File{}}
	var outputs []*script.OutputFile
	for command := range read.Commands() {
		switch c := command.(type) {
		case *script.Load:
			c.Program = readOnce(f, f.programs, c.FileName, f.buildProgram)
		case *script.CompareTo:
			c.Expected = readOnce(f, f.expected, c.FileName, ReadText)
		case *script.OutputFile:
			outputs = append(outputs, c)
		}
	}
	for _, c := range outputs { // last, when all that must not be overwritten is known
		c.Path = f.pathOf(c.FileName)
		f.report(c.FileName, FileError("write", c.Path, f.checkOutput(c.Path)))
	}
	if !u.HasErrors() {
		u.Machine = read
	}
}

// FindScripts returns the test scripts in and below a folder.
func FindScripts(folder string) (scripts []Input) {
	found, folders, _ := listFolder(folder) // whoever looks for programs there reports the error
	for _, path := range found[testScript] {
		scripts = append(scripts, Input{testScript, []string{path}})
	}
	for _, inner := range folders {
		scripts = append(scripts, FindScripts(inner)...)
	}
	return scripts
}

// IsForOtherTool reports whether the unit is a script for the course's CPU emulator or hardware simulator.
func (u *Unit) IsForOtherTool() bool {
	items := u.Files[0].Items
	return u.Language.IsScript && len(items) == 1 && items[0].Code == diag.UnsupportedFeature
}

func (f *scriptFiles) pathOf(file script.FileName) string {
	if filepath.IsAbs(file.Name) {
		return file.Name
	}
	return filepath.Join(filepath.Dir(f.Files[0].File.Name), file.Name)
}

func (f *scriptFiles) report(file script.FileName, err error) {
	if err != nil {
		f.Files[0].Errorf(diag.BadScript, file.Span, "%v", err)
	}
}

func readOnce[T any](f *scriptFiles, known map[string]*T, file script.FileName, read func(path string) (*T, error)) *T {
	path := f.pathOf(file)
	if _, isKnown := known[path]; !isKnown {
		var err error
		known[path], err = read(path)
		f.report(file, err)
	}
	return known[path]
}

// buildProgram returns nil if the program has errors of its own.
func (f *scriptFiles) buildProgram(path string) (*hack.Program, error) {
	input, err := findLoaded(path)
	if err == nil {
		err = input.CheckRegular()
	}
	if err != nil {
		return nil, err
	}
	loaded, err := input.Build(Options{})
	if err != nil {
		return nil, err
	}
	f.Files = append(f.Files, loaded.Files...)
	program, _ := loaded.Machine.(*hack.Program)
	return program, nil
}

// findLoaded takes X.jack for an X.vm that has not been written yet.
func findLoaded(path string) (Input, error) {
	info, err := os.Stat(path)
	switch language, _ := LanguageOf(path); {
	case err == nil && info.IsDir():
		for _, language := range []*Language{jackSource, hackAssembly} {
			if input, err := findInFolder(path, language, false); err == nil {
				return input, nil
			}
		}
		return Input{}, FileError("load", path, errors.New("the folder holds no .vm or .jack file"))
	case err != nil && language == hackAssembly && CheckRegular(Stem(path)+".jack") == nil:
		return Input{jackSource, []string{Stem(path) + ".jack"}}, nil
	case err == nil && language != jackSource && language != hackAssembly:
		return Input{}, FileError("load", path, errors.New("it is not a .vm or .jack file"))
	default:
		return Input{language, []string{path}}, FileError("load", path, err)
	}
}

// checkOutput lets a script replace only what an earlier run may have written.
func (f *scriptFiles) checkOutput(path string) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		target = path
	}
	if _, unknown := LanguageOf(target); unknown == nil || strings.EqualFold(filepath.Ext(target), ".cmp") {
		return fmt.Errorf("a %s file is never a script's output", filepath.Ext(target))
	}
	existing, err := os.Stat(path)
	if err != nil {
		_, err = os.Stat(filepath.Dir(path))
		return err
	}
	isSame := func(file *source.File) bool {
		if file == nil {
			return false
		}
		info, err := os.Stat(file.Name)
		return err == nil && os.SameFile(info, existing)
	}
	switch {
	case slices.ContainsFunc(slices.AppendSeq(f.Sources(), maps.Values(f.expected)), isSame):
		return errors.New("the script reads that file")
	case !existing.Mode().IsRegular():
		return errNotRegular
	case existing.Size() > 0 && filepath.Ext(target) != ".out" && !HoldsTable(path):
		return errors.New("it holds something other than a script's output, and would be overwritten")
	default:
		return nil
	}
}

// HoldsTable reports whether a file begins as the output of a script does.
func HoldsTable(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	var first [1]byte
	_, err = io.ReadFull(file, first[:])
	return err == nil && first[0] == '|'
}
