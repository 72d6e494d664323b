// Code generated from DISM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package dism // DISM
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by DISMParser.
type DISMVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by DISMParser#program.
	VisitProgram(ctx *ProgramContext) interface{}

	// Visit a parse tree produced by DISMParser#statement.
	VisitStatement(ctx *StatementContext) interface{}

	// Visit a parse tree produced by DISMParser#instruction.
	VisitInstruction(ctx *InstructionContext) interface{}
}
