// Code generated from ClassicSVM.g4 by ANTLR 4.13.1. DO NOT EDIT.

package classicsvm // ClassicSVM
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

type ClassicSVMParser struct {
	*antlr.BaseParser
}

var ClassicSVMParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func classicsvmParserInit() {
	staticData := &ClassicSVMParserStaticData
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
		"assembly", "item", "name", "plain",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 34, 44, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 1, 0, 5,
		0, 10, 8, 0, 10, 0, 12, 0, 13, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 3, 1, 23, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 30, 8,
		1, 3, 1, 32, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 40, 8, 2,
		1, 3, 1, 3, 1, 3, 0, 0, 4, 0, 2, 4, 6, 0, 2, 1, 0, 3, 5, 1, 0, 6, 30, 51,
		0, 11, 1, 0, 0, 0, 2, 31, 1, 0, 0, 0, 4, 39, 1, 0, 0, 0, 6, 41, 1, 0, 0,
		0, 8, 10, 3, 2, 1, 0, 9, 8, 1, 0, 0, 0, 10, 13, 1, 0, 0, 0, 11, 9, 1, 0,
		0, 0, 11, 12, 1, 0, 0, 0, 12, 14, 1, 0, 0, 0, 13, 11, 1, 0, 0, 0, 14, 15,
		5, 0, 0, 1, 15, 1, 1, 0, 0, 0, 16, 17, 3, 4, 2, 0, 17, 18, 5, 1, 0, 0,
		18, 32, 1, 0, 0, 0, 19, 22, 5, 2, 0, 0, 20, 23, 5, 32, 0, 0, 21, 23, 3,
		4, 2, 0, 22, 20, 1, 0, 0, 0, 22, 21, 1, 0, 0, 0, 23, 32, 1, 0, 0, 0, 24,
		25, 7, 0, 0, 0, 25, 32, 3, 4, 2, 0, 26, 32, 3, 6, 3, 0, 27, 29, 5, 31,
		0, 0, 28, 30, 5, 32, 0, 0, 29, 28, 1, 0, 0, 0, 29, 30, 1, 0, 0, 0, 30,
		32, 1, 0, 0, 0, 31, 16, 1, 0, 0, 0, 31, 19, 1, 0, 0, 0, 31, 24, 1, 0, 0,
		0, 31, 26, 1, 0, 0, 0, 31, 27, 1, 0, 0, 0, 32, 3, 1, 0, 0, 0, 33, 40, 5,
		31, 0, 0, 34, 40, 5, 2, 0, 0, 35, 40, 5, 3, 0, 0, 36, 40, 5, 4, 0, 0, 37,
		40, 5, 5, 0, 0, 38, 40, 3, 6, 3, 0, 39, 33, 1, 0, 0, 0, 39, 34, 1, 0, 0,
		0, 39, 35, 1, 0, 0, 0, 39, 36, 1, 0, 0, 0, 39, 37, 1, 0, 0, 0, 39, 38,
		1, 0, 0, 0, 40, 5, 1, 0, 0, 0, 41, 42, 7, 1, 0, 0, 42, 7, 1, 0, 0, 0, 5,
		11, 22, 29, 31, 39,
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

// ClassicSVMParserInit initializes any static state used to implement ClassicSVMParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewClassicSVMParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func ClassicSVMParserInit() {
	staticData := &ClassicSVMParserStaticData
	staticData.once.Do(classicsvmParserInit)
}

// NewClassicSVMParser produces a new parser instance for the optional input antlr.TokenStream.
func NewClassicSVMParser(input antlr.TokenStream) *ClassicSVMParser {
	ClassicSVMParserInit()
	this := new(ClassicSVMParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &ClassicSVMParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "ClassicSVM.g4"

	return this
}

// ClassicSVMParser tokens.
const (
	ClassicSVMParserEOF     = antlr.TokenEOF
	ClassicSVMParserT__0    = 1
	ClassicSVMParserT__1    = 2
	ClassicSVMParserT__2    = 3
	ClassicSVMParserT__3    = 4
	ClassicSVMParserT__4    = 5
	ClassicSVMParserT__5    = 6
	ClassicSVMParserT__6    = 7
	ClassicSVMParserT__7    = 8
	ClassicSVMParserT__8    = 9
	ClassicSVMParserT__9    = 10
	ClassicSVMParserT__10   = 11
	ClassicSVMParserT__11   = 12
	ClassicSVMParserT__12   = 13
	ClassicSVMParserT__13   = 14
	ClassicSVMParserT__14   = 15
	ClassicSVMParserT__15   = 16
	ClassicSVMParserT__16   = 17
	ClassicSVMParserT__17   = 18
	ClassicSVMParserT__18   = 19
	ClassicSVMParserT__19   = 20
	ClassicSVMParserT__20   = 21
	ClassicSVMParserT__21   = 22
	ClassicSVMParserT__22   = 23
	ClassicSVMParserT__23   = 24
	ClassicSVMParserT__24   = 25
	ClassicSVMParserT__25   = 26
	ClassicSVMParserT__26   = 27
	ClassicSVMParserT__27   = 28
	ClassicSVMParserT__28   = 29
	ClassicSVMParserT__29   = 30
	ClassicSVMParserNAME    = 31
	ClassicSVMParserNUMBER  = 32
	ClassicSVMParserCOMMENT = 33
	ClassicSVMParserSPACE   = 34
)

// ClassicSVMParser rules.
const (
	ClassicSVMParserRULE_assembly = 0
	ClassicSVMParserRULE_item     = 1
	ClassicSVMParserRULE_name     = 2
	ClassicSVMParserRULE_plain    = 3
)

// IAssemblyContext is an interface to support dynamic dispatch.
type IAssemblyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllItem() []IItemContext
	Item(i int) IItemContext

	// IsAssemblyContext differentiates from other interfaces.
	IsAssemblyContext()
}

type AssemblyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAssemblyContext() *AssemblyContext {
	var p = new(AssemblyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_assembly
	return p
}

func InitEmptyAssemblyContext(p *AssemblyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_assembly
}

func (*AssemblyContext) IsAssemblyContext() {}

func NewAssemblyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssemblyContext {
	var p = new(AssemblyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ClassicSVMParserRULE_assembly

	return p
}

func (s *AssemblyContext) GetParser() antlr.Parser { return s.parser }

func (s *AssemblyContext) EOF() antlr.TerminalNode {
	return s.GetToken(ClassicSVMParserEOF, 0)
}

func (s *AssemblyContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *AssemblyContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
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

	return t.(IItemContext)
}

func (s *AssemblyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssemblyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *AssemblyContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitAssembly(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *ClassicSVMParser) Assembly() (localctx IAssemblyContext) {
	localctx = NewAssemblyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, ClassicSVMParserRULE_assembly)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(11)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4294967292) != 0 {
		{
			p.SetState(8)
			p.Item()
		}

		p.SetState(13)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(14)
		p.Match(ClassicSVMParserEOF)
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

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ClassicSVMParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) CopyAll(ctx *ItemContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type DataWordContext struct {
	ItemContext
}

func NewDataWordContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DataWordContext {
	var p = new(DataWordContext)

	InitEmptyItemContext(&p.ItemContext)
	p.parser = parser
	p.CopyAll(ctx.(*ItemContext))

	return p
}

func (s *DataWordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DataWordContext) NAME() antlr.TerminalNode {
	return s.GetToken(ClassicSVMParserNAME, 0)
}

func (s *DataWordContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(ClassicSVMParserNUMBER, 0)
}

func (s *DataWordContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitDataWord(s)

	default:
		return t.VisitChildren(s)
	}
}

type InstructionContext struct {
	ItemContext
}

func NewInstructionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *InstructionContext {
	var p = new(InstructionContext)

	InitEmptyItemContext(&p.ItemContext)
	p.parser = parser
	p.CopyAll(ctx.(*ItemContext))

	return p
}

func (s *InstructionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InstructionContext) Plain() IPlainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPlainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPlainContext)
}

func (s *InstructionContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitInstruction(s)

	default:
		return t.VisitChildren(s)
	}
}

type LabelContext struct {
	ItemContext
}

func NewLabelContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LabelContext {
	var p = new(LabelContext)

	InitEmptyItemContext(&p.ItemContext)
	p.parser = parser
	p.CopyAll(ctx.(*ItemContext))

	return p
}

func (s *LabelContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabelContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *LabelContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitLabel(s)

	default:
		return t.VisitChildren(s)
	}
}

type BranchContext struct {
	ItemContext
	mnemonic antlr.Token
}

func NewBranchContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BranchContext {
	var p = new(BranchContext)

	InitEmptyItemContext(&p.ItemContext)
	p.parser = parser
	p.CopyAll(ctx.(*ItemContext))

	return p
}

func (s *BranchContext) GetMnemonic() antlr.Token { return s.mnemonic }

func (s *BranchContext) SetMnemonic(v antlr.Token) { s.mnemonic = v }

func (s *BranchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *BranchContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitBranch(s)

	default:
		return t.VisitChildren(s)
	}
}

type PushContext struct {
	ItemContext
}

func NewPushContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PushContext {
	var p = new(PushContext)

	InitEmptyItemContext(&p.ItemContext)
	p.parser = parser
	p.CopyAll(ctx.(*ItemContext))

	return p
}

func (s *PushContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PushContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(ClassicSVMParserNUMBER, 0)
}

