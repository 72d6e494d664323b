// Package minijava compiles MiniJava to the shared IR. A program means what it means
// in Java 17; docs/minijava.md says how much of Java there is.
//
// The passes are the packages under internal, in this order:
//
//	syntax   text -> syntax tree (package ast)
//	declare  classes, members and inheritance -> symbols (package symbol)
//	check    names and types in bodies, and constant expressions
//	flow     reachability and definite assignment
//	lower    checked tree -> IR
//
// A syntax error stops the compilation. The next three passes all run whatever the
// others find, so that one run reports every independent mistake.
package minijava

import (
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/check"
	"fool/visitor/minijava/internal/declare"
	"fool/visitor/minijava/internal/flow"
	"fool/visitor/minijava/internal/lower"
	"fool/visitor/minijava/internal/syntax"
)

// Grammar describes MiniJava.g4 to the parse driver.
var Grammar = syntax.Grammar

// Options choose the level of the language.
type Options struct {
	Classic bool // accept only the textbook language
}

// Compile reports a file's errors and warnings to list. It returns nil if there are errors.
func Compile(file *source.File, list *diag.List, options Options) *ir.Program {
	tree := syntax.Parse(file, list, options.Classic)
	if tree == nil {
		return nil
	}
	return translate(tree, list, options)
}

func translate(tree *ast.File, list *diag.List, options Options) *ir.Program {
	program := declare.File(tree, list, options.Classic)
	check.Program(program, list)
	flow.File(tree, list)
	if list.HasErrors() {
		return nil
	}
	main := declare.Main(tree, list) // last, because an earlier error may be what hides it
	if main == nil {
		return nil
	}
	return lower.Program(list.File, program.Classes, main)
}
