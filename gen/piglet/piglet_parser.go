// Code generated from Piglet.g4 by ANTLR 4.13.1. DO NOT EDIT.

package piglet // Piglet
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type PigletParser struct {
	*antlr.BaseParser
}

var PigletParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func pigletParserInit() {
	staticData := &PigletParserStaticData
	staticData.LiteralNames = []string{
		"", "'MAIN'", "'END'", "'['", "']'", "'BEGIN'", "'RETURN'", "'NOOP'",
		"'ERROR'", "'JUMP'", "'CJUMP'", "'PRINT'", "'MOVE'", "'HLOAD'", "'HSTORE'",
		"'HALLOCATE'", "'CALL'", "'('", "')'", "'LT'", "'PLUS'", "'MINUS'",
		"'TIMES'", "'TEMP'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "RESERVED", "LABEL", "NUMBER", "NEGATIVE",
		"PADDED", "COMMENT", "LINE_COMMENT", "SPACE",
	}
	staticData.RuleNames = []string{
		"program", "procedure", "block", "statements", "labelled", "statement",
		"exp", "temp",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 31, 103, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 21,
		8, 0, 10, 0, 12, 0, 24, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 3, 5, 3, 41, 8, 3, 10, 3,
		12, 3, 44, 9, 3, 1, 4, 3, 4, 47, 8, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 75, 8, 5, 1, 6,
		1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 87, 8, 6, 10,
		6, 12, 6, 90, 9, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 98, 8, 6,
		1, 7, 1, 7, 1, 7, 1, 7, 0, 0, 8, 0, 2, 4, 6, 8, 10, 12, 14, 0, 1, 1, 0,
		19, 22, 111, 0, 16, 1, 0, 0, 0, 2, 27, 1, 0, 0, 0, 4, 33, 1, 0, 0, 0, 6,
		42, 1, 0, 0, 0, 8, 46, 1, 0, 0, 0, 10, 74, 1, 0, 0, 0, 12, 97, 1, 0, 0,
		0, 14, 99, 1, 0, 0, 0, 16, 17, 5, 1, 0, 0, 17, 18, 3, 6, 3, 0, 18, 22,
		5, 2, 0, 0, 19, 21, 3, 2, 1, 0, 20, 19, 1, 0, 0, 0, 21, 24, 1, 0, 0, 0,
		22, 20, 1, 0, 0, 0, 22, 23, 1, 0, 0, 0, 23, 25, 1, 0, 0, 0, 24, 22, 1,
		0, 0, 0, 25, 26, 5, 0, 0, 1, 26, 1, 1, 0, 0, 0, 27, 28, 5, 25, 0, 0, 28,
		29, 5, 3, 0, 0, 29, 30, 5, 26, 0, 0, 30, 31, 5, 4, 0, 0, 31, 32, 3, 4,
		2, 0, 32, 3, 1, 0, 0, 0, 33, 34, 5, 5, 0, 0, 34, 35, 3, 6, 3, 0, 35, 36,
		5, 6, 0, 0, 36, 37, 3, 12, 6, 0, 37, 38, 5, 2, 0, 0, 38, 5, 1, 0, 0, 0,
		39, 41, 3, 8, 4, 0, 40, 39, 1, 0, 0, 0, 41, 44, 1, 0, 0, 0, 42, 40, 1,
		0, 0, 0, 42, 43, 1, 0, 0, 0, 43, 7, 1, 0, 0, 0, 44, 42, 1, 0, 0, 0, 45,
		47, 5, 25, 0, 0, 46, 45, 1, 0, 0, 0, 46, 47, 1, 0, 0, 0, 47, 48, 1, 0,
		0, 0, 48, 49, 3, 10, 5, 0, 49, 9, 1, 0, 0, 0, 50, 75, 5, 7, 0, 0, 51, 75,
		5, 8, 0, 0, 52, 53, 5, 9, 0, 0, 53, 75, 5, 25, 0, 0, 54, 55, 5, 10, 0,
		0, 55, 56, 3, 12, 6, 0, 56, 57, 5, 25, 0, 0, 57, 75, 1, 0, 0, 0, 58, 59,
		5, 11, 0, 0, 59, 75, 3, 12, 6, 0, 60, 61, 5, 12, 0, 0, 61, 62, 3, 14, 7,
		0, 62, 63, 3, 12, 6, 0, 63, 75, 1, 0, 0, 0, 64, 65, 5, 13, 0, 0, 65, 66,
		3, 14, 7, 0, 66, 67, 3, 12, 6, 0, 67, 68, 5, 26, 0, 0, 68, 75, 1, 0, 0,
		0, 69, 70, 5, 14, 0, 0, 70, 71, 3, 12, 6, 0, 71, 72, 5, 26, 0, 0, 72, 73,
		3, 12, 6, 0, 73, 75, 1, 0, 0, 0, 74, 50, 1, 0, 0, 0, 74, 51, 1, 0, 0, 0,
		74, 52, 1, 0, 0, 0, 74, 54, 1, 0, 0, 0, 74, 58, 1, 0, 0, 0, 74, 60, 1,
		0, 0, 0, 74, 64, 1, 0, 0, 0, 74, 69, 1, 0, 0, 0, 75, 11, 1, 0, 0, 0, 76,
		98, 3, 14, 7, 0, 77, 98, 5, 26, 0, 0, 78, 98, 5, 25, 0, 0, 79, 98, 3, 4,
		2, 0, 80, 81, 5, 15, 0, 0, 81, 98, 3, 12, 6, 0, 82, 83, 5, 16, 0, 0, 83,
		84, 3, 12, 6, 0, 84, 88, 5, 17, 0, 0, 85, 87, 3, 12, 6, 0, 86, 85, 1, 0,
		0, 0, 87, 90, 1, 0, 0, 0, 88, 86, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 91,
		1, 0, 0, 0, 90, 88, 1, 0, 0, 0, 91, 92, 5, 18, 0, 0, 92, 98, 1, 0, 0, 0,
		93, 94, 7, 0, 0, 0, 94, 95, 3, 12, 6, 0, 95, 96, 3, 12, 6, 0, 96, 98, 1,
		0, 0, 0, 97, 76, 1, 0, 0, 0, 97, 77, 1, 0, 0, 0, 97, 78, 1, 0, 0, 0, 97,
		79, 1, 0, 0, 0, 97, 80, 1, 0, 0, 0, 97, 82, 1, 0, 0, 0, 97, 93, 1, 0, 0,
		0, 98, 13, 1, 0, 0, 0, 99, 100, 5, 23, 0, 0, 100, 101, 5, 26, 0, 0, 101,
		15, 1, 0, 0, 0, 6, 22, 42, 46, 74, 88, 97,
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

// PigletParserInit initializes any static state used to implement PigletParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewPigletParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func PigletParserInit() {
	staticData := &PigletParserStaticData
	staticData.once.Do(pigletParserInit)
}

// NewPigletParser produces a new parser instance for the optional input antlr.TokenStream.
func NewPigletParser(input antlr.TokenStream) *PigletParser {
	PigletParserInit()
	this := new(PigletParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &PigletParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Piglet.g4"

	return this
}

// PigletParser tokens.
const (
	PigletParserEOF          = antlr.TokenEOF
	PigletParserT__0         = 1
	PigletParserT__1         = 2
	PigletParserT__2         = 3
	PigletParserT__3         = 4
	PigletParserT__4         = 5
	PigletParserT__5         = 6
	PigletParserT__6         = 7
	PigletParserT__7         = 8
	PigletParserT__8         = 9
	PigletParserT__9         = 10
	PigletParserT__10        = 11
	PigletParserT__11        = 12
	PigletParserT__12        = 13
	PigletParserT__13        = 14
	PigletParserT__14        = 15
	PigletParserT__15        = 16
	PigletParserT__16        = 17
	PigletParserT__17        = 18
	PigletParserT__18        = 19
	PigletParserT__19        = 20
	PigletParserT__20        = 21
	PigletParserT__21        = 22
	PigletParserT__22        = 23
	PigletParserRESERVED     = 24
	PigletParserLABEL        = 25
	PigletParserNUMBER       = 26
	PigletParserNEGATIVE     = 27
	PigletParserPADDED       = 28
	PigletParserCOMMENT      = 29
	PigletParserLINE_COMMENT = 30
	PigletParserSPACE        = 31
)

// PigletParser rules.
const (
	PigletParserRULE_program    = 0
	PigletParserRULE_procedure  = 1
	PigletParserRULE_block      = 2
	PigletParserRULE_statements = 3
	PigletParserRULE_labelled   = 4
	PigletParserRULE_statement  = 5
	PigletParserRULE_exp        = 6
	PigletParserRULE_temp       = 7
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statements() IStatementsContext
	EOF() antlr.TerminalNode
	AllProcedure() []IProcedureContext
	Procedure(i int) IProcedureContext

	// IsProgramContext differentiates from other interfaces.
	IsProgramContext()
}

type ProgramContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProgramContext() *ProgramContext {
	var p = new(ProgramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = new(ProgramContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) Statements() IStatementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(PigletParserEOF, 0)
}

func (s *ProgramContext) AllProcedure() []IProcedureContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProcedureContext); ok {
			len++
		}
	}

	tst := make([]IProcedureContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProcedureContext); ok {
			tst[i] = t.(IProcedureContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Procedure(i int) IProcedureContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcedureContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcedureContext)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ProgramContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitProgram(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, PigletParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(16)
		p.Match(PigletParserT__0)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(17)
		p.Statements()
	}
	{
		p.SetState(18)
		p.Match(PigletParserT__1)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(22)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == PigletParserLABEL {
		{
			p.SetState(19)
			p.Procedure()
		}

		p.SetState(24)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(25)
		p.Match(PigletParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IProcedureContext is an interface to support dynamic dispatch.
type IProcedureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LABEL() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	Block() IBlockContext

	// IsProcedureContext differentiates from other interfaces.
	IsProcedureContext()
}

type ProcedureContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProcedureContext() *ProcedureContext {
	var p = new(ProcedureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_procedure
	return p
}

func InitEmptyProcedureContext(p *ProcedureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_procedure
}

func (*ProcedureContext) IsProcedureContext() {}

func NewProcedureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProcedureContext {
	var p = new(ProcedureContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_procedure

	return p
}

func (s *ProcedureContext) GetParser() antlr.Parser { return s.parser }

func (s *ProcedureContext) LABEL() antlr.TerminalNode {
	return s.GetToken(PigletParserLABEL, 0)
}

func (s *ProcedureContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(PigletParserNUMBER, 0)
}

func (s *ProcedureContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ProcedureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcedureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ProcedureContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitProcedure(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Procedure() (localctx IProcedureContext) {
	localctx = NewProcedureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, PigletParserRULE_procedure)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(27)
		p.Match(PigletParserLABEL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(28)
		p.Match(PigletParserT__2)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(29)
		p.Match(PigletParserNUMBER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(30)
		p.Match(PigletParserT__3)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(31)
		p.Block()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statements() IStatementsContext
	Exp() IExpContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) Statements() IStatementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *BlockContext) Exp() IExpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *BlockContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitBlock(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, PigletParserRULE_block)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(33)
		p.Match(PigletParserT__4)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(34)
		p.Statements()
	}
	{
		p.SetState(35)
		p.Match(PigletParserT__5)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(36)
		p.Exp()
	}
	{
		p.SetState(37)
		p.Match(PigletParserT__1)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IStatementsContext is an interface to support dynamic dispatch.
type IStatementsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLabelled() []ILabelledContext
	Labelled(i int) ILabelledContext

	// IsStatementsContext differentiates from other interfaces.
	IsStatementsContext()
}

type StatementsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementsContext() *StatementsContext {
	var p = new(StatementsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_statements
	return p
}

func InitEmptyStatementsContext(p *StatementsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_statements
}

func (*StatementsContext) IsStatementsContext() {}

func NewStatementsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementsContext {
	var p = new(StatementsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_statements

	return p
}

func (s *StatementsContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementsContext) AllLabelled() []ILabelledContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILabelledContext); ok {
			len++
		}
	}

	tst := make([]ILabelledContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILabelledContext); ok {
			tst[i] = t.(ILabelledContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Labelled(i int) ILabelledContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabelledContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabelledContext)
}

func (s *StatementsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *StatementsContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitStatements(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Statements() (localctx IStatementsContext) {
	localctx = NewStatementsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, PigletParserRULE_statements)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(42)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&33587072) != 0 {
		{
			p.SetState(39)
			p.Labelled()
		}

		p.SetState(44)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILabelledContext is an interface to support dynamic dispatch.
type ILabelledContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Statement() IStatementContext
	LABEL() antlr.TerminalNode

	// IsLabelledContext differentiates from other interfaces.
	IsLabelledContext()
}

type LabelledContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabelledContext() *LabelledContext {
	var p = new(LabelledContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_labelled
	return p
}

func InitEmptyLabelledContext(p *LabelledContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_labelled
}

func (*LabelledContext) IsLabelledContext() {}

func NewLabelledContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabelledContext {
	var p = new(LabelledContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_labelled

	return p
}

func (s *LabelledContext) GetParser() antlr.Parser { return s.parser }

func (s *LabelledContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *LabelledContext) LABEL() antlr.TerminalNode {
	return s.GetToken(PigletParserLABEL, 0)
}

func (s *LabelledContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelledContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LabelledContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitLabelled(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Labelled() (localctx ILabelledContext) {
	localctx = NewLabelledContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, PigletParserRULE_labelled)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(46)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == PigletParserLABEL {
		{
			p.SetState(45)
			p.Match(PigletParserLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(48)
		p.Statement()
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) CopyAll(ctx *StatementContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type NoopContext struct {
	StatementContext
}

func NewNoopContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NoopContext {
	var p = new(NoopContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *NoopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NoopContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitNoop(s)

	default:
		return t.VisitChildren(s)
	}
}

type PrintContext struct {
	StatementContext
}

func NewPrintContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PrintContext {
	var p = new(PrintContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *PrintContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrintContext) Exp() IExpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *PrintContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitPrint(s)

	default:
		return t.VisitChildren(s)
	}
}

type MoveContext struct {
	StatementContext
}

func NewMoveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MoveContext {
	var p = new(MoveContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *MoveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MoveContext) Temp() ITempContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITempContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITempContext)
}

func (s *MoveContext) Exp() IExpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *MoveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitMove(s)

	default:
		return t.VisitChildren(s)
	}
}

type ConditionalJumpContext struct {
	StatementContext
}

func NewConditionalJumpContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConditionalJumpContext {
	var p = new(ConditionalJumpContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ConditionalJumpContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConditionalJumpContext) Exp() IExpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *ConditionalJumpContext) LABEL() antlr.TerminalNode {
	return s.GetToken(PigletParserLABEL, 0)
}

func (s *ConditionalJumpContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitConditionalJump(s)

	default:
		return t.VisitChildren(s)
	}
}

type LoadContext struct {
	StatementContext
}

func NewLoadContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LoadContext {
	var p = new(LoadContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *LoadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoadContext) Temp() ITempContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITempContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITempContext)
}

func (s *LoadContext) Exp() IExpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *LoadContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(PigletParserNUMBER, 0)
}

func (s *LoadContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitLoad(s)

	default:
		return t.VisitChildren(s)
	}
}

type ErrorExitContext struct {
	StatementContext
}

func NewErrorExitContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ErrorExitContext {
	var p = new(ErrorExitContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ErrorExitContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ErrorExitContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitErrorExit(s)

	default:
		return t.VisitChildren(s)
	}
}

type StoreContext struct {
	StatementContext
}

func NewStoreContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *StoreContext {
	var p = new(StoreContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *StoreContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StoreContext) AllExp() []IExpContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpContext); ok {
			len++
		}
	}

	tst := make([]IExpContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpContext); ok {
			tst[i] = t.(IExpContext)
			i++
		}
	}

	return tst
}

func (s *StoreContext) Exp(i int) IExpContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *StoreContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(PigletParserNUMBER, 0)
}

func (s *StoreContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitStore(s)

	default:
		return t.VisitChildren(s)
	}
}

type JumpContext struct {
	StatementContext
}

func NewJumpContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *JumpContext {
	var p = new(JumpContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *JumpContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *JumpContext) LABEL() antlr.TerminalNode {
	return s.GetToken(PigletParserLABEL, 0)
}

func (s *JumpContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitJump(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, PigletParserRULE_statement)
	p.SetState(74)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case PigletParserT__6:
		localctx = NewNoopContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(50)
			p.Match(PigletParserT__6)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserT__7:
		localctx = NewErrorExitContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(51)
			p.Match(PigletParserT__7)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserT__8:
		localctx = NewJumpContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(52)
			p.Match(PigletParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(53)
			p.Match(PigletParserLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserT__9:
		localctx = NewConditionalJumpContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(54)
			p.Match(PigletParserT__9)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(55)
			p.Exp()
		}
		{
			p.SetState(56)
			p.Match(PigletParserLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserT__10:
		localctx = NewPrintContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(58)
			p.Match(PigletParserT__10)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(59)
			p.Exp()
		}

	case PigletParserT__11:
		localctx = NewMoveContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(60)
			p.Match(PigletParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(61)
			p.Temp()
		}
		{
			p.SetState(62)
			p.Exp()
		}

	case PigletParserT__12:
		localctx = NewLoadContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(64)
			p.Match(PigletParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(65)
			p.Temp()
		}
		{
			p.SetState(66)
			p.Exp()
		}
		{
			p.SetState(67)
			p.Match(PigletParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserT__13:
		localctx = NewStoreContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(69)
			p.Match(PigletParserT__13)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(70)
			p.Exp()
		}
		{
			p.SetState(71)
			p.Match(PigletParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(72)
			p.Exp()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExpContext is an interface to support dynamic dispatch.
type IExpContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsExpContext differentiates from other interfaces.
	IsExpContext()
}

type ExpContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExpContext() *ExpContext {
	var p = new(ExpContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_exp
	return p
}

func InitEmptyExpContext(p *ExpContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_exp
}

func (*ExpContext) IsExpContext() {}

func NewExpContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpContext {
	var p = new(ExpContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_exp

	return p
}

func (s *ExpContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpContext) CopyAll(ctx *ExpContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ExpContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type CallContext struct {
	ExpContext
}

func NewCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CallContext {
	var p = new(CallContext)

	InitEmptyExpContext(&p.ExpContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExpContext))

	return p
}

func (s *CallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CallContext) AllExp() []IExpContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpContext); ok {
			len++
		}
	}

	tst := make([]IExpContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpContext); ok {
			tst[i] = t.(IExpContext)
			i++
		}
	}

	return tst
}

func (s *CallContext) Exp(i int) IExpContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *CallContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitCall(s)

	default:
		return t.VisitChildren(s)
	}
}

type NumberContext struct {
	ExpContext
}

func NewNumberContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NumberContext {
	var p = new(NumberContext)

	InitEmptyExpContext(&p.ExpContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExpContext))

	return p
}

func (s *NumberContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NumberContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(PigletParserNUMBER, 0)
}

func (s *NumberContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitNumber(s)

	default:
		return t.VisitChildren(s)
	}
}

type ReadContext struct {
	ExpContext
}

func NewReadContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReadContext {
	var p = new(ReadContext)

	InitEmptyExpContext(&p.ExpContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExpContext))

	return p
}

func (s *ReadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReadContext) Temp() ITempContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITempContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITempContext)
}

