package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"fool/internal/diag"
	"fool/internal/driver"
)

func runApp(args []string) error {
	app := newApp()
	args, err := flagsFirst(app, args)
	if err != nil {
		return err
	}
	if len(args) > 1 && !slices.ContainsFunc(args, isHelpFlag) {
		dropIdleFlags(app.Command(args[1]), args)
	}
	return app.Run(args)
}

// dropIdleFlags takes from a command the flags that are not given and have no default. They read as unset
// all the same. urfave/cli would run a regular expression on the name of each, once for every other.
func dropIdleFlags(command *cli.Command, args []string) {
	command.Flags = slices.DeleteFunc(command.Flags, func(flag cli.Flag) bool {
		switch flag := flag.(type) {
		case *cli.BoolFlag:
			return !flag.Value && !mentions(args, flag.Name, flag.Aliases)
		case *cli.StringFlag:
			return flag.Value == "" && !mentions(args, flag.Name, flag.Aliases)
		}
		return false
	})
}

func mentions(args []string, name string, aliases []string) bool {
	return slices.ContainsFunc(args, func(arg string) bool {
		spelling, _, _ := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		return spelling == name || slices.Contains(aliases, spelling)
	})
}

func newApp() *cli.App {
	app := &cli.App{
		Name:      "fool",
		HelpName:  "fool",
		Usage:     "compile and run the languages of compiler courses",
		UsageText: "fool COMMAND [options] PATH",
		Description: "The extension of PATH picks the language, and - is standard input.\n" +
			"Exit status: 0 success, 1 errors in the source, 2 usage or I/O, 3 the program failed,\n" +
			"4 stopped by a limit, 70 a bug in fool, 130 interrupted.",
		Commands:        commands(),
		Flags:           []cli.Flag{cli.HelpFlag},
		Action:          noCommand,
		HideHelpCommand: true,
		OnUsageError:    usageError,
		ExitErrHandler:  func(*cli.Context, error) {}, // exitStatus decides
	}
	for _, command := range app.Commands {
		command.HideHelpCommand = true // or a file named "help" would be taken for it
		command.OnUsageError = usageError
	}
	return app
}

func usageError(c *cli.Context, err error, _ bool) error {
	return fmt.Errorf("%w (see '%s --help')", err, c.Command.HelpName)
}

func noCommand(c *cli.Context) error {
	c.App.Writer = c.App.ErrWriter
	return errors.Join(cli.ShowAppHelp(c), errors.New("no command given"))
}

func help(c *cli.Context) error {
	if !c.Args().Present() {
		return cli.ShowAppHelp(c)
	}
	command, err := findCommand(c.App, c.Args().First())
	if err != nil {
		return err
	}
	return newApp().Run([]string{c.App.Name, command.Name, "--help"})
}

func findCommand(app *cli.App, name string) (*cli.Command, error) {
	if _, err := driver.LanguageOf(name); err == nil {
		return nil, fmt.Errorf("a command must come before the file, as in 'fool run %s'", name)
	}
	names := make([]string, len(app.Commands))
	for i, command := range app.Commands {
		names[i] = command.Name
	}
	index, err := driver.Choose("command", name, names)
	return app.Commands[index], err
}

// flagsFirst moves a command's flags ahead of its paths, where urfave/cli stops looking for them.
func flagsFirst(app *cli.App, args []string) ([]string, error) {
	if len(args) < 2 || isHelpFlag(args[1]) {
		return args[:min(len(args), 2)], nil
	}
	if args[1] == "--version" {
		return []string{args[0], "version"}, nil
	}
	if isFlag(args[1]) {
		return nil, fmt.Errorf("expected a command before %s (see 'fool --help')", args[1])
	}
	command, err := findCommand(app, args[1])
	if err != nil {
		return nil, err
	}
	flags, paths := []string{args[0], command.Name}, []string{"--"}
	for rest := args[2:]; len(rest) > 0; {
		count := 1
		switch {
		case rest[0] == "-O0" || rest[0] == "-O1": // as other compilers spell it
			flags = append(flags, "-O", rest[0][len("-O"):])
		case rest[0] == "--":
			return slices.Concat(flags, paths, rest[1:]), nil
		case isHelpFlag(rest[0]):
			return []string{args[0], command.Name, "--help"}, nil
		case isFlag(rest[0]):
			if count, err = flagLength(command, rest); err != nil {
				return nil, fmt.Errorf("%w (see 'fool %s --help')", err, command.Name)
			}
			flags = append(flags, rest[:count]...)
		default:
			paths = append(paths, rest[0])
		}
		rest = rest[count:]
	}
	return slices.Concat(flags, paths), nil
}

func isFlag(arg string) bool { return len(arg) > 1 && arg[0] == '-' }

func isHelpFlag(arg string) bool { return arg == "-h" || arg == "-help" || arg == "--help" }

// flagLength returns how many of args make up the flag that they begin with.
func flagLength(command *cli.Command, args []string) (int, error) {
	spelling, _, hasValue := strings.Cut(args[0], "=")
	var known []string
	for _, flag := range command.Flags {
		known = append(known, "--"+flag.Names()[0])
		if !slices.Contains(flag.Names(), strings.TrimLeft(spelling, "-")) {
			continue
		}
		if _, isSwitch := flag.(*cli.BoolFlag); isSwitch || hasValue {
			return 1, nil
		}
		if len(args) == 1 {
			return 0, fmt.Errorf("%s needs a value", spelling)
		}
		return 2, nil
	}
	return 0, fmt.Errorf("%s has no flag %s%s", command.Name, spelling, diag.DidYouMean(spelling, slices.Values(known)))
}
