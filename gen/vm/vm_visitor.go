// Code generated from VM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package vm // VM
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by VMParser.
type VMVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by VMParser#file.
	VisitFile(ctx *FileContext) interface{}

	// Visit a parse tree produced by VMParser#access.
	VisitAccess(ctx *AccessContext) interface{}

	// Visit a parse tree produced by VMParser#plain.
	VisitPlain(ctx *PlainContext) interface{}

	// Visit a parse tree produced by VMParser#branching.
	VisitBranching(ctx *BranchingContext) interface{}

	// Visit a parse tree produced by VMParser#routine.
	VisitRoutine(ctx *RoutineContext) interface{}

	// Visit a parse tree produced by VMParser#word.
	VisitWord(ctx *WordContext) interface{}
}
