package tst

import (
	"fool/internal/diag"
	"fool/internal/parse"
)

const commands = `
load PATH | Loads a .vm file or a folder of them. With no path it loads the script's own folder.
output-file PATH | Names the file that the output lines are written to.
compare-to PATH | Names the file that each output line must match.
output-list COLUMNS | Chooses the variables that output shows, and writes a line of their names.
output | Writes a line with the variables of the output-list.
set VARIABLE VALUE | Assigns to a register, a word of a segment or a word of RAM.
vmstep | Runs one command of the program.
repeat COUNT { commands } | Repeats some commands.
while CONDITION { commands } | Repeats some commands for as long as a comparison holds.
echo STRING | Shows a message.`

// Index tells an editor what the commands of a script do.
func Index(list *diag.List) {
	list.Index.DeclareInstructions(commands)
	for _, word := range parse.Lex(Grammar, list.File, list) {
		list.Index.Use(word.Span, list.Index.Instruction(word.Text))
	}
}
