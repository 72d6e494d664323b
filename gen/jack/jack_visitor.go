// Code generated from Jack.g4 by ANTLR 4.13.1. DO NOT EDIT.

package jack // Jack
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by JackParser.
type JackVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by JackParser#file.
	VisitFile(ctx *FileContext) interface{}

	// Visit a parse tree produced by JackParser#members.
	VisitMembers(ctx *MembersContext) interface{}

	// Visit a parse tree produced by JackParser#routine.
	VisitRoutine(ctx *RoutineContext) interface{}

	// Visit a parse tree produced by JackParser#parameter.
	VisitParameter(ctx *ParameterContext) interface{}

	// Visit a parse tree produced by JackParser#variables.
	VisitVariables(ctx *VariablesContext) interface{}

	// Visit a parse tree produced by JackParser#typeName.
	VisitTypeName(ctx *TypeNameContext) interface{}

	// Visit a parse tree produced by JackParser#statements.
	VisitStatements(ctx *StatementsContext) interface{}

	// Visit a parse tree produced by JackParser#block.
	VisitBlock(ctx *BlockContext) interface{}

	// Visit a parse tree produced by JackParser#let.
	VisitLet(ctx *LetContext) interface{}

	// Visit a parse tree produced by JackParser#do.
	VisitDo(ctx *DoContext) interface{}

	// Visit a parse tree produced by JackParser#return.
	VisitReturn(ctx *ReturnContext) interface{}

	// Visit a parse tree produced by JackParser#if.
	VisitIf(ctx *IfContext) interface{}

	// Visit a parse tree produced by JackParser#while.
	VisitWhile(ctx *WhileContext) interface{}

	// Visit a parse tree produced by JackParser#expression.
	VisitExpression(ctx *ExpressionContext) interface{}

	// Visit a parse tree produced by JackParser#operator.
	VisitOperator(ctx *OperatorContext) interface{}

	// Visit a parse tree produced by JackParser#number.
	VisitNumber(ctx *NumberContext) interface{}

	// Visit a parse tree produced by JackParser#string.
	VisitString(ctx *StringContext) interface{}

	// Visit a parse tree produced by JackParser#keyword.
	VisitKeyword(ctx *KeywordContext) interface{}

	// Visit a parse tree produced by JackParser#name.
	VisitName(ctx *NameContext) interface{}

	// Visit a parse tree produced by JackParser#parenthesized.
	VisitParenthesized(ctx *ParenthesizedContext) interface{}

	// Visit a parse tree produced by JackParser#unary.
	VisitUnary(ctx *UnaryContext) interface{}

	// Visit a parse tree produced by JackParser#index.
	VisitIndex(ctx *IndexContext) interface{}

	// Visit a parse tree produced by JackParser#call.
	VisitCall(ctx *CallContext) interface{}
}
