package footprint

import (
	"strconv"
	"strings"
	"sync"

	"golang.org/x/sys/unix"
)

// unmapBinary gives up quietly wherever the system refuses, since nothing depends on it.
func unmapBinary() {
	for _, r := range binaryMappings() {
		_, _, _ = unix.Syscall(unix.SYS_MADVISE, r.start, r.end-r.start, unix.MADV_DONTNEED)
	}
}

var binaryMappings = sync.OnceValue(func() []addresses {
	file, err := unix.Open("/proc/self/smaps", unix.O_RDONLY|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	var text [2 << 10]byte // enough for the binary's code and constants, which come first
	length, _ := unix.Read(file, text[:])
	_ = unix.Close(file)
	return restorable(string(text[:max(length, 0)]))
})

type addresses struct{ start, end uintptr }

// restorable finds the mappings that are exact copies of a file. One that a debugger
// or a dynamic linker has written to has anonymous pages, which would be lost.
func restorable(smaps string) (found []addresses) {
	var heading []string // addresses, permissions, offset, device, inode and name
	for line := range strings.Lines(smaps) {
		if key, _, _ := strings.Cut(line, " "); !strings.HasSuffix(key, ":") {
			heading = strings.Fields(line)
		} else if key == "Anonymous:" && strings.HasSuffix(line, " 0 kB\n") && isReadOnlyFile(heading) {
			from, to, _ := strings.Cut(heading[0], "-")
			start, startErr := strconv.ParseUint(from, 16, 64)
			end, endErr := strconv.ParseUint(to, 16, 64)
			if startErr == nil && endErr == nil {
				found = append(found, addresses{uintptr(start), uintptr(end)})
			}
		}
	}
	return found
}

func isReadOnlyFile(heading []string) bool {
	return len(heading) > 5 && !strings.Contains(heading[1], "w") && heading[4] != "0"
}
