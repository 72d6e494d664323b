package memory

import "golang.org/x/sys/unix"

// preferHugePages spares a large heap most of its page faults. It is only advice.
func (r Region) preferHugePages() { _ = unix.Madvise(r, unix.MADV_HUGEPAGE) }
