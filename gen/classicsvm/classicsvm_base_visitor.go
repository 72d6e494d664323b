// Code generated from ClassicSVM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package classicsvm // ClassicSVM
import "github.com/antlr4-go/antlr/v4"

type BaseClassicSVMVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseClassicSVMVisitor) VisitAssembly(ctx *AssemblyContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseClassicSVMVisitor) VisitLabel(ctx *LabelContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseClassicSVMVisitor) VisitPush(ctx *PushContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseClassicSVMVisitor) VisitBranch(ctx *BranchContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseClassicSVMVisitor) VisitInstruction(ctx *InstructionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseClassicSVMVisitor) VisitDataWord(ctx *DataWordContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseClassicSVMVisitor) VisitName(ctx *NameContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseClassicSVMVisitor) VisitPlain(ctx *PlainContext) interface{} {
	return v.VisitChildren(ctx)
}
