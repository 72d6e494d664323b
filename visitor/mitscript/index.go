package mitscript

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/mitscript"
	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

// Index tells an editor what the names of a file mean. A variable counts as declared where it is first assigned.
// Which record a field belongs to is known only in a run, so all the fields of one name are one symbol.
func Index(list *diag.List) {
	n := &namer{Recorder: list.Index}
	for _, builtIn := range [][2]string{
		{"print(value)", "Writes the text of a value, and a line break."},
		{"input()", "Reads a line, without its line break."},
		{"intcast(text)", "Returns the integer at the start of a string."},
	} {
		name, _, _ := strings.Cut(builtIn[0], "(")
		n.DeclareAs(n.Keyed(name), source.Nowhere, index.Symbol{Name: name, Kind: index.Function, Detail: builtIn[0], Note: builtIn[1], IsGlobal: true})
	}
	parse.Walk(parse.Parse(Grammar, list.File, list), n.enter)
}

type namer struct {
	*index.Recorder
	scopes []names // of the functions round the rule being read, innermost last
	owner  *index.Symbol
}

// names has the variables of one function. One that it declares global is nil.
type names struct {
	variables map[string]*index.Symbol
	extent    source.Span
}

// resolve follows the rule of the lowerer's. The scope is empty for a global.
func (n *namer) resolve(name string) (*index.Symbol, source.Span) {
	for _, scope := range slices.Backward(n.scopes) {
		if variable, isKnown := scope.variables[name]; variable != nil {
			return variable, scope.extent
		} else if isKnown {
			break
		}
	}
	return n.Keyed(name), source.Span{}
}

func (n *namer) enter(rule antlr.ParserRuleContext) bool {
	switch ctx := rule.(type) {
	case *gen.FunctionContext:
		n.function(ctx)
		return false
	case *gen.EntryContext:
		n.assign(n.declareField(parse.WordOf(ctx.GetStart()), ctx.Expression()), ctx.Expression())
		return false
	case *gen.SimpleContext:
		if ctx.Expression() != nil {
			parse.Walk(ctx.Place(), n.enter)
			n.assign(n.declareTarget(ctx), ctx.Expression())
			return false
		}
	case *gen.GlobalContext:
		n.Use(parse.TokenSpan(ctx.NAME().GetSymbol()), n.Keyed(ctx.NAME().GetText()))
	case *gen.PlaceContext:
		variable, _ := n.resolve(ctx.GetStart().GetText())
		n.Use(parse.TokenSpan(ctx.GetStart()), variable)
	case *gen.SelectorContext:
		if name := parse.WordOf(ctx.GetStop()); ctx.NAME() != nil {
			n.Use(name.Span, n.Keyed("."+name.Text))
			n.Select(name.Span, n.Keyed("."))
		}
	}
	return true
}

// declareTarget returns nil for the target of r[i] = x.
func (n *namer) declareTarget(ctx *gen.SimpleContext) *index.Symbol {
	name := parse.WordOf(ctx.Place().GetStop())
	if ctx.Place().Selector(0) != nil && name.Text == "]" {
		return nil
	} else if ctx.Place().Selector(0) != nil {
		return n.declareField(name, ctx.Expression())
	}
	variable, scope := n.resolve(name.Text)
	described := describe(index.Variable, index.Function, name, ctx.Expression())
	if described.Scope, described.IsGlobal, described.Note = scope, scope.End == 0, "It is global."; !described.IsGlobal {
		described.Owner, described.Note = n.owner, "It is local."
	}
	return n.DeclareAs(variable, name.Span, described)
}

func (n *namer) declareField(name parse.Word, value gen.IExpressionContext) *index.Symbol {
	described := describe(index.Field, index.Method, name, value)
	described.Owner, described.Note = n.Keyed("."), "It is a field of some record."
	described.WhyFixed = "the name of a field is text, which the program may print or compute"
	return n.DeclareAs(n.Keyed("."+name.Text), name.Span, described)
}

func describe(kind, kindOfFunction index.Kind, name parse.Word, value gen.IExpressionContext) index.Symbol {
	function, isFunction := value.(*gen.FunctionContext)
	if !isFunction {
		return index.Symbol{Kind: kind, Detail: name.Text}
	}
	var params []string
	for _, param := range function.AllNAME() {
		params = append(params, param.GetText())
	}
	return index.Symbol{Kind: kindOfFunction, Extent: name.Span.To(parse.Span(value)), Detail: name.Text + " = fun(" + strings.Join(params, ", ") + ")"}
}

// assign reads a value. If that is a function, the target owns its variables.
func (n *namer) assign(target *index.Symbol, value gen.IExpressionContext) {
	outer := n.owner
	if _, isFunction := value.(*gen.FunctionContext); isFunction && target != nil {
		n.owner = target
	}
	parse.Walk(value, n.enter)
	n.owner = outer
}

func (n *namer) function(ctx *gen.FunctionContext) {
	scope := names{map[string]*index.Symbol{}, parse.Span(ctx)}
	globals, assigned := scanBody(ctx.Body())
	for _, name := range assigned {
		scope.variables[name] = &index.Symbol{}
	}
	for _, param := range ctx.AllNAME() {
		name := parse.WordOf(param.GetSymbol())
		scope.variables[name.Text] = n.Declare(name.Span, index.Symbol{Kind: index.Parameter, Owner: n.owner, Scope: scope.extent, Detail: name.Text, Note: "It is a parameter."})
	}
	for _, name := range globals {
		scope.variables[name] = nil
	}
	n.scopes = append(n.scopes, scope)
	parse.Walk(ctx.Body(), n.enter)
	n.scopes = n.scopes[:len(n.scopes)-1]
}
