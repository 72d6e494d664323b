package hack

import (
	_ "embed" // for the font
	"strings"
	"sync"
)

// The font is drawn in bands of 16 characters, from the space to the block that
// stands for every code with no picture. A blank line ends each band.
//
//go:embed font.txt
var fontDrawing string

const (
	glyphsPerBand = 16
	glyphWidth    = 5
	block127      = 127
)

var font = sync.OnceValue(func() (glyphs [block127 + 1][cellHeight]uint8) {
	for band, drawing := range strings.Split(strings.TrimSpace(fontDrawing), "\n\n") {
		for y, line := range strings.Split(drawing, "\n") {
			for i, pixels := range strings.Fields(line) {
				for x := range glyphWidth {
					if pixels[x] == '#' {
						glyphs[' '+band*glyphsPerBand+i][y+1] |= 1 << (x + 1)
					}
				}
			}
		}
	}
	return glyphs
})

// glyph returns the rows of a cell, top first, with the leftmost pixel in the lowest bit.
func glyph(c int16) [cellHeight]uint8 {
	if c < ' ' || c > '~' {
		c = block127
	}
	return font()[c]
}
