// Code generated from DISM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package dism // DISM
import "github.com/antlr4-go/antlr/v4"

type BaseDISMVisitor struct {
	*antlr.BaseParseTreeVisitor
}

func (v *BaseDISMVisitor) VisitProgram(ctx *ProgramContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDISMVisitor) VisitStatement(ctx *StatementContext) interface{} {
	return v.VisitChildren(ctx)
}

func (v *BaseDISMVisitor) VisitInstruction(ctx *InstructionContext) interface{} {
	return v.VisitChildren(ctx)
}
