package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"fool/cmd/internal/footprint"
	"fool/cmd/internal/play"
	"fool/internal/driver"
	"fool/internal/machine"
	"fool/machines/hack"
	"fool/svm"
)

// run serves exec too: either takes source or assembly, and they differ only in
// what they expect on standard input and in a folder that holds both.
func run(c *cli.Context, assembly bool) error {
	r, input, err := readProgram(c, c.Args().Slice(), assembly)
	if err != nil {
		return err
	}
	if err := checkWindowFlags(c, input.Language); err != nil {
		return err
	}
	r.prepareMemory(input)
	started := time.Now()
	unit, err := r.buildChecked(input)
	if err != nil {
		return err
	}
	if c.IsSet("set-ram") || c.IsSet("ram") || c.IsSet("screen") || c.Bool("window") {
		if r.Run.RAM, err = unit.Language.NewRAM(c.String("set-ram")); err != nil {
			return err
		}
	}
	endBuilding()
	footprint.Trim()
	building := time.Since(started)
	r.Run.Stdin, r.Run.Stdout, r.Run.CountSteps = os.Stdin, os.Stdout, c.Bool("stats")
	r.Run.Hints, r.Run.Outlet = os.Stderr, scriptOutlet{}
	if c.Bool("trace") {
		r.Run.Trace = os.Stderr
	}
	ctx, stop := interruptible(c.Context)
	defer stop()
	ctx, cancel := driver.WithTimeout(ctx, r.Timeout)
	defer cancel()
	runOnce := func(ctx context.Context, settings machine.Settings) error {
		began := time.Now()
		stats, err := unit.Run(ctx, settings)
		if c.Bool("stats") {
			printStats(stats, building, time.Since(began))
		}
		return cmp.Or(dumpRAM(c, c.Args().First(), settings.RAM), err)
	}
	if c.Bool("window") {
		return playInWindow(ctx, c, play.New(runOnce, r.Run))
	}
	return runOnce(ctx, r.Run)
}

// dumpRAM writes what --ram and --screen ask for, however the run ended.
func dumpRAM(c *cli.Context, input string, ram *hack.RAM) error {
	dump := func(flag string, write func(io.Writer, *hack.RAM) error) error {
		if !c.IsSet(flag) {
			return nil
		}
		return writeOutput(c.Context, input, c.String(flag), func(w io.Writer) error { return write(w, ram) })
	}
	writeScreen := hack.WritePBM
	if strings.EqualFold(filepath.Ext(c.String("screen")), ".png") {
		writeScreen = hack.WritePNG
	}
	return errors.Join(dump("ram", hack.WriteRAM), dump("screen", writeScreen))
}

func printStats(stats svm.Stats, building, running time.Duration) {
	fmt.Fprintf(os.Stderr, `build time:   %.3f s
run time:     %.3f s
steps:        %d
allocations:  %d (%d bytes)
collections:  %d
heap size:    %d bytes
`, building.Seconds(), running.Seconds(), stats.Steps, stats.Allocations, stats.AllocatedBytes, stats.Collections, stats.HeapBytes)
}
