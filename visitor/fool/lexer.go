package fool

import (
	gen "fool/gen/fool"
	"fool/internal/parse"
)

// spelling is what the tokens of a program depend on, beyond the grammar.
type spelling struct {
	dialect      dialect
	commentsNest bool
	notIsName    bool
}

// revise skips comments, and makes names of the keywords that a program does not have.
func (s spelling) revise(match parse.Match, rest string, earlier parse.Tokens) parse.Match {
	if match.Kind == gen.FOOLLexerCOMMENT_START {
		if length, closed := commentLength(rest, s.commentsNest); closed {
			return parse.Match{Kind: parse.Skipped, Length: length}
		}
	}
	if s.isName(match.Kind, earlier) {
		match.Kind = gen.FOOLLexerNAME
	}
	return match
}

func (s spelling) isName(keyword int, earlier parse.Tokens) bool {
	switch keyword {
	case gen.FOOLLexerIMPLEMENTS, gen.FOOLLexerTHIS:
		return s.dialect != dialect2017
	case gen.FOOLLexerFUN, gen.FOOLLexerNULL:
		return s.dialect == dialect2017
	case gen.FOOLLexerEXTENDS:
		return s.dialect == dialect2017 && earlier.Text(earlier.Len()-2) != "class"
	case gen.FOOLLexerNOT:
		return s.notIsName
	default:
		return false
	}
}
