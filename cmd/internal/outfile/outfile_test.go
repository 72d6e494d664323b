package outfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestFailureLeavesTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "out")
	full := errors.New("the disk is full")
	for _, attempt := range []struct {
		text string
		err  error
	}{{"old", nil}, {"half of the ne", full}} {
		err := Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, attempt.text)
			return errors.Join(err, attempt.err)
		})
		if !errors.Is(err, attempt.err) {
			t.Fatalf("got %v, want %v", err, attempt.err)
		}
		if text, err := os.ReadFile(path); string(text) != "old" {
			t.Errorf("the file holds %q, %v", text, err)
		}
		if entries, err := os.ReadDir(folder); len(entries) != 1 {
			t.Errorf("the folder holds %v, %v", entries, err)
		}
	}
}
