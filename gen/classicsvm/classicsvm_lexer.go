// Code generated from ClassicSVM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package classicsvm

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

type ClassicSVMLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var ClassicSVMLexerLexerStaticData struct {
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

func classicsvmlexerLexerInit() {
	staticData := &ClassicSVMLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "':'", "'push'", "'b'", "'beq'", "'bleq'", "'pop'", "'copy'", "'add'",
		"'sub'", "'mult'", "'div'", "'lw'", "'sw'", "'lc'", "'js'", "'lra'",
		"'sra'", "'lrv'", "'srv'", "'ltm'", "'stm'", "'lfp'", "'sfp'", "'cfp'",
		"'lhp'", "'shp'", "'new'", "'hoff'", "'print'", "'halt'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "NAME", "NUMBER",
		"COMMENT", "SPACE",
	}
	staticData.RuleNames = []string{
		"T__0", "T__1", "T__2", "T__3", "T__4", "T__5", "T__6", "T__7", "T__8",
		"T__9", "T__10", "T__11", "T__12", "T__13", "T__14", "T__15", "T__16",
		"T__17", "T__18", "T__19", "T__20", "T__21", "T__22", "T__23", "T__24",
		"T__25", "T__26", "T__27", "T__28", "T__29", "NAME", "NUMBER", "COMMENT",
		"SPACE",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 34, 225, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2,
		31, 7, 31, 2, 32, 7, 32, 2, 33, 7, 33, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1,
		4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1,
		7, 1, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 10, 1,
		10, 1, 10, 1, 10, 1, 11, 1, 11, 1, 11, 1, 12, 1, 12, 1, 12, 1, 13, 1, 13,
		1, 13, 1, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1, 16, 1, 16, 1,
		16, 1, 16, 1, 17, 1, 17, 1, 17, 1, 17, 1, 18, 1, 18, 1, 18, 1, 18, 1, 19,
		1, 19, 1, 19, 1, 19, 1, 20, 1, 20, 1, 20, 1, 20, 1, 21, 1, 21, 1, 21, 1,
		21, 1, 22, 1, 22, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23, 1, 23, 1, 24, 1, 24,
		1, 24, 1, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 26, 1, 26, 1, 26, 1, 26, 1,
		27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28,
		1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 30, 1, 30, 5, 30, 192, 8, 30, 10,
		30, 12, 30, 195, 9, 30, 1, 31, 3, 31, 198, 8, 31, 1, 31, 4, 31, 201, 8,
		31, 11, 31, 12, 31, 202, 1, 32, 1, 32, 1, 32, 1, 32, 5, 32, 209, 8, 32,
		10, 32, 12, 32, 212, 9, 32, 1, 32, 1, 32, 1, 32, 1, 32, 1, 32, 1, 33, 4,
		33, 220, 8, 33, 11, 33, 12, 33, 221, 1, 33, 1, 33, 1, 210, 0, 34, 1, 1,
		3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8, 17, 9, 19, 10, 21, 11, 23,
		12, 25, 13, 27, 14, 29, 15, 31, 16, 33, 17, 35, 18, 37, 19, 39, 20, 41,
		21, 43, 22, 45, 23, 47, 24, 49, 25, 51, 26, 53, 27, 55, 28, 57, 29, 59,
		30, 61, 31, 63, 32, 65, 33, 67, 34, 1, 0, 4, 2, 0, 65, 90, 97, 122, 3,
		0, 48, 57, 65, 90, 97, 122, 1, 0, 48, 57, 2, 0, 9, 10, 32, 32, 229, 0,
		1, 1, 0, 0, 0, 0, 3, 1, 0, 0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0,
		9, 1, 0, 0, 0, 0, 11, 1, 0, 0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0,
		0, 17, 1, 0, 0, 0, 0, 19, 1, 0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0,
		0, 0, 25, 1, 0, 0, 0, 0, 27, 1, 0, 0, 0, 0, 29, 1, 0, 0, 0, 0, 31, 1, 0,
		0, 0, 0, 33, 1, 0, 0, 0, 0, 35, 1, 0, 0, 0, 0, 37, 1, 0, 0, 0, 0, 39, 1,
		0, 0, 0, 0, 41, 1, 0, 0, 0, 0, 43, 1, 0, 0, 0, 0, 45, 1, 0, 0, 0, 0, 47,
		1, 0, 0, 0, 0, 49, 1, 0, 0, 0, 0, 51, 1, 0, 0, 0, 0, 53, 1, 0, 0, 0, 0,
		55, 1, 0, 0, 0, 0, 57, 1, 0, 0, 0, 0, 59, 1, 0, 0, 0, 0, 61, 1, 0, 0, 0,
		0, 63, 1, 0, 0, 0, 0, 65, 1, 0, 0, 0, 0, 67, 1, 0, 0, 0, 1, 69, 1, 0, 0,
		0, 3, 71, 1, 0, 0, 0, 5, 76, 1, 0, 0, 0, 7, 78, 1, 0, 0, 0, 9, 82, 1, 0,
		0, 0, 11, 87, 1, 0, 0, 0, 13, 91, 1, 0, 0, 0, 15, 96, 1, 0, 0, 0, 17, 100,
		1, 0, 0, 0, 19, 104, 1, 0, 0, 0, 21, 109, 1, 0, 0, 0, 23, 113, 1, 0, 0,
		0, 25, 116, 1, 0, 0, 0, 27, 119, 1, 0, 0, 0, 29, 122, 1, 0, 0, 0, 31, 125,
		1, 0, 0, 0, 33, 129, 1, 0, 0, 0, 35, 133, 1, 0, 0, 0, 37, 137, 1, 0, 0,
		0, 39, 141, 1, 0, 0, 0, 41, 145, 1, 0, 0, 0, 43, 149, 1, 0, 0, 0, 45, 153,
		1, 0, 0, 0, 47, 157, 1, 0, 0, 0, 49, 161, 1, 0, 0, 0, 51, 165, 1, 0, 0,
		0, 53, 169, 1, 0, 0, 0, 55, 173, 1, 0, 0, 0, 57, 178, 1, 0, 0, 0, 59, 184,
		1, 0, 0, 0, 61, 189, 1, 0, 0, 0, 63, 197, 1, 0, 0, 0, 65, 204, 1, 0, 0,
		0, 67, 219, 1, 0, 0, 0, 69, 70, 5, 58, 0, 0, 70, 2, 1, 0, 0, 0, 71, 72,
		5, 112, 0, 0, 72, 73, 5, 117, 0, 0, 73, 74, 5, 115, 0, 0, 74, 75, 5, 104,
		0, 0, 75, 4, 1, 0, 0, 0, 76, 77, 5, 98, 0, 0, 77, 6, 1, 0, 0, 0, 78, 79,
		5, 98, 0, 0, 79, 80, 5, 101, 0, 0, 80, 81, 5, 113, 0, 0, 81, 8, 1, 0, 0,
		0, 82, 83, 5, 98, 0, 0, 83, 84, 5, 108, 0, 0, 84, 85, 5, 101, 0, 0, 85,
		86, 5, 113, 0, 0, 86, 10, 1, 0, 0, 0, 87, 88, 5, 112, 0, 0, 88, 89, 5,
		111, 0, 0, 89, 90, 5, 112, 0, 0, 90, 12, 1, 0, 0, 0, 91, 92, 5, 99, 0,
		0, 92, 93, 5, 111, 0, 0, 93, 94, 5, 112, 0, 0, 94, 95, 5, 121, 0, 0, 95,
		14, 1, 0, 0, 0, 96, 97, 5, 97, 0, 0, 97, 98, 5, 100, 0, 0, 98, 99, 5, 100,
		0, 0, 99, 16, 1, 0, 0, 0, 100, 101, 5, 115, 0, 0, 101, 102, 5, 117, 0,
		0, 102, 103, 5, 98, 0, 0, 103, 18, 1, 0, 0, 0, 104, 105, 5, 109, 0, 0,
		105, 106, 5, 117, 0, 0, 106, 107, 5, 108, 0, 0, 107, 108, 5, 116, 0, 0,
		108, 20, 1, 0, 0, 0, 109, 110, 5, 100, 0, 0, 110, 111, 5, 105, 0, 0, 111,
		112, 5, 118, 0, 0, 112, 22, 1, 0, 0, 0, 113, 114, 5, 108, 0, 0, 114, 115,
		5, 119, 0, 0, 115, 24, 1, 0, 0, 0, 116, 117, 5, 115, 0, 0, 117, 118, 5,
		119, 0, 0, 118, 26, 1, 0, 0, 0, 119, 120, 5, 108, 0, 0, 120, 121, 5, 99,
		0, 0, 121, 28, 1, 0, 0, 0, 122, 123, 5, 106, 0, 0, 123, 124, 5, 115, 0,
		0, 124, 30, 1, 0, 0, 0, 125, 126, 5, 108, 0, 0, 126, 127, 5, 114, 0, 0,
		127, 128, 5, 97, 0, 0, 128, 32, 1, 0, 0, 0, 129, 130, 5, 115, 0, 0, 130,
		131, 5, 114, 0, 0, 131, 132, 5, 97, 0, 0, 132, 34, 1, 0, 0, 0, 133, 134,
		5, 108, 0, 0, 134, 135, 5, 114, 0, 0, 135, 136, 5, 118, 0, 0, 136, 36,
		1, 0, 0, 0, 137, 138, 5, 115, 0, 0, 138, 139, 5, 114, 0, 0, 139, 140, 5,
		118, 0, 0, 140, 38, 1, 0, 0, 0, 141, 142, 5, 108, 0, 0, 142, 143, 5, 116,
		0, 0, 143, 144, 5, 109, 0, 0, 144, 40, 1, 0, 0, 0, 145, 146, 5, 115, 0,
		0, 146, 147, 5, 116, 0, 0, 147, 148, 5, 109, 0, 0, 148, 42, 1, 0, 0, 0,
		149, 150, 5, 108, 0, 0, 150, 151, 5, 102, 0, 0, 151, 152, 5, 112, 0, 0,
		152, 44, 1, 0, 0, 0, 153, 154, 5, 115, 0, 0, 154, 155, 5, 102, 0, 0, 155,
		156, 5, 112, 0, 0, 156, 46, 1, 0, 0, 0, 157, 158, 5, 99, 0, 0, 158, 159,
		5, 102, 0, 0, 159, 160, 5, 112, 0, 0, 160, 48, 1, 0, 0, 0, 161, 162, 5,
		108, 0, 0, 162, 163, 5, 104, 0, 0, 163, 164, 5, 112, 0, 0, 164, 50, 1,
		0, 0, 0, 165, 166, 5, 115, 0, 0, 166, 167, 5, 104, 0, 0, 167, 168, 5, 112,
		0, 0, 168, 52, 1, 0, 0, 0, 169, 170, 5, 110, 0, 0, 170, 171, 5, 101, 0,
		0, 171, 172, 5, 119, 0, 0, 172, 54, 1, 0, 0, 0, 173, 174, 5, 104, 0, 0,
		174, 175, 5, 111, 0, 0, 175, 176, 5, 102, 0, 0, 176, 177, 5, 102, 0, 0,
		177, 56, 1, 0, 0, 0, 178, 179, 5, 112, 0, 0, 179, 180, 5, 114, 0, 0, 180,
		181, 5, 105, 0, 0, 181, 182, 5, 110, 0, 0, 182, 183, 5, 116, 0, 0, 183,
		58, 1, 0, 0, 0, 184, 185, 5, 104, 0, 0, 185, 186, 5, 97, 0, 0, 186, 187,
		5, 108, 0, 0, 187, 188, 5, 116, 0, 0, 188, 60, 1, 0, 0, 0, 189, 193, 7,
		0, 0, 0, 190, 192, 7, 1, 0, 0, 191, 190, 1, 0, 0, 0, 192, 195, 1, 0, 0,
		0, 193, 191, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194, 62, 1, 0, 0, 0, 195,
		193, 1, 0, 0, 0, 196, 198, 5, 45, 0, 0, 197, 196, 1, 0, 0, 0, 197, 198,
		1, 0, 0, 0, 198, 200, 1, 0, 0, 0, 199, 201, 7, 2, 0, 0, 200, 199, 1, 0,
		0, 0, 201, 202, 1, 0, 0, 0, 202, 200, 1, 0, 0, 0, 202, 203, 1, 0, 0, 0,
		203, 64, 1, 0, 0, 0, 204, 205, 5, 47, 0, 0, 205, 206, 5, 42, 0, 0, 206,
		210, 1, 0, 0, 0, 207, 209, 9, 0, 0, 0, 208, 207, 1, 0, 0, 0, 209, 212,
		1, 0, 0, 0, 210, 211, 1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 211, 213, 1, 0,
		0, 0, 212, 210, 1, 0, 0, 0, 213, 214, 5, 42, 0, 0, 214, 215, 5, 47, 0,
		0, 215, 216, 1, 0, 0, 0, 216, 217, 6, 32, 0, 0, 217, 66, 1, 0, 0, 0, 218,
		220, 7, 3, 0, 0, 219, 218, 1, 0, 0, 0, 220, 221, 1, 0, 0, 0, 221, 219,
		1, 0, 0, 0, 221, 222, 1, 0, 0, 0, 222, 223, 1, 0, 0, 0, 223, 224, 6, 33,
		0, 0, 224, 68, 1, 0, 0, 0, 6, 0, 193, 197, 202, 210, 221, 1, 6, 0, 0,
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

// ClassicSVMLexerInit initializes any static state used to implement ClassicSVMLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewClassicSVMLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func ClassicSVMLexerInit() {
	staticData := &ClassicSVMLexerLexerStaticData
	staticData.once.Do(classicsvmlexerLexerInit)
}

// NewClassicSVMLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewClassicSVMLexer(input antlr.CharStream) *ClassicSVMLexer {
	ClassicSVMLexerInit()
	l := new(ClassicSVMLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &ClassicSVMLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "ClassicSVM.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// ClassicSVMLexer tokens.
const (
	ClassicSVMLexerT__0    = 1
	ClassicSVMLexerT__1    = 2
	ClassicSVMLexerT__2    = 3
	ClassicSVMLexerT__3    = 4
	ClassicSVMLexerT__4    = 5
	ClassicSVMLexerT__5    = 6
	ClassicSVMLexerT__6    = 7
	ClassicSVMLexerT__7    = 8
	ClassicSVMLexerT__8    = 9
	ClassicSVMLexerT__9    = 10
	ClassicSVMLexerT__10   = 11
	ClassicSVMLexerT__11   = 12
	ClassicSVMLexerT__12   = 13
	ClassicSVMLexerT__13   = 14
	ClassicSVMLexerT__14   = 15
	ClassicSVMLexerT__15   = 16
	ClassicSVMLexerT__16   = 17
	ClassicSVMLexerT__17   = 18
	ClassicSVMLexerT__18   = 19
	ClassicSVMLexerT__19   = 20
	ClassicSVMLexerT__20   = 21
	ClassicSVMLexerT__21   = 22
	ClassicSVMLexerT__22   = 23
	ClassicSVMLexerT__23   = 24
	ClassicSVMLexerT__24   = 25
	ClassicSVMLexerT__25   = 26
	ClassicSVMLexerT__26   = 27
	ClassicSVMLexerT__27   = 28
	ClassicSVMLexerT__28   = 29
	ClassicSVMLexerT__29   = 30
	ClassicSVMLexerNAME    = 31
	ClassicSVMLexerNUMBER  = 32
	ClassicSVMLexerCOMMENT = 33
	ClassicSVMLexerSPACE   = 34
)
