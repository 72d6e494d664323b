package check

import (
	"slices"

	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

// fewVersions is how many overloads of a method are simply tried in turn.
const fewVersions = 16

// versions is a trie of overloads. The path to a node spells out the types of some first parameters.
type versions struct {
	complete []int // the candidates that have no more parameters, by position
	next     map[symbol.Type]*versions
	// The keys of next. Few types have no class, so only the others need an index.
	classless []symbol.Type
	byClass   map[*symbol.Class][]symbol.Type
}

// versionsKey identifies the candidates of a call.
type versionsKey struct {
	site  *symbol.Class
	first *symbol.Method
	count int
}

// accepting returns the candidates that accept the arguments, in their order.
func (c *checker) accepting(call invocation) (methods []*symbol.Method) {
	if len(call.candidates) <= fewVersions {
		return slices.DeleteFunc(slices.Clone(call.candidates), func(m *symbol.Method) bool { return !accepts(m, call.args) })
	}
	key := versionsKey{call.site, call.candidates[0], len(call.candidates)}
	if c.versions[key] == nil {
		c.versions[key] = newVersions(call.candidates)
	}
	positions := c.versions[key].find(call.args, nil)
	slices.Sort(positions)
	for _, position := range positions {
		methods = append(methods, call.candidates[position])
	}
	return methods
}

func newVersions(candidates []*symbol.Method) *versions {
	root := &versions{}
	for position, method := range candidates {
		node := root
		for _, param := range method.Params {
			node = node.extend(param.Type)
		}
		node.complete = append(node.complete, position)
	}
	return root
}

func (v *versions) extend(t symbol.Type) *versions {
	if v.next == nil {
		v.next, v.byClass = map[symbol.Type]*versions{}, map[*symbol.Class][]symbol.Type{}
	}
	if v.next[t] == nil {
		if v.next[t] = (&versions{}); t.Class == nil {
			v.classless = append(v.classless, t)
		} else {
			v.byClass[t.Class] = append(v.byClass[t.Class], t)
		}
	}
	return v.next[t]
}

// find appends the positions of the candidates whose remaining parameters accept args.
func (v *versions) find(args []ast.Expr, positions []int) []int {
	if len(args) == 0 {
		return append(positions, v.complete...)
	}
	arg := args[0].Checked().Static
	follow := func(params []symbol.Type) {
		for _, param := range params {
			if arg.Fits(param) {
				positions = v.next[param].find(args[1:], positions)
			}
		}
	}
	follow(v.classless)
	switch {
	case arg == symbol.Null || arg == symbol.Invalid || arg.Class != nil && arg.Class.Incomplete: // it fits any class
		for _, params := range v.byClass {
			follow(params)
		}
	case arg.Class != nil:
		for ancestor := range arg.Class.Ancestry() {
			follow(v.byClass[ancestor])
		}
	}
	return positions
}
