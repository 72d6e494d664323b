// Code generated from MITBC.g4 by ANTLR 4.13.1. DO NOT EDIT.

package mitbc // MITBC
import "github.com/antlr4-go/antlr/v4"

type BaseMITBCVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseMITBCVisitor) VisitFile(ctx *FileContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITBCVisitor) VisitFunction(ctx *FunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITBCVisitor) VisitConstant(ctx *ConstantContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITBCVisitor) VisitNameList(ctx *NameListContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITBCVisitor) VisitName(ctx *NameContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITBCVisitor) VisitInstruction(ctx *InstructionContext) interface{} {
	return v.VisitChildren(ctx)
}
