package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// TestShownCommands runs each fool command of the README, the docs and the help, in a copy of the examples.
func TestShownCommands(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("the commands are written for bash")
	}
	pages, _ := filepath.Glob("../../docs/*.md")
	scripts := map[string]string{}
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllSubmatch(text, -1) {
			scripts[filepath.Base(page)] += string(block[1])
		}
	}
	for _, command := range commands() {
		_, shown, found := strings.Cut(command.Description, "Examples:\n")
		if scripts["help "+command.Name], _, _ = strings.Cut(shown, "\n\n"); !found {
			t.Errorf("the help of %s has no example", command.Name)
		}
	}
	// Building is what has just been done, and the page has a test of its own.
	untested := regexp.MustCompile(`(?m)^\s*(make|go|\S*fool view) .*|bin/`)
	for name, script := range scripts {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			shell := exec.CommandContext(t.Context(), "bash", "-e", "-o", "pipefail", "-x", "-c", untested.ReplaceAllString(strings.ReplaceAll(script, "make && ", ""), ""))
			shell.Dir = t.TempDir()
			if err := os.CopyFS(filepath.Join(shell.Dir, "examples"), os.DirFS("../../examples")); err != nil {
				t.Fatal(err)
			}
			if output, err := shell.CombinedOutput(); err != nil {
				t.Errorf("%v\n%s", err, output)
			}
		})
	}
}
