// Code generated from Piglet.g4 by ANTLR 4.13.1. DO NOT EDIT.

package piglet // Piglet
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by PigletParser.
type PigletVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by PigletParser#program.
	VisitProgram(ctx *ProgramContext) interface{}

	// Visit a parse tree produced by PigletParser#procedure.
	VisitProcedure(ctx *ProcedureContext) interface{}

	// Visit a parse tree produced by PigletParser#block.
	VisitBlock(ctx *BlockContext) interface{}

	// Visit a parse tree produced by PigletParser#statements.
	VisitStatements(ctx *StatementsContext) interface{}

	// Visit a parse tree produced by PigletParser#labelled.
	VisitLabelled(ctx *LabelledContext) interface{}

	// Visit a parse tree produced by PigletParser#noop.
	VisitNoop(ctx *NoopContext) interface{}

	// Visit a parse tree produced by PigletParser#errorExit.
	VisitErrorExit(ctx *ErrorExitContext) interface{}

	// Visit a parse tree produced by PigletParser#jump.
	VisitJump(ctx *JumpContext) interface{}

	// Visit a parse tree produced by PigletParser#conditionalJump.
	VisitConditionalJump(ctx *ConditionalJumpContext) interface{}

	// Visit a parse tree produced by PigletParser#print.
	VisitPrint(ctx *PrintContext) interface{}

	// Visit a parse tree produced by PigletParser#move.
	VisitMove(ctx *MoveContext) interface{}

	// Visit a parse tree produced by PigletParser#load.
	VisitLoad(ctx *LoadContext) interface{}

	// Visit a parse tree produced by PigletParser#store.
	VisitStore(ctx *StoreContext) interface{}

	// Visit a parse tree produced by PigletParser#read.
	VisitRead(ctx *ReadContext) interface{}

	// Visit a parse tree produced by PigletParser#number.
	VisitNumber(ctx *NumberContext) interface{}

	// Visit a parse tree produced by PigletParser#procedureName.
	VisitProcedureName(ctx *ProcedureNameContext) interface{}

	// Visit a parse tree produced by PigletParser#nested.
	VisitNested(ctx *NestedContext) interface{}

	// Visit a parse tree produced by PigletParser#allocate.
	VisitAllocate(ctx *AllocateContext) interface{}

	// Visit a parse tree produced by PigletParser#call.
	VisitCall(ctx *CallContext) interface{}

	// Visit a parse tree produced by PigletParser#operation.
	VisitOperation(ctx *OperationContext) interface{}

	// Visit a parse tree produced by PigletParser#temp.
	VisitTemp(ctx *TempContext) interface{}
}
