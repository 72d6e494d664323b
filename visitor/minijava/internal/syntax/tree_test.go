package syntax

import (
	"fmt"
	"strings"
	"testing"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
)

func parseText(text string) (*ast.File, *diag.List) {
	list := diag.NewList(source.NewFile("Test.java", text))
	return Parse(list.File, list, false), list
}

func parseValue(t *testing.T, text string) (ast.Expr, *source.File) {
	t.Helper()
	tree, list := parseText("class A { int x = " + text + "; }")
	if tree == nil {
		t.Fatalf("%s: %s", text, list.Items[0].Message)
	}
	return tree.Classes[0].Members[0].(*ast.Variables).List[0].Value, list.File
}

// grouping shows an expression's text with each compound part in ‹ and ›, so it tests spans too.
func grouping(file *source.File, expr ast.Expr) string {
	var parts []ast.Expr
	switch e := expr.(type) {
	case *ast.Binary:
		parts = []ast.Expr{e.Left, e.Right}
	case *ast.Assign:
		parts = []ast.Expr{e.Target, e.Value}
	case *ast.Conditional:
		parts = []ast.Expr{e.Cond, e.Then, e.Else}
	case *ast.Index:
		parts = []ast.Expr{e.Array, e.Index}
	case *ast.InstanceOf:
		parts = []ast.Expr{e.Value}
	case *ast.Unary:
		parts = []ast.Expr{e.Value}
	case *ast.Cast:
		parts = []ast.Expr{e.Value}
	case *ast.Increment:
		parts = []ast.Expr{e.Target}
	case *ast.Select:
		parts = []ast.Expr{e.Receiver}
	case *ast.NewArray:
		parts = e.Sizes
	default:
		return file.Slice(expr.Where())
	}
	var shown strings.Builder
	at := expr.Where().Start
	for _, part := range parts {
		shown.WriteString(file.Text[at:part.Where().Start] + grouping(file, part))
		at = part.Where().End
	}
	return "‹" + shown.String() + file.Text[at:expr.Where().End] + "›"
}

func TestGrouping(t *testing.T) {
	for _, want := range []string{
		"‹‹a - b› - c›",
		"‹a || ‹b && ‹c | ‹d ^ ‹e & ‹f == ‹g < ‹h << ‹i + ‹j * k››››››››››",
		"‹‹‹‹‹‹‹‹‹‹a % b› - c› >>> d› >= e› != f› & g› ^ h› | i› && j› || k›",
		"‹‹a + ‹b / c›› + d›",
		"‹a = ‹b += ‹c || d›››",
		"‹‹a || b› ? ‹c = d› : ‹e ? f : g››",
		"‹‹a ? b : c› = d›",
		"‹a == ‹‹b + c› instanceof D[]››",
		"‹‹a instanceof B› && c›",
		"‹‹-‹‹a.b›++›› * ‹!c››",
		"‹(a) - b›",
		"‹‹(int) ‹-a›› + b›",
		"‹(A) ‹(B[]) ‹a[1]›››",
		"‹‹a--› - ‹--b››",
		"‹‹new int[2][1][]›.length›",
		"‹(new int[2])[1]›",
	} {
		value, file := parseValue(t, strings.NewReplacer("‹", "", "›", "").Replace(want))
		if got := grouping(file, value); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLiteralValues(t *testing.T) {
	for text, want := range map[string]ast.Literal{
		"0":                     {},
		"1_000":                 {Number: 1000},
		"0_17":                  {Number: 15},
		"0b101":                 {Number: 5},
		"0XfFFFFFFF":            {Number: -1},
		"-2147483648":           {Number: -1 << 31},
		"0xFFFFFFFFL":           {Kind: ast.LongLiteral, Number: 1<<32 - 1},
		"-9223372036854775808l": {Kind: ast.LongLiteral, Number: -1 << 63},
		"true":                  {Kind: ast.BoolLiteral, Number: 1},
		"false":                 {Kind: ast.BoolLiteral},
		"null":                  {Kind: ast.NullLiteral},
		`'é'`:                   {Kind: ast.CharLiteral, Number: 0xE9},
		`'\''`:                  {Kind: ast.CharLiteral, Number: '\''},
		`'\uuD800'`:             {Kind: ast.CharLiteral, Number: 0xD800},
		`"\b\t\n\f\r\s\"\\"`:    {Kind: ast.StringLiteral, Text: "\b\t\n\f\r \"\\"},
		`"\0\18\377\400"`:       {Kind: ast.StringLiteral, Text: "\x00\x018ÿ 0"},
		`"\uD83D\uDE00😀\\u"`:    {Kind: ast.StringLiteral, Text: `😀😀\u`},
	} {
		value, _ := parseValue(t, text)
		if negated, isUnary := value.(*ast.Unary); isUnary {
			value = negated.Value
		}
		if got := value.(*ast.Literal); got.Kind != want.Kind || got.Number != want.Number || got.Text != want.Text {
			t.Errorf("%s: got %+v, want %+v", text, *got, want)
		}
	}
}

func TestBracketsAfterANameAddDimensions(t *testing.T) {
	tree, _ := parseText("class A { int[] a, b[][], c; }")
	var got []string
	for _, v := range tree.Classes[0].Members[0].(*ast.Variables).List {
		got = append(got, fmt.Sprint(v.Name.Text, ":", v.Type.Name.Text, v.Type.Dimensions))
	}
	if shown := strings.Join(got, " "); shown != "a:int1 b:int3 c:int1" {
		t.Errorf("got %s", shown)
	}
}
