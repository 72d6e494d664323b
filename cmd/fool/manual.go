package main

import (
	"cmp"
	"errors"
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/urfave/cli/v2"

	"fool/internal/driver"
)

// version is set by the Makefile. Other builds go by what Go has recorded.
var version string

func versionText() string {
	if info, recorded := debug.ReadBuildInfo(); version == "" && recorded && info.Main.Version != "(devel)" {
		return cmp.Or(info.Main.Version, "devel")
	}
	return cmp.Or(version, "devel")
}

func printVersion(*cli.Context) error {
	_, err := fmt.Println("fool", versionText())
	return err
}

func spellFlag(name string) string {
	if len(name) == 1 {
		return "-" + name
	}
	return "--" + name
}

// completion writes scripts that need nothing more of fool, so pressing Tab never runs it.
func completion(c *cli.Context) error {
	if c.NArg() != 1 {
		return usageError(c, errors.New("completion takes bash, zsh or fish"), false)
	}
	shell, err := driver.Choose("shell", c.Args().First(), []string{"bash", "zsh", "fish"})
	if err != nil {
		return err
	}
	script := bashCompletion(c.App)
	switch shell {
	case 1:
		script = "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" + script
	case 2:
		if script, err = c.App.ToFishCompletion(); err != nil {
			return err
		}
	}
	_, err = fmt.Print(script)
	return err
}

func bashCompletion(app *cli.App) string {
	var commands, cases strings.Builder
	for _, command := range app.Commands {
		commands.WriteString(command.Name + " ")
		fmt.Fprintf(&cases, "            %s) words='", command.Name)
		for _, flag := range command.Flags {
			cases.WriteString(spellFlag(flag.Names()[0]) + " ")
		}
		cases.WriteString("' ;;\n")
	}
	stages, _ := stageList()
	return fmt.Sprintf(`_fool() {
    local word=${COMP_WORDS[COMP_CWORD]} words=
    case $COMP_CWORD,${COMP_WORDS[COMP_CWORD-1]},$word in
        1,*) words='%s' ;;
        2,dump,*) words='%s' ;;
        *,--lang,*) words='%s' ;;
        *,--target,*) words='%s' ;;
        *,*,-*) case ${COMP_WORDS[1]} in
%s        esac ;;
    esac
    COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _fool fool
`, &commands, strings.Join(stages, " "), strings.Join(driver.LanguageNames(), " "), strings.Join(driver.TargetNames(), " "), &cases)
}

// manual writes roff itself: the library's way would add a Markdown parser to every start.
func manual(c *cli.Context) error {
	roff := strings.NewReplacer(`\`, `\e`, "-", `\-`, "`", "", "\n.", "\n\\&.", "\n'", "\n\\&'").Replace
	var page strings.Builder
	fmt.Fprintf(&page, ".TH FOOL 1 \"\" %q\n.SH NAME\nfool \\- %s\n.SH SYNOPSIS\n%s\n.SH DESCRIPTION\n%s\n.SH COMMANDS\n",
		"fool "+versionText(), roff(c.App.Usage), roff(c.App.UsageText), roff(c.App.Description))
	for _, command := range c.App.Commands {
		fmt.Fprintf(&page, ".SS fool %s %s\n%s\n.PP\n.nf\n%s\n.fi\n", command.Name, roff(command.ArgsUsage), roff(command.Usage), roff(command.Description))
		for _, flag := range command.Flags {
			names, usage, _ := strings.Cut(flag.String(), "\t")
			fmt.Fprintf(&page, ".TP\n.B %s\n%s\n", roff(names), roff(usage))
		}
	}
	_, err := fmt.Print(page.String())
	return err
}
