// Code generated from Piglet.g4 by ANTLR 4.13.1. DO NOT EDIT.

package piglet // Piglet
import "github.com/antlr4-go/antlr/v4"

type BasePigletVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BasePigletVisitor) VisitProgram(ctx *ProgramContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitProcedure(ctx *ProcedureContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitBlock(ctx *BlockContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitStatements(ctx *StatementsContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitLabelled(ctx *LabelledContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitNoop(ctx *NoopContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitErrorExit(ctx *ErrorExitContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitJump(ctx *JumpContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitConditionalJump(ctx *ConditionalJumpContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitPrint(ctx *PrintContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitMove(ctx *MoveContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitLoad(ctx *LoadContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitStore(ctx *StoreContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitRead(ctx *ReadContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitNumber(ctx *NumberContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitProcedureName(ctx *ProcedureNameContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitNested(ctx *NestedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitAllocate(ctx *AllocateContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitCall(ctx *CallContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitOperation(ctx *OperationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BasePigletVisitor) VisitTemp(ctx *TempContext) interface{} {
	return v.VisitChildren(ctx)
}
