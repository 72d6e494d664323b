package mistake

import (
	"cmp"
	"fmt"
	"maps"

	"fool/internal/diag"
	"fool/internal/parse"
)

// comparison is what a misspelt operator stands for.
type comparison struct{ operator, words string }

var misspelt = map[string]comparison{
	"=>":  {">=", "greater than or equal to"},
	"=<":  {"<=", "less than or equal to"},
	"<>":  {"!=", "not equal to"},
	"=!":  {"!=", "not equal to"},
	"!==": {"!=", "not equal to"},
	"===": {"==", "equal to"},
}

// Shorthands are hints for a language that has assignment, but only with "=".
var Shorthands = map[string]string{
	"++": "write a = a + 1", "--": "write a = a - 1",
	"+=": "write a = a + (b)", "-=": "write a = a - (b)", "*=": "write a = a * (b)", "/=": "write a = a / (b)",
}

// Operators recognises two signs that are meant as one operator. The tables give a
// hint for each operator of Java that the language spells in another way.
func Operators(language string, tables ...map[string]string) parse.Detector {
	lacking := map[string]string{}
	for _, table := range tables {
		maps.Copy(lacking, table)
	}
	return func(s parse.Scene) *parse.Mistake {
		for _, first := range []int{s.Stuck - 1, s.Stuck} {
			if m := operatorAt(s, first, language, lacking); m != nil {
				m.Blamed, m.Replaced, m.Instead = Tokens(first, first+2), Tokens(first, first+2), operatorStandIn(s, first)
				return m
			}
		}
		return nil
	}
}

func operatorAt(s parse.Scene, first int, language string, lacking map[string]string) *parse.Mistake {
	text := s.Text(first) + s.Text(first+1)
	meant, isMisspelt := misspelt[text]
	hint := lacking[text]
	switch {
	case s.Text(first) == "" || s.Text(first+1) == "" || !s.IsOperator(first+1) || !s.IsOperator(first) && hint == "":
		return nil
	case !s.Touches(first + 1):
		// A sign that is doubled, as in x = = 1, may as well be one too many.
		if s.Text(first) == s.Text(first+1) || !s.Has(text) || !s.Allows(first, text) {
			return nil
		}
		return &parse.Mistake{Code: diag.NoSuchOperator, Message: fmt.Sprintf("the operator %q cannot have a space in it", text), Help: "write " + text, Correction: always(text)}
	case isMisspelt:
		m := &parse.Mistake{
			Code: diag.NoSuchOperator, Message: fmt.Sprintf("%q is not a comparison operator", text),
			Help: fmt.Sprintf("for %q, %s", meant.words, cmp.Or(lacking[meant.operator], "write "+meant.operator)),
		}
		if s.Has(meant.operator) && lacking[meant.operator] == "" {
			m.Correction = always(meant.operator)
		}
		return m
	case hint != "":
		return &parse.Mistake{Code: diag.UnsupportedFeature, Message: language + " has no " + text + " operator", Help: hint}
	default:
		return &parse.Mistake{Code: diag.NoSuchOperator, Message: fmt.Sprintf("%q is not an operator", text)}
	}
}

func always(text string) func(string) string { return func(string) string { return text } }

func operatorStandIn(s parse.Scene, first int) []string {
	standIn := []string{"="}
	if s.Allows(first, "<") {
		standIn = []string{"<"}
	}
	if s.Is(first+2, ";", ")") {
		return append(standIn, "NAME")
	}
	return standIn
}