func (s *ReadContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitRead(s)

	default:
		return t.VisitChildren(s)
	}
}

type AllocateContext struct {
	ExpContext
}

func NewAllocateContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AllocateContext {
	var p = new(AllocateContext)

	InitEmptyExpContext(&p.ExpContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExpContext))

	return p
}

func (s *AllocateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AllocateContext) Exp() IExpContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *AllocateContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitAllocate(s)

	default:
		return t.VisitChildren(s)
	}
}

type ProcedureNameContext struct {
	ExpContext
}

func NewProcedureNameContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ProcedureNameContext {
	var p = new(ProcedureNameContext)

	InitEmptyExpContext(&p.ExpContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExpContext))

	return p
}

func (s *ProcedureNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcedureNameContext) LABEL() antlr.TerminalNode {
	return s.GetToken(PigletParserLABEL, 0)
}

func (s *ProcedureNameContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitProcedureName(s)

	default:
		return t.VisitChildren(s)
	}
}

type NestedContext struct {
	ExpContext
}

func NewNestedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NestedContext {
	var p = new(NestedContext)

	InitEmptyExpContext(&p.ExpContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExpContext))

	return p
}

func (s *NestedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NestedContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *NestedContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitNested(s)

	default:
		return t.VisitChildren(s)
	}
}

