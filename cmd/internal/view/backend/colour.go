package backend

import (
	"context"
	"unicode/utf16"

	"fool/cmd/internal/colour"
	"fool/internal/driver"
	"fool/internal/source"
)

// ColourRequest names one file of a program. The others help to tell its language.
type ColourRequest struct {
	Sources []string `json:"sources"`
	File    int      `json:"file"`
}

// Stretch is some text of one colour. Its ends count UTF-16 units, as JavaScript does.
type Stretch struct {
	From int    `json:"from"`
	To   int    `json:"to"`
	Role string `json:"role"`
}

// Colour leaves plain text out.
func (b *Backend) Colour(_ context.Context, r ColourRequest) ([]Stretch, error) {
	unit, err := b.Build(r.Sources, driver.Options{TextOnly: true})
	if err != nil {
		return nil, err
	}
	if r.File < 0 || r.File >= len(unit.Files) {
		return nil, errOtherFiles
	}
	file, at, units := unit.Files[r.File].File, source.Offset(0), 0
	unitsUpTo := func(end source.Offset) int {
		for _, r := range file.Text[at:end] {
			units += utf16.RuneLen(r)
		}
		at = end
		return units
	}
	var stretches []Stretch
	for _, s := range colour.Stretches(unit.LanguageOf(file), file) {
		stretches = append(stretches, Stretch{unitsUpTo(s.Start), unitsUpTo(s.End), s.Role})
	}
	return stretches, nil
}
