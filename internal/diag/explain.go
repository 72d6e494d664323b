package diag

import (
	"embed"
	"strings"
)

//go:embed explain/*.md
var pages embed.FS

// Page explains a Code, with a wrong and a right example.
type Page struct {
	Code  Code
	Title string
	Body  string // Markdown
}

// Explain returns the page of a code written in any letter case.
func Explain(code string) (Page, bool) {
	code = strings.ToUpper(code)
	text, err := pages.ReadFile("explain/" + code + ".md")
	if err != nil {
		return Page{}, false
	}
	heading, body, _ := strings.Cut(string(text), "\n")
	return Page{Code(code), strings.TrimPrefix(heading, "# "), strings.TrimSpace(body)}, true
}

// Pages returns every page, in order of code.
func Pages() []Page {
	entries, _ := pages.ReadDir("explain") // embedded, so it is there
	all := make([]Page, len(entries))
	for i, entry := range entries {
		all[i], _ = Explain(strings.TrimSuffix(entry.Name(), ".md"))
	}
	return all
}