type OperationContext struct {
	ExpContext
	op antlr.Token
}

func NewOperationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *OperationContext {
	var p = new(OperationContext)

	InitEmptyExpContext(&p.ExpContext)
	p.parser = parser
	p.CopyAll(ctx.(*ExpContext))

	return p
}

func (s *OperationContext) GetOp() antlr.Token { return s.op }

func (s *OperationContext) SetOp(v antlr.Token) { s.op = v }

func (s *OperationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperationContext) AllExp() []IExpContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpContext); ok {
			len++
		}
	}

	tst := make([]IExpContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpContext); ok {
			tst[i] = t.(IExpContext)
			i++
		}
	}

	return tst
}

func (s *OperationContext) Exp(i int) IExpContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpContext)
}

func (s *OperationContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitOperation(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Exp() (localctx IExpContext) {
	localctx = NewExpContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, PigletParserRULE_exp)
	var _la int

	p.SetState(97)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case PigletParserT__22:
		localctx = NewReadContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(76)
			p.Temp()
		}

	case PigletParserNUMBER:
		localctx = NewNumberContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(77)
			p.Match(PigletParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserLABEL:
		localctx = NewProcedureNameContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(78)
			p.Match(PigletParserLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserT__4:
		localctx = NewNestedContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(79)
			p.Block()
		}

	case PigletParserT__14:
		localctx = NewAllocateContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(80)
			p.Match(PigletParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(81)
			p.Exp()
		}

	case PigletParserT__15:
		localctx = NewCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(82)
			p.Match(PigletParserT__15)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(83)
			p.Exp()
		}
		{
			p.SetState(84)
			p.Match(PigletParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(88)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&117014560) != 0 {
			{
				p.SetState(85)
				p.Exp()
			}

			p.SetState(90)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(91)
			p.Match(PigletParserT__17)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case PigletParserT__18, PigletParserT__19, PigletParserT__20, PigletParserT__21:
		localctx = NewOperationContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(93)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperationContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7864320) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperationContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(94)
			p.Exp()
		}
		{
			p.SetState(95)
			p.Exp()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ITempContext is an interface to support dynamic dispatch.
type ITempContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode

	// IsTempContext differentiates from other interfaces.
	IsTempContext()
}

type TempContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTempContext() *TempContext {
	var p = new(TempContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_temp
	return p
}

func InitEmptyTempContext(p *TempContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = PigletParserRULE_temp
}

func (*TempContext) IsTempContext() {}

func NewTempContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TempContext {
	var p = new(TempContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = PigletParserRULE_temp

	return p
}

func (s *TempContext) GetParser() antlr.Parser { return s.parser }

func (s *TempContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(PigletParserNUMBER, 0)
}

func (s *TempContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TempContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *TempContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case PigletVisitor:
		return t.VisitTemp(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *PigletParser) Temp() (localctx ITempContext) {
	localctx = NewTempContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, PigletParserRULE_temp)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(99)
		p.Match(PigletParserT__22)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(100)
		p.Match(PigletParserNUMBER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
