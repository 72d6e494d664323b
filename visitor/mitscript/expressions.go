package mitscript

import (
	"strings"
	"unicode"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/mitscript"
	"fool/internal/ir"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/machines/mitbc"
	"fool/visitor/internal/mitlex"
)

// An expression's visitor leaves a literal or a truth value unwrapped, so that
// "if (a < b)" is one jump. Whoever needs a Dynamic wraps it.

func dynamic(value ir.Expr) ir.Expr {
	if ir.TypeOf(value) == ir.Dynamic {
		return value
	}
	return &ir.Convert{To: ir.Dynamic, Value: value}
}

func truth(value ir.Expr, at source.Offset) ir.Expr {
	if ir.TypeOf(value) == ir.Bool {
		return value
	}
	return &ir.Convert{At: at, To: ir.Bool, Value: dynamic(value)}
}

func none() ir.Expr { return dynamic(&ir.Const{Type: ir.Null}) }

func (l *lowerer) expr(ctx antlr.ParserRuleContext) ir.Expr { return parse.Accept[ir.Expr](l, ctx) }

// value lowers an expression to a Dynamic. If it is a function, it gets the name for call stacks.
func (l *lowerer) value(ctx gen.IExpressionContext, name string) ir.Expr {
	l.naming = name
	return dynamic(l.expr(ctx))
}

func (l *lowerer) condition(ctx antlr.ParserRuleContext) ir.Expr {
	return truth(l.expr(ctx), parse.Span(ctx).Start)
}

func (l *lowerer) VisitRecord(ctx *gen.RecordContext) any {
	record := &ir.RecordOf{At: parse.Span(ctx).Start}
	for _, entry := range ctx.AllEntry() {
		record.Names, record.Values = append(record.Names, entry.GetStart().GetText()), append(record.Values, l.expr(entry))
	}
	return record
}

func (l *lowerer) VisitEntry(ctx *gen.EntryContext) any {
	return l.value(ctx.Expression(), ctx.GetStart().GetText())
}

func (l *lowerer) VisitOperation(ctx *gen.OperationContext) any { return l.expr(ctx.Disjunction()) }

func (l *lowerer) VisitParenthesized(ctx *gen.ParenthesizedContext) any {
	return l.expr(ctx.Disjunction())
}

func (l *lowerer) VisitDisjunction(ctx *gen.DisjunctionContext) any { return l.chain(ctx) }

func (l *lowerer) VisitConjunction(ctx *gen.ConjunctionContext) any { return l.chain(ctx) }

func (l *lowerer) VisitComparison(ctx *gen.ComparisonContext) any { return l.chain(ctx) }

func (l *lowerer) VisitSum(ctx *gen.SumContext) any { return l.chain(ctx) }

func (l *lowerer) VisitProduct(ctx *gen.ProductContext) any { return l.chain(ctx) }

// chain groups to the left a rule whose children are operands with an operator between each two.
func (l *lowerer) chain(ctx antlr.ParserRuleContext) ir.Expr {
	children := ctx.GetChildren()
	left := l.expr(children[0].(antlr.ParserRuleContext))
	for i := 1; i < len(children); i += 2 {
		operator := parse.WordOf(children[i].(antlr.TerminalNode).GetSymbol())
		left = l.binary(operator, left, l.expr(children[i+1].(antlr.ParserRuleContext)))
	}
	return left
}

var (
	operators = map[string]ir.Operator{"+": ir.Add, "-": ir.Subtract, "*": ir.Multiply, "/": ir.Divide, "&": ir.BitAnd, "|": ir.BitOr}
	relations = map[string]ir.Relation{"==": ir.Equal, "<": ir.Less, "<=": ir.LessOrEqual, ">": ir.Greater, ">=": ir.GreaterOrEqual}
)

