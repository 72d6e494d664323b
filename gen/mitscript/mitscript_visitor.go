// Code generated from MITScript.g4 by ANTLR 4.13.1. DO NOT EDIT.

package mitscript // MITScript
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by MITScriptParser.
type MITScriptVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by MITScriptParser#program.
	VisitProgram(ctx *ProgramContext) interface{}

	// Visit a parse tree produced by MITScriptParser#body.
	VisitBody(ctx *BodyContext) interface{}

	// Visit a parse tree produced by MITScriptParser#simple.
	VisitSimple(ctx *SimpleContext) interface{}

	// Visit a parse tree produced by MITScriptParser#global.
	VisitGlobal(ctx *GlobalContext) interface{}

	// Visit a parse tree produced by MITScriptParser#return.
	VisitReturn(ctx *ReturnContext) interface{}

	// Visit a parse tree produced by MITScriptParser#if.
	VisitIf(ctx *IfContext) interface{}

	// Visit a parse tree produced by MITScriptParser#while.
	VisitWhile(ctx *WhileContext) interface{}

	// Visit a parse tree produced by MITScriptParser#function.
	VisitFunction(ctx *FunctionContext) interface{}

	// Visit a parse tree produced by MITScriptParser#record.
	VisitRecord(ctx *RecordContext) interface{}

	// Visit a parse tree produced by MITScriptParser#operation.
	VisitOperation(ctx *OperationContext) interface{}

	// Visit a parse tree produced by MITScriptParser#entry.
	VisitEntry(ctx *EntryContext) interface{}

	// Visit a parse tree produced by MITScriptParser#disjunction.
	VisitDisjunction(ctx *DisjunctionContext) interface{}

	// Visit a parse tree produced by MITScriptParser#conjunction.
	VisitConjunction(ctx *ConjunctionContext) interface{}

	// Visit a parse tree produced by MITScriptParser#negation.
	VisitNegation(ctx *NegationContext) interface{}

	// Visit a parse tree produced by MITScriptParser#comparison.
	VisitComparison(ctx *ComparisonContext) interface{}

	// Visit a parse tree produced by MITScriptParser#sum.
	VisitSum(ctx *SumContext) interface{}

	// Visit a parse tree produced by MITScriptParser#product.
	VisitProduct(ctx *ProductContext) interface{}

	// Visit a parse tree produced by MITScriptParser#literal.
	VisitLiteral(ctx *LiteralContext) interface{}

	// Visit a parse tree produced by MITScriptParser#reference.
	VisitReference(ctx *ReferenceContext) interface{}

	// Visit a parse tree produced by MITScriptParser#parenthesized.
	VisitParenthesized(ctx *ParenthesizedContext) interface{}

	// Visit a parse tree produced by MITScriptParser#minus.
	VisitMinus(ctx *MinusContext) interface{}

	// Visit a parse tree produced by MITScriptParser#place.
	VisitPlace(ctx *PlaceContext) interface{}

	// Visit a parse tree produced by MITScriptParser#selector.
	VisitSelector(ctx *SelectorContext) interface{}

	// Visit a parse tree produced by MITScriptParser#arguments.
	VisitArguments(ctx *ArgumentsContext) interface{}
}
