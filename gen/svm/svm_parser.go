// Code generated from SVM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package svm // SVM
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

type SVMParser struct {
	*antlr.BaseParser
}

var SVMParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func svmParserInit() {
	staticData := &SVMParserStaticData
	staticData.LiteralNames = []string{
		"", "'.format'", "'.source'", "'.entry'", "'.global'", "'.class'", "'.interface'",
		"'.extends'", "'.implements'", "'.field'", "'.method'", "'.bind'", "'.function'",
		"'('", "','", "')'", "'.local'", "'.line'", "", "", "", "", "", "'[]'",
		"'\\n'",
	}
	staticData.SymbolicNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "LABEL", "NAME", "NUMBER", "STRING", "COLUMN", "DIMENSION", "NEWLINE",
		"UNKNOWN_DIRECTIVE", "COMMENT", "SPACE",
	}
	staticData.RuleNames = []string{
		"module", "line", "directive", "instruction", "variable", "typeName",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 27, 97, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 1, 0, 1, 0, 1, 0, 5, 0, 16, 8, 0, 10, 0, 12, 0, 19, 9, 0,
		1, 0, 1, 0, 1, 1, 5, 1, 24, 8, 1, 10, 1, 12, 1, 27, 9, 1, 1, 1, 1, 1, 3,
		1, 31, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 5, 2, 56, 8, 2, 10, 2, 12, 2, 59, 9, 2, 3, 2, 61, 8, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 69, 8, 2, 1, 3, 1, 3, 1, 3, 5, 3, 74,
		8, 3, 10, 3, 12, 3, 77, 9, 3, 3, 3, 79, 8, 3, 1, 3, 3, 3, 82, 8, 3, 1,
		3, 3, 3, 85, 8, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 5, 5, 92, 8, 5, 10, 5,
		12, 5, 95, 9, 5, 1, 5, 0, 0, 6, 0, 2, 4, 6, 8, 10, 0, 4, 1, 0, 5, 6, 1,
		0, 7, 8, 1, 0, 10, 11, 2, 0, 19, 19, 21, 21, 111, 0, 12, 1, 0, 0, 0, 2,
		25, 1, 0, 0, 0, 4, 68, 1, 0, 0, 0, 6, 70, 1, 0, 0, 0, 8, 86, 1, 0, 0, 0,
		10, 89, 1, 0, 0, 0, 12, 17, 3, 2, 1, 0, 13, 14, 5, 24, 0, 0, 14, 16, 3,
		2, 1, 0, 15, 13, 1, 0, 0, 0, 16, 19, 1, 0, 0, 0, 17, 15, 1, 0, 0, 0, 17,
		18, 1, 0, 0, 0, 18, 20, 1, 0, 0, 0, 19, 17, 1, 0, 0, 0, 20, 21, 5, 0, 0,
		1, 21, 1, 1, 0, 0, 0, 22, 24, 5, 18, 0, 0, 23, 22, 1, 0, 0, 0, 24, 27,
		1, 0, 0, 0, 25, 23, 1, 0, 0, 0, 25, 26, 1, 0, 0, 0, 26, 30, 1, 0, 0, 0,
		27, 25, 1, 0, 0, 0, 28, 31, 3, 4, 2, 0, 29, 31, 3, 6, 3, 0, 30, 28, 1,
		0, 0, 0, 30, 29, 1, 0, 0, 0, 30, 31, 1, 0, 0, 0, 31, 3, 1, 0, 0, 0, 32,
		33, 5, 1, 0, 0, 33, 69, 5, 20, 0, 0, 34, 35, 5, 2, 0, 0, 35, 69, 5, 21,
		0, 0, 36, 37, 5, 3, 0, 0, 37, 69, 5, 19, 0, 0, 38, 39, 5, 4, 0, 0, 39,
		69, 3, 8, 4, 0, 40, 41, 7, 0, 0, 0, 41, 69, 5, 19, 0, 0, 42, 43, 7, 1,
		0, 0, 43, 69, 5, 19, 0, 0, 44, 45, 5, 9, 0, 0, 45, 69, 3, 8, 4, 0, 46,
		47, 7, 2, 0, 0, 47, 48, 5, 20, 0, 0, 48, 69, 5, 19, 0, 0, 49, 50, 5, 12,
		0, 0, 50, 51, 5, 19, 0, 0, 51, 60, 5, 13, 0, 0, 52, 57, 3, 8, 4, 0, 53,
		54, 5, 14, 0, 0, 54, 56, 3, 8, 4, 0, 55, 53, 1, 0, 0, 0, 56, 59, 1, 0,
		0, 0, 57, 55, 1, 0, 0, 0, 57, 58, 1, 0, 0, 0, 58, 61, 1, 0, 0, 0, 59, 57,
		1, 0, 0, 0, 60, 52, 1, 0, 0, 0, 60, 61, 1, 0, 0, 0, 61, 62, 1, 0, 0, 0,
		62, 63, 5, 15, 0, 0, 63, 69, 3, 10, 5, 0, 64, 65, 5, 16, 0, 0, 65, 69,
		3, 8, 4, 0, 66, 67, 5, 17, 0, 0, 67, 69, 5, 20, 0, 0, 68, 32, 1, 0, 0,
		0, 68, 34, 1, 0, 0, 0, 68, 36, 1, 0, 0, 0, 68, 38, 1, 0, 0, 0, 68, 40,
		1, 0, 0, 0, 68, 42, 1, 0, 0, 0, 68, 44, 1, 0, 0, 0, 68, 46, 1, 0, 0, 0,
		68, 49, 1, 0, 0, 0, 68, 64, 1, 0, 0, 0, 68, 66, 1, 0, 0, 0, 69, 5, 1, 0,
		0, 0, 70, 78, 5, 19, 0, 0, 71, 75, 7, 3, 0, 0, 72, 74, 5, 23, 0, 0, 73,
		72, 1, 0, 0, 0, 74, 77, 1, 0, 0, 0, 75, 73, 1, 0, 0, 0, 75, 76, 1, 0, 0,
		0, 76, 79, 1, 0, 0, 0, 77, 75, 1, 0, 0, 0, 78, 71, 1, 0, 0, 0, 78, 79,
		1, 0, 0, 0, 79, 81, 1, 0, 0, 0, 80, 82, 5, 20, 0, 0, 81, 80, 1, 0, 0, 0,
		81, 82, 1, 0, 0, 0, 82, 84, 1, 0, 0, 0, 83, 85, 5, 22, 0, 0, 84, 83, 1,
		0, 0, 0, 84, 85, 1, 0, 0, 0, 85, 7, 1, 0, 0, 0, 86, 87, 5, 19, 0, 0, 87,
		88, 3, 10, 5, 0, 88, 9, 1, 0, 0, 0, 89, 93, 5, 19, 0, 0, 90, 92, 5, 23,
		0, 0, 91, 90, 1, 0, 0, 0, 92, 95, 1, 0, 0, 0, 93, 91, 1, 0, 0, 0, 93, 94,
		1, 0, 0, 0, 94, 11, 1, 0, 0, 0, 95, 93, 1, 0, 0, 0, 11, 17, 25, 30, 57,
		60, 68, 75, 78, 81, 84, 93,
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

// SVMParserInit initializes any static state used to implement SVMParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewSVMParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func SVMParserInit() {
	staticData := &SVMParserStaticData
	staticData.once.Do(svmParserInit)
}

