package stress

import (
	"fmt"
	"strings"

	"fool/internal/generate/dice"
)

// GenerateDynamic writes a MITScript program that runs long enough to be compiled, and then changes its habits:
// other layouts, functions and types come to instructions that have been compiled for the first ones.
//
// A variable's letter says what it holds: n an int, s a string, r a record that changes, f a function of one value,
// v an int or a string, and x anything that has a text. One program in five goes wrong near its end.
func GenerateDynamic(seed uint64) string {
	g := &dynamicGenerator{Dice: dice.New(seed)}
	g.rounds = dice.Pick(g, 40, 400, 6500)
	g.line(dynamicPrelude)
	for i := range dynamicFunctions {
		g.function(i)
	}
	g.callable = dynamicFunctions
	isGlobal := g.OneIn(3)
	if !isGlobal {
		g.line("main = fun() {")
	}
	g.declare()
	g.line("t = 0;\nwhile (t < %d) {", g.rounds)
	g.statements(g.Between(4, 14), 2)
	if g.OneIn(5) {
		g.line("if (t == %d) { %s = %s; }", g.rounds-3, g.variable(dice.Pick(g, "n", "r", "f", "v")), dice.Pick(g, "None", "true", `"7"`, "{}", "0", "fun() {}"))
	}
	g.line("t = t + 1;\n}")
	g.line(`print(n0 + " " + n1 + " " + s0 + " " + s1 + " " + v0 + " " + v1 + " " + x0 + " " + x1 + " " + r0 + r1);`)
	if !isGlobal {
		g.line("};\nmain();")
	}
	g.line("print(pool);\nprint(state.sum);\nprint(state.log);")
	return g.text.String()
}

const dynamicFunctions = 4

const dynamicPrelude = `state = { sum: 0; count: 0; log: ""; };
numbers = {};
mod = fun(a, b) { a = a - a / b * b; if (a < 0) { return a + b; } return a; };
note = fun(x) {
if (numbers[x] == None) { state.count = state.count + 1; numbers[x] = state.count; }
state.sum = state.sum * 31 + numbers[x];
return numbers[x];
};
pool = { a: 1; };
pool[0] = {}; pool[1] = { a: 1; b: 2; }; pool[2] = { b: 3; a: 4; c: 5; }; pool[3] = { c: "c"; };
pool[4] = { d: 1; e: 2; a: 3; }; pool[5] = {}; pool[6] = { a: None; }; pool[7] = { a: 7; b: 8; };`

type dynamicGenerator struct {
	dice.Dice
	text     strings.Builder
	rounds   int
	callable int // how many of the functions have been defined
	loops    int
}

func (g *dynamicGenerator) line(format string, args ...any) {
	fmt.Fprintf(&g.text, format+"\n", args...)
}

func (g *dynamicGenerator) variable(letter string) string { return fmt.Sprint(letter, g.Below(2)) }

func (g *dynamicGenerator) declare() {
	g.line(`n0 = 1; n1 = -5; s0 = ""; s1 = "a"; v0 = 0; v1 = 2; x0 = None; x1 = 3; r0 = pool[1]; r1 = {}; f0 = note; f1 = fun(y) { return y; };`)
}

func (g *dynamicGenerator) function(index int) {
	g.callable = min(index, 1) // so that the work does not grow as a power
	g.line("g%d = fun(x) {\nt = state.count;", index)
	g.declare()
	g.line("x0 = x;")
	g.statements(g.Between(0, 3), 1)
	g.line("return %s;\n};", g.anything())
}

