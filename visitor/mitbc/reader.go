// Package mitbc reads the text of MITScript bytecode.
//
// Only bad syntax is an error. What an instruction's operand refers to is not
// checked here, since the course's machines object to it only if it is reached.
package mitbc

import (
	"maps"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/mitbc"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	machine "fool/machines/mitbc"
	"fool/visitor/internal/mitlex"
)

// Grammar describes MITBC.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer: parse.Generated(&gen.Tokens, gen.NewMITBCParser, (*gen.MITBCParser).File),
	Name:       "NAME",
	Block:      parse.Pair{Open: "{", Close: "}"},
	Brackets:   []parse.Pair{{Open: "[", Close: "]"}},
	Quoted:     []parse.Quoted{{Quote: '"', Token: "STRING"}},
	Words:      []parse.Wording{{Token: "NAME", Words: "a name"}, {Token: "NUMBER", Words: "a number"}, {Token: "STRING", Words: "a string"}},
	Phrases:    []parse.Wording{{Token: "STRING", Words: "a constant"}, {Token: "NAME", Words: "a name"}},
	Foreign:    foreign,
	Folded:     []int{gen.MITBCParserRULE_function, gen.MITBCParserRULE_instruction},
}

// Read returns the program in a file, or nil after reporting errors to list.
func Read(file *source.File, list *diag.List) *machine.Function {
	program, _ := parse.Build[*machine.Function](Grammar, file, list, func(list *diag.List) antlr.ParseTreeVisitor {
		return &reader{list: list, mnemonics: machine.Mnemonics(), forms: map[string]bool{}}
	})
	return program
}

type reader struct {
	parse.Visitor
	list      *diag.List
	mnemonics map[string]machine.Op
	forms     map[string]bool // the other forms of the bytecode that have been reported
}

var _ gen.MITBCVisitor = (*reader)(nil)

func (r *reader) VisitFile(ctx *gen.FileContext) any {
	return parse.Accept[*machine.Function](r, ctx.Function())
}

func (r *reader) VisitFunction(ctx *gen.FunctionContext) any {
	lists := parse.AcceptAll[[]string](r, ctx.AllNameList())
	return &machine.Function{
		Functions: parse.AcceptAll[*machine.Function](r, ctx.AllFunction()), Constants: parse.AcceptAll[machine.Constant](r, ctx.AllConstant()),
		ParameterCount: mitlex.Number(ctx.NUMBER().GetText()), Locals: lists[0], Captured: lists[1], Free: lists[2], Names: lists[3],
		Code: parse.AcceptAll[machine.Instruction](r, ctx.AllInstruction()), Span: parse.Span(ctx),
	}
}

func (r *reader) VisitConstant(ctx *gen.ConstantContext) any {
	return mitlex.Literal(parse.WordOf(ctx.GetStart()), r.list)
}

func (r *reader) VisitNameList(ctx *gen.NameListContext) any {
	return parse.AcceptAll[string](r, ctx.AllName())
}

func (r *reader) VisitName(ctx *gen.NameContext) any { return ctx.GetStart().GetText() }

func (r *reader) VisitInstruction(ctx *gen.InstructionContext) any {
	mnemonic, span, hasOperand := parse.WordOf(ctx.GetStart()), parse.Span(ctx), ctx.NUMBER() != nil
	op, isKnown := r.mnemonics[mnemonic.Text]
	switch {
	case mnemonic.Text == "gc":
		r.otherForm(span, "the gc instruction "+privateForm, "leave it out: the machine collects when it must")
	case !isKnown:
		r.list.Errorf(diag.UnknownInstruction, mnemonic.Span, "there is no instruction named %s", mnemonic.Text).
			Suggest(mnemonic.Text, maps.Keys(r.mnemonics))
	case op == machine.LoadRef && hasOperand:
		r.otherForm(span, "an operand on load_ref "+privateForm, "write push_ref with the operand, and then load_ref")
	case (op == machine.Call || op == machine.AllocClosure) && !hasOperand:
		r.otherForm(span, "a call or an alloc_closure without an operand is the 2017 form of the bytecode, which fool does not run",
			"since 2018 the count is the operand, and the function is pushed before its arguments or references")
	case op.HasOperand() && !hasOperand:
		r.list.Errorf(diag.BadOperand, span, "%s must be followed by a number", op)
	case hasOperand && !op.HasOperand():
		r.list.Errorf(diag.BadOperand, span, "%s takes no operand", op)
	}
	in := machine.Instruction{Op: op, At: span.Start}
	if hasOperand {
		in.Operand = mitlex.Number(ctx.NUMBER().GetText())
	}
	return in
}

// otherForm reports a habit once, however often the file shows it.
func (r *reader) otherForm(span source.Span, message, help string) {
	if !r.forms[message] {
		r.forms[message] = true
		r.list.Errorf(diag.UnsupportedFeature, span, "%s", message).Helpf("%s", help)
	}
}
