package piglet

import (
	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/piglet"
	"fool/internal/diag"
	"fool/internal/parse"
)

// complexity orders expressions by where SPiglet allows them.
type complexity int

const (
	tempOnly complexity = iota
	simple
	oneOperation
	nestedBlock
)

func complexityOf(exp gen.IExpContext) complexity {
	switch exp.(type) {
	case *gen.ReadContext:
		return tempOnly
	case *gen.NumberContext, *gen.ProcedureNameContext:
		return simple
	case *gen.NestedContext:
		return nestedBlock
	default:
		return oneOperation
	}
}

// allowed returns what SPiglet allows as the operand of parent with the given index.
func allowed(parent antlr.Tree, index int) complexity {
	switch parent.(type) {
	case *gen.MoveContext:
		return oneOperation
	case *gen.PrintContext, *gen.AllocateContext, *gen.BlockContext:
		return simple
	case *gen.CallContext:
		if index == 0 {
			return simple
		}
	case *gen.OperationContext:
		if index == 1 {
			return simple
		}
	}
	return tempOnly
}

// warnUnlessFlat points out each operand that is Piglet but not SPiglet.
func warnUnlessFlat(parent antlr.Tree, list *diag.List) {
	index := 0
	for _, child := range parent.GetChildren() {
		if exp, isExp := child.(gen.IExpContext); isExp {
			limit := allowed(parent, index)
			if index++; complexityOf(exp) > limit {
				list.Warnf(diag.NotFlat, parse.Span(exp), "SPiglet allows only %s here",
					[...]string{"a temp", "a temp, a number or a label", "a single operation"}[limit])
				continue
			}
		}
		warnUnlessFlat(child, list)
	}
}
