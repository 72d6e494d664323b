package ssa

import "slices"

// makeSelects replaces a branch whose sides only compute a value or two by doing both and
// choosing. A processor must guess which way a branch goes, and for "if (x > max) max = x" it often cannot.
func (f *Function) makeSelects() {
	for _, b := range slices.Backward(f.Blocks) {
		if b.End.Op != Branch {
			continue
		}
		yes, no := b.Succs[0], b.Succs[1]
		if !yes.isCheap() || !no.isCheap() || yes.Succs[0] != no.Succs[0] || yes.Succs[0].IsHeader() {
			continue
		}
		merge := yes.Succs[0]
		ifYes, ifNo := merge.EdgeFrom(yes), merge.EdgeFrom(no)
		differing := slices.DeleteFunc(slices.Clone(merge.Phis), func(phi *Value) bool { return phi.Args[ifYes] == phi.Args[ifNo] })
		if len(differing) > mostSelects {
			continue
		}
		for _, v := range slices.Concat(yes.Values, no.Values) {
			b.Append(v)
		}
		yes.Values, no.Values = nil, nil
		for _, phi := range differing {
			phi.Args[ifYes] = b.Append(f.choose(b.End, phi.Args[ifYes], phi.Args[ifNo]))
		}
		b.decide(true)
	}
}

const (
	mostSelects    = 2
	mostSpeculated = 2 // instructions on each side
)

func (b *Block) isCheap() bool {
	isCostly := func(v *Value) bool { return !v.Op.isPure() || v.Op == Narrow || v.Op == Div || v.Op == Rem }
	return b.End.Op == Jump && !b.IsUnlikely && len(b.Values) <= mostSpeculated && !slices.ContainsFunc(b.Values, isCostly)
}

func (f *Function) choose(test, yes, no *Value) *Value {
	v := f.NewValue(Select, yes.Wide, test.Args[0], test.Args[1], yes, no)
	v.Cond, v.Place = test.Cond, test.Place
	switch {
	case v.Wide:
	case yes.Is(1) && no.Is(0):
		v.Op, v.Args = Compare, v.Args[:2]
	case yes.Is(0) && no.Is(1):
		v.Op, v.Cond, v.Args = Compare, v.Cond.Negated(), v.Args[:2]
	}
	return v
}
