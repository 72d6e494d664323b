package ast

import "fool/internal/source"

// Expr is an expression: one of the types of this file.
type Expr interface {
	Where() source.Span
	isExpr()
}

// LiteralKind says what a Literal is.
type LiteralKind uint8

// The kinds of literal.
const (
	IntLiteral LiteralKind = iota
	LongLiteral
	CharLiteral
	BoolLiteral
	StringLiteral
	NullLiteral
)

// Literal is a constant as written.
type Literal struct {
	Extent
	Kind LiteralKind
	// Number is the value, wrapped to its type: 0xFFFFFFFF is -1, and the 2147483648
	// under a unary minus is -2147483648. A char is its UTF-16 unit; true is 1.
	Number int64
	Text   string // a string's value in UTF-8, with its escapes decoded
}

// Ident is a simple name: a variable, or a class before a dot. `System` is one too.
type Ident struct {
	Extent
	Name string
}

// This is `this`.
type This struct{ Extent }

// Super is `super`. It stands only as the Receiver of a Select or a Call.
type Super struct{ Extent }

// Paren is `(Value)`.
type Paren struct {
	Extent
	Value Expr
}

// Select is `Receiver.Name`, which covers `a.length` and `System.out`.
type Select struct {
	Extent
	Receiver Expr
	Dot      source.Span
	Name     Name
}

// Index is `Array[Index]`.
type Index struct {
	Extent
	Array   Expr
	Bracket source.Span // the opening one
	Index   Expr
}

// Call is `Receiver.Name(Args)`, which covers `System.out.println(x)` at both levels.
type Call struct {
	Extent
	Receiver Expr        // nil in `Name(Args)`
	Dot      source.Span // zero without a Receiver
	Name     Name
	Args     []Expr
}

// ConstructorCall is `this(Args)` or `super(Args)`, wherever it stands.
type ConstructorCall struct {
	Extent
	IsSuper bool
	Args    []Expr
}

// New is `new Class(Args)`.
type New struct {
	Extent
	Class Name
	Args  []Expr
}

// NewArray is `new int[a][b][]`, which has Sizes, or `new int[][] {...}`, which has a Literal.
type NewArray struct {
	Extent
	Type    Type // of the whole array, so it counts every pair of brackets
	Sizes   []Expr
	Literal *ArrayLiteral
}

// ArrayLiteral is `{a, b}`. It stands only in a Variable, a NewArray or another ArrayLiteral.
type ArrayLiteral struct {
	Extent
	Elements []Expr
}

// Operator is an operator as written, such as "+", ">>>", "&&", "++" or "+=".
type Operator struct {
	Text string
	Span source.Span
}

// Unary is one of + - ! ~ before its operand.
type Unary struct {
	Extent
	Op    Operator
	Value Expr
}

// Binary is any infix operator but instanceof and the assignments.
type Binary struct {
	Extent
	Op          Operator
	Left, Right Expr
}

// Assign is `Target = Value` or a compound assignment. Target may be any expression.
type Assign struct {
	Extent
	Op            Operator
	Target, Value Expr
}

// Increment is ++ or --, before or after Target, which may be any expression.
type Increment struct {
	Extent
	Op        Operator
	IsPostfix bool
	Target    Expr
}

// Conditional is `Cond ? Then : Else`.
type Conditional struct {
	Extent
	Cond, Then, Else Expr
}

// Cast is `(To) Value`.
type Cast struct {
	Extent
	To    Type
	Value Expr
}

// InstanceOf is `Value instanceof Of`.
type InstanceOf struct {
	Extent
	Value   Expr
	Keyword source.Span
	Of      Type
}

func (*Literal) isExpr()         {}
func (*Ident) isExpr()           {}
func (*This) isExpr()            {}
func (*Super) isExpr()           {}
func (*Paren) isExpr()           {}
func (*Select) isExpr()          {}
func (*Index) isExpr()           {}
func (*Call) isExpr()            {}
func (*ConstructorCall) isExpr() {}
func (*New) isExpr()             {}
func (*NewArray) isExpr()        {}
func (*ArrayLiteral) isExpr()    {}
func (*Unary) isExpr()           {}
func (*Binary) isExpr()          {}
func (*Assign) isExpr()          {}
func (*Increment) isExpr()       {}
func (*Conditional) isExpr()     {}
func (*Cast) isExpr()            {}
func (*InstanceOf) isExpr()      {}
