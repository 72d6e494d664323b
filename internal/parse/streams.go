package parse

import (
	"math"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/source"
)

// The types in this file stand in for ANTLR's, which spend a hundred bytes on a token.
// The stream embeds a nil interface in place of the methods that the runtime does not call.

// kind is a token type of the generated lexer.
type kind int32

const (
	noKind    kind = antlr.TokenInvalidType
	endOfFile kind = antlr.TokenEOF
)

// token has no pointers, so Go's collector need not scan the millions that a file may have.
type token struct {
	span  source.Span
	kind  kind
	index int32
}

// parsedToken is a token as the parser and visitors see it.
type parsedToken struct {
	token
	file *source.File
}

func (t *parsedToken) GetTokenType() int  { return int(t.kind) }
func (t *parsedToken) GetTokenIndex() int { return int(t.index) }
func (t *parsedToken) GetStart() int      { return int(t.span.Start) }
func (t *parsedToken) GetStop() int       { return int(t.span.End) - 1 }
func (t *parsedToken) GetText() string    { return t.file.Slice(t.span) }
func (t *parsedToken) String() string     { return t.GetText() }
func (t *parsedToken) GetLine() int       { return t.file.Position(t.span.Start).Line }
func (t *parsedToken) GetColumn() int     { return t.file.Position(t.span.Start).Column - 1 }
func (t *parsedToken) GetChannel() int    { return antlr.TokenDefaultChannel }

// These are unused. Embedding an interface instead would make every token larger.

func (t *parsedToken) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *parsedToken) GetTokenSource() antlr.TokenSource           { return nil }
func (t *parsedToken) GetInputStream() antlr.CharStream            { return nil }
func (t *parsedToken) SetText(string)                              {}
func (t *parsedToken) SetTokenIndex(int)                           {}

// tokenStream feeds a parser with head and then tail, so that an edit can be
// tried without copying the rest of the file.
type tokenStream struct {
	antlr.TokenStream
	file       *source.File
	head, tail []token
	at         int
	// furthest is the last position looked at. When a parse fails, the token there
	// is the first that no rule can accept.
	furthest int
	// horizon is the position at which to stop, as if with an error.
	horizon int
	// recent holds the current token and the one before, which the parser asks for again and again.
	recent [2]struct {
		at    int
		token *parsedToken
	}
}

func (j *job) stream(head, tail []token) *tokenStream {
	return &tokenStream{file: j.file, head: head, tail: tail, horizon: math.MaxInt}
}

func (s *tokenStream) Index() int   { return s.at }
func (s *tokenStream) Seek(at int)  { s.at = at }
func (s *tokenStream) Mark() int    { return 0 }
func (s *tokenStream) Release(int)  {}
func (s *tokenStream) LA(k int) int { return int(s.get(s.at + k - 1).kind) }

func (s *tokenStream) Consume() {
	s.at++
	s.furthest = max(s.furthest, s.at)
	if s.at >= s.horizon {
		panic(halt{})
	}
}

func (s *tokenStream) LT(k int) antlr.Token {
	if k > 0 {
		k--
	}
	if s.at+k < 0 {
		return nil
	}
	return s.Get(s.at + k)
}

func (s *tokenStream) Get(at int) antlr.Token {
	recent := &s.recent[at&1]
	if recent.token == nil || recent.at != at {
		recent.at, recent.token = at, &parsedToken{*s.get(at), s.file}
	}
	return recent.token
}

func (s *tokenStream) get(at int) *token {
	if at < len(s.head) {
		return &s.head[at]
	}
	return &s.tail[min(at-len(s.head), len(s.tail)-1)]
}
