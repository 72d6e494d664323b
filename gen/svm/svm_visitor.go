// Code generated from SVM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package svm // SVM
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by SVMParser.
type SVMVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by SVMParser#module.
	VisitModule(ctx *ModuleContext) interface{}

	// Visit a parse tree produced by SVMParser#line.
	VisitLine(ctx *LineContext) interface{}

	// Visit a parse tree produced by SVMParser#formatDirective.
	VisitFormatDirective(ctx *FormatDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#sourceDirective.
	VisitSourceDirective(ctx *SourceDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#entryDirective.
	VisitEntryDirective(ctx *EntryDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#globalDirective.
	VisitGlobalDirective(ctx *GlobalDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#classDirective.
	VisitClassDirective(ctx *ClassDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#supertypeDirective.
	VisitSupertypeDirective(ctx *SupertypeDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#fieldDirective.
	VisitFieldDirective(ctx *FieldDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#slotDirective.
	VisitSlotDirective(ctx *SlotDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#functionDirective.
	VisitFunctionDirective(ctx *FunctionDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#localDirective.
	VisitLocalDirective(ctx *LocalDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#lineDirective.
	VisitLineDirective(ctx *LineDirectiveContext) interface{}

	// Visit a parse tree produced by SVMParser#instruction.
	VisitInstruction(ctx *InstructionContext) interface{}

	// Visit a parse tree produced by SVMParser#variable.
	VisitVariable(ctx *VariableContext) interface{}

	// Visit a parse tree produced by SVMParser#typeName.
	VisitTypeName(ctx *TypeNameContext) interface{}
}
