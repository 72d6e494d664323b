package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strconv"
)

// measureHack reports a rate, since the course's emulator is not there to be a peer.
func measureHack(w io.Writer, fool, _ string, runs int) error {
	const program = programsFolder + "/Hack"
	want, err := os.ReadFile(program + ".out")
	if err != nil {
		return err
	}
	stats, err := exec.Command(fool, "run", "--stats", program).CombinedOutput()
	match := regexp.MustCompile(`steps: +(\d+)`).FindSubmatch(stats)
	if match == nil {
		return fmt.Errorf("no count of steps in %q: %w", stats, err)
	}
	commands, _ := strconv.ParseFloat(string(match[1]), 64)
	r, err := best(runs, string(want), fool, "run", program)
	if err == nil {
		fmt.Fprintf(w, "Jack on the Hack VM. Best of %d.\n%-14s%s %8.0f million commands a second\n\n", runs, "Hack", &r, commands/r.elapsed.Seconds()/1e6)
	}
	return err
}