func (s *PushContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *PushContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitPush(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *ClassicSVMParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, ClassicSVMParserRULE_item)
	var _la int

	p.SetState(31)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 3, p.GetParserRuleContext()) {
	case 1:
		localctx = NewLabelContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(16)
			p.Name()
		}
		{
			p.SetState(17)
			p.Match(ClassicSVMParserT__0)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		localctx = NewPushContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(19)
			p.Match(ClassicSVMParserT__1)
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

		switch p.GetTokenStream().LA(1) {
		case ClassicSVMParserNUMBER:
			{
				p.SetState(20)
				p.Match(ClassicSVMParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case ClassicSVMParserT__1, ClassicSVMParserT__2, ClassicSVMParserT__3, ClassicSVMParserT__4, ClassicSVMParserT__5, ClassicSVMParserT__6, ClassicSVMParserT__7, ClassicSVMParserT__8, ClassicSVMParserT__9, ClassicSVMParserT__10, ClassicSVMParserT__11, ClassicSVMParserT__12, ClassicSVMParserT__13, ClassicSVMParserT__14, ClassicSVMParserT__15, ClassicSVMParserT__16, ClassicSVMParserT__17, ClassicSVMParserT__18, ClassicSVMParserT__19, ClassicSVMParserT__20, ClassicSVMParserT__21, ClassicSVMParserT__22, ClassicSVMParserT__23, ClassicSVMParserT__24, ClassicSVMParserT__25, ClassicSVMParserT__26, ClassicSVMParserT__27, ClassicSVMParserT__28, ClassicSVMParserT__29, ClassicSVMParserNAME:
			{
				p.SetState(21)
				p.Name()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case 3:
		localctx = NewBranchContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(24)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BranchContext).mnemonic = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&56) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BranchContext).mnemonic = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(25)
			p.Name()
		}

	case 4:
		localctx = NewInstructionContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(26)
			p.Plain()
		}

	case 5:
		localctx = NewDataWordContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(27)
			p.Match(ClassicSVMParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(29)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == ClassicSVMParserNUMBER {
			{
				p.SetState(28)
				p.Match(ClassicSVMParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case antlr.ATNInvalidAltNumber:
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

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NAME() antlr.TerminalNode
	Plain() IPlainContext

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ClassicSVMParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) NAME() antlr.TerminalNode {
	return s.GetToken(ClassicSVMParserNAME, 0)
}

func (s *NameContext) Plain() IPlainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPlainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPlainContext)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *NameContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitName(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *ClassicSVMParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, ClassicSVMParserRULE_name)
	p.SetState(39)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case ClassicSVMParserNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(33)
			p.Match(ClassicSVMParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ClassicSVMParserT__1:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(34)
			p.Match(ClassicSVMParserT__1)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ClassicSVMParserT__2:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(35)
			p.Match(ClassicSVMParserT__2)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ClassicSVMParserT__3:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(36)
			p.Match(ClassicSVMParserT__3)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ClassicSVMParserT__4:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(37)
			p.Match(ClassicSVMParserT__4)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case ClassicSVMParserT__5, ClassicSVMParserT__6, ClassicSVMParserT__7, ClassicSVMParserT__8, ClassicSVMParserT__9, ClassicSVMParserT__10, ClassicSVMParserT__11, ClassicSVMParserT__12, ClassicSVMParserT__13, ClassicSVMParserT__14, ClassicSVMParserT__15, ClassicSVMParserT__16, ClassicSVMParserT__17, ClassicSVMParserT__18, ClassicSVMParserT__19, ClassicSVMParserT__20, ClassicSVMParserT__21, ClassicSVMParserT__22, ClassicSVMParserT__23, ClassicSVMParserT__24, ClassicSVMParserT__25, ClassicSVMParserT__26, ClassicSVMParserT__27, ClassicSVMParserT__28, ClassicSVMParserT__29:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(38)
			p.Plain()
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

// IPlainContext is an interface to support dynamic dispatch.
type IPlainContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsPlainContext differentiates from other interfaces.
	IsPlainContext()
}

type PlainContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPlainContext() *PlainContext {
	var p = new(PlainContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_plain
	return p
}

func InitEmptyPlainContext(p *PlainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = ClassicSVMParserRULE_plain
}

func (*PlainContext) IsPlainContext() {}

func NewPlainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PlainContext {
	var p = new(PlainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = ClassicSVMParserRULE_plain

	return p
}

func (s *PlainContext) GetParser() antlr.Parser { return s.parser }
func (s *PlainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PlainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (s *PlainContext) Accept(visitor antlr.ParseTreeVisitor) interface{} {
	switch t := visitor.(type) {
	case ClassicSVMVisitor:
		return t.VisitPlain(s)

	default:
		return t.VisitChildren(s)
	}
}

func (p *ClassicSVMParser) Plain() (localctx IPlainContext) {
	localctx = NewPlainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, ClassicSVMParserRULE_plain)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(41)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2147483584) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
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
