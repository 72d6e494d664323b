// Package program writes random MiniJava programs that javac accepts.
//
// Every program ends: loops count to a small bound, and a method that calls
// others first takes fuel from a global tank. Indexes, divisors and references
// are usually made safe, and now and then left to fail.
package program

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// MainClass names the entry class of a seed's program. All its classes share this
// prefix, so that many programs can be compiled together.
func MainClass(seed uint64) string { return fmt.Sprintf("P%d", seed) }

// Generate returns the program of a seed.
func Generate(seed uint64) string {
	g := &generator{random: rand.New(rand.NewPCG(seed, 1)), main: MainClass(seed)}
	g.planClasses()
	g.writeMain()
	for _, c := range g.classes {
		g.writeClass(c)
	}
	return g.out.String()
}

type generator struct {
	random  *rand.Rand
	out     strings.Builder
	indent  int
	main    string
	classes []*class
	names   int

	// What the code being written may use.
	this      *class
	variables []variable
	mayCall   bool
	result    string
	inLoop    bool
}

// A type is the text that names it.
type variable struct {
	name, typ string
	readOnly  bool
	nullable  bool
}

var (
	numberTypes = []string{"int", "int", "int", "long", "char"}
	plainTypes  = []string{"int", "int", "int", "long", "char", "boolean", "String"}
	arrayTypes  = []string{"int[]", "int[]", "long[]", "char[]", "boolean[]", "int[][]", "String[]"}
)

func pick[T any](g *generator, choices ...T) T { return choices[g.random.IntN(len(choices))] }

func (g *generator) oneIn(n int) bool { return g.random.IntN(n) == 0 }

// reckless says when to leave out a guard against a run-time error.
func (g *generator) reckless() bool { return g.oneIn(60) }

func (g *generator) fresh(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func (g *generator) anyType() string {
	switch g.random.IntN(8) {
	case 0:
		return pick(g, arrayTypes...)
	case 1:
		return pick(g, g.classes...).name
	case 2:
		return pick(g, g.classes...).name + pick(g, "", "", "[]")
	default:
		return pick(g, plainTypes...)
	}
}

func (g *generator) line(format string, args ...any) {
	fmt.Fprintf(&g.out, "%s%s\n", strings.Repeat("    ", g.indent), fmt.Sprintf(format, args...))
}

// braces writes a block, whose variables go out of scope at its end.
func (g *generator) braces(header string, body func()) {
	g.line("%s {", header)
	outer := len(g.variables)
	g.indent++
	body()
	g.indent--
	g.variables = g.variables[:outer]
	g.line("}")
}

func (g *generator) writeMain() {
	g.braces("class "+g.main, func() {
		g.line("static int fuel = 300;")
		g.line("static int trace(int n) { System.out.println(n); return n; }")
		g.braces("public static void main(String[] args)", func() {
			g.mayCall = true
			for range 8 {
				g.declare(g.anyType())
			}
			for range 12 {
				g.statement(3)
			}
			for _, v := range g.variables {
				g.show(v)
			}
		})
	})
}

func (g *generator) show(v variable) {
	switch element, isArray := strings.CutSuffix(v.typ, "[]"); {
	case g.classNamed(v.typ) != nil:
	case isArray:
		g.show(variable{name: fmt.Sprintf("%s[%d]", v.name, g.random.IntN(arrayLength)), typ: element})
	case v.typ == "char":
		g.line("System.out.println((int) %s);", v.name)
	default:
		g.line("System.out.println(%s);", v.name)
	}
}
