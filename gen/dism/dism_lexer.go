// Code generated from DISM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package dism

import (
	"fmt"
	"github.com/antlr4-go/antlr/v4"
	"sync"
	"unicode"
)

// Suppress unused import error
var _ = fmt.Printf
var _ = sync.Once{}
var _ = unicode.IsLetter

type DISMLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var DISMLexerLexerStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	ChannelNames           []string
	ModeNames              []string
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func dismlexerLexerInit() {
	staticData := &DISMLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "':'", "'add'", "'sub'", "'mul'", "'lod'", "'str'", "'beq'", "'blt'",
		"'bgt'", "'mov'", "'jmp'", "'rdn'", "'ptn'", "'hlt'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "LABEL",
		"NUMBER", "WORD", "COMMENT", "SPACE",
	}
	staticData.RuleNames = []string{
		"T__0", "T__1", "T__2", "T__3", "T__4", "T__5", "T__6", "T__7", "T__8",
		"T__9", "T__10", "T__11", "T__12", "T__13", "LABEL", "NUMBER", "WORD",
		"COMMENT", "SPACE",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 19, 128, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 1, 0, 1, 0, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4,
		1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7,
		1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 10, 1, 10,
		1, 10, 1, 10, 1, 11, 1, 11, 1, 11, 1, 11, 1, 12, 1, 12, 1, 12, 1, 12, 1,
		13, 1, 13, 1, 13, 1, 13, 1, 14, 1, 14, 4, 14, 96, 8, 14, 11, 14, 12, 14,
		97, 1, 15, 3, 15, 101, 8, 15, 1, 15, 4, 15, 104, 8, 15, 11, 15, 12, 15,
		105, 1, 16, 4, 16, 109, 8, 16, 11, 16, 12, 16, 110, 1, 17, 1, 17, 5, 17,
		115, 8, 17, 10, 17, 12, 17, 118, 9, 17, 1, 17, 1, 17, 1, 18, 4, 18, 123,
		8, 18, 11, 18, 12, 18, 124, 1, 18, 1, 18, 0, 0, 19, 1, 1, 3, 2, 5, 3, 7,
		4, 9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27,
		14, 29, 15, 31, 16, 33, 17, 35, 18, 37, 19, 1, 0, 5, 3, 0, 48, 57, 65,
		90, 97, 122, 1, 0, 48, 57, 2, 0, 65, 90, 97, 122, 1, 0, 10, 10, 2, 0, 9,
		10, 32, 32, 133, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0,
		0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0,
		0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0,
		0, 0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1,
		0, 0, 0, 0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37,
		1, 0, 0, 0, 1, 39, 1, 0, 0, 0, 3, 41, 1, 0, 0, 0, 5, 45, 1, 0, 0, 0, 7,
		49, 1, 0, 0, 0, 9, 53, 1, 0, 0, 0, 11, 57, 1, 0, 0, 0, 13, 61, 1, 0, 0,
		0, 15, 65, 1, 0, 0, 0, 17, 69, 1, 0, 0, 0, 19, 73, 1, 0, 0, 0, 21, 77,
		1, 0, 0, 0, 23, 81, 1, 0, 0, 0, 25, 85, 1, 0, 0, 0, 27, 89, 1, 0, 0, 0,
		29, 93, 1, 0, 0, 0, 31, 100, 1, 0, 0, 0, 33, 108, 1, 0, 0, 0, 35, 112,
		1, 0, 0, 0, 37, 122, 1, 0, 0, 0, 39, 40, 5, 58, 0, 0, 40, 2, 1, 0, 0, 0,
		41, 42, 5, 97, 0, 0, 42, 43, 5, 100, 0, 0, 43, 44, 5, 100, 0, 0, 44, 4,
		1, 0, 0, 0, 45, 46, 5, 115, 0, 0, 46, 47, 5, 117, 0, 0, 47, 48, 5, 98,
		0, 0, 48, 6, 1, 0, 0, 0, 49, 50, 5, 109, 0, 0, 50, 51, 5, 117, 0, 0, 51,
		52, 5, 108, 0, 0, 52, 8, 1, 0, 0, 0, 53, 54, 5, 108, 0, 0, 54, 55, 5, 111,
		0, 0, 55, 56, 5, 100, 0, 0, 56, 10, 1, 0, 0, 0, 57, 58, 5, 115, 0, 0, 58,
		59, 5, 116, 0, 0, 59, 60, 5, 114, 0, 0, 60, 12, 1, 0, 0, 0, 61, 62, 5,
		98, 0, 0, 62, 63, 5, 101, 0, 0, 63, 64, 5, 113, 0, 0, 64, 14, 1, 0, 0,
		0, 65, 66, 5, 98, 0, 0, 66, 67, 5, 108, 0, 0, 67, 68, 5, 116, 0, 0, 68,
		16, 1, 0, 0, 0, 69, 70, 5, 98, 0, 0, 70, 71, 5, 103, 0, 0, 71, 72, 5, 116,
		0, 0, 72, 18, 1, 0, 0, 0, 73, 74, 5, 109, 0, 0, 74, 75, 5, 111, 0, 0, 75,
		76, 5, 118, 0, 0, 76, 20, 1, 0, 0, 0, 77, 78, 5, 106, 0, 0, 78, 79, 5,
		109, 0, 0, 79, 80, 5, 112, 0, 0, 80, 22, 1, 0, 0, 0, 81, 82, 5, 114, 0,
		0, 82, 83, 5, 100, 0, 0, 83, 84, 5, 110, 0, 0, 84, 24, 1, 0, 0, 0, 85,
		86, 5, 112, 0, 0, 86, 87, 5, 116, 0, 0, 87, 88, 5, 110, 0, 0, 88, 26, 1,
		0, 0, 0, 89, 90, 5, 104, 0, 0, 90, 91, 5, 108, 0, 0, 91, 92, 5, 116, 0,
		0, 92, 28, 1, 0, 0, 0, 93, 95, 5, 35, 0, 0, 94, 96, 7, 0, 0, 0, 95, 94,
		1, 0, 0, 0, 96, 97, 1, 0, 0, 0, 97, 95, 1, 0, 0, 0, 97, 98, 1, 0, 0, 0,
		98, 30, 1, 0, 0, 0, 99, 101, 5, 45, 0, 0, 100, 99, 1, 0, 0, 0, 100, 101,
		1, 0, 0, 0, 101, 103, 1, 0, 0, 0, 102, 104, 7, 1, 0, 0, 103, 102, 1, 0,
		0, 0, 104, 105, 1, 0, 0, 0, 105, 103, 1, 0, 0, 0, 105, 106, 1, 0, 0, 0,
		106, 32, 1, 0, 0, 0, 107, 109, 7, 2, 0, 0, 108, 107, 1, 0, 0, 0, 109, 110,
		1, 0, 0, 0, 110, 108, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0, 111, 34, 1, 0,
		0, 0, 112, 116, 5, 59, 0, 0, 113, 115, 8, 3, 0, 0, 114, 113, 1, 0, 0, 0,
		115, 118, 1, 0, 0, 0, 116, 114, 1, 0, 0, 0, 116, 117, 1, 0, 0, 0, 117,
		119, 1, 0, 0, 0, 118, 116, 1, 0, 0, 0, 119, 120, 6, 17, 0, 0, 120, 36,
		1, 0, 0, 0, 121, 123, 7, 4, 0, 0, 122, 121, 1, 0, 0, 0, 123, 124, 1, 0,
		0, 0, 124, 122, 1, 0, 0, 0, 124, 125, 1, 0, 0, 0, 125, 126, 1, 0, 0, 0,
		126, 127, 6, 18, 0, 0, 127, 38, 1, 0, 0, 0, 7, 0, 97, 100, 105, 110, 116,
		124, 1, 6, 0, 0,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// DISMLexerInit initializes any static state used to implement DISMLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewDISMLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func DISMLexerInit() {
	staticData := &DISMLexerLexerStaticData
	staticData.once.Do(dismlexerLexerInit)
}

// NewDISMLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewDISMLexer(input antlr.CharStream) *DISMLexer {
	DISMLexerInit()
	l := new(DISMLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &DISMLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "DISM.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// DISMLexer tokens.
const (
	DISMLexerT__0    = 1
	DISMLexerT__1    = 2
	DISMLexerT__2    = 3
	DISMLexerT__3    = 4
	DISMLexerT__4    = 5
	DISMLexerT__5    = 6
	DISMLexerT__6    = 7
	DISMLexerT__7    = 8
	DISMLexerT__8    = 9
	DISMLexerT__9    = 10
	DISMLexerT__10   = 11
	DISMLexerT__11   = 12
	DISMLexerT__12   = 13
	DISMLexerT__13   = 14
	DISMLexerLABEL   = 15
	DISMLexerNUMBER  = 16
	DISMLexerWORD    = 17
	DISMLexerCOMMENT = 18
	DISMLexerSPACE   = 19
)
