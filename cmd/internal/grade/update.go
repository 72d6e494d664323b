package grade

import (
	"cmp"
	"errors"
	"io"
	"os"

	"fool/cmd/internal/outfile"
	"fool/internal/driver"
)

// update records a run's output as the expected one. It changes nothing else, so a
// program that now fails, or no longer does, is still a failure.
func (t *trial) update(got outcome) error {
	path, text := t.sidecar(".out"), got.output
	if t.inline == nil {
		t.sidecars[".out"] = []byte(text)
	} else {
		original, err := os.ReadFile(t.mainFile())
		if err != nil {
			return driver.FileError("read", t.mainFile(), err)
		}
		var rewritten bool
		if text, rewritten = t.inline.SetOutput(string(original), got.output); !rewritten {
			return errors.New("its comments cannot be updated: the file is not plain UTF-8, or the output would not fit in one")
		}
		path = t.mainFile()
	}
	if err := t.checkRun(got, true); err != nil {
		return err
	}
	err := outfile.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
	return cmp.Or(driver.FileError("write", path, err), errUpdated)
}
