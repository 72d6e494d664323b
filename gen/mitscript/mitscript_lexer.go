// Code generated from MITScript.g4 by ANTLR 4.13.1. DO NOT EDIT.

package mitscript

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

type MITScriptLexer struct {
	*antlr.BaseLexer
	channelNames []string
	modeNames    []string
	// TODO: EOF string
}

var MITScriptLexerLexerStaticData struct {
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

func mitscriptlexerLexerInit() {
	staticData := &MITScriptLexerLexerStaticData
	staticData.ChannelNames = []string{
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	}
	staticData.ModeNames = []string{
		"DEFAULT_MODE",
	}
	staticData.LiteralNames = []string{
		"", "'{'", "'}'", "'='", "';'", "'global'", "'return'", "'if'", "'('",
		"')'", "'else'", "'while'", "'fun'", "','", "':'", "'|'", "'&'", "'!'",
		"'<'", "'<='", "'>'", "'>='", "'=='", "'+'", "'-'", "'*'", "'/'", "'true'",
		"'false'", "'None'", "'.'", "'['", "']'", "", "", "", "'%'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "NAME",
		"NUMBER", "STRING", "PERCENT", "COMMENT", "SPACE",
	}
	staticData.RuleNames = []string{
		"T__0", "T__1", "T__2", "T__3", "T__4", "T__5", "T__6", "T__7", "T__8",
		"T__9", "T__10", "T__11", "T__12", "T__13", "T__14", "T__15", "T__16",
		"T__17", "T__18", "T__19", "T__20", "T__21", "T__22", "T__23", "T__24",
		"T__25", "T__26", "T__27", "T__28", "T__29", "T__30", "T__31", "NAME",
		"NUMBER", "STRING", "PERCENT", "COMMENT", "SPACE",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 0, 38, 217, 6, -1, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2,
		4, 7, 4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2,
		10, 7, 10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15,
		7, 15, 2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7,
		20, 2, 21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25,
		2, 26, 7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2,
		31, 7, 31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36,
		7, 36, 2, 37, 7, 37, 1, 0, 1, 0, 1, 1, 1, 1, 1, 2, 1, 2, 1, 3, 1, 3, 1,
		4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 8, 1, 8, 1, 9, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 11, 1, 11, 1, 11,
		1, 11, 1, 12, 1, 12, 1, 13, 1, 13, 1, 14, 1, 14, 1, 15, 1, 15, 1, 16, 1,
		16, 1, 17, 1, 17, 1, 18, 1, 18, 1, 18, 1, 19, 1, 19, 1, 20, 1, 20, 1, 20,
		1, 21, 1, 21, 1, 21, 1, 22, 1, 22, 1, 23, 1, 23, 1, 24, 1, 24, 1, 25, 1,
		25, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27,
		1, 27, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 29, 1, 29, 1, 30, 1, 30, 1,
		31, 1, 31, 1, 32, 1, 32, 5, 32, 177, 8, 32, 10, 32, 12, 32, 180, 9, 32,
		1, 33, 4, 33, 183, 8, 33, 11, 33, 12, 33, 184, 1, 34, 1, 34, 1, 34, 1,
		34, 5, 34, 191, 8, 34, 10, 34, 12, 34, 194, 9, 34, 1, 34, 1, 34, 1, 35,
		1, 35, 1, 36, 1, 36, 1, 36, 1, 36, 5, 36, 204, 8, 36, 10, 36, 12, 36, 207,
		9, 36, 1, 36, 1, 36, 1, 37, 4, 37, 212, 8, 37, 11, 37, 12, 37, 213, 1,
		37, 1, 37, 0, 0, 38, 1, 1, 3, 2, 5, 3, 7, 4, 9, 5, 11, 6, 13, 7, 15, 8,
		17, 9, 19, 10, 21, 11, 23, 12, 25, 13, 27, 14, 29, 15, 31, 16, 33, 17,
		35, 18, 37, 19, 39, 20, 41, 21, 43, 22, 45, 23, 47, 24, 49, 25, 51, 26,
		53, 27, 55, 28, 57, 29, 59, 30, 61, 31, 63, 32, 65, 33, 67, 34, 69, 35,
		71, 36, 73, 37, 75, 38, 1, 0, 6, 3, 0, 65, 90, 95, 95, 97, 122, 4, 0, 48,
		57, 65, 90, 95, 95, 97, 122, 1, 0, 48, 57, 2, 0, 34, 34, 92, 92, 1, 0,
		10, 10, 3, 0, 9, 10, 12, 12, 32, 32, 222, 0, 1, 1, 0, 0, 0, 0, 3, 1, 0,
		0, 0, 0, 5, 1, 0, 0, 0, 0, 7, 1, 0, 0, 0, 0, 9, 1, 0, 0, 0, 0, 11, 1, 0,
		0, 0, 0, 13, 1, 0, 0, 0, 0, 15, 1, 0, 0, 0, 0, 17, 1, 0, 0, 0, 0, 19, 1,
		0, 0, 0, 0, 21, 1, 0, 0, 0, 0, 23, 1, 0, 0, 0, 0, 25, 1, 0, 0, 0, 0, 27,
		1, 0, 0, 0, 0, 29, 1, 0, 0, 0, 0, 31, 1, 0, 0, 0, 0, 33, 1, 0, 0, 0, 0,
		35, 1, 0, 0, 0, 0, 37, 1, 0, 0, 0, 0, 39, 1, 0, 0, 0, 0, 41, 1, 0, 0, 0,
		0, 43, 1, 0, 0, 0, 0, 45, 1, 0, 0, 0, 0, 47, 1, 0, 0, 0, 0, 49, 1, 0, 0,
		0, 0, 51, 1, 0, 0, 0, 0, 53, 1, 0, 0, 0, 0, 55, 1, 0, 0, 0, 0, 57, 1, 0,
		0, 0, 0, 59, 1, 0, 0, 0, 0, 61, 1, 0, 0, 0, 0, 63, 1, 0, 0, 0, 0, 65, 1,
		0, 0, 0, 0, 67, 1, 0, 0, 0, 0, 69, 1, 0, 0, 0, 0, 71, 1, 0, 0, 0, 0, 73,
		1, 0, 0, 0, 0, 75, 1, 0, 0, 0, 1, 77, 1, 0, 0, 0, 3, 79, 1, 0, 0, 0, 5,
		81, 1, 0, 0, 0, 7, 83, 1, 0, 0, 0, 9, 85, 1, 0, 0, 0, 11, 92, 1, 0, 0,
		0, 13, 99, 1, 0, 0, 0, 15, 102, 1, 0, 0, 0, 17, 104, 1, 0, 0, 0, 19, 106,
		1, 0, 0, 0, 21, 111, 1, 0, 0, 0, 23, 117, 1, 0, 0, 0, 25, 121, 1, 0, 0,
		0, 27, 123, 1, 0, 0, 0, 29, 125, 1, 0, 0, 0, 31, 127, 1, 0, 0, 0, 33, 129,
		1, 0, 0, 0, 35, 131, 1, 0, 0, 0, 37, 133, 1, 0, 0, 0, 39, 136, 1, 0, 0,
		0, 41, 138, 1, 0, 0, 0, 43, 141, 1, 0, 0, 0, 45, 144, 1, 0, 0, 0, 47, 146,
		1, 0, 0, 0, 49, 148, 1, 0, 0, 0, 51, 150, 1, 0, 0, 0, 53, 152, 1, 0, 0,
		0, 55, 157, 1, 0, 0, 0, 57, 163, 1, 0, 0, 0, 59, 168, 1, 0, 0, 0, 61, 170,
		1, 0, 0, 0, 63, 172, 1, 0, 0, 0, 65, 174, 1, 0, 0, 0, 67, 182, 1, 0, 0,
		0, 69, 186, 1, 0, 0, 0, 71, 197, 1, 0, 0, 0, 73, 199, 1, 0, 0, 0, 75, 211,
		1, 0, 0, 0, 77, 78, 5, 123, 0, 0, 78, 2, 1, 0, 0, 0, 79, 80, 5, 125, 0,
		0, 80, 4, 1, 0, 0, 0, 81, 82, 5, 61, 0, 0, 82, 6, 1, 0, 0, 0, 83, 84, 5,
		59, 0, 0, 84, 8, 1, 0, 0, 0, 85, 86, 5, 103, 0, 0, 86, 87, 5, 108, 0, 0,
		87, 88, 5, 111, 0, 0, 88, 89, 5, 98, 0, 0, 89, 90, 5, 97, 0, 0, 90, 91,
		5, 108, 0, 0, 91, 10, 1, 0, 0, 0, 92, 93, 5, 114, 0, 0, 93, 94, 5, 101,
		0, 0, 94, 95, 5, 116, 0, 0, 95, 96, 5, 117, 0, 0, 96, 97, 5, 114, 0, 0,
		97, 98, 5, 110, 0, 0, 98, 12, 1, 0, 0, 0, 99, 100, 5, 105, 0, 0, 100, 101,
		5, 102, 0, 0, 101, 14, 1, 0, 0, 0, 102, 103, 5, 40, 0, 0, 103, 16, 1, 0,
		0, 0, 104, 105, 5, 41, 0, 0, 105, 18, 1, 0, 0, 0, 106, 107, 5, 101, 0,
		0, 107, 108, 5, 108, 0, 0, 108, 109, 5, 115, 0, 0, 109, 110, 5, 101, 0,
		0, 110, 20, 1, 0, 0, 0, 111, 112, 5, 119, 0, 0, 112, 113, 5, 104, 0, 0,
		113, 114, 5, 105, 0, 0, 114, 115, 5, 108, 0, 0, 115, 116, 5, 101, 0, 0,
		116, 22, 1, 0, 0, 0, 117, 118, 5, 102, 0, 0, 118, 119, 5, 117, 0, 0, 119,
		120, 5, 110, 0, 0, 120, 24, 1, 0, 0, 0, 121, 122, 5, 44, 0, 0, 122, 26,
		1, 0, 0, 0, 123, 124, 5, 58, 0, 0, 124, 28, 1, 0, 0, 0, 125, 126, 5, 124,
		0, 0, 126, 30, 1, 0, 0, 0, 127, 128, 5, 38, 0, 0, 128, 32, 1, 0, 0, 0,
		129, 130, 5, 33, 0, 0, 130, 34, 1, 0, 0, 0, 131, 132, 5, 60, 0, 0, 132,
		36, 1, 0, 0, 0, 133, 134, 5, 60, 0, 0, 134, 135, 5, 61, 0, 0, 135, 38,
		1, 0, 0, 0, 136, 137, 5, 62, 0, 0, 137, 40, 1, 0, 0, 0, 138, 139, 5, 62,
		0, 0, 139, 140, 5, 61, 0, 0, 140, 42, 1, 0, 0, 0, 141, 142, 5, 61, 0, 0,
		142, 143, 5, 61, 0, 0, 143, 44, 1, 0, 0, 0, 144, 145, 5, 43, 0, 0, 145,
		46, 1, 0, 0, 0, 146, 147, 5, 45, 0, 0, 147, 48, 1, 0, 0, 0, 148, 149, 5,
		42, 0, 0, 149, 50, 1, 0, 0, 0, 150, 151, 5, 47, 0, 0, 151, 52, 1, 0, 0,
		0, 152, 153, 5, 116, 0, 0, 153, 154, 5, 114, 0, 0, 154, 155, 5, 117, 0,
		0, 155, 156, 5, 101, 0, 0, 156, 54, 1, 0, 0, 0, 157, 158, 5, 102, 0, 0,
		158, 159, 5, 97, 0, 0, 159, 160, 5, 108, 0, 0, 160, 161, 5, 115, 0, 0,
		161, 162, 5, 101, 0, 0, 162, 56, 1, 0, 0, 0, 163, 164, 5, 78, 0, 0, 164,
		165, 5, 111, 0, 0, 165, 166, 5, 110, 0, 0, 166, 167, 5, 101, 0, 0, 167,
		58, 1, 0, 0, 0, 168, 169, 5, 46, 0, 0, 169, 60, 1, 0, 0, 0, 170, 171, 5,
		91, 0, 0, 171, 62, 1, 0, 0, 0, 172, 173, 5, 93, 0, 0, 173, 64, 1, 0, 0,
		0, 174, 178, 7, 0, 0, 0, 175, 177, 7, 1, 0, 0, 176, 175, 1, 0, 0, 0, 177,
		180, 1, 0, 0, 0, 178, 176, 1, 0, 0, 0, 178, 179, 1, 0, 0, 0, 179, 66, 1,
		0, 0, 0, 180, 178, 1, 0, 0, 0, 181, 183, 7, 2, 0, 0, 182, 181, 1, 0, 0,
		0, 183, 184, 1, 0, 0, 0, 184, 182, 1, 0, 0, 0, 184, 185, 1, 0, 0, 0, 185,
		68, 1, 0, 0, 0, 186, 192, 5, 34, 0, 0, 187, 191, 8, 3, 0, 0, 188, 189,
		5, 92, 0, 0, 189, 191, 9, 0, 0, 0, 190, 187, 1, 0, 0, 0, 190, 188, 1, 0,
		0, 0, 191, 194, 1, 0, 0, 0, 192, 190, 1, 0, 0, 0, 192, 193, 1, 0, 0, 0,
		193, 195, 1, 0, 0, 0, 194, 192, 1, 0, 0, 0, 195, 196, 5, 34, 0, 0, 196,
		70, 1, 0, 0, 0, 197, 198, 5, 37, 0, 0, 198, 72, 1, 0, 0, 0, 199, 200, 5,
		47, 0, 0, 200, 201, 5, 47, 0, 0, 201, 205, 1, 0, 0, 0, 202, 204, 8, 4,
		0, 0, 203, 202, 1, 0, 0, 0, 204, 207, 1, 0, 0, 0, 205, 203, 1, 0, 0, 0,
		205, 206, 1, 0, 0, 0, 206, 208, 1, 0, 0, 0, 207, 205, 1, 0, 0, 0, 208,
		209, 6, 36, 0, 0, 209, 74, 1, 0, 0, 0, 210, 212, 7, 5, 0, 0, 211, 210,
		1, 0, 0, 0, 212, 213, 1, 0, 0, 0, 213, 211, 1, 0, 0, 0, 213, 214, 1, 0,
		0, 0, 214, 215, 1, 0, 0, 0, 215, 216, 6, 37, 0, 0, 216, 76, 1, 0, 0, 0,
		7, 0, 178, 184, 190, 192, 205, 213, 1, 6, 0, 0,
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

// MITScriptLexerInit initializes any static state used to implement MITScriptLexer. By default the
// static state used to implement the lexer is lazily initialized during the first call to
// NewMITScriptLexer(). You can call this function if you wish to initialize the static state ahead
// of time.
func MITScriptLexerInit() {
	staticData := &MITScriptLexerLexerStaticData
	staticData.once.Do(mitscriptlexerLexerInit)
}

// NewMITScriptLexer produces a new lexer instance for the optional input antlr.CharStream.
func NewMITScriptLexer(input antlr.CharStream) *MITScriptLexer {
	MITScriptLexerInit()
	l := new(MITScriptLexer)
	l.BaseLexer = antlr.NewBaseLexer(input)
	staticData := &MITScriptLexerLexerStaticData
	l.Interpreter = antlr.NewLexerATNSimulator(l, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	l.channelNames = staticData.ChannelNames
	l.modeNames = staticData.ModeNames
	l.RuleNames = staticData.RuleNames
	l.LiteralNames = staticData.LiteralNames
	l.SymbolicNames = staticData.SymbolicNames
	l.GrammarFileName = "MITScript.g4"
	// TODO: l.EOF = antlr.TokenEOF

	return l
}

// MITScriptLexer tokens.
const (
	MITScriptLexerT__0    = 1
	MITScriptLexerT__1    = 2
	MITScriptLexerT__2    = 3
	MITScriptLexerT__3    = 4
	MITScriptLexerT__4    = 5
	MITScriptLexerT__5    = 6
	MITScriptLexerT__6    = 7
	MITScriptLexerT__7    = 8
	MITScriptLexerT__8    = 9
	MITScriptLexerT__9    = 10
	MITScriptLexerT__10   = 11
	MITScriptLexerT__11   = 12
	MITScriptLexerT__12   = 13
	MITScriptLexerT__13   = 14
	MITScriptLexerT__14   = 15
	MITScriptLexerT__15   = 16
	MITScriptLexerT__16   = 17
	MITScriptLexerT__17   = 18
	MITScriptLexerT__18   = 19
	MITScriptLexerT__19   = 20
	MITScriptLexerT__20   = 21
	MITScriptLexerT__21   = 22
	MITScriptLexerT__22   = 23
	MITScriptLexerT__23   = 24
	MITScriptLexerT__24   = 25
	MITScriptLexerT__25   = 26
	MITScriptLexerT__26   = 27
	MITScriptLexerT__27   = 28
	MITScriptLexerT__28   = 29
	MITScriptLexerT__29   = 30
	MITScriptLexerT__30   = 31
	MITScriptLexerT__31   = 32
	MITScriptLexerNAME    = 33
	MITScriptLexerNUMBER  = 34
	MITScriptLexerSTRING  = 35
	MITScriptLexerPERCENT = 36
	MITScriptLexerCOMMENT = 37
	MITScriptLexerSPACE   = 38
)
