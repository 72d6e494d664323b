// Code generated from ClassicSVM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package classicsvm // ClassicSVM
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by ClassicSVMParser.
type ClassicSVMVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by ClassicSVMParser#assembly.
	VisitAssembly(ctx *AssemblyContext) interface{}

	// Visit a parse tree produced by ClassicSVMParser#label.
	VisitLabel(ctx *LabelContext) interface{}

	// Visit a parse tree produced by ClassicSVMParser#push.
	VisitPush(ctx *PushContext) interface{}

	// Visit a parse tree produced by ClassicSVMParser#branch.
	VisitBranch(ctx *BranchContext) interface{}

	// Visit a parse tree produced by ClassicSVMParser#instruction.
	VisitInstruction(ctx *InstructionContext) interface{}

	// Visit a parse tree produced by ClassicSVMParser#dataWord.
	VisitDataWord(ctx *DataWordContext) interface{}

	// Visit a parse tree produced by ClassicSVMParser#name.
	VisitName(ctx *NameContext) interface{}

	// Visit a parse tree produced by ClassicSVMParser#plain.
	VisitPlain(ctx *PlainContext) interface{}
}
