// Code generated from SVM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package svm // SVM
import "github.com/antlr4-go/antlr/v4"

type BaseSVMVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseSVMVisitor) VisitModule(ctx *ModuleContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitLine(ctx *LineContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitFormatDirective(ctx *FormatDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitSourceDirective(ctx *SourceDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitEntryDirective(ctx *EntryDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitGlobalDirective(ctx *GlobalDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitClassDirective(ctx *ClassDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitSupertypeDirective(ctx *SupertypeDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitFieldDirective(ctx *FieldDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitSlotDirective(ctx *SlotDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitFunctionDirective(ctx *FunctionDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitLocalDirective(ctx *LocalDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitLineDirective(ctx *LineDirectiveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitInstruction(ctx *InstructionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitVariable(ctx *VariableContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseSVMVisitor) VisitTypeName(ctx *TypeNameContext) interface{} {
	return v.VisitChildren(ctx)
}
