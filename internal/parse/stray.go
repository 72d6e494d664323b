package parse

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"fool/internal/diag"
)

// impostor is a character that word processors and slides put in place of an ASCII one.
type impostor struct {
	name  string
	meant rune // or 0 if it stands for nothing
}

// fullWidthOffset is the distance from ASCII to its copy for East Asian keyboards.
const fullWidthOffset = '！' - '!'

func lookalike(r rune) impostor {
	switch r {
	case '“', '”', '„', '‟', '″':
		return impostor{"curly quote", '"'}
	case '‘', '’', '‚', '‛', '′':
		return impostor{"curly quote", '\''}
	case '–':
		return impostor{"en dash", '-'}
	case '—':
		return impostor{"em dash", '-'}
	case '‐', '‑', '‒', '―', '−':
		return impostor{"typographic dash", '-'}
	case '×', '∗':
		return impostor{"multiplication sign", '*'}
	case '÷':
		return impostor{"division sign", '/'}
	case '\u037E':
		return impostor{"Greek question mark", ';'}
	case '\u00A0', '\u202F', '\u2007':
		return impostor{"no-break space", ' '}
	case '\u200B', '\u2060', '\uFEFF':
		return impostor{"zero-width space", 0}
	case '\u00AD':
		return impostor{"soft hyphen", 0}
	}
	switch {
	case r <= unicode.MaxASCII && !unicode.IsControl(r):
		return impostor{}
	case '！' <= r && r <= '～':
		return impostor{"full-width character", r - fullWidthOffset}
	case unicode.IsControl(r):
		return impostor{"control character", 0}
	case unicode.IsSpace(r):
		return impostor{"typographic space", ' '}
	case unicode.Is(unicode.Cf, r):
		return impostor{"invisible character", 0}
	}
	return impostor{}
}

// sighting is text that has been reported on a line, or with line 0 for the whole file.
type sighting struct {
	text string
	line int
}

// reportStray names the character at an offset. One that cannot be seen is
// reported once for the file, since a paste brings hundreds, and others once a line.
func (s *scanner) reportStray(at int) {
	r, size := utf8.DecodeRuneInString(s.file.Text[at:])
	span, like := spanOf(at, at+size), lookalike(r)
	key, shown := sighting{text: string(r)}, fmt.Sprintf("(%U)", r)
	if like.meant != ' ' {
		s.explain(span)
	}
	visible := unicode.IsPrint(r)
	if visible {
		key.line, shown = s.line(span.Start), fmt.Sprintf("%c (%[1]U)", r)
	}
	if first := s.reported[key]; first != nil {
		if !visible && len(first.Notes) == 0 {
			first.Notes = []diag.Note{{Span: span, Message: "there is another here; any more are not listed"}}
		}
		return
	}
	switch {
	case like.name != "":
		shown = like.name + " " + shown
	case r <= unicode.MaxASCII:
		shown = fmt.Sprintf(`character "%c"`, r)
	default:
		shown = "character " + shown
	}
	d := s.list.Errorf(diag.StrayCharacter, span, "stray %s", shown)
	switch {
	case like.meant == ' ':
		d.Helpf("type an ordinary space in its place").Replace(span, " ")
	case like.meant != 0:
		d.Helpf("type a plain %c in its place", like.meant).Replace(span, string(like.meant))
	case !visible:
		d.Helpf("delete it; it may have come with pasted text").Replace(span, "")
	}
	s.reported[key] = d
}
