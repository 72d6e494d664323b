// Package grammar tests each grammar rule by rule, apart from any front end.
//
// A suite is a file of cases. Each is a line "== RULE", the input, a line "--",
// and then the parse tree or the token at which parsing fails. To write the
// results of new cases, run: go test ./tests/grammar -update
package grammar

import (
	"flag"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/antlr4-go/antlr/v4"

	"fool/gen/classicsvm"
	"fool/gen/dism"
	"fool/gen/dj"
	"fool/gen/fool"
	"fool/gen/jack"
	"fool/gen/minijava"
	"fool/gen/mitbc"
	"fool/gen/mitscript"
	"fool/gen/piglet"
	"fool/gen/query"
	"fool/gen/svm"
	"fool/gen/tst"
	"fool/gen/vm"
	"fool/internal/parse"
)

var suites = []suite{
	{"minijava.txt", parse.Generated(&minijava.Tokens, minijava.NewMiniJavaParser, (*minijava.MiniJavaParser).Program), lexer(minijava.NewMiniJavaLexer)},
	{"svm.txt", parse.Generated(&svm.Tokens, svm.NewSVMParser, (*svm.SVMParser).Module), lexer(svm.NewSVMLexer)},
	{"classicsvm.txt", parse.Generated(&classicsvm.Tokens, classicsvm.NewClassicSVMParser, (*classicsvm.ClassicSVMParser).Assembly), lexer(classicsvm.NewClassicSVMLexer)},
	{"fool.txt", parse.Generated(&fool.Tokens, fool.NewFOOLParser, (*fool.FOOLParser).ProgramCesena), lexer(fool.NewFOOLLexer)},
	{"dj.txt", parse.Generated(&dj.Tokens, dj.NewDJParser, (*dj.DJParser).Program), lexer(dj.NewDJLexer)},
	{"dism.txt", parse.Generated(&dism.Tokens, dism.NewDISMParser, (*dism.DISMParser).Program), lexer(dism.NewDISMLexer)},
	{"piglet.txt", parse.Generated(&piglet.Tokens, piglet.NewPigletParser, (*piglet.PigletParser).Program), lexer(piglet.NewPigletLexer)},
	{"jack.txt", parse.Generated(&jack.Tokens, jack.NewJackParser, (*jack.JackParser).File), lexer(jack.NewJackLexer)},
	{"vm.txt", parse.Generated(&vm.Tokens, vm.NewVMParser, (*vm.VMParser).File), lexer(vm.NewVMLexer)},
	{"tst.txt", parse.Generated(&tst.Tokens, tst.NewTSTParser, (*tst.TSTParser).Script), lexer(tst.NewTSTLexer)},
	{"mitbc.txt", parse.Generated(&mitbc.Tokens, mitbc.NewMITBCParser, (*mitbc.MITBCParser).File), lexer(mitbc.NewMITBCLexer)},
	{"mitscript.txt", parse.Generated(&mitscript.Tokens, mitscript.NewMITScriptParser, (*mitscript.MITScriptParser).Program), lexer(mitscript.NewMITScriptLexer)},
	{"query.txt", parse.Generated(&query.Tokens, query.NewQueryParser, (*query.QueryParser).Query), lexer(query.NewQueryLexer)},
}

var update = flag.Bool("update", false, "rewrite the expected results")

type suite struct {
	file string
	parse.Recognizer
	newLexer func(antlr.CharStream) antlr.Lexer // the one that ANTLR generates
}

func lexer[L antlr.Lexer](newLexer func(antlr.CharStream) L) func(antlr.CharStream) antlr.Lexer {
	return func(input antlr.CharStream) antlr.Lexer { return newLexer(input) }
}

type testCase struct{ rule, input, want string }

const (
	caseMark   = "== "
	resultMark = "\n--\n"
)

// read returns the text before the first case, and the cases.
func (s suite) read(t *testing.T) (preface string, cases []testCase) {
	t.Helper()
	text, err := os.ReadFile(s.file)
	if err != nil {
		t.Fatal(err)
	}
	parts := strings.Split("\n"+string(text), "\n"+caseMark)
	for _, part := range parts[1:] {
		rule, rest, _ := strings.Cut(part, "\n")
		input, want, answered := strings.Cut(rest+"\n", resultMark)
		if !slices.Contains(s.RuleNames(), rule) {
			t.Fatalf("%s: there is no rule %q", s.file, rule)
		}
		if !answered {
			input = strings.TrimRight(input, "\n")
		}
		cases = append(cases, testCase{rule, input, strings.TrimSpace(want)})
	}
	return strings.TrimPrefix(parts[0], "\n"), cases
}

func (s suite) write(t *testing.T, preface string, cases []testCase) {
	t.Helper()
	parts := []string{preface}
	for _, c := range cases {
		parts = append(parts, caseMark+c.rule+"\n"+c.input+resultMark+c.want+"\n")
	}
	if err := os.WriteFile(s.file, []byte(strings.Join(parts, "\n")), 0o644); err != nil {
		t.Fatal(err)
	}
}

// TestConcurrentParses comes first, so that under -race the parsers fill their shared caches together.
func TestConcurrentParses(t *testing.T) {
	for _, s := range suites {
		_, cases := s.read(t)
		var results [8][]string
		var parsers sync.WaitGroup
		for i := range results {
			parsers.Go(func() {
				for _, c := range cases {
					results[i] = append(results[i], s.withDriver(c))
				}
			})
		}
		parsers.Wait()
		for _, result := range results[1:] {
			if !slices.Equal(result, results[0]) {
				t.Errorf("%s: parsers that ran together disagree", s.file)
			}
		}
	}
}

func TestSuites(t *testing.T) {
	for _, s := range suites {
		t.Run(s.file, func(t *testing.T) {
			preface, cases := s.read(t)
			for i, c := range cases {
				got := s.withFullLL(c)
				if *update {
					cases[i].want = got
				} else if got != c.want {
					t.Errorf("%s: %s\n got %s\nwant %s", c.rule, c.input, got, c.want)
				}
				// The driver predicts in SLL mode only, which is sound only if the grammar needs no more.
				if fast := s.withDriver(c); fast != got && (fast != refused || !strings.HasPrefix(got, refused)) {
					t.Errorf("%s: %s\nthe driver gives %s\n   but LL gives %s", c.rule, c.input, fast, got)
				}
			}
			if *update {
				s.write(t, preface, cases)
			}
			for _, rule := range s.RuleNames() {
				if !slices.ContainsFunc(cases, func(c testCase) bool { return usesRule(c.want, rule) }) {
					t.Errorf("the rule %s is in no case's tree", rule)
				}
			}
		})
	}
}

func usesRule(tree, rule string) bool {
	return strings.Contains(tree, "("+rule+" ") || strings.Contains(tree, "("+rule+")")
}
