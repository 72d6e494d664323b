package vm

import (
	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/machines/hack"
)

const commandsAndSegments = `
push SEGMENT INDEX | Pushes a word of a segment.
pop SEGMENT INDEX | Pops into a word of a segment.
add | Replaces x and y, of which y is on top, with x + y.
sub | Replaces x and y, of which y is on top, with x - y.
neg | Replaces the top value x with -x.
eq | Replaces x and y with -1 if they are equal, and otherwise with 0.
gt | Replaces x and y, of which y is on top, with -1 if x > y, and otherwise with 0.
lt | Replaces x and y, of which y is on top, with -1 if x < y, and otherwise with 0.
and | Replaces two values with the bits that both have.
or | Replaces two values with the bits that either has.
not | Flips every bit of the top value.
label LABEL | Marks a place in this function.
goto LABEL | Jumps.
if-goto LABEL | Pops a value, and jumps unless it is 0.
function NAME LOCALS | Begins a function with so many local variables, which start as 0.
call NAME ARGUMENTS | Calls a function, whose result replaces so many arguments.
return | Returns the top value to the caller.
argument | The segment of this call's arguments.
local | The segment of this call's local variables.
static | The segment that all the functions of this file share.
constant | The segment in which each word is its own index.
this | The segment that starts where pointer 0 says. It is usually the current object.
that | The segment that starts where pointer 1 says. It is usually an element of an array.
pointer | The segment of two words that place the segments this and that.
temp | The segment of eight words that all functions share.`

// Index tells an editor what the words of a file mean. It reads tokens, so that a bad line spoils no other.
func Index(list *diag.List) {
	r, function := list.Index, &index.Symbol{}
	r.DeclareInstructions(commandsAndSegments)
	var labels []*index.Symbol
	for _, line := range parse.Lines(Grammar, list.File) {
		r.Use(line[0].Span, r.Instruction(line[0].Text))
		whole := line[0].Span.To(line[len(line)-1].Span)
		if len(line) > 1 {
			name := line[1]
			label := r.Keyed("label " + list.File.Name + " " + function.Name + " " + name.Text)
			switch line[0].Text {
			case "function":
				function = r.DeclareAs(r.Keyed(name.Text), name.Span, index.Symbol{Kind: index.Function, Extent: whole, Detail: list.File.Slice(whole), IsGlobal: true})
			case "call":
				r.Use(name.Span, r.Keyed(name.Text))
			case "label":
				labels = append(labels, r.DeclareAs(label, name.Span, index.Symbol{Kind: index.Label, Owner: function, Detail: list.File.Slice(whole)}))
			case "goto", "if-goto":
				r.Use(name.Span, label)
			default:
				r.Use(name.Span, r.Instruction(name.Text))
			}
		}
		if function.Place.File == list.File {
			function.Extent.End = whole.End
		}
	}
	if function.Place.File == list.File {
		function.Extent.End = source.Offset(len(list.File.Text))
	}
	for _, label := range labels {
		label.Scope = label.Owner.Extent
	}
}

// IndexSystem adds the routines of the operating system that no file has replaced.
func IndexSystem(r *index.Recorder) {
	for name := range hack.Signatures() {
		r.DeclareAs(r.Keyed(name), source.Nowhere, index.Symbol{Name: name, Kind: index.Function, Detail: name, Note: "It is part of the operating system.", IsGlobal: true})
	}
}
