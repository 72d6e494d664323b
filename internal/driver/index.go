package driver

import (
	"fmt"

	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/layout"
	"fool/internal/source"
	"fool/visitor/asm"
	"fool/visitor/classic"
	"fool/visitor/vm"
)

// Index finds what the names of a program mean, as far as its errors allow. The unit is good only for its files.
func (l *Language) Index(texts []Text, options Options) (*Unit, *index.Index, error) {
	lists, err := l.openAll(texts)
	if err != nil {
		return nil, nil, err
	}
	unit, names := &Unit{Language: l, Files: lists}, index.New()
	options.Unoptimized = true
	for _, list := range lists {
		if own := unit.LanguageOf(list.File); own.index != nil {
			alone := diag.NewList(list.File)
			alone.Index = names.For(list.File)
			withMadeUpTokens(func() { own.index(alone) })
		} else {
			list.Index = names.For(list.File)
		}
	}
	withMadeUpTokens(func() { unit = l.buildFiles(lists, options) })
	if l == hackAssembly {
		vm.IndexSystem(names.For(lists[0].File))
	}
	if unit.Machine != nil && unit.Module != nil {
		unit.noteLayout(names)
	}
	unit.Files = lists // a test script adds those that it loads
	return unit, names, nil
}

// withMadeUpTokens runs a front end that may meet tokens with no text, which the parser has made up to mend
// a file. That is more than a compilation ever asks of it. If it cannot cope, the index is left as far as it has got.
func withMadeUpTokens(work func()) {
	defer func() { _ = recover() }()
	work()
}

func indexSVM(list *diag.List) {
	if asm.HasDirectives(list.File) {
		asm.Index(list)
	} else {
		classic.Index(list)
	}
}

// noteLayout says where each field lies in an object, and each method in a dispatch table, as `fool dump layout` does.
func (u *Unit) noteLayout(names *index.Index) {
	offsets, slots := map[string]int{}, map[source.Offset]int{}
	for _, class := range u.Machine.Inspection().Classes() {
		for _, field := range class.Fields {
			offsets[field.Name] = field.Address
		}
	}
	if u.IR != nil {
		for _, class := range layout.Of(u.IR).Classes {
			for _, change := range class.Changes {
				if change.Function.Owner == class.Class {
					slots[change.Function.At] = change.Number
				}
			}
		}
	}
	for _, s := range names.Symbols {
		if !s.IsMember() || s.Place.File == nil {
			continue
		}
		declarer := s
		for len(declarer.Namesakes) > 0 && s.Kind == index.Field { // a FOOL field that is declared again keeps its place
			declarer = declarer.Namesakes[0]
		}
		if offset, isKnown := offsets[declarer.Owner.Name+"."+s.Name]; isKnown && s.Kind == index.Field {
			s.Note = fmt.Sprintf("It is at offset %d in the object.", offset)
		} else if slot, isKnown := slots[s.Place.Start]; isKnown {
			s.Note = fmt.Sprintf("It has slot %d of the dispatch table.", slot)
		}
	}
}
