// Code generated from FOOL.g4 by ANTLR 4.13.1. DO NOT EDIT.

package fool // FOOL
import "github.com/antlr4-go/antlr/v4"

type BaseFOOLVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseFOOLVisitor) VisitProgram2017(ctx *Program2017Context) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitClass2017(ctx *Class2017Context) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitMethod2017(ctx *Method2017Context) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitBlock2017(ctx *Block2017Context) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitDeclaration2017(ctx *Declaration2017Context) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitTypedList(ctx *TypedListContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitTyped(ctx *TypedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitProgramCesena(ctx *ProgramCesenaContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitClassCesena(ctx *ClassCesenaContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitField(ctx *FieldContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitBlockCesena(ctx *BlockCesenaContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitDeclarationCesena(ctx *DeclarationCesenaContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitFunction(ctx *FunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitAnnotated(ctx *AnnotatedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitAnyType(ctx *AnyTypeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitSimpleType(ctx *SimpleTypeContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitReference(ctx *ReferenceContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitNew(ctx *NewContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitPrint(ctx *PrintContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitConditional(ctx *ConditionalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitPrefix(ctx *PrefixContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitParenthesized(ctx *ParenthesizedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitBinary(ctx *BinaryContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitLiteral(ctx *LiteralContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseFOOLVisitor) VisitArguments(ctx *ArgumentsContext) interface{} {
	return v.VisitChildren(ctx)
}
