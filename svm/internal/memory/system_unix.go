//go:build unix

package memory

import "golang.org/x/sys/unix"

// Reserve sets aside a range of addresses.
func Reserve(bytes int) (Region, error) {
	return unix.Mmap(-1, 0, bytes, unix.PROT_NONE, unix.MAP_PRIVATE|unix.MAP_ANON)
}

// Commit makes the region readable and writable. What is new to it holds zeros.
func (r Region) Commit() error { return unix.Mprotect(r, unix.PROT_READ|unix.PROT_WRITE) }

// Seal makes a committed region executable, and no longer writable. Commit undoes that.
func (r Region) Seal() error { return unix.Mprotect(r, unix.PROT_READ|unix.PROT_EXEC) }

// Release gives back the whole of what Reserve has returned. Nothing may use it afterwards.
func (r Region) Release() {
	if r != nil {
		_ = unix.Munmap(r) // it fails only for what is not mapped
	}
}
