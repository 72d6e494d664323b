package source

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// The reasons for which Read refuses its input.
var (
	ErrTooLarge = errors.New("this file is too large")
	ErrNotText  = errors.New("this is not a text file")
)

const (
	// sampleSize is how much of a file is looked at to guess what it is.
	sampleSize    = 8 << 10
	byteOrderMark = "\uFEFF"
	ctrlZ         = "\x1A"
)

// Read decodes the whole of r, or refuses it after maxBytes bytes.
func Read(name string, r io.Reader, maxBytes int64) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	if err != nil {
		return nil, err
	}
	if int64(len(data)) > maxBytes {
		return nil, ErrTooLarge
	}
	if format := knownFormat(data); format != "" {
		return nil, fmt.Errorf("%w: it looks like %s", ErrNotText, format)
	}
	text := decode(data)
	text = strings.TrimLeft(text, byteOrderMark)
	if before, found := strings.CutSuffix(strings.TrimRight(text, "\r\n"), ctrlZ); found {
		text = strings.TrimRight(before, ctrlZ)
	}
	if looksBinary(text) {
		return nil, ErrNotText
	}
	return NewFile(name, unifyLineBreaks(text)), nil
}

// knownFormat names the kinds of file that get handed in by mistake for source code.
func knownFormat(data []byte) string {
	for _, format := range []struct{ magic, name string }{
		{"\xCA\xFE\xBA\xBE", "a compiled Java class"},
		{"\x7FELF", "an executable"},
		{"PK\x03\x04", "a zip archive or a word processor's document"},
		{"%PDF-", "a PDF document"},
		{`{\rtf`, "rich text (RTF)"},
	} {
		if bytes.HasPrefix(data, []byte(format.magic)) {
			return format.name
		}
	}
	return ""
}

func decode(data []byte) string {
	if order := utf16Order(data); order != nil {
		return decodeUTF16(data, order)
	}
	if utf8.Valid(data) {
		return string(data)
	}
	// Each stray byte is read alone as Windows-1252, because a file that has been
	// through two editors often holds both encodings.
	var text strings.Builder
	text.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// utf16Order returns nil unless data is UTF-16. Without a byte order mark, the
// sign is that programs are mostly ASCII, so that every other byte is zero.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		return binary.BigEndian
	}
	sample := data[:min(len(data), sampleSize)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch expected := len(sample) / 8; {
	case zeros[1] > max(expected, 4*zeros[0]):
		return binary.LittleEndian
	case zeros[0] > max(expected, 4*zeros[1]):
		return binary.BigEndian
	}
	return nil
}

// decodeUTF16 ignores an odd last byte: the Ctrl-Z or line break that a tool
// working in bytes has appended.
func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// looksBinary lets a few stray control characters pass, for the lexer to point at.
// One byte in ten of compressed data is such a character, and more of machine code.
func looksBinary(text string) bool {
	sample := text[:min(len(text), sampleSize)]
	controls := 0
	for i := range len(sample) {
		if b := sample[i]; b < '\t' || '\r' < b && b < ' ' {
			controls++
		}
	}
	return controls > 4+len(sample)/25
}

func unifyLineBreaks(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
