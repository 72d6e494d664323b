package backend

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"fool/cmd/internal/dump"
)

const maxStageBytes = 1 << 20

// StageRequest names one of the stages of `fool dump`.
type StageRequest struct {
	Sources []string `json:"sources"`
	Stage   string   `json:"stage"`
}

// Stage is what a stage makes of a program.
type Stage struct {
	Text    string `json:"text"`
	Caption string `json:"caption"` // what the text is, or why there is none
}

// Dump shows a stage as `fool dump` does, and so takes no notice of --target.
func (b *Backend) Dump(_ context.Context, r StageRequest) (Stage, error) {
	index := slices.IndexFunc(dump.Stages, func(s dump.Stage) bool { return s.Name == r.Stage })
	if index < 0 {
		return Stage{}, fmt.Errorf("there is no stage %q", r.Stage)
	}
	stage, options := dump.Stages[index], b.Settings.Build
	options.Target, options.TextOnly = nil, !stage.NeedsBuild
	unit, err := b.Build(r.Sources, options)
	if err != nil {
		return Stage{}, err
	}
	const blocked = "the program has errors, so it does not reach this stage"
	if unit.HasErrors() {
		return Stage{Caption: blocked}, nil
	}
	caption := stage.Usage
	if target := b.Settings.Build.Target; target != nil && stage.NeedsBuild {
		caption += ", when compiling for the SVM and not to " + target.Name
	}
	var out boundedText
	switch err := stage.Write(&out, unit); {
	case errors.Is(err, errTooLong):
		caption += fmt.Sprintf(" (the first %d MB; 'fool dump %s' prints it all)", maxStageBytes>>20, stage.Name)
	case err != nil:
		caption = err.Error()
	case len(out.text) == 0 && unit.HasErrors(): // which the stage itself has found
		caption = blocked
	}
	wholeLines := out.text[:max(bytes.LastIndexByte(out.text, '\n'), 0)]
	return Stage{string(wholeLines), caption}, nil
}

var errTooLong = errors.New("the text is too long")

// boundedText keeps the first maxStageBytes that are written to it.
type boundedText struct{ text []byte }

func (b *boundedText) Write(more []byte) (int, error) {
	kept := first(more, maxStageBytes-len(b.text))
	if b.text = append(b.text, kept...); len(kept) < len(more) {
		return len(kept), errTooLong
	}
	return len(kept), nil
}
