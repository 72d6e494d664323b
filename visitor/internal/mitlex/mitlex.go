// Package mitlex reads the literals that MITScript and its bytecode spell alike.
package mitlex

import (
	"strings"

	"fool/internal/diag"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/machines/mitbc"
)

// Literal returns the value of None, true, false, a number or a string. It reports a bad escape to list.
func Literal(word parse.Word, list *diag.List) mitbc.Constant {
	switch {
	case word.Text == "None":
		return mitbc.Constant{Kind: mitbc.None}
	case word.Text == "true":
		return mitbc.Constant{Kind: mitbc.Bool, Number: 1}
	case word.Text == "false":
		return mitbc.Constant{Kind: mitbc.Bool}
	case strings.HasPrefix(word.Text, `"`):
		return mitbc.Constant{Kind: mitbc.String, Text: unquote(word, list)}
	default:
		return mitbc.Constant{Kind: mitbc.Int, Number: Number(word.Text)}
	}
}

// Number wraps at 32 bits, so that -2147483648 means what it says.
func Number(text string) (number int32) {
	digits, isNegative := strings.CutPrefix(text, "-")
	for _, digit := range digits {
		number = number*10 + digit - '0'
	}
	if isNegative {
		return -number
	}
	return number
}

var escapes = map[byte]byte{'n': '\n', 't': '\t', '"': '"', '\\': '\\'}

func unquote(quoted parse.Word, list *diag.List) string {
	var text strings.Builder
	for i := 1; i < len(quoted.Text)-1; i++ {
		b := quoted.Text[i]
		if b == '\\' {
			i++
			if b = escapes[quoted.Text[i]]; b == 0 {
				at := quoted.Span.Start + source.Offset(i)
				list.Errorf(diag.BadEscape, source.Span{Start: at - 1, End: at}, "this is not an escape of MITScript").
					Helpf(`the escapes are \n, \t, \" and \\`)
			}
		}
		text.WriteByte(b)
	}
	return text.String()
}
