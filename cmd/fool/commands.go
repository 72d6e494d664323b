package main

import (
	"strings"

	"github.com/urfave/cli/v2"
)

// examples are run by a test, in the root of the project.
func examples(commands ...string) string { return "Examples:\n  " + strings.Join(commands, "\n  ") }

func commands() []*cli.Command {
	_, stages := stageList()
	return []*cli.Command{
		{
			Name: "run", Usage: "compile a program in memory and run it", ArgsUsage: "PATH...",
			Description: examples("fool run examples/minijava/LinkedList.java", "fool run examples/fool/lists.fool --stats --timeout 2s"),
			Flags:       runFlags(), Action: func(c *cli.Context) error { return run(c, false) },
		},
		{
			Name: "compile", Usage: "write a program's assembly", ArgsUsage: "PATH...",
			Description: examples("fool compile examples/minijava/Shapes.java -O 0 -o -", "fool compile examples/dj/stack.dj --target dism",
				"fool compile examples/fool/lists.fool --target classic"),
			Flags: compileFlags(), Action: compile,
		},
		{
			Name: "exec", Usage: "run assembly", ArgsUsage: "PATH",
			Description: examples("fool exec examples/classic/double.asm --trace", "fool exec examples/piglet/factorial.pg --strict"),
			Flags:       runFlags(), Action: func(c *cli.Context) error { return run(c, true) },
		},
		{
			Name: "check", Usage: "report errors and warnings only", ArgsUsage: "PATH...",
			Description: examples("fool check examples/minijava/Shapes.java --std classic", "fool check examples/jack/landscape --format json"),
			Flags:       buildFlags(), Action: check,
		},
		{
			Name: "test", Usage: "run test programs, or grade a compiler on them", ArgsUsage: "PATH...",
			Description: examples("fool test examples", "fool test examples/dj --target dism --compiler 'fool compile {in} --target dism -o {out}'") +
				"\n\nA case gets 10 seconds and 256M of heap unless flags say otherwise.",
			Flags: testFlags(), Action: test,
		},
		{
			Name: "grade", Usage: "grade a class's submissions", ArgsUsage: "FOLDER",
			Description: examples("fool grade examples/class"),
			Flags:       gradeFlags(), Action: gradeClass,
		},
		{
			Name: "reduce", Usage: "shrink a program on which a compiler disagrees with fool", ArgsUsage: "PATH",
			Description: examples("fool reduce examples/class/cases/run/sums.dj --target dism --compiler 'sh examples/class/mixed-up/compile {in} {out}' -o small.dj"),
			Flags:       reduceFlags(), Action: reduceProgram,
		},
		{
			Name: "generate", Usage: "write test programs for a compiler, with what they must print", ArgsUsage: "LANGUAGE",
			Description: examples("fool generate dj --seed 7", "fool generate minijava --std classic --count 20 -o cases", "fool generate jack --invalid --count 15 -o cases"),
			Flags:       generateFlags(), Action: generatePrograms,
		},
		{
			Name: "dump", Usage: "show a stage of the compiler", ArgsUsage: "STAGE PATH...",
			Description: stages + "\n\n" + examples("fool dump layout examples/fool/calculator.fool"),
			Flags:       append(buildFlags(), switchFlag("dot", "write the tree for Graphviz")), Action: dumpStage,
		},
		{
			Name: "debug", Usage: "step through a program, forwards and backwards", ArgsUsage: "PATH...",
			Description: examples("fool debug examples/minijava/LinkedList.java"),
			Flags:       inspectFlags(), Action: debugProgram,
		},
		{
			Name: "view", Usage: "step through a program in the browser", ArgsUsage: "PATH...",
			Description: examples("fool view examples/minijava/LinkedList.java"),
			Flags:       append(inspectFlags(), browserFlags()...),
			Action:      serveView,
		},
		{
			Name: "lsp", Usage: "serve an editor: errors as you type, hover, completion and more",
			Description: "The editor starts this, and speaks the Language Server Protocol on standard input and output.\n\n" + examples("fool lsp --std classic < /dev/null"),
			Flags:       lspFlags(), Action: serveEditor,
		},
		{
			Name: "dap", Usage: "be an editor's debugger, on standard input and output",
			Description: examples("fool dap < /dev/null") + "\n\nAn editor starts this command, and speaks the Debug Adapter Protocol to it.",
			Action:      serveDebugger,
		},
		{
			Name: "explain", Usage: "explain an error code, or list them all", ArgsUsage: "[CODE]",
			Description: examples("fool explain E0301"), Action: explain,
		},
		{
			Name: "completion", Usage: "write a shell's completion script", ArgsUsage: "bash|zsh|fish",
			Description: examples(`eval "$(fool completion bash)"`), Action: completion,
		},
		{Name: "man", Usage: "write the manual page", Description: examples("fool man > fool.1"), Action: manual},
		{Name: "version", Usage: "print the version", Description: examples("fool --version"), Action: printVersion},
		{
			Name: "help", Usage: "describe a command, or list them all", ArgsUsage: "[COMMAND]",
			Description: examples("fool help run"), Action: help,
		},
	}
}
