package index

import "fool/internal/source"

// MoveTo makes an index of some files serve for later versions of them, which are too broken to have
// their own. Each has changed in one stretch, and the names in that are dropped.
func (x *Index) MoveTo(old, later []*source.File) {
	changes := map[*source.File]change{}
	for i, file := range old {
		changes[file] = compare(file, later[i])
	}
	kept := x.Symbols[:0]
	for _, s := range x.Symbols {
		c, isKept := changes[s.Place.File], true
		if s.Place.File != nil {
			s.Extent, s.Scope = c.stretch(s.Extent), c.stretch(s.Scope)
			s.Place, isKept = c.move(s.Place.Span)
		}
		if isKept {
			kept = append(kept, s)
		} else {
			s.Kind = 0
		}
	}
	mentions := map[Place]*Symbol{}
	for place, s := range x.Mentions {
		if moved, isKept := changes[place.File].move(place.Span); isKept {
			mentions[moved] = s
		}
	}
	x.Symbols, x.Mentions, x.Selections = kept, mentions, nil
}

// change says which span of a file has been replaced, and how far the text on each side of it has moved.
type change struct {
	source.Span
	later         *source.File
	before, after source.Offset
}

func compare(old, later *source.File) change {
	a, b, same, tail := old.OwnText(), later.OwnText(), 0, 0
	for same < min(len(a), len(b)) && a[same] == b[same] {
		same++
	}
	for same+tail < min(len(a), len(b)) && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	replaced := source.Span{Start: old.Start + source.Offset(same), End: source.Offset(len(old.Text) - tail)}
	return change{replaced, later, later.Start - old.Start, source.Offset(len(later.Text) - len(old.Text))}
}

func (c change) move(name source.Span) (moved Place, isKept bool) {
	shift := c.before
	if name.End > c.Start {
		shift = c.after
	}
	return Place{c.later, source.Span{Start: name.Start + shift, End: name.End + shift}}, name.End <= c.Start || name.Start >= c.End
}

// stretch moves a span that may hold the change, or end in it.
func (c change) stretch(span source.Span) source.Span {
	if span.End == 0 {
		return span
	}
	moved := source.Span{Start: min(span.Start, c.Start) + c.before, End: max(span.End, c.End) + c.after}
	if span.Start > c.Start && span.Start >= c.End {
		moved.Start = span.Start + c.after
	}
	if span.End < c.Start {
		moved.End = span.End + c.before
	}
	return moved
}
