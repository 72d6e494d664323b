package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"fool/internal/diag"
	"fool/internal/source"
)

// keptTokens is how much of a file Skim keeps whole. A small file is thus parsed only once.
const keptTokens = 20_000

// Skim is Parse for a visitor that needs one part of the tree at a time. The tree of a large file
// lacks what lies below the rules in Grammar.Deferred: reach those through Accept or Whole.
func Skim(grammar *Grammar, file *source.File, list *diag.List) antlr.ParserRuleContext {
	j := newJob(grammar, file, list)
	j.isSkimming = true
	return j.treeOrErrors()
}

// Rule is a rule of a generated parser.
type Rule struct {
	index int
	parse func(Parser) antlr.ParserRuleContext
}

// RuleOf pairs the index of a rule with its method:
//
//	parse.RuleOf(gen.DJParserRULE_method, (*gen.DJParser).Method)
func RuleOf[P Parser, C antlr.ParserRuleContext](index int, method func(P) C) Rule {
	return Rule{index, func(parser Parser) antlr.ParserRuleContext { return method(parser.(P)) }}
}

// deferred is the only child of a rule whose tree Skim has let go. All of one rule in a file share one.
type deferred struct {
	antlr.RuleContext // nil: nothing walks into a deferred rule
	Rule
	parser Parser
	stream *tokenStream
}

func (j *job) deferredRules() map[int]*deferred {
	stream := j.stream(nil, j.tokens)
	parser, rules := j.newParser(stream), map[int]*deferred{}
	for _, rule := range j.grammar.Deferred {
		rules[rule.index] = &deferred{Rule: rule, parser: parser, stream: stream}
	}
	return rules
}

// Whole returns a rule with all its tree. If Skim has let that go, each call parses it again.
func Whole[C antlr.ParserRuleContext](ctx C) C {
	d, isDeferred := onlyChild(ctx).(*deferred)
	if !isDeferred {
		return ctx
	}
	d.stream.Seek(ctx.GetStart().GetTokenIndex())
	return d.parse(d.parser).(C)
}
