package piglet

import (
	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/piglet"
	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
)

const keywords = `
MAIN statements END | The code that the run starts with.
BEGIN statements RETURN value END | Does some statements, and then has a value.
RETURN value | Gives the value of a BEGIN.
END | Ends a MAIN or a BEGIN.
NOOP | Does nothing. It gives a label something to stand on.
ERROR | Ends the run with an error.
JUMP label | Jumps.
CJUMP value label | Goes on if the value is 1, and otherwise jumps.
PRINT value | Prints a number and a line break.
MOVE temporary value | Assigns to a temporary.
HLOAD temporary address offset | Loads a temporary from the heap. The offset counts bytes.
HSTORE address offset value | Stores a value in the heap. The offset counts bytes.
HALLOCATE bytes | Takes so many bytes of the heap, and gives their address.
CALL procedure (arguments) | Calls a procedure, and gives its result.
TEMP number | A variable of this call. The first ones hold its arguments.
LT a b | Gives 1 if a is less than b, and otherwise 0.
PLUS a b | Gives a + b.
MINUS a b | Gives a - b.
TIMES a b | Gives a * b.`

// Index tells an editor what the words of a file mean.
func Index(list *diag.List) {
	r := list.Index
	r.DeclareInstructions(keywords)
	for _, word := range parse.Lex(Grammar, list.File, list) {
		if word.IsKeyword {
			r.Use(word.Span, r.Instruction(word.Text))
		}
	}
	procedure := &index.Symbol{}
	local := func(name string) *index.Symbol { return r.Keyed(procedure.Name + " " + name) }
	parse.Walk(parse.Parse(Grammar, list.File, list), func(rule antlr.ParserRuleContext) bool {
		first := parse.WordOf(rule.GetStart())
		switch ctx := rule.(type) {
		case *gen.ProgramContext:
			procedure.Extent = parse.Span(ctx.Statements())
		case *gen.ProcedureContext:
			detail := first.Text + " [" + ctx.NUMBER().GetText() + "]"
			procedure = r.DeclareAs(r.Keyed(first.Text), first.Span, index.Symbol{Kind: index.Function, Extent: parse.Span(ctx), Detail: detail, IsGlobal: true})
		case *gen.ProcedureNameContext:
			r.Use(first.Span, r.Keyed(first.Text))
		case *gen.LabelledContext:
			if ctx.LABEL() != nil {
				r.DeclareAs(local(first.Text), first.Span, index.Symbol{Kind: index.Label, Owner: procedure, Scope: procedure.Extent, Detail: first.Text})
			}
		case *gen.JumpContext, *gen.ConditionalJumpContext:
			r.Use(parse.TokenSpan(rule.GetStop()), local(rule.GetStop().GetText()))
		}
		return true
	})
}
