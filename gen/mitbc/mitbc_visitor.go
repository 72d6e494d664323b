// Code generated from MITBC.g4 by ANTLR 4.13.1. DO NOT EDIT.

package mitbc // MITBC
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by MITBCParser.
type MITBCVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by MITBCParser#file.
	VisitFile(ctx *FileContext) interface{}

	// Visit a parse tree produced by MITBCParser#function.
	VisitFunction(ctx *FunctionContext) interface{}

	// Visit a parse tree produced by MITBCParser#constant.
	VisitConstant(ctx *ConstantContext) interface{}

	// Visit a parse tree produced by MITBCParser#nameList.
	VisitNameList(ctx *NameListContext) interface{}

	// Visit a parse tree produced by MITBCParser#name.
	VisitName(ctx *NameContext) interface{}

	// Visit a parse tree produced by MITBCParser#instruction.
	VisitInstruction(ctx *InstructionContext) interface{}
}
