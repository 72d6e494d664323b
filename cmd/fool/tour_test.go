package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
)

const projectRoot = "../.."

var project = os.DirFS(projectRoot)

func readPage(t *testing.T, name string) string {
	t.Helper()
	text, err := fs.ReadFile(project, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// TestTourShowsRealOutput runs each "$ command" in the tour's console blocks, and compares what follows it.
func TestTourShowsRealOutput(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("the commands are written for bash")
	}
	blocks := regexp.MustCompile("(?s)```console(\n.*?)\n```").FindAllStringSubmatch(readPage(t, "docs/tour.md"), -1)
	if len(blocks) == 0 {
		t.Fatal("the tour has no console block")
	}
	for _, block := range blocks {
		if !strings.HasPrefix(block[1], "\n$ ") {
			t.Errorf("this block does not start with a command:%s", block[1])
		}
		for _, exchange := range strings.Split(block[1], "\n$ ")[1:] {
			command, shown, _ := strings.Cut(exchange+"\n", "\n")
			shell := exec.CommandContext(t.Context(), "bash", "-o", "pipefail", "-c", command)
			shell.Dir = projectRoot
			if output, err := shell.CombinedOutput(); err != nil || !isExcerpt(shown, string(output)) {
				t.Errorf("%s (error: %v)\nthe tour shows:\n%s\nit prints:\n%s", command, err, shown, output)
			}
		}
	}
}

// isExcerpt reports whether shown is the whole of output, where a line of "..." stands for one or more lines.
func isExcerpt(shown, output string) bool {
	var pattern strings.Builder
	for line := range strings.Lines(shown) {
		if line == "...\n" {
			pattern.WriteString(`(?:.*\n)+`)
		} else {
			pattern.WriteString(regexp.QuoteMeta(line))
		}
	}
	return regexp.MustCompile(`\A` + pattern.String() + `\z`).MatchString(output)
}

func TestExcerptsMarkEveryGap(t *testing.T) {
	for shown, want := range map[string]bool{
		"a\nb\nc\n": true, "a\n...\n": true, "...\nb\n...\n": true,
		"a\nc\n": false, "a\nb\n": false, "b\n...\n": false, "...\nc\n...\na\n": false,
	} {
		if isExcerpt(shown, "a\nb\nc\n") != want {
			t.Errorf("%q: want %v", shown, want)
		}
	}
}

var (
	fencedBlock = regexp.MustCompile("(?s)```.*?```")
	codeSpan    = regexp.MustCompile("`([^`]+)`")
	linkTarget  = regexp.MustCompile(`\]\(([^)]+)\)`)
	headingText = regexp.MustCompile(`(?m)^#+ (.*)$`)
	// A word is taken for a path if it has a slash after a name, or the extension of one of the project's own files.
	pathLike = regexp.MustCompile(`^[\w.-]+/[\w./-]*$|^[\w-]+\.(go|g4|md)$`)
	// These are placeholders, a division, the folders of a test suite, and what a build makes.
	outsideTree = regexp.MustCompile(`NAME|CODE|/name\b|^x/y$|^(run|trap|accept|reject|testdata|bin|dist)/`)
)

func TestPagesNameWhatExists(t *testing.T) {
	pages, _ := fs.Glob(project, "docs/*.md")
	for _, page := range append(pages, "README.md") {
		prose := fencedBlock.ReplaceAllString(readPage(t, page), "")
		for _, span := range codeSpan.FindAllStringSubmatch(prose, -1) {
			for word := range strings.FieldsSeq(span[1]) {
				if !pathLike.MatchString(word) || outsideTree.MatchString(word) {
					continue
				}
				if _, err := fs.Stat(project, path.Clean(strings.TrimSuffix(word, "..."))); err != nil {
					t.Errorf("%s names %s, which is not a path from the root of the project", page, word)
				}
			}
		}
		for _, link := range linkTarget.FindAllStringSubmatch(codeSpan.ReplaceAllString(prose, ""), -1) {
			checkLink(t, page, link[1])
		}
	}
}

func checkLink(t *testing.T, page, link string) {
	t.Helper()
	if strings.Contains(link, "://") {
		return
	}
	file, anchor, hasAnchor := strings.Cut(link, "#")
	target := page
	if file != "" {
		target = path.Join(path.Dir(page), file)
	}
	if _, err := fs.Stat(project, target); err != nil {
		t.Errorf("%s links to %s, which does not exist", page, link)
	} else if hasAnchor && !slices.Contains(anchorsOf(readPage(t, target)), anchor) {
		t.Errorf("%s links to %s, but that page has no such heading", page, link)
	}
}

// anchorsOf spells the headings of a page as GitHub does in links.
func anchorsOf(text string) []string {
	var anchors []string
	for _, heading := range headingText.FindAllStringSubmatch(fencedBlock.ReplaceAllString(text, ""), -1) {
		anchors = append(anchors, strings.Map(func(r rune) rune {
			switch {
			case r == ' ' || r == '-':
				return '-'
			case r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r):
				return unicode.ToLower(r)
			}
			return -1
		}, heading[1]))
	}
	return anchors
}
