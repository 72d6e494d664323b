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
// Package names reads the checked tree for an editor. Package library holds the library's source, which goes through the same passes as far as it is used.
//
// A syntax error stops the compilation. The next three passes all run whatever the
// others find, so that one run reports every independent mistake.
package minijava

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/check"
	"fool/visitor/minijava/internal/declare"
	"fool/visitor/minijava/internal/flow"
	"fool/visitor/minijava/internal/lower"
	"fool/visitor/minijava/internal/names"
	"fool/visitor/minijava/internal/syntax"
)

// Grammar describes MiniJava.g4 to the parse driver.
var Grammar = syntax.Grammar

// Options choose the level of the language, and how a program starts.
type Options struct {
	Classic    bool   // accept only the textbook language
	Main       string // the class to start at; if it is empty, one is looked for
	Assertions bool   // make the assert statements run, whatever the machine is told
}

// Compile compiles a file and those that it is linked with, and reports their errors and
// warnings to list. It returns nil if there are errors.
func Compile(file *source.File, list *diag.List, options Options) *ir.Program {
	var whole ast.File
	for _, part := range file.Program() {
		if tree := syntax.Parse(part, list, options.Classic); tree != nil {
			whole.Headings, whole.Classes = append(whole.Headings, tree.Headings...), append(whole.Classes, tree.Classes...)
		}
	}
	if list.HasErrors() && list.Index == nil {
		return nil
	}
	return translate(&whole, list, options)
}

func translate(tree *ast.File, list *diag.List, options Options) *ir.Program {
	program := declare.File(tree, list, options.Classic)
	spellers := check.Program(program, list)
	if list.Index != nil {
		names.Record(program, tree, list)
	}
	flow.File(tree, list)
	if list.HasErrors() {
		return nil
	}
	start := program.FindStart(tree, options.Main) // last, because an earlier error may be what hides it
	if start == nil {
		return nil
	}
	return lower.Program(list.File, program, lower.Options{Start: start, Spellers: spellers, Assertions: options.Assertions})
}

// LastPackageName returns the c of a file that begins with "package a.b.c;", or else "".
func LastPackageName(file *source.File) string {
	tokens := parse.Lex(Grammar, file, diag.NewList(file))
	end := slices.IndexFunc(tokens, func(token parse.Lexeme) bool { return token.Kind == "SEMICOLON" })
	if end < 1 || file.Slice(tokens[0].Span) != "package" {
		return ""
	}
	return file.Slice(tokens[end-1].Span)
}
