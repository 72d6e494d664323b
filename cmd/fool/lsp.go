package main

import (
	"errors"
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"fool/cmd/internal/lsp"
)

func lspFlags() []cli.Flag {
	flags := slices.DeleteFunc(settingFlags(false), func(f cli.Flag) bool { return f.Names()[0] != "std" })
	return append(flags, switchFlag("stdio", "change nothing: some editors always pass this"))
}

func serveEditor(c *cli.Context) error {
	if c.NArg() > 0 {
		return usageError(c, errors.New("lsp takes no file: the editor says which are open"), false)
	}
	r, err := readSettings(c)
	if err != nil {
		return err
	}
	if err = lsp.Serve(os.Stdin, os.Stdout, versionText(), r.Build); errors.Is(err, lsp.ErrNoShutdown) {
		complain(err)
		return errRejected // the protocol asks for status 1
	}
	return err
}
