// Code generated from DJ.g4 by ANTLR 4.13.1. DO NOT EDIT.

package dj // DJ
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by DJParser.
type DJVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by DJParser#program.
	VisitProgram(ctx *ProgramContext) interface{}

	// Visit a parse tree produced by DJParser#classDeclaration.
	VisitClassDeclaration(ctx *ClassDeclarationContext) interface{}

	// Visit a parse tree produced by DJParser#staticField.
	VisitStaticField(ctx *StaticFieldContext) interface{}

	// Visit a parse tree produced by DJParser#field.
	VisitField(ctx *FieldContext) interface{}

	// Visit a parse tree produced by DJParser#method.
	VisitMethod(ctx *MethodContext) interface{}

	// Visit a parse tree produced by DJParser#variable.
	VisitVariable(ctx *VariableContext) interface{}

	// Visit a parse tree produced by DJParser#body.
	VisitBody(ctx *BodyContext) interface{}

	// Visit a parse tree produced by DJParser#block.
	VisitBlock(ctx *BlockContext) interface{}

	// Visit a parse tree produced by DJParser#exp.
	VisitExp(ctx *ExpContext) interface{}

	// Visit a parse tree produced by DJParser#operator.
	VisitOperator(ctx *OperatorContext) interface{}

	// Visit a parse tree produced by DJParser#operand.
	VisitOperand(ctx *OperandContext) interface{}

	// Visit a parse tree produced by DJParser#prefix.
	VisitPrefix(ctx *PrefixContext) interface{}

	// Visit a parse tree produced by DJParser#member.
	VisitMember(ctx *MemberContext) interface{}

	// Visit a parse tree produced by DJParser#literal.
	VisitLiteral(ctx *LiteralContext) interface{}

	// Visit a parse tree produced by DJParser#this.
	VisitThis(ctx *ThisContext) interface{}

	// Visit a parse tree produced by DJParser#name.
	VisitName(ctx *NameContext) interface{}

	// Visit a parse tree produced by DJParser#parenthesized.
	VisitParenthesized(ctx *ParenthesizedContext) interface{}

	// Visit a parse tree produced by DJParser#new.
	VisitNew(ctx *NewContext) interface{}

	// Visit a parse tree produced by DJParser#conditional.
	VisitConditional(ctx *ConditionalContext) interface{}

	// Visit a parse tree produced by DJParser#while.
	VisitWhile(ctx *WhileContext) interface{}

	// Visit a parse tree produced by DJParser#for.
	VisitFor(ctx *ForContext) interface{}

	// Visit a parse tree produced by DJParser#print.
	VisitPrint(ctx *PrintContext) interface{}

	// Visit a parse tree produced by DJParser#read.
	VisitRead(ctx *ReadContext) interface{}

	// Visit a parse tree produced by DJParser#arguments.
	VisitArguments(ctx *ArgumentsContext) interface{}
}
