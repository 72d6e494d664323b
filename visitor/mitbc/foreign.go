package mitbc

import (
	"slices"
	"strings"

	"fool/internal/parse"
	machine "fool/machines/mitbc"
)

const privateForm = "belongs to some teams' private form of the bytecode, and not to the course's"

// foreign recognises the labels that some teams have added, and fields that are out of order.
func foreign(tokens parse.Tokens, at int) *parse.Foreign {
	const help = "a jump's operand counts instructions from the jump itself"
	switch {
	case tokens.Text(at+1) == ":":
		return &parse.Foreign{Message: "a label " + privateForm, Help: help, End: at + 2}
	case tokens.Text(at) == "," && tokens.Text(at+1) == "labels" && tokens.Text(at+2) == "=":
		return &parse.Foreign{Message: "the labels field " + privateForm, Help: help, End: tokens.After(at + 3)}
	case fieldAt(tokens, at) >= 0:
		return misplacedField(tokens, at)
	default:
		return nil
	}
}

// fieldAt returns the position among the fields of the one that starts at a token, or -1.
func fieldAt(tokens parse.Tokens, at int) int {
	if tokens.Text(at+1) != "=" {
		return -1
	}
	return slices.Index(machine.Fields, tokens.Text(at))
}

// misplacedField stands in for the rest of a function, since every field after a missing one is out of place too.
func misplacedField(tokens parse.Tokens, at int) *parse.Foreign {
	due := 0
	if tokens.Text(at-1) == "," {
		before := at - 1
		for before > 0 && fieldAt(tokens, before) < 0 {
			before--
		}
		// The last field of an inner function ends the first field of this one.
		due = fieldAt(tokens, before)%(len(machine.Fields)-1) + 1
	}
	if due == fieldAt(tokens, at) || tokens.Text(at-1) != "," && tokens.Text(at-1) != "{" {
		return nil
	}
	found := &parse.Foreign{
		Message: "the field " + machine.Fields[due] + " must come here", End: at,
		Help: "a function has all of these, in this order: " + strings.Join(machine.Fields, ", "),
	}
	for tokens.Text(found.End) != "}" && tokens.Text(found.End) != "" {
		found.End = tokens.After(found.End)
	}
	for _, field := range machine.Fields[due:] {
		if found.Instead = append(found.Instead, ",", field, "="); field == "parameter_count" {
			found.Instead = append(found.Instead, "NUMBER")
		} else {
			found.Instead = append(found.Instead, "[", "]")
		}
	}
	found.Instead = found.Instead[1:]
	return found
}
