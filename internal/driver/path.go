package driver

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fool/internal/diag"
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

// findInFolder takes the source files of a folder, and the assembly of any classes that have no source.
func findInFolder(folder string, language *Language, preferAssembly bool) (Input, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return Input{}, FileError("read", folder, err)
	}
	found := map[*Language][]string{}
	for _, entry := range entries {
		// Names with a dot first are the shadow files of editors and of macOS.
		if l, err := LanguageOf(entry.Name()); err == nil && !entry.IsDir() && entry.Name()[0] != '.' {
			found[l] = append(found[l], filepath.Join(folder, entry.Name()))
		}
	}
	var wanted []string
	for _, source := range languages {
		assembly := source.assembly
		if assembly == nil {
			continue
		}
		sources, assembled := found[source], found[assembly]
		switch {
		case len(assembled) > 0 && (language == assembly || language == nil && (preferAssembly || len(sources) == 0)):
			return Input{assembly, assembled}, nil
		case len(sources) > 0 && (language == source || language == nil):
			library := slices.DeleteFunc(assembled, func(path string) bool {
				return slices.ContainsFunc(sources, func(other string) bool { return Stem(other) == Stem(path) })
			})
			return Input{source, append(sources, library...)}, nil
		}
		wanted = slices.Concat(wanted, source.Extensions, assembly.Extensions)
	}
	return Input{}, FileError("read", folder, fmt.Errorf("it is a folder, and holds no %s file", strings.Join(wanted, " or ")))
}

// Stem returns a path without its extension.
func Stem(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

// Build is Language.Build for the files of an Input.
func (in Input) Build(options Options) (*Unit, error) {
	var files []*diag.List
	for _, path := range in.Paths {
		file, err := os.Open(path)
		if err != nil {
			return nil, FileError("read", path, err)
		}
		list, err := in.Language.open(path, file)
		_ = file.Close() // it was only read
		if err != nil {
			return nil, FileError("read", path, err)
		}
		files = append(files, list)
	}
	return in.Language.buildFiles(files, options), nil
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