func (g *dynamicGenerator) statements(count, depth int) {
	for range count {
		switch choice := g.Below(8); {
		case depth == 0 || choice > 2:
			g.line("%s", g.simple())
		case choice == 0:
			g.loops++
			counter := fmt.Sprint("i", g.loops)
			g.line("%s = 0;\nwhile (%[1]s < %d) {\nn0 = n0 + %[1]s;", counter, g.Between(1, 4))
			g.statements(g.Between(1, 3), 0)
			g.line("%s = %[1]s + 1;\n}", counter)
		default:
			g.line("if (%s) {", g.condition())
			g.statements(g.Between(1, 3), depth-1)
			g.line("} else {")
			g.statements(g.Below(3), depth-1)
			g.line("}")
		}
	}
}

// choose fills in one of some templates, in which a capital letter after $ stands for an expression.
func (g *dynamicGenerator) choose(templates ...string) string {
	parts := strings.Split(dice.Pick(g, templates...), "$")
	for i, part := range parts[1:] {
		parts[i+1] = g.expand(part[:1]) + part[1:]
	}
	return strings.Join(parts, "")
}

func (g *dynamicGenerator) expand(letter string) string {
	switch letter {
	case "N":
		return g.choose("$n", "$n", "t", "t", "$D", "($n + $N)", "($n - $D)", "(t * $D)", "($n / 3)", "mod($N, 9)", "-$n", "2147483647", "note($X)")
	case "D":
		return fmt.Sprint(dice.Pick(g, 0, 1, 2, 3, 7, 10, 31, 32, 33, 100, 1000))
	case "S":
		return g.choose("$s", `""`, `"a"`, `"abcd"`, `"abcde"`, `"é"`, `("" + $N)`, `($N + ",")`, `("key " + mod($N, 50))`, `("-" + mod($N, 3))`, `("0" + $D)`)
	case "K":
		return g.choose("mod($N, 6)", "mod($N, 40)", "mod(t, 700)", "mod($N, 20) * 1000", "-mod($N, 9)", `"" + mod($N, 40)`, `"k" + mod($N, 300)`, `"$P"`, "$S", "None")
	case "P":
		return dice.Pick(g, "a", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j")
	case "X":
		return g.anything()
	case "R":
		return g.choose("$r", "$r", "pool[mod($N, 2)]", "pool[mod($N, 8)]")
	default:
		return g.variable(letter)
	}
}

func (g *dynamicGenerator) anything() string {
	return g.choose("$x", "$x", "$v", "$N", "$S", "None", "($N < $N)", "$R.$P", "$R.$P", "$R[$K]", "$f($x)")
}

func (g *dynamicGenerator) condition() string {
	late := fmt.Sprint("t > ", g.rounds*9/10)
	return g.choose(late, late, "mod(t, 3) == 0", "$N < $N", "$X == $X", "$S == $S", "$x == None", "!($v == $N)", "$N >= $N & $X == $x", "$r == $R")
}

func (g *dynamicGenerator) simple() string {
	if g.callable > 0 && g.OneIn(6) {
		return g.choose(fmt.Sprintf("$f = g%d;", g.Below(g.callable)), fmt.Sprintf("$x = g%d($X);", g.Below(g.callable)))
	}
	return g.choose(
		"$n = $N;", "$n = $n + $N;", "$s = $S;", "$x = $X;", "note($X);", "note($X);", "$v = $N;", `$v = "v" + $N;`,
		"v0 = v0 + $N; if (mod(t, 100) == 0) { v0 = t; }",
		"$R.$P = $X;", "$R.$P = $X;", "$R[$K] = $X;", "$R[$K] = $X;", "$r = $R;", "$r = {};",
		"$r = { $P: $X; $P: $X; };", "$r = { $P: $X; $P: $X; $P: $X; $P: $X; };", "pool[mod($N, 8)] = $r;", "$x = { $P: $N; };",
		"$f = fun(y) { return $n; };", `$f = fun(y) { return y == $x; };`,
		`state.log = state.log + mod($N, 99);`, `state.log = mod($N, 99) + state.log;`,
		`s0 = s0 + "piece" + $N; if (mod(t, 37) == 0) { note(s0 + 1); note(2 + s0); s0 = ""; }`,
	)
}
