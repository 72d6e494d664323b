package dism

import (
	"fmt"

	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
)

const instructions = `
add d s t | Sets register d to the sum of registers s and t.
sub d s t | Sets register d to register s minus register t, or to 0 if that would be negative.
mul d s t | Sets register d to the product of registers s and t.
mov d n | Sets register d to the number n.
lod d s i | Loads register d from the memory at register s plus the number i.
str d i s | Stores register s in the memory at register d plus the number i.
jmp s i | Jumps to register s plus the number i.
beq s t n | Jumps to n if registers s and t are equal.
blt s t n | Jumps to n if register s is less than register t.
bgt s t n | Jumps to n if register s is greater than register t.
rdn d | Reads a number into register d.
ptn s | Prints register s.
hlt s | Ends the run, with register s as its code.`

// Index tells an editor what the words of a file mean. It reads tokens, so that a bad line spoils no other.
func Index(list *diag.List) {
	r, address := list.Index, 0
	r.DeclareInstructions(instructions)
	words := parse.Lex(Grammar, list.File, list)
	for i, word := range words {
		switch {
		case word.IsKeyword:
			r.Use(word.Span, r.Instruction(word.Text))
			address++
		case word.Kind != "LABEL":
		case i+1 < len(words) && words[i+1].Text == ":":
			note := fmt.Sprintf("It stands for the number %d.", address)
			r.DeclareAs(r.Keyed(word.Text), word.Span, index.Symbol{Kind: index.Label, Detail: word.Text + ":", Note: note, IsGlobal: true})
		default:
			r.Use(word.Span, r.Keyed(word.Text))
		}
	}
}
