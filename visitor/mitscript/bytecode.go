package mitscript

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/mitscript"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/machines/mitbc"
	"fool/visitor/internal/mitlex"
)

// CompileBytecode returns a program as the course's bytecode, or nil after reporting errors to list.
//
// It reads the parse tree and not the IR, in which cells and closures have already become objects. Students'
// machines depend on the habits of the course's own compiler, so it keeps those; docs/mitscript.md lists them.
func CompileBytecode(file *source.File, list *diag.List) *mitbc.Function {
	e := &emitter{list: list, unit: newUnit(nil), at: source.Nowhere.Start}
	e.defineBuiltins()
	if !parse.Stream(Grammar, file, list, e.statement) || list.HasErrors() {
		return nil
	}
	e.finish()
	return e.Function
}

// emitter is the visitor. Each method appends instructions, and returns nothing.
type emitter struct {
	parse.Visitor
	list *diag.List
	*unit
	at source.Offset // of the statement being compiled
}

var _ gen.MITScriptVisitor = (*emitter)(nil)

func (e *emitter) emit(op mitbc.Op, operand int) (address int) {
	e.Code = append(e.Code, mitbc.Instruction{Op: op, Operand: int32(operand), At: e.at})
	return len(e.Code) - 1
}

// land makes a jump lead to the next instruction.
func (e *emitter) land(jump int) { e.Code[jump].Operand = int32(len(e.Code) - jump) }

func (e *emitter) loadConstant(c mitbc.Constant) { e.emit(mitbc.LoadConst, int(e.constants.Index(c))) }

func (e *emitter) statement(ctx antlr.ParserRuleContext) {
	outer := e.at
	e.at = parse.Span(ctx).Start
	ctx.Accept(e)
	e.at = outer
}

func (e *emitter) finish() {
	e.loadConstant(mitbc.Constant{Kind: mitbc.None})
	e.emit(mitbc.Return, 0)
	e.unit.finish()
}

// VisitProgram is never reached: CompileBytecode takes the statements one by one.
func (e *emitter) VisitProgram(*gen.ProgramContext) any { return nil }

func (e *emitter) defineBuiltins() {
	for i, builtIn := range mitbc.BuiltIns {
		e.Functions = append(e.Functions, &mitbc.Function{ParameterCount: builtIn.ParameterCount})
		e.emit(mitbc.LoadFunc, i)
		e.emit(mitbc.AllocClosure, 0)
		e.storeVariable(builtIn.Name)
	}
}

func (e *emitter) VisitFunction(ctx *gen.FunctionContext) any {
	inner := newUnit(e.unit)
	if inner.depth == mostNested+1 {
		e.list.Errorf(diag.BeyondTarget, parse.TokenSpan(ctx.GetStart()), "bytecode with functions nested more than %d deep cannot be read back", mostNested)
	}
	inner.declare(ctx)
	e.unit = inner
	statement := e.at
	ctx.Body().Accept(e)
	e.at = parse.Span(ctx).End - 1
	e.finish()
	e.unit, e.at = inner.outer, statement

	e.emit(mitbc.LoadFunc, len(e.Functions))
	e.Functions = append(e.Functions, inner.Function)
	for _, name := range inner.free.Items {
		e.pushReference(name)
	}
	e.emit(mitbc.AllocClosure, len(inner.free.Items))
	return nil
}

func (e *emitter) VisitBody(ctx *gen.BodyContext) any {
	for _, statement := range ctx.AllStatement() {
		e.statement(statement)
	}
	return nil
}

func (e *emitter) VisitSimple(ctx *gen.SimpleContext) any {
	name, selectors := ctx.GetStart().GetText(), ctx.Place().AllSelector()
	switch last := len(selectors) - 1; {
	case ctx.Arguments() != nil:
		ctx.Place().Accept(e)
		ctx.Arguments().Accept(e)
		e.emit(mitbc.Pop, 0)
	case last < 0:
		ctx.Expression().Accept(e)
		e.storeVariable(name)
	default:
		e.read(name, selectors[:last])
		e.useField(selectors[last].NAME(), selectors[last].Expression(), ctx.Expression())
	}
	return nil
}

// useField reads a field of the record on the stack, or writes it if there is a value. It has a name or else an index.
func (e *emitter) useField(name antlr.TerminalNode, index, value gen.IExpressionContext) {
	load, store, operand := mitbc.IndexLoad, mitbc.IndexStore, 0
	switch {
	case name == nil:
		index.Accept(e)
	case mitbc.IsReserved(name.GetText()):
		e.loadConstant(mitbc.Constant{Kind: mitbc.String, Text: name.GetText()})
	default:
		load, store, operand = mitbc.FieldLoad, mitbc.FieldStore, int(e.names.Index(name.GetText()))
	}
	if value == nil {
		e.emit(load, operand)
		return
	}
	value.Accept(e)
	e.emit(store, operand)
}

// VisitGlobal has nothing left to do: declare has seen it.
func (e *emitter) VisitGlobal(*gen.GlobalContext) any { return nil }

