package main

import (
	"errors"
	"os"

	"github.com/urfave/cli/v2"

	"fool/cmd/internal/dap"
)

func serveDebugger(c *cli.Context) error {
	if c.Args().Present() {
		return usageError(c, errors.New("dap takes no path: the editor names the program"), false)
	}
	return dap.Serve(c.Context, os.Stdin, os.Stdout)
}
