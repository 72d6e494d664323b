// Command choose writes fusions.txt: it runs the tree's programs, counts which slot
// instructions follow which, and keeps the commonest sequences.
// `make fusions` runs it in the root of the project. The same tree gives the same list.
package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
)

const (
	listPath = "svm/internal/switchloop/fusions.txt"
	// listLength is a compromise: each case makes the binary larger and slower to build.
	listLength = 480
)

const heading = `# The sequences that the switch loop does in one case. Written by "make fusions"; do not edit.
#
# They are the usual ways to end a loop, and the commonest pairs and triples of the
# instructions executed by %d programs. choose/rule.go has the rule, and choose/training.go
# says which programs. Those in %s are not among them.

`

func main() {
	if err := writeList(); err != nil {
		fmt.Fprintln(os.Stderr, "choose:", err)
		os.Exit(1)
	}
}

func writeList() error {
	names, err := readOpNames("svm/internal/slot")
	if err != nil {
		return err
	}
	profiles, err := profileTrainingPrograms()
	if err != nil {
		return err
	}
	var lines []string
	for _, chosen := range choose(profiles, loopEndings(), listLength) {
		var words []string
		for _, op := range chosen.ops() {
			words = append(words, names[op])
		}
		lines = append(lines, strings.Join(words, " "))
	}
	slices.Sort(lines)
	text := fmt.Sprintf(heading, len(profiles), heldOut) + strings.Join(lines, "\n") + "\n"
	return os.WriteFile(listPath, []byte(text), 0o666)
}
