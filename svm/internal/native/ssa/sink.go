package ssa

// joinWhereRare gives a cold block its own copy of each wide value that is made of a narrow one and
// a constant. A loop can then work on a plain int, and tag it only on the way to asking Go for help.
func (f *Function) joinWhereRare() {
	for _, b := range f.Blocks {
		if !b.IsCold {
			continue
		}
		values := b.Values
		b.Values = make([]*Value, 0, len(values))
		for _, v := range values {
			for i, arg := range v.Args {
				if _, _, isJoined := arg.halves(); isJoined && !arg.Block.IsCold {
					v.Args[i] = f.repeatJoin(arg, b, v.Place)
				}
			}
			b.Append(v)
		}
	}
}

func (f *Function) repeatJoin(joined *Value, b *Block, place Place) *Value {
	again := f.NewValue(joined.Op, true, joined.Args...)
	if again.Place = place; joined.Op == Or {
		again.Args[0] = f.repeatJoin(joined.Args[0], b, place)
	}
	return b.Append(again)
}
