package svm

import (
	"bufio"
	"errors"
	"io"
	"strings"
	"time"
)

// flushDelay is how long output may wait in the buffer. A program that prints
// and then computes for minutes is seen to have printed, and one that prints
// all the time still writes in large pieces.
const flushDelay = 50 * time.Millisecond

// console is the program's input and output.
type console struct {
	in         *bufio.Reader
	out        *bufio.Writer
	flushTimer *time.Timer
	scratch    []byte // for spelling a value
}

func (m *machine) openConsole() {
	in, out := m.options.Stdin, m.options.Stdout
	if in == nil {
		in = strings.NewReader("")
	}
	if out == nil {
		out = io.Discard
	}
	m.in, m.out = bufio.NewReader(in), bufio.NewWriterSize(out, 1<<15)
}

func (m *machine) write(text []byte) error {
	if m.flushTimer == nil {
		m.flushTimer = time.AfterFunc(flushDelay, func() { m.attention.Store(true) })
	}
	_, err := m.out.Write(text)
	return err
}

func (m *machine) writeByte(b byte) error {
	m.scratch = append(m.scratch[:0], b)
	return m.write(m.scratch)
}

func (m *machine) flush() error {
	if m.flushTimer != nil {
		m.flushTimer.Stop()
		m.flushTimer = nil
	}
	return m.out.Flush()
}

func (m *machine) readByte() (word, error) {
	if m.in.Buffered() == 0 { // about to wait, so show any prompt
		if err := m.flush(); err != nil {
			return 0, err
		}
	}
	b, err := m.in.ReadByte()
	switch {
	case errors.Is(err, io.EOF):
		return -1, nil
	case err != nil && m.ctx.Err() != nil:
		return 0, m.attend()
	default:
		return word(b), err
	}
}
