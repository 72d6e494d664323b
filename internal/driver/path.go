package driver

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fool/internal/diag"
	"fool/internal/source"
)

// Input is a file or a folder to build, with its language.
type Input struct {
	Language *Language
	Paths    []string // of the files
}

// Find looks at a path. The language may be nil, for the extensions to decide. A
// folder that holds both source and assembly is taken for assembly if that is preferred.
func Find(path string, language *Language, preferAssembly bool) (Input, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return Input{}, FileError("read", path, err)
	case info.IsDir():
		return findInFolder(path, language, preferAssembly)
	case language == nil:
		if language, err = LanguageOf(path); err != nil {
			return Input{}, fmt.Errorf("%w; or name the language with --lang", err)
		}
	}
	return Input{language, []string{path}}, nil
}

// FindAll is Find for the paths of one program. Only a language that links its files can have several.
func FindAll(paths []string, language *Language, preferAssembly bool) (Input, error) {
	var all Input
	isTaken := map[string]bool{}
	for _, path := range paths {
		found, err := Find(path, language, preferAssembly)
		if err != nil || len(paths) == 1 {
			return found, err
		}
		if !found.Language.Links {
			return Input{}, ErrSeveral
		}
		for _, file := range found.Paths {
			if absolute, _ := filepath.Abs(file); !isTaken[absolute] { // as in Main.java *.java
				isTaken[absolute], all = true, Input{found.Language, append(all.Paths, file)}
			}
		}
	}
	return all, nil
}

// ErrSeveral is the error of several paths that cannot be one program.
var ErrSeveral = errors.New("these files cannot be one program: only MiniJava has several")

// Stem returns a path without its extension.
func Stem(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

// Build is Language.Build for the files of an Input.
func (in Input) Build(options Options) (*Unit, error) {
	if options.Classic && in.Language.Links && len(in.Paths) > 1 {
		return nil, fmt.Errorf("a classic program is one file, but there are %d", len(in.Paths))
	}
	files := make([]*diag.List, len(in.Paths))
	for i, path := range in.Paths {
		var err error
		if files[i], err = in.Language.openPath(path); err != nil {
			return nil, FileError("read", path, err)
		}
	}
	return in.Language.buildFiles(files, options), nil
}

func (l *Language) openPath(path string) (*diag.List, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	return l.open(path, file)
}

var errNotRegular = errors.New("it is not an ordinary file")

// CheckRegular refuses a pipe or a device, which could be waited on for ever.
func CheckRegular(path string) error {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return errNotRegular
	}
	return err
}

// CheckRegular refuses the first of the files that is a pipe or a device.
func (in Input) CheckRegular() error {
	for _, path := range in.Paths {
		if err := CheckRegular(path); err != nil {
			return FileError("read", path, err)
		}
	}
	return nil
}

// ReadText decodes a file of expected results as it would a source file.
func ReadText(path string) (*source.File, error) {
	if err := CheckRegular(path); err != nil {
		return nil, FileError("read", path, err)
	}
	return readPath(path, sourceMegabytes)
}

func readPath(path string, maxMegabytes int64) (*source.File, error) {
	content, err := os.Open(path)
	if err != nil {
		return nil, FileError("read", path, err)
	}
	defer func() { _ = content.Close() }() // it was only read
	file, err := source.Read(path, content, maxMegabytes<<20)
	return file, FileError("read", path, err)
}

// FileError rewords an error of package os, which names system calls and temporary files.
func FileError(verb, path string, err error) error {
	if err == nil {
		return nil
	}
	if pathError, found := errors.AsType[*fs.PathError](err); found {
		err = pathError.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}
