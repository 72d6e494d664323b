package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"

	"fool/svm/internal/slot"
)

// readOpNames returns the name of each slot.Op. They come from the package's source,
// because nothing else needs them and a table of them would have to be kept in step.
func readOpNames(folder string) ([]string, error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.go"))
	if err != nil {
		return nil, err
	}
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		for _, declaration := range file.Decls {
			if names := constantNames(declaration); len(names) > int(slot.OpCount) && names[slot.OpCount] == "OpCount" {
				return names[:slot.OpCount], nil
			}
		}
	}
	return nil, fmt.Errorf("%s does not declare the operations; run this in the root of the project", folder)
}

func constantNames(declaration ast.Decl) []string {
	var names []string
	if block, isBlock := declaration.(*ast.GenDecl); isBlock && block.Tok == token.CONST {
		for _, spec := range block.Specs {
			names = append(names, spec.(*ast.ValueSpec).Names[0].Name)
		}
	}
	return names
}
