// Code generated from VM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package vm // VM
import "github.com/antlr4-go/antlr/v4"

type BaseVMVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseVMVisitor) VisitFile(ctx *FileContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseVMVisitor) VisitAccess(ctx *AccessContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseVMVisitor) VisitPlain(ctx *PlainContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseVMVisitor) VisitBranching(ctx *BranchingContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseVMVisitor) VisitRoutine(ctx *RoutineContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseVMVisitor) VisitWord(ctx *WordContext) interface{} {
	return v.VisitChildren(ctx)
}
