// Code generated from FOOL.g4 by ANTLR 4.13.1. DO NOT EDIT.

package fool // FOOL
import "github.com/antlr4-go/antlr/v4"

// A complete Visitor for a parse tree produced by FOOLParser.
type FOOLVisitor interface {
	antlr.ParseTreeVisitor

	// Visit a parse tree produced by FOOLParser#program2017.
	VisitProgram2017(ctx *Program2017Context) interface{}

	// Visit a parse tree produced by FOOLParser#class2017.
	VisitClass2017(ctx *Class2017Context) interface{}

	// Visit a parse tree produced by FOOLParser#method2017.
	VisitMethod2017(ctx *Method2017Context) interface{}

	// Visit a parse tree produced by FOOLParser#block2017.
	VisitBlock2017(ctx *Block2017Context) interface{}

	// Visit a parse tree produced by FOOLParser#declaration2017.
	VisitDeclaration2017(ctx *Declaration2017Context) interface{}

	// Visit a parse tree produced by FOOLParser#typedList.
	VisitTypedList(ctx *TypedListContext) interface{}

	// Visit a parse tree produced by FOOLParser#typed.
	VisitTyped(ctx *TypedContext) interface{}

	// Visit a parse tree produced by FOOLParser#programCesena.
	VisitProgramCesena(ctx *ProgramCesenaContext) interface{}

	// Visit a parse tree produced by FOOLParser#classCesena.
	VisitClassCesena(ctx *ClassCesenaContext) interface{}

	// Visit a parse tree produced by FOOLParser#field.
	VisitField(ctx *FieldContext) interface{}

	// Visit a parse tree produced by FOOLParser#blockCesena.
	VisitBlockCesena(ctx *BlockCesenaContext) interface{}

	// Visit a parse tree produced by FOOLParser#declarationCesena.
	VisitDeclarationCesena(ctx *DeclarationCesenaContext) interface{}

	// Visit a parse tree produced by FOOLParser#function.
	VisitFunction(ctx *FunctionContext) interface{}

	// Visit a parse tree produced by FOOLParser#annotated.
	VisitAnnotated(ctx *AnnotatedContext) interface{}

	// Visit a parse tree produced by FOOLParser#anyType.
	VisitAnyType(ctx *AnyTypeContext) interface{}

	// Visit a parse tree produced by FOOLParser#simpleType.
	VisitSimpleType(ctx *SimpleTypeContext) interface{}

	// Visit a parse tree produced by FOOLParser#reference.
	VisitReference(ctx *ReferenceContext) interface{}

	// Visit a parse tree produced by FOOLParser#new.
	VisitNew(ctx *NewContext) interface{}

	// Visit a parse tree produced by FOOLParser#print.
	VisitPrint(ctx *PrintContext) interface{}

	// Visit a parse tree produced by FOOLParser#conditional.
	VisitConditional(ctx *ConditionalContext) interface{}

	// Visit a parse tree produced by FOOLParser#prefix.
	VisitPrefix(ctx *PrefixContext) interface{}

	// Visit a parse tree produced by FOOLParser#parenthesized.
	VisitParenthesized(ctx *ParenthesizedContext) interface{}

	// Visit a parse tree produced by FOOLParser#binary.
	VisitBinary(ctx *BinaryContext) interface{}

	// Visit a parse tree produced by FOOLParser#literal.
	VisitLiteral(ctx *LiteralContext) interface{}

	// Visit a parse tree produced by FOOLParser#arguments.
	VisitArguments(ctx *ArgumentsContext) interface{}
}
