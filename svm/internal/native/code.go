package native

import (
	"errors"
	"fmt"
	"os"

	"fool/svm/internal/memory"
	"fool/svm/internal/native/asm"
)

// mostCodeBytes is as far as a direct call reaches on arm64.
const mostCodeBytes = 128 << 20

// codeSpace is the memory that holds machine code. No page is ever writable and executable at once.
type codeSpace struct{ memory.Region }

func (c *codeSpace) open() (err error) {
	c.Region, err = memory.ReserveShare(mostCodeBytes, memory.Granule)
	return err
}

func (c *codeSpace) addressOf(position int) int64 { return int64(c.Address()) + int64(position) }

// errSpoilt is for when code that was running can no longer run.
var errSpoilt = errors.New("the system refuses executable memory")

// IsFatal reports whether the engine is of no more use after an error of Compile.
func IsFatal(err error) bool { return errors.Is(err, errSpoilt) }

func (c *codeSpace) add(piece *asm.Buffer) error {
	if piece.Position() > len(c.Region) {
		return errors.New("there is no room for more machine code")
	}
	page := os.Getpagesize()
	pages := c.Region[piece.Start/page*page : (piece.Position()+page-1)/page*page]
	if err := pages.Commit(); err != nil {
		return fmt.Errorf("the system refuses memory: %w", err)
	}
	copy(c.Region[piece.Start:], piece.Code)
	if err := pages.Seal(); err != nil {
		return fmt.Errorf("%w: %w", errSpoilt, err)
	}
	publish(c.Region[piece.Start:piece.Position()])
	return nil
}
