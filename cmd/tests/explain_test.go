package tests

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fool/cmd/internal/expect"
	"fool/internal/diag"
	"fool/internal/driver"
)

var (
	declaredCode = regexp.MustCompile(`Code += "([EW]\d{4})"`)
	example      = regexp.MustCompile("(?ms)^(Wrong|Right):\\s*^```(\\w+)(.*?)\n(.*?)^```$")
	repetition   = regexp.MustCompile(`«("(?:[^"\\]|\\.)*") × (\d+)»`)
)

func TestEveryCodeHasOnePage(t *testing.T) {
	files, err := filepath.Glob("../../internal/diag/codes_*.go")
	must(t, err)
	undocumented := map[diag.Code]bool{}
	for _, file := range files {
		text, err := os.ReadFile(file)
		must(t, err)
		for _, match := range declaredCode.FindAllSubmatch(text, -1) {
			code := diag.Code(match[1])
			if undocumented[code] {
				t.Errorf("%s is declared twice", code)
			}
			undocumented[code] = true
		}
	}
	for _, page := range diag.Pages() {
		if !undocumented[page.Code] {
			t.Errorf("%q has a page but is not declared", page.Code)
		}
		delete(undocumented, page.Code)
	}
	if len(undocumented) > 0 {
		t.Errorf("these have no page: %v", slices.Sorted(maps.Keys(undocumented)))
	}
}

func TestExplainExamples(t *testing.T) {
	for _, page := range diag.Pages() {
		t.Run(string(page.Code), func(t *testing.T) {
			t.Parallel()
			seen := map[string]bool{}
			for _, match := range example.FindAllStringSubmatch(page.Body, -1) {
				verdict, unit := match[1], buildExample(t, match[2], match[3], match[4])
				seen[verdict] = true
				items := unit.Files[0].Items
				if verdict == "Right" {
					mustBeClean(t, unit)
				} else if len(items) == 0 || slices.ContainsFunc(items, func(d *diag.Diagnostic) bool { return d.Code != page.Code }) {
					t.Errorf("the wrong example must give %s alone, but gives:\n%s", page.Code, printed(t, unit))
				}
			}
			if len(seen) != 2 {
				t.Error("the page needs a wrong and a right example")
			}
		})
	}
}

// buildExample builds a fenced block. The fence gives the file's extension, and then any flags.
func buildExample(t *testing.T, extension, flags, text string) *driver.Unit {
	t.Helper()
	name := "Main." + extension
	language, err := driver.LanguageOf(name)
	must(t, err)
	var settings expect.Expectations
	flags, target, hasTarget := strings.Cut(flags, "--target ")
	must(t, settings.SetFlags(flags))
	if hasTarget {
		settings.Settings.Build.Target, err = language.Target(target)
		must(t, err)
	}
	text = repetition.ReplaceAllStringFunc(text, func(notation string) string {
		match := repetition.FindStringSubmatch(notation)
		piece, err := strconv.Unquote(match[1])
		must(t, err)
		count, err := strconv.Atoi(match[2])
		must(t, err)
		return strings.Repeat(piece, count)
	})
	unit, err := language.Build(name, strings.NewReader(text), settings.Settings.Build)
	must(t, err)
	return unit
}

func mustBeClean(t *testing.T, unit *driver.Unit) {
	t.Helper()
	if len(unit.Files[0].Items) > 0 {
		t.Fatalf("unexpected diagnostics:\n%s", printed(t, unit))
	}
}

func printed(t *testing.T, unit *driver.Unit) string {
	t.Helper()
	var text strings.Builder
	must(t, unit.WriteDiagnostics(&text, false))
	return text.String()
}