func (e *emitter) VisitReturn(ctx *gen.ReturnContext) any {
	ctx.Expression().Accept(e)
	e.emit(mitbc.Return, 0)
	return nil
}

func (e *emitter) VisitIf(ctx *gen.IfContext) any {
	ctx.Expression().Accept(e)
	e.emit(mitbc.If, 2) // over the goto, as there is no jump on false
	skip := e.emit(mitbc.Goto, 0)
	if ctx.Body(0).Accept(e); ctx.Body(1) != nil {
		end := e.emit(mitbc.Goto, 0)
		e.land(skip)
		ctx.Body(1).Accept(e)
		skip = end
	}
	e.land(skip)
	return nil
}

func (e *emitter) VisitWhile(ctx *gen.WhileContext) any {
	start := e.emit(mitbc.Goto, 0)
	ctx.Body().Accept(e)
	e.land(start)
	ctx.Expression().Accept(e)
	e.emit(mitbc.If, start+1-len(e.Code))
	return nil
}

func (e *emitter) VisitRecord(ctx *gen.RecordContext) any {
	e.emit(mitbc.AllocRecord, 0)
	for _, entry := range ctx.AllEntry() {
		entry.Accept(e)
	}
	return nil
}

func (e *emitter) VisitEntry(ctx *gen.EntryContext) any {
	e.emit(mitbc.Dup, 0)
	e.useField(ctx.NAME(), nil, ctx.Expression())
	return nil
}

func (e *emitter) VisitOperation(ctx *gen.OperationContext) any { return ctx.Disjunction().Accept(e) }

func (e *emitter) VisitParenthesized(ctx *gen.ParenthesizedContext) any {
	return ctx.Disjunction().Accept(e)
}

func (e *emitter) VisitDisjunction(ctx *gen.DisjunctionContext) any { return e.chain(ctx) }

func (e *emitter) VisitConjunction(ctx *gen.ConjunctionContext) any { return e.chain(ctx) }

func (e *emitter) VisitComparison(ctx *gen.ComparisonContext) any { return e.chain(ctx) }

func (e *emitter) VisitSum(ctx *gen.SumContext) any { return e.chain(ctx) }

func (e *emitter) VisitProduct(ctx *gen.ProductContext) any { return e.chain(ctx) }

func (e *emitter) chain(ctx antlr.ParserRuleContext) any {
	children := ctx.GetChildren()
	children[0].(antlr.ParserRuleContext).Accept(e)
	for i := 1; i < len(children); i += 2 {
		children[i+1].(antlr.ParserRuleContext).Accept(e)
		operator := children[i].(antlr.TerminalNode).GetText()
		if strings.HasPrefix(operator, "<") { // a < b is b > a, but a is evaluated first
			e.emit(mitbc.Swap, 0)
		}
		e.emit(instructionFor(operator), 0)
	}
	return nil
}

func instructionFor(operator string) mitbc.Op {
	switch operator {
	case "<", ">":
		return mitbc.Gt
	case "<=", ">=":
		return mitbc.Geq
	case "==":
		return mitbc.Eq
	default:
		return [...]mitbc.Op{mitbc.Add, mitbc.Sub, mitbc.Mul, mitbc.Div, mitbc.And, mitbc.Or}[strings.Index("+-*/&|", operator)]
	}
}

func (e *emitter) VisitNegation(ctx *gen.NegationContext) any {
	if ctx.Negation() == nil {
		return ctx.Comparison().Accept(e)
	}
	ctx.Negation().Accept(e)
	e.emit(mitbc.Not, 0)
	return nil
}

func (e *emitter) VisitMinus(ctx *gen.MinusContext) any {
	ctx.Atom().Accept(e)
	e.emit(mitbc.Neg, 0)
	return nil
}

func (e *emitter) VisitLiteral(ctx *gen.LiteralContext) any {
	e.loadConstant(mitlex.Literal(parse.WordOf(ctx.GetStart()), e.list))
	return nil
}

func (e *emitter) VisitReference(ctx *gen.ReferenceContext) any {
	if ctx.Place().Accept(e); ctx.Arguments() != nil {
		ctx.Arguments().Accept(e)
	}
	return nil
}

// VisitArguments calls the function on the stack.
func (e *emitter) VisitArguments(ctx *gen.ArgumentsContext) any {
	arguments := ctx.AllExpression()
	for _, argument := range arguments {
		argument.Accept(e)
	}
	e.emit(mitbc.Call, len(arguments))
	return nil
}

func (e *emitter) VisitPlace(ctx *gen.PlaceContext) any {
	e.read(ctx.GetStart().GetText(), ctx.AllSelector())
	return nil
}

func (e *emitter) read(variable string, selectors []gen.ISelectorContext) {
	e.loadVariable(variable)
	for _, selector := range selectors {
		selector.Accept(e)
	}
}

func (e *emitter) VisitSelector(ctx *gen.SelectorContext) any {
	e.useField(ctx.NAME(), ctx.Expression(), nil)
	return nil
}
