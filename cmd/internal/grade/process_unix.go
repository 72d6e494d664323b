//go:build unix

package grade

import (
	"os/exec"
	"syscall"
)

// runWithChildren runs a command in a process group of its own, none of which outlives it.
func runWithChildren(command *exec.Cmd) error {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	command.Cancel = func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
	if err := command.Start(); err != nil {
		return err
	}
	defer func() { _ = command.Cancel() }() // the group is usually empty by then
	return command.Wait()
}
