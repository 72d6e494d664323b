package mistake

import (
	"fmt"

	"fool/internal/diag"
	"fool/internal/parse"
)

var parenthesized = []string{"(", "NAME", ")"}

// ConditionOutsideParentheses recognises "if (a) && (b)", "if !(a)" and "while a < b".
func ConditionOutsideParentheses(s parse.Scene) *parse.Mistake {
	keyword, start := s.Stuck-1, s.StatementStart(s.Stuck)
	for keyword >= start && !s.Is(keyword, "if", "while") {
		keyword--
	}
	condition := Tokens(keyword+1, pastExpression(s, keyword+1))
	enclosed := s.Is(condition.From, "(") && s.After(condition.From) == condition.To
	if keyword < start || condition.To == condition.From || enclosed || s.IsOperator(condition.To) {
		return nil
	}
	replaced := condition
	if s.Is(condition.To, ")") {
		if !s.Is(condition.From, "(") {
			return nil // only the "(" is missing, which the driver can see
		}
		replaced.To++
	}
	m := &parse.Mistake{
		Code: diag.FaultyHeader, Message: fmt.Sprintf("the whole condition of %q must be inside parentheses", s.Token(keyword)),
		Help:   fmt.Sprintf("write %s (%s)", s.Token(keyword), s.Quote(condition)),
		Blamed: condition, Replaced: replaced, Instead: parenthesized,
	}
	if replaced == condition {
		m.Correction = func(text string) string { return "(" + text + ")" }
	}
	return m
}

// headerBefore returns the index of the keyword whose header ends before a token, or -1.
func headerBefore(s parse.Scene, at int) int {
	switch keyword := s.Partner(at-1) - 1; {
	case s.Is(at-1, "else"):
		return at - 1
	case s.Is(at-1, ")") && s.Is(keyword, "if", "while", "for", "fun"):
		return keyword
	default:
		return -1
	}
}

// SemicolonAfterHeader recognises "if (a); { ... }". Where a lone ";" is a
// statement, the parser notices only at an "else".
func SemicolonAfterHeader(s parse.Scene) *parse.Mistake {
	semicolon := s.Stuck
	if s.Is(s.Stuck, "else") {
		semicolon = s.Partner(s.Stuck-1) - 1
		for semicolon >= 0 && !s.Is(semicolon, ";", "{") {
			semicolon = min(semicolon, s.Partner(semicolon)) - 1
		}
	}
	keyword := headerBefore(s, semicolon)
	if !s.Is(semicolon, ";") || keyword < 0 || !s.Allows(semicolon, s.Token(semicolon+1)) {
		return nil
	}
	return EarlySemicolon(semicolon, s.Token(keyword), "body")
}

// SemicolonBeforeElse recognises "if (a) { ... }; else".
func SemicolonBeforeElse(s parse.Scene) *parse.Mistake {
	for _, at := range []int{s.Stuck - 1, s.Stuck} {
		if s.Is(at-1, "}") && s.Is(at, ";") && s.Is(at+1, "else") {
			return EarlySemicolon(at, "if", `"else"`)
		}
	}
	return nil
}

// EarlySemicolon is a ";" that cuts a part off the construct that starts with a keyword.
func EarlySemicolon(at int, keyword, part string) *parse.Mistake {
	return &parse.Mistake{
		Code: diag.FaultyHeader, Message: fmt.Sprintf(`this ";" ends the %q before its %s`, keyword, part), Help: `remove the ";"`,
		Blamed: parse.One(at), Replaced: parse.One(at), Correction: always(""),
	}
}

// BodyWithoutBraces recognises "if (a) x = 1;" in a language whose bodies must be blocks.
// standIn is a statement of the language.
func BodyWithoutBraces(standIn ...string) parse.Detector {
	return func(s parse.Scene) *parse.Mistake {
		keyword, body := headerBefore(s, s.Stuck), Tokens(s.Stuck, PastStatement(s, s.Stuck))
		if keyword < 0 || s.UnclosedBlocks() != 0 || body.To == body.From {
			return nil
		}
		if reach := s.Reach(body, "{"); reach < body.To && !s.Is(reach, "else") {
			return nil
		}
		statement := Tokens(keyword, body.To)
		if owner := headerBefore(s, s.Partner(keyword-1)); s.Is(keyword, "else") && owner >= 0 {
			statement.From = owner
		}
		return &parse.Mistake{
			Code: diag.FaultyHeader, Message: fmt.Sprintf("the body of %q must be in braces", s.Token(keyword)),
			Help:   `put "{" before its first statement and "}" after its last`,
			Blamed: body, Replaced: statement, Instead: standIn, Correction: func(text string) string { return "{ " + text + " }" },
		}
	}
}

// CommasInFor recognises "for (i = 0, i < n, i = i + 1)".
func CommasInFor(s parse.Scene) *parse.Mistake {
	open := s.Enclosing(s.Stuck)
	if !s.Is(open-1, "for") {
		return nil
	}
	wrong, commas, semicolons := 0, 0, 0
	for at := open + 1; at < s.Partner(open); at = s.After(at) {
		switch s.Token(at) {
		case ";":
			semicolons++
		case ",":
			commas++
			// The first part may have commas of its own, between assignments.
			if wrong == 0 && (at == s.Stuck || semicolons == 0 && !s.Is(at+2, "=")) {
				wrong = at
			}
		}
	}
	if wrong == 0 || semicolons >= 2 || commas+semicolons < 2 {
		return nil
	}
	return &parse.Mistake{
		Code: diag.FaultyHeader, Message: `the three parts of a "for" are separated by ";", not by ","`,
		Help:   "write for (start; condition; step)",
		Blamed: parse.One(wrong), Replaced: Tokens(open+1, s.Partner(open)), Instead: []string{"NAME", ";", "NAME", ";", "NAME"},
	}
}
