// Code generated from MITScript.g4 by ANTLR 4.13.1. DO NOT EDIT.

package mitscript // MITScript
import "github.com/antlr4-go/antlr/v4"

type BaseMITScriptVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseMITScriptVisitor) VisitProgram(ctx *ProgramContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitBody(ctx *BodyContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitSimple(ctx *SimpleContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitGlobal(ctx *GlobalContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitReturn(ctx *ReturnContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitIf(ctx *IfContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitWhile(ctx *WhileContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitFunction(ctx *FunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitRecord(ctx *RecordContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitOperation(ctx *OperationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitEntry(ctx *EntryContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitDisjunction(ctx *DisjunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitConjunction(ctx *ConjunctionContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitNegation(ctx *NegationContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitComparison(ctx *ComparisonContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitSum(ctx *SumContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitProduct(ctx *ProductContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitLiteral(ctx *LiteralContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitReference(ctx *ReferenceContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitParenthesized(ctx *ParenthesizedContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitMinus(ctx *MinusContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitPlace(ctx *PlaceContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitSelector(ctx *SelectorContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseMITScriptVisitor) VisitArguments(ctx *ArgumentsContext) interface{} {
	return v.VisitChildren(ctx)
}
