package grade

import (
	"errors"
	"fmt"
	"strings"

	"github.com/rogpeppe/go-internal/diff"
)

// A report shows only the start of a long difference.
const (
	maxDiffLines = 40
	maxLineBytes = 200
)

// difference returns nil if two outputs are the same, and otherwise a unified diff of them.
func difference(want, got string) error {
	if want == got {
		return nil
	}
	lines := strings.Split(strings.TrimSuffix(string(diff.Diff("expected", []byte(want), "actual", []byte(got))), "\n"), "\n")[1:]
	if omitted := len(lines) - maxDiffLines; omitted > 0 {
		lines = append(lines[:maxDiffLines], fmt.Sprintf("... and %d more lines", omitted))
	}
	for i, line := range lines {
		if len(line) > maxLineBytes {
			lines[i] = strings.ToValidUTF8(line[:maxLineBytes], "") + "..."
		}
	}
	return errors.New("the output differs:\n" + strings.Join(lines, "\n"))
}
