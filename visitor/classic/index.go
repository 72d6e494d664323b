package classic

import (
	"slices"

	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
)

const instructions = `
push NUMBER or LABEL | Pushes a number, or the address of a label.
pop | Drops the top value.
copy | Repeats the top value.
add | Replaces x and y, of which y is on top, with x + y.
sub | Replaces x and y, of which y is on top, with x - y.
mult | Replaces x and y, of which y is on top, with x * y.
div | Replaces x and y, of which y is on top, with x / y. It fails if y is 0.
lw | Replaces an address with the word of memory that is there.
sw | Pops an address and then a value, and stores the value there.
lc | Replaces an address with the data word that is there in the code.
b LABEL | Jumps.
beq LABEL | Pops two values, and jumps if they are equal.
bleq LABEL | Pops y and then x, and jumps if x <= y.
js | Pops an address and jumps to it, leaving the address of the next instruction in ra.
lra | Pushes ra, the return address.
sra | Pops into ra, the return address.
lrv | Pushes rv, the returned value.
srv | Pops into rv, the returned value.
ltm | Pushes tm, the temporary register.
stm | Pops into tm, the temporary register.
lfp | Pushes fp, the frame pointer.
sfp | Pops into fp, the frame pointer.
cfp | Copies the stack pointer into fp.
lhp | Pushes hp, the heap pointer.
shp | Pops into hp, the heap pointer.
new | Pops the address of a dispatch table, a count, and so many fields. It pushes an object made of them.
hoff | Turns the field number that lies under an object into that field's distance from the object's start.
print | Prints the top value, and leaves it there.
halt | Ends the run.`

// Index tells an editor what the words of a file mean. It reads tokens, so that a bad line spoils no other.
func Index(list *diag.List) {
	r := list.Index
	r.DeclareInstructions(instructions)
	words := parse.Lex(Grammar, list.File, list)
	isOperand := false
	for i, word := range words {
		switch {
		case i+1 < len(words) && words[i+1].Text == ":":
		case word.IsKeyword && !isOperand:
			r.Use(word.Span, r.Instruction(word.Text))
			isOperand = slices.Contains([]string{"push", "b", "beq", "bleq"}, word.Text)
			continue
		default:
			r.Use(word.Span, r.Keyed(word.Text))
		}
		isOperand = false
	}
	for i := len(words) - 1; i > 0; i-- { // the last definition of a label is the one that counts
		if label := words[i-1]; words[i].Text == ":" {
			r.DeclareAs(r.Keyed(label.Text), label.Span, index.Symbol{Kind: index.Label, Detail: label.Text + ":", IsGlobal: true})
		}
	}
}
