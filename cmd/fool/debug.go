package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"fool/cmd/internal/debugger"
	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/host"
)

func debugProgram(c *cli.Context) error {
	r, path, err := readOnePath(c)
	if err != nil {
		return err
	}
	r.Build.Unoptimized = !c.IsSet("O") || r.Build.Unoptimized
	unit, err := r.buildOne(path, false)
	if err != nil {
		return err
	}
	readLine := newLineReader()
	var d *debugger.Debugger
	tape := &host.Tape{More: func() []byte {
		d.ShowOutput()
		line, err := readLine("input> ")
		if err != nil {
			return nil
		}
		return []byte(line + "\n")
	}}
	if c.IsSet("input") {
		if tape, err = readTape(c.String("input")); err != nil {
			return err
		}
	}
	session, err := unit.NewSession(tape, r.Run)
	if err != nil {
		return err
	}
	for d = debugger.New(session, unit.Files[0].File, os.Stdout); err == nil; {
		var line string
		if line, err = readLine("(fool) "); err == nil {
			ctx, stop := signal.NotifyContext(c.Context, os.Interrupt)
			ctx, cancel := driver.WithTimeout(ctx, r.Timeout)
			err = d.Execute(ctx, line)
			cancel()
			stop()
		}
	}
	if errors.Is(err, debugger.ErrQuit) || errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func readTape(path string) (*host.Tape, error) {
	input, err := os.ReadFile(path)
	return &host.Tape{Input: input}, driver.FileError("read", path, err)
}

// newLineReader edits lines and keeps a history on a terminal. Elsewhere it reads a script.
func newLineReader() func(prompt string) (string, error) {
	if !isTerminal(os.Stdin) || !isTerminal(os.Stdout) {
		script := bufio.NewScanner(os.Stdin)
		return func(prompt string) (string, error) {
			if !script.Scan() {
				return "", cmp.Or(script.Err(), io.EOF)
			}
			_, err := fmt.Println(prompt + diag.Escape(script.Text()))
			return script.Text(), err
		}
	}
	editor := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{os.Stdin, os.Stdout}, "")
	return func(prompt string) (string, error) {
		// Only while reading, so that Ctrl-C is a signal while the program runs.
		cooked, err := term.MakeRaw(int(os.Stdin.Fd()))
		if err != nil {
			return "", err
		}
		if width, height, err := term.GetSize(int(os.Stdout.Fd())); err == nil && width > 0 {
			_ = editor.SetSize(width, height) // it only repaints
		}
		editor.SetPrompt(prompt)
		line, err := editor.ReadLine()
		return line, cmp.Or(term.Restore(int(os.Stdin.Fd()), cooked), err)
	}
}
