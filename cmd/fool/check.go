package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/urfave/cli/v2"

	"fool/internal/diag"
	"fool/internal/driver"
)

// check goes on after a file that cannot be read, and then exits as for that.
func check(c *cli.Context) error {
	if c.NArg() == 0 {
		return usageError(c, errors.New("check takes at least one file"), false)
	}
	r, err := readFlags(c)
	if err != nil {
		return err
	}
	r.Build.DropsIR = true
	var lists []*diag.List
	var failures []error
	rejected := false
	for _, path := range c.Args().Slice() {
		var unit *driver.Unit
		input, err := r.find([]string{path}, false)
		if err == nil {
			unit, err = r.build(input)
		}
		if err != nil {
			failures = append(failures, err)
			continue
		}
		rejected = rejected || unit.HasErrors()
		if r.json {
			lists = append(lists, unit.Files...)
		} else {
			printText(unit)
		}
	}
	if r.json {
		failures = append(failures, diag.WriteJSON(os.Stdout, lists...))
	}
	if err := errors.Join(failures...); err != nil || !rejected {
		return err
	}
	return errRejected
}

func explain(c *cli.Context) error {
	var text strings.Builder
	switch page, found := diag.Explain(c.Args().First()); {
	case c.NArg() > 1:
		return usageError(c, fmt.Errorf("explain takes one code, but got %d", c.NArg()), false)
	case c.NArg() == 0:
		for _, page := range diag.Pages() {
			fmt.Fprintf(&text, "%s  %s\n", page.Code, page.Title)
		}
	case found:
		fmt.Fprintf(&text, "%s: %s\n\n%s\n", page.Code, page.Title, page.Body)
	default:
		return fmt.Errorf("unknown code %q; 'fool explain' lists them all", c.Args().First())
	}
	_, err := os.Stdout.WriteString(text.String())
	return err
}
