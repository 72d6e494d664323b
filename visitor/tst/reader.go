// Package tst reads a test script of nand2tetris. It checks all that can be known from
// the text, and leaves the files that the script names for its caller to find.
package tst

import (
	"math"
	"strconv"
	"strings"

	gen "fool/gen/tst"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/machines/hack/script"
	"fool/visitor/internal/alphabet"
)

// Grammar describes TST.g4 to the parse driver.
var Grammar = &parse.Grammar{
	Recognizer:  parse.Generated(&gen.Tokens, gen.NewTSTParser, (*gen.TSTParser).Script),
	Name:        "WORD",
	Terminator:  ";",
	Block:       parse.Pair{Open: "{", Close: "}"},
	Brackets:    []parse.Pair{{Open: "[", Close: "]"}},
	Quoted:      []parse.Quoted{{Quote: '"', Token: "STRING"}},
	Comment:     parse.Pair{Open: "/*", Close: "*/"},
	LineComment: "//",
	Character:   alphabet.Visible,
	Words: []parse.Wording{
		{Token: "WORD", Words: "a name"}, {Token: "NUMBER", Words: "a number"}, {Token: "STRING", Words: "a string"},
		{Token: "PREFIXED", Words: "a prefixed value"},
	},
	Phrases:  []parse.Wording{{Token: "vmstep", Words: "a command"}, {Token: "<>", Words: "a comparison"}},
	Mistakes: []parse.Detector{unknownCommand},
}

// Read returns the script in a file, or nil after reporting errors to list.
func Read(file *source.File, list *diag.List) *script.Script {
	if refuseOtherTool(file, list) {
		return nil
	}
	if read := parse.Accept[*script.Script](&reader{list: list}, parse.Parse(Grammar, file, list)); !list.HasErrors() {
		return read
	}
	return nil
}

type reader struct {
	parse.Visitor
	list *diag.List
	// hasProgram and hasColumns say that a load and an output-list have been read, or reported missing.
	hasProgram, hasColumns bool
}

var _ gen.TSTVisitor = (*reader)(nil)

func (r *reader) errorf(span source.Span, format string, args ...any) *diag.Diagnostic {
	return r.list.Errorf(diag.BadScript, span, format, args...)
}

func (r *reader) VisitScript(ctx *gen.ScriptContext) any {
	return &script.Script{File: r.list.File, Statements: r.statements(ctx.AllStatement())}
}

func (r *reader) statements(all []gen.IStatementContext) []script.Statement {
	statements := make([]script.Statement, len(all))
	for i, ctx := range all {
		statements[i] = script.Statement{Command: parse.Accept[script.Command](r, ctx), Span: parse.Span(ctx)}
	}
	return statements
}

func (r *reader) VisitSimple(ctx *gen.SimpleContext) any { return ctx.Command().Accept(r) }

func (r *reader) VisitRepeat(ctx *gen.RepeatContext) any {
	loop := &script.Loop{}
	if ctx.NUMBER() != nil {
		loop.Rounds = r.number(parse.WordOf(ctx.NUMBER().GetSymbol()), "a number of rounds", 1, math.MaxInt32)
	}
	loop.Body = parse.Accept[[]script.Statement](r, ctx.Block())
	return loop
}

func (r *reader) VisitWhile(ctx *gen.WhileContext) any {
	condition := r.condition(ctx)
	return &script.Loop{While: condition, Body: parse.Accept[[]script.Statement](r, ctx.Block())}
}

func (r *reader) VisitBlock(ctx *gen.BlockContext) any {
	all := ctx.AllStatement()
	if len(all) == 0 {
		r.errorf(parse.Span(ctx), "a block cannot be empty")
	}
	for _, statement := range all {
		if _, isSimple := statement.(*gen.SimpleContext); !isSimple {
			r.errorf(parse.TokenSpan(statement.GetStart()), "a loop cannot be nested in another")
			return nil
		}
	}
	return r.statements(all)
}

func (r *reader) VisitLoad(ctx *gen.LoadContext) any {
	if r.hasProgram = true; ctx.Path() == nil {
		return &script.Load{FileName: script.FileName{Span: parse.Span(ctx)}}
	}
	return &script.Load{FileName: parse.Accept[script.FileName](r, ctx.Path())}
}

func (r *reader) VisitOutputFile(ctx *gen.OutputFileContext) any {
	return &script.OutputFile{FileName: parse.Accept[script.FileName](r, ctx.Path())}
}

func (r *reader) VisitCompareTo(ctx *gen.CompareToContext) any {
	return &script.CompareTo{FileName: parse.Accept[script.FileName](r, ctx.Path())}
}

// VisitPath takes a backslash for a slash, so that a script from Windows works anywhere.
func (r *reader) VisitPath(ctx *gen.PathContext) any {
	return script.FileName{Name: strings.ReplaceAll(unquote(ctx.GetStart().GetText()), `\`, "/"), Span: parse.Span(ctx)}
}

func (r *reader) VisitOutput(ctx *gen.OutputContext) any {
	if !r.hasColumns {
		r.errorf(parse.Span(ctx), "no output-list has said what to write")
	}
	r.hasColumns = true
	return script.Output{}
}

func (r *reader) VisitSet(ctx *gen.SetContext) any {
	variable := parse.Accept[script.Variable](r, ctx.Variable())
	if isText(variable) {
		r.errorf(parse.Span(ctx.Variable()), "%s can be read, but not set", ctx.Variable().GetStart().GetText())
		return nil
	}
	cell, _ := variable.(script.Cell)
	return script.Set{Cell: cell, Number: parse.Accept[int16](r, ctx.Value())}
}

func (r *reader) VisitStep(ctx *gen.StepContext) any {
	if !r.hasProgram {
		r.errorf(parse.Span(ctx), "no program has been loaded").Helpf(`begin with "load," to load the script's own folder`)
	}
	r.hasProgram = true
	return script.Step{}
}

func (r *reader) VisitEcho(ctx *gen.EchoContext) any {
	return script.Echo(unquote(ctx.GetStop().GetText()))
}

func (r *reader) VisitWindowOnly(*gen.WindowOnlyContext) any { return script.WindowOnly{} }

func unquote(text string) string { return strings.Trim(text, `"`) }

// number reads a decimal one. meaning is for the message if it is out of range.
func (r *reader) number(word parse.Word, meaning string, least, most int) int {
	number, err := strconv.Atoi(word.Text)
	if err != nil || number < least || number > most {
		r.errorf(word.Span, "%s must be from %d to %d", meaning, least, most)
	}
	return number
}