// NewSVMParser produces a new parser instance for the optional input antlr.TokenStream.
func NewSVMParser(input antlr.TokenStream) *SVMParser {
	SVMParserInit()
	this := new(SVMParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &SVMParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "SVM.g4"

	return this
}

// SVMParser tokens.
const (
	SVMParserEOF               = antlr.TokenEOF
	SVMParserT__0              = 1
	SVMParserT__1              = 2
	SVMParserT__2              = 3
	SVMParserT__3              = 4
	SVMParserT__4              = 5
	SVMParserT__5              = 6
	SVMParserT__6              = 7
	SVMParserT__7              = 8
	SVMParserT__8              = 9
	SVMParserT__9              = 10
	SVMParserT__10             = 11
	SVMParserT__11             = 12
	SVMParserT__12             = 13
	SVMParserT__13             = 14
	SVMParserT__14             = 15
	SVMParserT__15             = 16
	SVMParserT__16             = 17
	SVMParserLABEL             = 18
	SVMParserNAME              = 19
	SVMParserNUMBER            = 20
	SVMParserSTRING            = 21
	SVMParserCOLUMN            = 22
	SVMParserDIMENSION         = 23
	SVMParserNEWLINE           = 24
	SVMParserUNKNOWN_DIRECTIVE = 25
	SVMParserCOMMENT           = 26
	SVMParserSPACE             = 27
)

// SVMParser rules.
const (
	SVMParserRULE_module      = 0
	SVMParserRULE_line        = 1
	SVMParserRULE_directive   = 2
	SVMParserRULE_instruction = 3
	SVMParserRULE_variable    = 4
	SVMParserRULE_typeName    = 5
)

// IModuleContext is an interface to support dynamic dispatch.
type IModuleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLine() []ILineContext
	Line(i int) ILineContext
	EOF() antlr.TerminalNode
	AllNEWLINE() []antlr.TerminalNode
	NEWLINE(i int) antlr.TerminalNode

	// IsModuleContext differentiates from other interfaces.
	IsModuleContext()
}

type ModuleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModuleContext() *ModuleContext {
	var p = new(ModuleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_module
	return p
}

func InitEmptyModuleContext(p *ModuleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_module
}

func (*ModuleContext) IsModuleContext() {}

func NewModuleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModuleContext {
	var p = new(ModuleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SVMParserRULE_module

	return p
}

func (s *ModuleContext) GetParser() antlr.Parser { return s.parser }

func (s *ModuleContext) AllLine() []ILineContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILineContext); ok {
			len++
		}
	}

	tst := make([]ILineContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILineContext); ok {
			tst[i] = t.(ILineContext)
			i++
		}
	}

	return tst
}

func (s *ModuleContext) Line(i int) ILineContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILineContext); ok {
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

	return t.(ILineContext)
}

func (s *ModuleContext) EOF() antlr.TerminalNode {
	return s.GetToken(SVMParserEOF, 0)
}

func (s *ModuleContext) AllNEWLINE() []antlr.TerminalNode {
	return s.GetTokens(SVMParserNEWLINE)
}

func (s *ModuleContext) NEWLINE(i int) antlr.TerminalNode {
	return s.GetToken(SVMParserNEWLINE, i)
}

func (s *ModuleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModuleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *ModuleContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitModule(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *SVMParser) Module() (localctx IModuleContext) {
	localctx = NewModuleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, SVMParserRULE_module)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(12)
		p.Line()
	}
	p.SetState(17)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SVMParserNEWLINE {
		{
			p.SetState(13)
			p.Match(SVMParserNEWLINE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(14)
			p.Line()
		}

		p.SetState(19)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(20)
		p.Match(SVMParserEOF)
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

// ILineContext is an interface to support dynamic dispatch.
type ILineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllLABEL() []antlr.TerminalNode
	LABEL(i int) antlr.TerminalNode
	Directive() IDirectiveContext
	Instruction() IInstructionContext

	// IsLineContext differentiates from other interfaces.
	IsLineContext()
}

type LineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLineContext() *LineContext {
	var p = new(LineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_line
	return p
}

func InitEmptyLineContext(p *LineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_line
}

func (*LineContext) IsLineContext() {}

func NewLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LineContext {
	var p = new(LineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SVMParserRULE_line

	return p
}

func (s *LineContext) GetParser() antlr.Parser { return s.parser }

func (s *LineContext) AllLABEL() []antlr.TerminalNode {
	return s.GetTokens(SVMParserLABEL)
}

func (s *LineContext) LABEL(i int) antlr.TerminalNode {
	return s.GetToken(SVMParserLABEL, i)
}

func (s *LineContext) Directive() IDirectiveContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDirectiveContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDirectiveContext)
}

func (s *LineContext) Instruction() IInstructionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInstructionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInstructionContext)
}

