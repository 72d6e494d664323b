package parse

import (
	"math"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/diag"
)

const (
	// MaxBrackets is how many brackets may be open at once.
	MaxBrackets = 1000
	// MaxDepth bounds the height of a tree, and so the recursion of every later pass.
	// Each operator of a sum, and each arm of an else-if chain, adds a level.
	MaxDepth = 20_000
)

// checkBracketDepth runs before the parser, whose lookahead has no limit of its own.
func (j *job) checkBracketDepth() {
	depth := 0
	for i := range j.tokens {
		t := &j.tokens[i]
		if depth = max(0, depth+j.bracket(t.kind).step); depth > MaxBrackets {
			j.refused = true
			j.list.Errorf(diag.NestedTooDeeply, t.span, "brackets are nested too deeply: the limit is %d levels", MaxBrackets)
			return
		}
	}
}

func (j *job) refuseDepth(at int) {
	j.refused = true
	j.list.Errorf(diag.NestedTooDeeply, j.tokens[at].span,
		"this is nested too deeply, or is too long a chain: the limit is %d levels", MaxDepth).
		Helpf("break it into smaller parts")
}

// halt is the panic that ends an attempt. ANTLR's BailErrorStrategy does not work in Go.
type halt struct{ tooDeep bool }

// catchHalt runs f and returns the halt that ended it, if any.
func catchHalt(f func()) (h halt, halted bool) {
	defer func() {
		if cause := recover(); cause != nil {
			if h, halted = cause.(halt); !halted {
				panic(cause)
			}
		}
	}()
	f()
	return h, false
}

// haltAtError is an error strategy that makes no attempt to recover.
type haltAtError struct{ antlr.DefaultErrorStrategy }

func (*haltAtError) Sync(antlr.Parser)                                    {}
func (*haltAtError) RecoverInline(antlr.Parser) antlr.Token               { panic(halt{}) }
func (*haltAtError) ReportError(antlr.Parser, antlr.RecognitionException) { panic(halt{}) }

// outcome is the result of running the parser once.
type outcome struct {
	tree    antlr.ParserRuleContext // nil if the parser stopped
	reach   int                     // the index of the token at which it stopped, or accepted
	tooDeep bool
}

const accepted = math.MaxInt32

func (j *job) newParser(stream *tokenStream) Parser {
	parser := j.grammar.NewParser(stream)
	parser.SetErrorHandler(&haltAtError{})
	parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	return parser
}

// attempt runs a new parser over a stream. The watcher may be nil if the depth has been checked.
func (j *job) attempt(stream *tokenStream, w *watcher) outcome {
	parser := j.newParser(stream)
	if w != nil {
		w.stream = stream
		parser.AddParseListener(w)
	}
	var tree antlr.ParserRuleContext
	h, halted := catchHalt(func() { tree = j.grammar.Start(parser) })
	if halted || stream.get(stream.at).kind != endOfFile {
		return outcome{reach: int(stream.get(stream.furthest).index), tooDeep: h.tooDeep}
	}
	return outcome{tree: tree, reach: accepted}
}

// watcher follows the parser into and out of rules. It enforces MaxDepth.
type watcher struct {
	antlr.BaseParseTreeListener
	grammar  *Grammar
	stream   *tokenStream
	folder   antlr.ParseTreeVisitor        // if set, it visits the folded rules
	repeats  *repeats                      // if set, it is told of each rule, and no tree is kept
	take     func(antlr.ParserRuleContext) // if set, it is given each rule below the start rule
	deferred map[int]*deferred             // by rule; if set, their trees are let go
	open     []level
	closed   level // the last to have ended
}

// level is a rule that is being parsed.
type level struct {
	tallestChild, links int
	anchors             []anchor
}

func (l level) height() int { return 1 + l.tallestChild + l.links }

func (w *watcher) EnterEveryRule(ctx antlr.ParserRuleContext) {
	if ctx.GetChildCount() > 0 {
		// A left-recursive rule goes round again, with its tree so far as first child.
		w.open = append(w.open, level{tallestChild: w.closed.height(), anchors: w.closed.anchors})
		return
	}
	if len(w.open) > 0 {
		parent := &w.open[len(w.open)-1]
		if slices.Contains(w.grammar.Links, ctx.GetRuleIndex()) {
			parent.links++
		}
		if len(w.open)+parent.links > MaxDepth {
			panic(halt{tooDeep: true})
		}
		if w.repeats != nil {
			parent.anchors = w.repeats.note(parent.anchors, ctx.GetInvokingState(), w.stream)
		}
	}
	w.open = append(w.open, level{})
}

func (w *watcher) ExitEveryRule(ctx antlr.ParserRuleContext) {
	w.closed, w.open = w.open[len(w.open)-1], w.open[:len(w.open)-1]
	if w.closed.height() > MaxDepth {
		panic(halt{tooDeep: true})
	}
	if len(w.open) == 0 {
		return
	}
	parent := &w.open[len(w.open)-1]
	parent.tallestChild = max(parent.tallestChild, w.closed.height())
	switch {
	case w.repeats != nil:
		ctx.GetParent().(antlr.ParserRuleContext).RemoveLastChild()
	case w.take != nil && len(w.open) == 1:
		w.take(ctx)
		forgetSiblings(ctx)
	case w.deferred != nil:
		if d := w.deferred[ctx.GetRuleIndex()]; d != nil && w.stream.at > keptTokens {
			replaceChildren(ctx, d)
		}
	case w.folder == nil:
	case slices.Contains(w.grammar.Folded, ctx.GetRuleIndex()):
		replaceChildren(ctx, &folded{result: ctx.Accept(w.folder)})
	case slices.Contains(w.grammar.Streamed, ctx.GetRuleIndex()):
		ctx.Accept(w.folder)
		forgetSiblings(ctx)
	}
}

// forgetSiblings removes a rule from the tree, with all before it under its parent.
func forgetSiblings(ctx antlr.ParserRuleContext) {
	for parent := ctx.GetParent().(antlr.ParserRuleContext); parent.GetChildCount() > 0; {
		parent.RemoveLastChild()
	}
}
