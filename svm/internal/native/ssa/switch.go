package ssa

import (
	"math"
	"slices"
)

// The SVM has no jump table, so a switch statement arrives as a tree of branches that compare
// one value with constants. makeSwitches turns a large tree over a small range into a table.
func (f *Function) makeSwitches() {
	const (
		leastTests     = 5
		mostCases      = 1024
		mostCasesATest = 8
	)
	isTest := map[*Block]bool{}
	for _, root := range f.Blocks {
		if isTest[root] || !root.comparesWithConstant() {
			continue
		}
		t := testTree{subject: root.End.Args[0], isTest: isTest, least: math.MaxInt32, most: math.MinInt32}
		t.gather(root)
		if cases := t.most - t.least + 1; len(t.tests) >= leastTests && cases <= min(mostCases, mostCasesATest*int64(len(t.tests))) {
			f.makeSwitch(root, &t)
		}
	}
}

// comparesWithConstant leaves out the tests of an object's header, which are there to spare a jump through a table.
func (b *Block) comparesWithConstant() bool {
	end := b.End
	return end.Op == Branch && !end.Args[0].Wide && (end.Args[0].Op != Load || end.Args[0].Class != Fixed) && end.Args[1].Op == Const &&
		(end.Cond&Less == 0 || end.Cond&Less == Less) // it is not an unsigned test
}

type testTree struct {
	subject       *Value
	tests, leaves []*Block
	isTest        map[*Block]bool
	least, most   int64 // of the constants
}

func (t *testTree) gather(b *Block) {
	k := b.End.Args[1].K
	t.isTest[b] = true
	t.tests, t.least, t.most = append(t.tests, b), min(t.least, k), max(t.most, k)
	for _, side := range b.Succs {
		if len(side.Values) == 0 && side.comparesWithConstant() && side.End.Args[0] == t.subject {
			t.gather(side)
		} else {
			t.leaves = append(t.leaves, side)
		}
	}
}

// leafFor follows the tests as they go for one value of the subject.
func (t *testTree) leafFor(k int64) *Block {
	b := t.tests[0]
	for t.isTest[b] {
		if relation(k, b.End.Args[1].K).implies(b.End.Cond) {
			b = b.Succs[0]
		} else {
			b = b.Succs[1]
		}
	}
	return b
}

// makeSwitch sends what is in range through a table, and what is not to the leaf for its side of the range.
func (f *Function) makeSwitch(root *Block, t *testTree) {
	var cases []*Block
	for k := t.least; k <= t.most; k++ {
		cases = append(cases, t.leafFor(k))
	}
	below, above := t.leafFor(t.least-1), t.leafFor(t.most+1)
	for _, b := range t.tests {
		b.Succs = nil
	}
	for _, leaf := range t.leaves {
		leaf.Preds = nil
	}
	place := root.End.Place
	emit := func(b *Block, op Op, cond Cond, args ...*Value) *Value {
		v := b.Append(f.NewValue(op, false, args...))
		v.Cond, v.Place = cond, place
		return v
	}
	leadTo := func(from, leaf *Block) {
		edge := f.NewBlock()
		from.Link(edge)
		emit(edge, Jump, 0)
		edge.Link(leaf)
	}
	table, outside := f.NewBlock(), f.NewBlock()
	index := emit(root, Add, 0, t.subject, f.Const(-t.least, false))
	emit(root, Branch, AboveOrEqual, index, f.Const(int64(len(cases)), false))
	root.Link(outside)
	root.Link(table)
	emit(outside, Branch, Less, t.subject, f.Const(t.least, false))
	leadTo(outside, below)
	leadTo(outside, above)
	emit(table, Switch, 0, index)
	var reached []*Block
	for _, leaf := range cases {
		if !slices.Contains(reached, leaf) {
			reached = append(reached, leaf)
			leadTo(table, leaf)
		}
		table.Cases = append(table.Cases, slices.Index(reached, leaf))
	}
}