func (s *LineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *LineContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitLine(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *SVMParser) Line() (localctx ILineContext) {
	localctx = NewLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, SVMParserRULE_line)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(25)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SVMParserLABEL {
		{
			p.SetState(22)
			p.Match(SVMParserLABEL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(27)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(30)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case SVMParserT__0, SVMParserT__1, SVMParserT__2, SVMParserT__3, SVMParserT__4, SVMParserT__5, SVMParserT__6, SVMParserT__7, SVMParserT__8, SVMParserT__9, SVMParserT__10, SVMParserT__11, SVMParserT__15, SVMParserT__16:
		{
			p.SetState(28)
			p.Directive()
		}

	case SVMParserNAME:
		{
			p.SetState(29)
			p.Instruction()
		}

	case SVMParserEOF, SVMParserNEWLINE:

	default:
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

// IDirectiveContext is an interface to support dynamic dispatch.
type IDirectiveContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsDirectiveContext differentiates from other interfaces.
	IsDirectiveContext()
}

type DirectiveContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDirectiveContext() *DirectiveContext {
	var p = new(DirectiveContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_directive
	return p
}

func InitEmptyDirectiveContext(p *DirectiveContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_directive
}

func (*DirectiveContext) IsDirectiveContext() {}

func NewDirectiveContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DirectiveContext {
	var p = new(DirectiveContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SVMParserRULE_directive

	return p
}

func (s *DirectiveContext) GetParser() antlr.Parser { return s.parser }

func (s *DirectiveContext) CopyAll(ctx *DirectiveContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *DirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DirectiveContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type ClassDirectiveContext struct {
	DirectiveContext
	kind antlr.Token
}

func NewClassDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ClassDirectiveContext {
	var p = new(ClassDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *ClassDirectiveContext) GetKind() antlr.Token { return s.kind }

func (s *ClassDirectiveContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ClassDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClassDirectiveContext) NAME() antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, 0)
}

func (s *ClassDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitClassDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type SourceDirectiveContext struct {
	DirectiveContext
}

func NewSourceDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SourceDirectiveContext {
	var p = new(SourceDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *SourceDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SourceDirectiveContext) STRING() antlr.TerminalNode {
	return s.GetToken(SVMParserSTRING, 0)
}

func (s *SourceDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitSourceDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type EntryDirectiveContext struct {
	DirectiveContext
}

func NewEntryDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EntryDirectiveContext {
	var p = new(EntryDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *EntryDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntryDirectiveContext) NAME() antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, 0)
}

func (s *EntryDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitEntryDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type SlotDirectiveContext struct {
	DirectiveContext
	kind antlr.Token
}

func NewSlotDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SlotDirectiveContext {
	var p = new(SlotDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *SlotDirectiveContext) GetKind() antlr.Token { return s.kind }

func (s *SlotDirectiveContext) SetKind(v antlr.Token) { s.kind = v }

func (s *SlotDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SlotDirectiveContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(SVMParserNUMBER, 0)
}

func (s *SlotDirectiveContext) NAME() antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, 0)
}

func (s *SlotDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitSlotDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type GlobalDirectiveContext struct {
	DirectiveContext
}

func NewGlobalDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GlobalDirectiveContext {
	var p = new(GlobalDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *GlobalDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GlobalDirectiveContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *GlobalDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitGlobalDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type FieldDirectiveContext struct {
	DirectiveContext
}

func NewFieldDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FieldDirectiveContext {
	var p = new(FieldDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *FieldDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldDirectiveContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *FieldDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitFieldDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type SupertypeDirectiveContext struct {
	DirectiveContext
	kind antlr.Token
}

func NewSupertypeDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SupertypeDirectiveContext {
	var p = new(SupertypeDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *SupertypeDirectiveContext) GetKind() antlr.Token { return s.kind }

func (s *SupertypeDirectiveContext) SetKind(v antlr.Token) { s.kind = v }

func (s *SupertypeDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SupertypeDirectiveContext) NAME() antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, 0)
}

func (s *SupertypeDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitSupertypeDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type FormatDirectiveContext struct {
	DirectiveContext
}

func NewFormatDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FormatDirectiveContext {
	var p = new(FormatDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *FormatDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormatDirectiveContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(SVMParserNUMBER, 0)
}

func (s *FormatDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitFormatDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type FunctionDirectiveContext struct {
	DirectiveContext
}

func NewFunctionDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FunctionDirectiveContext {
	var p = new(FunctionDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *FunctionDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FunctionDirectiveContext) NAME() antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, 0)
}

func (s *FunctionDirectiveContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *FunctionDirectiveContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *FunctionDirectiveContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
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

	return t.(IVariableContext)
}

func (s *FunctionDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitFunctionDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type LocalDirectiveContext struct {
	DirectiveContext
}

func NewLocalDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LocalDirectiveContext {
	var p = new(LocalDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *LocalDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LocalDirectiveContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *LocalDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitLocalDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

type LineDirectiveContext struct {
	DirectiveContext
}

func NewLineDirectiveContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LineDirectiveContext {
	var p = new(LineDirectiveContext)

	InitEmptyDirectiveContext(&p.DirectiveContext)
	p.parser = parser
	p.CopyAll(ctx.(*DirectiveContext))

	return p
}

func (s *LineDirectiveContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LineDirectiveContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(SVMParserNUMBER, 0)
}

func (s *LineDirectiveContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitLineDirective(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *SVMParser) Directive() (localctx IDirectiveContext) {
	localctx = NewDirectiveContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, SVMParserRULE_directive)
	var _la int

	p.SetState(68)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SVMParserT__0:
		localctx = NewFormatDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(32)
			p.Match(SVMParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(33)
			p.Match(SVMParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SVMParserT__1:
		localctx = NewSourceDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(34)
			p.Match(SVMParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(35)
			p.Match(SVMParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SVMParserT__2:
		localctx = NewEntryDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(36)
			p.Match(SVMParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(37)
			p.Match(SVMParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SVMParserT__3:
		localctx = NewGlobalDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(38)
			p.Match(SVMParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(39)
			p.Variable()
		}

	case SVMParserT__4, SVMParserT__5:
		localctx = NewClassDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(40)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClassDirectiveContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == SVMParserT__4 || _la == SVMParserT__5) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClassDirectiveContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(41)
			p.Match(SVMParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SVMParserT__6, SVMParserT__7:
		localctx = NewSupertypeDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(42)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SupertypeDirectiveContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == SVMParserT__6 || _la == SVMParserT__7) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SupertypeDirectiveContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(43)
			p.Match(SVMParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SVMParserT__8:
		localctx = NewFieldDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(44)
			p.Match(SVMParserT__8)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(45)
			p.Variable()
		}

	case SVMParserT__9, SVMParserT__10:
		localctx = NewSlotDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(46)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SlotDirectiveContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == SVMParserT__9 || _la == SVMParserT__10) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SlotDirectiveContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(47)
			p.Match(SVMParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(48)
			p.Match(SVMParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SVMParserT__11:
		localctx = NewFunctionDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(49)
			p.Match(SVMParserT__11)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(50)
			p.Match(SVMParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(51)
			p.Match(SVMParserT__12)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(60)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SVMParserNAME {
			{
				p.SetState(52)
				p.Variable()
			}
			p.SetState(57)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SVMParserT__13 {
				{
					p.SetState(53)
					p.Match(SVMParserT__13)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(54)
					p.Variable()
				}

				p.SetState(59)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(62)
			p.Match(SVMParserT__14)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(63)
			p.TypeName()
		}

	case SVMParserT__15:
		localctx = NewLocalDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(64)
			p.Match(SVMParserT__15)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(65)
			p.Variable()
		}

	case SVMParserT__16:
		localctx = NewLineDirectiveContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(66)
			p.Match(SVMParserT__16)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(67)
			p.Match(SVMParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IInstructionContext is an interface to support dynamic dispatch.
type IInstructionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMnemonic returns the mnemonic token.
	GetMnemonic() antlr.Token

	// GetOperand returns the operand token.
	GetOperand() antlr.Token

	// GetNumber returns the number token.
	GetNumber() antlr.Token

	// GetColumn returns the column token.
	GetColumn() antlr.Token

	// SetMnemonic sets the mnemonic token.
	SetMnemonic(antlr.Token)

	// SetOperand sets the operand token.
	SetOperand(antlr.Token)

	// SetNumber sets the number token.
	SetNumber(antlr.Token)

	// SetColumn sets the column token.
	SetColumn(antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	COLUMN() antlr.TerminalNode
	STRING() antlr.TerminalNode
	AllDIMENSION() []antlr.TerminalNode
	DIMENSION(i int) antlr.TerminalNode

	// IsInstructionContext differentiates from other interfaces.
	IsInstructionContext()
}

type InstructionContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	mnemonic antlr.Token
	operand  antlr.Token
	number   antlr.Token
	column   antlr.Token
}

func NewEmptyInstructionContext() *InstructionContext {
	var p = new(InstructionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_instruction
	return p
}

func InitEmptyInstructionContext(p *InstructionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_instruction
}

func (*InstructionContext) IsInstructionContext() {}

func NewInstructionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InstructionContext {
	var p = new(InstructionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SVMParserRULE_instruction

	return p
}

func (s *InstructionContext) GetParser() antlr.Parser { return s.parser }

func (s *InstructionContext) GetMnemonic() antlr.Token { return s.mnemonic }

func (s *InstructionContext) GetOperand() antlr.Token { return s.operand }

func (s *InstructionContext) GetNumber() antlr.Token { return s.number }

func (s *InstructionContext) GetColumn() antlr.Token { return s.column }

func (s *InstructionContext) SetMnemonic(v antlr.Token) { s.mnemonic = v }

func (s *InstructionContext) SetOperand(v antlr.Token) { s.operand = v }

func (s *InstructionContext) SetNumber(v antlr.Token) { s.number = v }

func (s *InstructionContext) SetColumn(v antlr.Token) { s.column = v }

func (s *InstructionContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(SVMParserNAME)
}

func (s *InstructionContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, i)
}

func (s *InstructionContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(SVMParserNUMBER, 0)
}

func (s *InstructionContext) COLUMN() antlr.TerminalNode {
	return s.GetToken(SVMParserCOLUMN, 0)
}

func (s *InstructionContext) STRING() antlr.TerminalNode {
	return s.GetToken(SVMParserSTRING, 0)
}

func (s *InstructionContext) AllDIMENSION() []antlr.TerminalNode {
	return s.GetTokens(SVMParserDIMENSION)
}

func (s *InstructionContext) DIMENSION(i int) antlr.TerminalNode {
	return s.GetToken(SVMParserDIMENSION, i)
}

func (s *InstructionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InstructionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *InstructionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitInstruction(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *SVMParser) Instruction() (localctx IInstructionContext) {
	localctx = NewInstructionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, SVMParserRULE_instruction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(70)

		var _m = p.Match(SVMParserNAME)

		localctx.(*InstructionContext).mnemonic = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(78)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SVMParserNAME || _la == SVMParserSTRING {
		{
			p.SetState(71)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*InstructionContext).operand = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == SVMParserNAME || _la == SVMParserSTRING) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*InstructionContext).operand = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(75)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SVMParserDIMENSION {
			{
				p.SetState(72)
				p.Match(SVMParserDIMENSION)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(77)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(81)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SVMParserNUMBER {
		{
			p.SetState(80)

			var _m = p.Match(SVMParserNUMBER)

			localctx.(*InstructionContext).number = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SVMParserCOLUMN {
		{
			p.SetState(83)

			var _m = p.Match(SVMParserCOLUMN)

			localctx.(*InstructionContext).column = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	TypeName() ITypeNameContext

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SVMParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) NAME() antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, 0)
}

func (s *VariableContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *VariableContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitVariable(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *SVMParser) Variable() (localctx IVariableContext) {
	localctx = NewVariableContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, SVMParserRULE_variable)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(86)
		p.Match(SVMParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(87)
		p.TypeName()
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

// ITypeNameContext is an interface to support dynamic dispatch.
type ITypeNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	AllDIMENSION() []antlr.TerminalNode
	DIMENSION(i int) antlr.TerminalNode

	// IsTypeNameContext differentiates from other interfaces.
	IsTypeNameContext()
}

type TypeNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeNameContext() *TypeNameContext {
	var p = new(TypeNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_typeName
	return p
}

func InitEmptyTypeNameContext(p *TypeNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SVMParserRULE_typeName
}

func (*TypeNameContext) IsTypeNameContext() {}

func NewTypeNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeNameContext {
	var p = new(TypeNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SVMParserRULE_typeName

	return p
}

func (s *TypeNameContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeNameContext) NAME() antlr.TerminalNode {
	return s.GetToken(SVMParserNAME, 0)
}

func (s *TypeNameContext) AllDIMENSION() []antlr.TerminalNode {
	return s.GetTokens(SVMParserDIMENSION)
}

func (s *TypeNameContext) DIMENSION(i int) antlr.TerminalNode {
	return s.GetToken(SVMParserDIMENSION, i)
}

func (s *TypeNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *TypeNameContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case SVMVisitor:
		return t.VisitTypeName(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *SVMParser) TypeName() (localctx ITypeNameContext) {
	localctx = NewTypeNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, SVMParserRULE_typeName)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(89)
		p.Match(SVMParserNAME)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(93)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SVMParserDIMENSION {
		{
			p.SetState(90)
			p.Match(SVMParserDIMENSION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(95)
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