func (l *lowerer) binary(operator parse.Word, left, right ir.Expr) ir.Expr {
	at, op := operator.Span.Start, operators[operator.Text]
	if relation, compares := relations[operator.Text]; compares {
		return &ir.Compare{At: at, Relation: relation, Left: dynamic(left), Right: dynamic(right)}
	}
	if op != ir.BitAnd && op != ir.BitOr {
		return &ir.Binary{At: at, Op: op, Type: ir.Dynamic, Left: dynamic(left), Right: dynamic(right)}
	}
	if ir.TypeOf(left) == ir.Bool {
		return &ir.Binary{At: at, Op: op, Type: ir.Bool, Left: left, Right: truth(right, at)}
	}
	// The left side is checked only once the right has been evaluated, so it waits in a variable.
	held := &ir.Local{Name: "$left", Type: ir.Dynamic}
	l.function.Locals = append(l.function.Locals, held)
	both := &ir.Binary{At: at, Op: op, Type: ir.Bool, Left: truth(right, at), Right: truth(held, at)}
	return &ir.Sequence{Stmts: []ir.Stmt{ir.Store(at, held, dynamic(left))}, Value: both}
}

func (l *lowerer) VisitNegation(ctx *gen.NegationContext) any {
	if inner := ctx.Negation(); inner != nil {
		return &ir.Not{Value: l.condition(inner)}
	}
	return l.expr(ctx.Comparison())
}

func (l *lowerer) VisitMinus(ctx *gen.MinusContext) any {
	operand := l.expr(ctx.Atom())
	if number, isConstant := operand.(*ir.Const); isConstant && number.Type == ir.Int {
		return &ir.Const{Type: ir.Int, Value: ir.Int.Narrow(-number.Value)}
	}
	return l.binary(parse.WordOf(ctx.GetStart()), &ir.Const{Type: ir.Int}, operand)
}

func (l *lowerer) VisitLiteral(ctx *gen.LiteralContext) any {
	switch literal := mitlex.Literal(parse.WordOf(ctx.GetStart()), l.list); literal.Kind {
	case mitbc.None:
		return none()
	case mitbc.Bool:
		return &ir.Const{Type: ir.Bool, Value: int64(literal.Number)}
	case mitbc.String:
		return &ir.Text{Value: literal.Text}
	default:
		return &ir.Const{Type: ir.Int, Value: int64(literal.Number)}
	}
}

func (l *lowerer) VisitReference(ctx *gen.ReferenceContext) any {
	return l.reference(ctx.Place(), ctx.Arguments())
}

// reference reads a place, and calls what it holds if there are arguments.
func (l *lowerer) reference(place gen.IPlaceContext, arguments gen.IArgumentsContext) ir.Expr {
	value := read(parse.Accept[ir.Place](l, place), parse.Span(place).Start)
	if arguments == nil {
		return value
	}
	return &ir.Builtin{At: parse.Span(arguments).Start, Routine: ir.Apply, Args: append([]ir.Expr{value}, parse.Accept[[]ir.Expr](l, arguments)...)}
}

func read(place ir.Place, at source.Offset) ir.Expr {
	if _, isGlobal := place.(*ir.Global); isGlobal {
		return &ir.Builtin{At: at, Routine: ir.ReadBound, Args: []ir.Expr{place}}
	}
	return place
}

func (l *lowerer) VisitArguments(ctx *gen.ArgumentsContext) any {
	var arguments []ir.Expr
	for _, argument := range ctx.AllExpression() {
		arguments = append(arguments, l.value(argument, ""))
	}
	return arguments
}

func (l *lowerer) VisitPlace(ctx *gen.PlaceContext) any {
	name := parse.WordOf(ctx.GetStart())
	place := l.resolve(name)
	for _, selector := range ctx.AllSelector() {
		l.subject = read(place, name.Span.Start)
		place = parse.Accept[ir.Place](l, selector)
	}
	return place
}

func (l *lowerer) VisitSelector(ctx *gen.SelectorContext) any {
	at, record := parse.Span(ctx).Start, l.subject
	if ctx.NAME() != nil {
		return &ir.Property{At: at, Record: record, Name: ctx.NAME().GetText()}
	}
	l.naming = ""
	key := l.expr(ctx.Expression())
	if text, isText := key.(*ir.Text); isText && strings.ContainsFunc(text.Value, unicode.IsLetter) {
		return &ir.Property{At: at, Record: record, Name: text.Value}
	}
	return &ir.Entry{At: at, Record: record, Key: dynamic(key)}
}
