package expect

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/source"
	"fool/machines"
	"fool/svm"
)

func read(t *testing.T, name, text string) (*Expectations, error) {
	t.Helper()
	language, err := driver.LanguageOf(name)
	if err != nil {
		t.Fatal(err)
	}
	return Read(name, strings.NewReader(text), language)
}

func mustRead(t *testing.T, name, text string) *Expectations {
	t.Helper()
	e, err := read(t, name, text)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func wantProblem(t *testing.T, text string, got error, want string) {
	t.Helper()
	if (got == nil) != (want == "") || !strings.Contains(fmt.Sprint(got), want) {
		t.Errorf("%q: got %v, want %q", text, got, want)
	}
}

func TestRuns(t *testing.T) {
	fault := &svm.Fault{Message: "division by zero"}
	for _, test := range []struct {
		name, text, output string
		ending             error
		problem            string
	}{
		{"a.java", "f(); // expect: 1\n// expect:\n/* expect:  a */ // expect: b // c", "1\n\n a\nb // c", nil, ""},
		{"a.svm", "print ; expect: 1\n// expect: 2", "1\n", nil, ""},
		{"a.java", "x; expect: 1", "", nil, ""},
		{"a.java", "// expect: 1", "1 \n", nil, `line 1: output is "1 ", want "1"`},
		{"a.java", "// expect: 1", "1\n\n", nil, `unexpected output ""`},
		{"a.java", "// expect: 1\n// expect: 2", "1\n", nil, `line 2: missing output "2"`},
		{"a.java", "// expect runtime error: by zero", "", fault, ""},
		{"a.java", "// expect runtime error: null", "", fault, `want runtime error "null"`},
		{"a.java", "// expect runtime error: pipe", "", errors.New("pipe"), `want runtime error "pipe"`},
		{"a.java", "// expect runtime error: null", "", nil, "missing runtime error"},
		{"a.java", "", "", fault, "unexpected failure"},
	} {
		wantProblem(t, test.text, mustRead(t, test.name, test.text).CheckRun(test.output, test.ending), test.problem)
	}
}

func TestDiagnostics(t *testing.T) {
	for text, problem := range map[string]string{
		"// expect error: bad // expect error: bad name": "",
		"// expect error: bad name":                      "line 1: unexpected error: bad type",
		"// expect error: name // expect warning: type":  "line 1: missing warning: type",
		"// expect error: name\n// expect error: type":   "line 2: missing error: type",
	} {
		list := diag.NewList(source.NewFile("a.java", text))
		list.Errorf("E9999", source.Span{}, "bad name")
		list.Errorf("E9999", source.Span{}, "bad type")
		wantProblem(t, text, mustRead(t, "a.java", text).CheckDiagnostics(list), problem)
	}
}

func TestFlagsAndInput(t *testing.T) {
	e := mustRead(t, "a.java", "// flags: --no-stress --std classic\n// flags: --max-heap=1M --werror\n// input: a b\n// input:")
	want := driver.Settings{Build: driver.Options{Classic: true, Werror: true}, Run: machines.Options{Options: svm.Options{MaxHeap: 1 << 20}}}
	if e.Settings != want || !e.NoStress || e.Input != "a b\n\n" {
		t.Errorf("got %+v", e)
	}
}

func TestMalformedDirectives(t *testing.T) {
	for text, problem := range map[string]string{
		"\n// expect eror: x":   `a.java:2: unknown directive "expect eror"`,
		"// flags: --fast":      "not defined",
		"// flags: --std basic": "unknown level",
		"// flags: classic":     "not a flag",
		"// expect runtime error: a\n// expect runtime error: b": "only once",
	} {
		_, err := read(t, "a.java", text)
		wantProblem(t, text, err, problem)
	}
}
