package program

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// source is a program being written: its text so far, its scope and its dice.
type source struct {
	random    *rand.Rand
	out       strings.Builder
	indent    int
	main      string
	names     int
	variables []variable
}

// A type is the text that names it.
type variable struct {
	name, typ string
	readOnly  bool
	nullable  bool
}

func (s *source) oneIn(n int) bool { return s.random.IntN(n) == 0 }

func (s *source) fresh(prefix string) string {
	s.names++
	return fmt.Sprint(prefix, s.names)
}

func (s *source) line(format string, args ...any) {
	fmt.Fprintf(&s.out, "%s%s\n", strings.Repeat("    ", s.indent), fmt.Sprintf(format, args...))
}

// braces writes a block, whose variables go out of scope at its end.
func (s *source) braces(header string, body func()) {
	s.line("%s {", header)
	outer := len(s.variables)
	s.indent++
	body()
	s.indent--
	s.variables = s.variables[:outer]
	s.line("}")
}

func (s *source) below(n int) int { return s.random.IntN(n) }

// between includes both ends.
func (s *source) between(low, high int) int { return low + s.below(high-low+1) }

type dice interface{ below(n int) int }

func pick[T any](d dice, choices ...T) T { return choices[d.below(len(choices))] }
