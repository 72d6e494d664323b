//go:build !unix && !windows

package memory

import "errors"

// Reserve fails: this system has no such thing, so no Region ever exists.
func Reserve(int) (Region, error) { return nil, errors.ErrUnsupported }

// Commit fails.
func (Region) Commit() error { return errors.ErrUnsupported }

// Seal fails.
func (Region) Seal() error { return errors.ErrUnsupported }

// Release does nothing.
func (Region) Release() {}
