// Package mitscript is the front end of MITScript.
//
// There are no types to check, so one visitor resolves the names and builds the
// IR, in which nearly every value is Dynamic. A function value is an object whose
// one method is the function's code, and whose fields are the cells of its free variables.
package mitscript

import (
	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/mitscript"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
)

// Grammar describes MITScript.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewMITScriptParser, (*gen.MITScriptParser).Program),
	Name:       "NAME",
	Terminator: ";",
	Block:      parse.Pair{Open: "{", Close: "}"},
	Brackets:   []parse.Pair{{Open: "(", Close: ")"}, {Open: "[", Close: "]"}},
	Quoted:     []parse.Quoted{{Quote: '"', Token: "STRING"}},
	Words:      []parse.Wording{{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}, {Token: "STRING", Words: "a string"}},
	Phrases:    []parse.Wording{{Token: "while", Words: "a statement"}, {Token: "None", Words: "an expression"}},
	Foreign:    foreign,
	Mistakes:   mistakes,
	Links: []int{
		gen.MITScriptParserRULE_conjunction, gen.MITScriptParserRULE_negation, gen.MITScriptParserRULE_sum,
		gen.MITScriptParserRULE_product, gen.MITScriptParserRULE_atom, gen.MITScriptParserRULE_selector,
	},
}

// Compile returns the IR of a program, or nil after reporting errors to list.
func Compile(file *source.File, list *diag.List) *ir.Program {
	main := &ir.Function{Name: "<main>", Result: ir.Void}
	l := &lowerer{list: list, out: &ir.Program{File: file}, globals: map[string]*ir.Global{}, function: &function{Function: main}}
	var stmts []ir.Stmt
	lower := func(statement antlr.ParserRuleContext) { stmts = append(stmts, parse.Accept[ir.Stmt](l, statement)) }
	if !parse.Stream(Grammar, file, list, lower) || list.HasErrors() {
		return nil
	}
	main.Body = &ir.Block{Stmts: append(l.defineBuiltins(), stmts...)}
	l.out.Entry, l.out.Functions = main, append(l.out.Functions, main)
	return l.out
}

// lowerer is the visitor.
type lowerer struct {
	parse.Visitor
	list     *diag.List
	out      *ir.Program
	globals  map[string]*ir.Global
	cell     *ir.Function // the constructor of cells, once there is one
	function *function
	naming   string  // what the expression being visited is assigned to
	subject  ir.Expr // what stands before the selector being visited
}

var _ gen.MITScriptVisitor = (*lowerer)(nil)

// VisitProgram is never reached: Compile takes the statements one by one.
func (l *lowerer) VisitProgram(*gen.ProgramContext) any { return nil }

// defineBuiltins gives their first values to those of the three globals that the program names.
func (l *lowerer) defineBuiltins() []ir.Stmt {
	value := &ir.Local{Name: "value", Type: ir.Dynamic}
	shown := &ir.Eval{Value: &ir.Builtin{Routine: ir.PrintLine, Args: []ir.Expr{value}}}
	var stmts []ir.Stmt
	define := func(name string, result ir.Expr, params ...*ir.Local) {
		if global := l.globals[name]; global != nil {
			f := l.newFunction(name, 0)
			f.Params, f.IsBuiltIn = append(f.Params, params...), true
			f.Body = &ir.Block{Stmts: []ir.Stmt{&ir.Return{Value: result}}}
			stmts = append(stmts, ir.Store(0, global, dynamic(&ir.New{Class: f.class})))
		}
	}
	define("print", &ir.Sequence{Stmts: []ir.Stmt{shown}, Value: none()}, value)
	define("input", dynamic(&ir.Builtin{Routine: ir.ReadLine}))
	define("intcast", &ir.Builtin{Routine: ir.IntCast, Args: []ir.Expr{value}}, value)
	return stmts
}
