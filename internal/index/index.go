// Package index says what each name in a program means, for an editor.
//
// A front end fills it in while it checks the program, but only if it is asked to. It does so even when
// the program has errors, since one that is being typed nearly always has.
package index

import (
	"slices"

	"fool/internal/source"
)

// Kind is a kind of Symbol. It is 0 for one that is used and never declared.
type Kind uint8

// The kinds.
const (
	Class Kind = 1 + iota
	Interface
	Field
	Method
	Constructor
	Function
	Variable
	Parameter
	Constant
	Label
	Instruction
)

// Place is a span of a file.
type Place struct {
	File *source.File
	source.Span
}

// Holds reports whether an offset is in the place, or at its end.
func (p Place) Holds(file *source.File, at source.Offset) bool {
	return p.File == file && p.Start <= at && at <= p.End
}

// Symbol is something that has a name.
type Symbol struct {
	Name   string
	Kind   Kind
	Place  Place       // of the name in its declaration; the File is nil if it is built in
	Extent source.Span // of the whole declaration, if that is more than the name
	Detail string      // the declaration, as the language writes it
	Note   string      // a sentence or two more

	// A bare name means the symbol inside its Scope, or anywhere if it IsGlobal. A member needs neither.
	Scope    source.Span
	IsGlobal bool
	// A member that IsPrivate can follow a dot only in its own class, and one that IsBare never can.
	IsPrivate, IsBare bool
	IsStatic          bool    // of a member: it follows the name of its class, and not an object
	Class             *Symbol // of a variable or a field: that of its type, or nil

	Owner  *Symbol   // the class or function that it is declared in
	Supers []*Symbol // of a class
	// Namesakes must keep the same name as it: the methods that it overrides, or a constructor's class.
	Namesakes []*Symbol
	// WhyFixed is the reason, if there is one, why it cannot be renamed.
	WhyFixed string
}

// IsMember reports whether it can follow a dot.
func (s *Symbol) IsMember() bool { return s.Kind == Field || s.Kind == Method }

// Lineage returns a class and all that it inherits from, nearest first.
func (s *Symbol) Lineage() []*Symbol {
	all, isListed := []*Symbol{s}, map[*Symbol]bool{s: true}
	for i := 0; i < len(all); i++ {
		for _, super := range all[i].Supers {
			if !isListed[super] {
				all, isListed[super] = append(all, super), true
			}
		}
	}
	return all
}

// Index holds the symbols of one program.
type Index struct {
	Symbols  []*Symbol         // those that are declared
	Mentions map[Place]*Symbol // every name, declarations included
	// Selections has, for each name after a dot, the class that it is looked up in.
	Selections map[Place]*Symbol

	byPlace map[Place]*Symbol
	byKey   map[string]*Symbol
}

// New returns an empty index.
func New() *Index {
	return &Index{Mentions: map[Place]*Symbol{}, Selections: map[Place]*Symbol{}, byPlace: map[Place]*Symbol{}, byKey: map[string]*Symbol{}}
}

// At returns the name at an offset, and what it means. Of two that touch, it takes the one that starts there.
func (x *Index) At(file *source.File, at source.Offset) (found Place, meaning *Symbol) {
	for place, s := range x.Mentions {
		if s.Kind != 0 && place.Holds(file, at) && (meaning == nil || place.Start > found.Start) {
			found, meaning = place, s
		}
	}
	return found, meaning
}

// Family returns the symbols that must be renamed together with one, itself included.
func (x *Index) Family(s *Symbol) map[*Symbol]bool {
	linked := map[*Symbol][]*Symbol{}
	for _, one := range x.Symbols {
		for _, other := range one.Namesakes {
			linked[one], linked[other] = append(linked[one], other), append(linked[other], one)
		}
	}
	family := map[*Symbol]bool{}
	for pending := []*Symbol{s}; len(pending) > 0; pending = pending[1:] {
		if !family[pending[0]] {
			family[pending[0]], pending = true, append(pending, linked[pending[0]]...)
		}
	}
	return family
}

// MentionsOf returns the names that mean any of some symbols, in order.
func (x *Index) MentionsOf(isWanted func(*Symbol) bool) (places []Place) {
	for place, s := range x.Mentions {
		if isWanted(s) {
			places = append(places, place)
		}
	}
	slices.SortFunc(places, func(a, b Place) int {
		if a.File != b.File {
			return a.File.Index - b.File.Index
		}
		return int(a.Start - b.Start)
	})
	return places
}

// MembersOf returns the members that a class declares or inherits, nearest first.
func (x *Index) MembersOf(class *Symbol) (members []*Symbol) {
	own := map[*Symbol][]*Symbol{}
	for _, s := range x.Symbols {
		if s.IsMember() {
			own[s.Owner] = append(own[s.Owner], s)
		}
	}
	for _, ancestor := range class.Lineage() {
		members = append(members, own[ancestor]...)
	}
	return members
}

// Visible returns what a bare name can mean at an offset, innermost first.
func (x *Index) Visible(file *source.File, at source.Offset) []*Symbol {
	var locals, members, globals []*Symbol
	for _, s := range x.Symbols {
		if s.IsGlobal {
			globals = append(globals, s)
		} else if s.Scope.End > 0 && (Place{s.Place.File, s.Scope}).Holds(file, at) {
			locals = append(locals, s)
		}
		if (s.Kind == Class || s.Kind == Interface) && (Place{s.Place.File, s.Extent}).Holds(file, at) {
			members = x.MembersOf(s)
		}
	}
	slices.SortStableFunc(locals, func(a, b *Symbol) int { return int(b.Scope.Start - a.Scope.Start) })
	return slices.Concat(locals, members, globals)
}
