//go:build !unix

package grade

import (
	"os/exec"
	"strconv"
)

// runWithChildren runs a command, and ends its whole tree of processes if its time runs out.
func runWithChildren(command *exec.Cmd) error {
	command.Cancel = func() error {
		return exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(command.Process.Pid)).Run()
	}
	return command.Run()
}
