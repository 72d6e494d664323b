package asm

import (
	"maps"
	"slices"

	"fool/internal/diag"
	"fool/internal/source"
)

// symbols is one name space. A name may be used before it is defined: the use
// waits, and is patched when the definition arrives.
type symbols[T any] struct {
	kind    string
	list    *diag.List
	defined map[string]definition[T]
	waiting map[string][]use[T]
}

type definition[T any] struct {
	value T
	span  source.Span
}

type use[T any] struct {
	span  source.Span
	patch func(T)
}

func newSymbols[T any](kind string, list *diag.List) *symbols[T] {
	return &symbols[T]{kind, list, map[string]definition[T]{}, map[string][]use[T]{}}
}

// define reports whether the name was still free.
func (s *symbols[T]) define(n name, value T) bool {
	if first, taken := s.defined[n.text]; taken {
		s.list.Errorf(diag.DuplicateSymbol, n.span, "the %s %s is defined twice", s.kind, n.text).
			Notef(first.span, "it is first defined here")
		return false
	}
	s.defined[n.text] = definition[T]{value, n.span}
	for _, use := range s.waiting[n.text] {
		use.patch(value)
	}
	delete(s.waiting, n.text)
	return true
}

// use calls patch with the value of a name, now or once it is defined.
func (s *symbols[T]) use(n name, patch func(T)) {
	if known, isKnown := s.defined[n.text]; isKnown {
		patch(known.value)
	} else {
		s.waiting[n.text] = append(s.waiting[n.text], use[T]{n.span, patch})
	}
}

// expect demands that a name be defined somewhere.
func (s *symbols[T]) expect(n name) { s.use(n, func(T) {}) }

// earlier returns the value of a name that must be defined already.
func (s *symbols[T]) earlier(n name) (T, bool) {
	known, isKnown := s.defined[n.text]
	if !isKnown {
		s.list.Errorf(diag.UndefinedSymbol, n.span, "no %s named %s is defined above this line", s.kind, n.text).
			Suggest(n.text, maps.Keys(s.defined))
	}
	return known.value, isKnown
}

// close reports the names that were never defined, each at its first use.
func (s *symbols[T]) close() {
	for _, text := range slices.Sorted(maps.Keys(s.waiting)) {
		s.list.Errorf(diag.UndefinedSymbol, s.waiting[text][0].span, "there is no %s named %s", s.kind, text).
			Suggest(text, maps.Keys(s.defined))
	}
}
