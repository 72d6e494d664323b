package dump

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/driver"
	"fool/internal/parse"
)

func writeTokens(p printer, u *driver.Unit) bool {
	for _, list := range u.Files {
		p.heading(u, list)
		for _, lexeme := range parse.Lex(u.Grammar(list.File), list.File, list) {
			at := list.File.Position(lexeme.Span.Start)
			p.line(0, "%-9s %-14s %s", fmt.Sprint(at.Line, ":", at.Column), lexeme.Kind, visible(list.File.Slice(lexeme.Span)))
		}
	}
	return true
}

func visible(text string) string { return strings.ReplaceAll(text, "\n", `\n`) }

// node is a rule or a token of a parse tree.
type node struct {
	label         string
	isToken       bool
	number, depth int
	parent        int // 0 for a root
}

// walk visits the trees of all the files in preorder.
func walk(u *driver.Unit, visit func(node)) {
	count := 0
	var descend func(tree antlr.Tree, rules []string, parent node)
	descend = func(tree antlr.Tree, rules []string, parent node) {
		count++
		here := node{number: count, depth: parent.depth + 1, parent: parent.number}
		if leaf, isLeaf := tree.(antlr.TerminalNode); !isLeaf {
			here.label = rules[tree.(antlr.RuleContext).GetRuleIndex()]
		} else if here.label, here.isToken = visible(leaf.GetText()), true; leaf.GetSymbol().GetTokenType() == antlr.TokenEOF {
			return
		}
		visit(here)
		for _, child := range tree.GetChildren() {
			descend(child, rules, here)
		}
	}
	for _, list := range u.Files {
		grammar := u.Grammar(list.File)
		if tree := parse.Parse(grammar, list.File, list); tree != nil {
			descend(tree, grammar.RuleNames(), node{depth: -1})
		}
	}
}

func writeTree(p printer, u *driver.Unit) bool {
	walk(u, func(n node) {
		if n.isToken {
			n.label = "'" + n.label + "'"
		}
		p.line(n.depth, "%s", n.label)
	})
	return true
}

func writeGraph(p printer, u *driver.Unit) bool {
	p.line(0, "digraph tree {")
	p.line(1, "ordering=out; node [shape=plaintext];")
	walk(u, func(n node) {
		shape := ""
		if n.isToken {
			shape = ", shape=box"
		}
		// Graphviz reads entities in a label, as well as backslashes.
		p.line(1, "n%d [label=%s%s];", n.number, strconv.Quote(strings.ReplaceAll(n.label, "&", "&amp;")), shape)
		if n.parent > 0 {
			p.line(1, "n%d -> n%d;", n.parent, n.number)
		}
	})
	p.line(0, "}")
	return true
}
