package driver

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fool/visitor/minijava"
)

// listFolder returns the paths of a folder's files by their language, and those of the folders in it.
func listFolder(folder string) (files map[*Language][]string, folders []string, err error) {
	entries, err := os.ReadDir(folder)
	files = map[*Language][]string{}
	for _, entry := range entries {
		switch language, unknown := LanguageOf(entry.Name()); {
		case entry.Name()[0] == '.': // the shadow files of editors and of macOS
		case entry.Name() == "module-info.java": // which an IDE adds, and which holds no code
		case entry.IsDir():
			folders = append(folders, filepath.Join(folder, entry.Name()))
		case unknown == nil:
			files[language] = append(files[language], filepath.Join(folder, entry.Name()))
		}
	}
	return files, folders, FileError("read", folder, err)
}

// findInFolder takes the source files of a folder, and the assembly of any classes that have no source.
func findInFolder(folder string, language *Language, preferAssembly bool) (Input, error) {
	found, folders, err := listFolder(folder)
	if err != nil {
		return Input{}, err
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
	if language == nil || language == miniJava {
		if paths := slices.Concat(found[miniJava], findPackages(folders)); len(paths) > 0 {
			return Input{miniJava, paths}, nil
		}
	}
	return Input{}, FileError("read", folder, fmt.Errorf("it is a folder, and holds no .java, %s file", strings.Join(wanted, " or ")))
}

// findPackages returns the MiniJava files in and below some folders, of each folder that is
// named after their package. Any other is more likely a second program, or an old copy.
func findPackages(folders []string) (paths []string) {
	for _, folder := range folders {
		found, inner, _ := listFolder(folder) // one that cannot be read is no part of the program
		if files := found[miniJava]; slices.ContainsFunc(files, isInItsPackage) {
			paths = append(paths, files...)
		}
		paths = append(paths, findPackages(inner)...)
	}
	return paths
}

func isInItsPackage(path string) bool {
	if CheckRegular(path) != nil {
		return false
	}
	list, err := miniJava.openPath(path)
	return err == nil && minijava.LastPackageName(list.File) == filepath.Base(filepath.Dir(path))
}
