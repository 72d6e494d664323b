// Package debugger is the command language of `fool debug`, which follows gdb's.
// It reads commands and writes text; the caller supplies the terminal.
package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"fool/internal/diag"
	"fool/internal/inspect"
	"fool/internal/source"
	"fool/visitor/query"
)

// Debugger holds what lasts from one command to the next.
type Debugger struct {
	session     *inspect.Session
	files       []*source.File
	out         io.Writer
	breakpoints []breakpoint
	places      query.Breakpoints // those that are no watches
	watches     []breakpoint      // in the order of the session's
	numbered    int               // how many breakpoints there have been
	selected    int               // the frame, counting outwards from 0
	shown       int               // how much of the program's output has been passed on
	repeat      string            // what an empty line does
}

// ErrQuit is what Execute returns for the quit command.
var ErrQuit = errors.New("quit")

// New greets the user and shows where the program is about to start.
func New(session *inspect.Session, files []*source.File, out io.Writer) *Debugger {
	d := &Debugger{session: session, files: files, out: out}
	d.printf(`Stopped before the first instruction. Type "help" for the commands.`)
	d.showPlace(true, false)
	return d
}

// printf prints a line, in which the program's own text stays text.
func (d *Debugger) printf(format string, args ...any) {
	fmt.Fprintln(d.out, strings.TrimRight(diag.Escape(strings.ReplaceAll(fmt.Sprintf(format, args...), "\t", "    ")), " "))
}

type command struct {
	names       string // its name, then any short forms
	usage, help string
	run         func(d *Debugger, ctx context.Context, argument string) error
}

func commands() []command {
	return []command{
		{"break b", "[PLACE] [if TEST]", "stop at a [FILE:]LINE, a label or a method, or here", plain((*Debugger).addBreakpoint)},
		{"condition", "NUMBER [TEST]", "stop at a breakpoint only if this holds, or always", plain((*Debugger).setCondition)},
		{"watch", "VALUE", "stop whenever this changes", plain((*Debugger).addWatch)},
		{"delete d", "[NUMBER]", "remove a breakpoint or a watch, or all", plain((*Debugger).deleteBreakpoint)},
		{"run r", "", "start again, and go to the first breakpoint", (*Debugger).restart},
		{"continue c", "", "go on to a breakpoint", moving(inspect.Continue)},
		{"step s", "[N]", "go to the next line, entering calls", moving(inspect.StepLine)},
		{"next n", "[N]", "go to the next line of this call", moving(inspect.NextLine)},
		{"stepi si", "[N]", "execute one instruction", moving(inspect.StepInstruction)},
		{"until u", "[PLACE]", "go on to there in this call, or to a line further down", (*Debugger).until},
		{"finish fin", "", "go on until this call returns", moving(inspect.Finish)},
		{"collect gc", "", "go on until the collector has run", moving(inspect.Collect)},
		{"back reverse-step rs", "[N]", "go back one line", moving(inspect.BackLine)},
		{"backi reverse-stepi rsi", "[N]", "go back one instruction", moving(inspect.BackInstruction)},
		{"reverse-next rn", "[N]", "go back one line of this call", moving(inspect.BackNext)},
		{"reverse-finish rf", "", "go back to where this call was made", moving(inspect.BackFinish)},
		{"reverse-continue rc", "", "go back to a breakpoint, or to the start", moving(inspect.BackContinue)},
		{"backtrace bt where", "", "list the calls in progress", plain((*Debugger).backtrace)},
		{"frame f", "[NUMBER]", "select a call", plain((*Debugger).selectFrame)},
		{"up", "", "select the caller", shifting(1)},
		{"down", "", "select the callee", shifting(-1)},
		{"print p", "VALUE", "show one, such as n, list.head, a[i + 1], @12 or RAM[256]", plain((*Debugger).print)},
		{"locals", "", "show the variables of the selected call", plain((*Debugger).locals)},
		{"globals", "", "show the global variables", plain((*Debugger).globals)},
		{"stack", "", "show every frame, with its operands", plain((*Debugger).stack)},
		{"heap", "", "show the objects, the free blocks and the last collection", plain((*Debugger).heap)},
		{"memory", "", "show the other cells and segments of a course's machine", plain((*Debugger).memory)},
		{"screen", "", "draw Jack's screen, at a quarter of its size", plain((*Debugger).screen)},
		{"registers", "", "show the registers", plain((*Debugger).registers)},
		{"breakpoints", "", "list the breakpoints", plain((*Debugger).listBreakpoints)},
		{"info i", "SUBJECT", "the same as SUBJECT, as in info locals", (*Debugger).info},
		{"list l", "[LINE]", "show the source", plain((*Debugger).list)},
		{"disassemble disas", "", "show the instructions around this one", plain((*Debugger).disassemble)},
		{"help h", "", "show this", plain((*Debugger).help)},
		{"quit q exit", "", "leave", plain(func(*Debugger, string) error { return ErrQuit })},
	}
}

// plain adapts a command that takes no time.
func plain(run func(*Debugger, string) error) func(*Debugger, context.Context, string) error {
	return func(d *Debugger, _ context.Context, argument string) error { return run(d, argument) }
}

// Execute runs one line. An empty one repeats the last motion. The end of ctx interrupts it.
func (d *Debugger) Execute(ctx context.Context, line string) error {
	line = cmp.Or(strings.TrimSpace(line), d.repeat)
	if d.repeat = ""; line == "" {
		return nil
	}
	err := d.dispatch(ctx, line)
	if err != nil && !errors.Is(err, ErrQuit) {
		d.printf("%v", err)
		return nil
	}
	return err
}

// dispatch accepts a name, a short form, or the start of only one name.
func (d *Debugger) dispatch(ctx context.Context, line string) error {
	word, argument, _ := strings.Cut(line, " ")
	var all []string
	var begun []command
	for _, c := range commands() {
		names := strings.Fields(c.names)
		if slices.Contains(names, word) {
			return c.run(d, ctx, strings.TrimSpace(argument))
		}
		if all = append(all, names[0]); strings.HasPrefix(names[0], word) {
			begun = append(begun, c)
		}
	}
	if len(begun) == 1 {
		return begun[0].run(d, ctx, strings.TrimSpace(argument))
	}
	return fmt.Errorf("there is no command %q%s", word, diag.DidYouMean(word, slices.Values(all)))
}

func (d *Debugger) info(ctx context.Context, subject string) error {
	if subject == "args" {
		subject = "locals"
	}
	for _, name := range []string{"locals", "breakpoints", "registers", "stack", "heap", "globals", "frame", "memory"} {
		if subject != "" && strings.HasPrefix(name, subject) {
			return d.dispatch(ctx, name)
		}
	}
	return errors.New("info takes locals, globals, stack, heap, memory, registers, frame or breakpoints")
}

func (d *Debugger) help(string) error {
	for _, c := range commands() {
		name, short, _ := strings.Cut(c.names, " ")
		if short != "" {
			short = " (" + strings.ReplaceAll(short, " ", ", ") + ")"
		}
		d.printf("%-28s %s%s", name+" "+c.usage, c.help, short)
	}
	d.printf("An empty line repeats the last motion, and Ctrl-C interrupts one.")
	return nil
}

func numberIn(argument string, otherwise int) (int, error) {
	if argument == "" {
		return otherwise, nil
	}
	n, err := strconv.Atoi(argument)
	if err != nil || n < 0 {
		return 0, fmt.Errorf("%q is not a number", argument)
	}
	return n, nil
}
