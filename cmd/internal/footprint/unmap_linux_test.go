package footprint

import (
	"slices"
	"testing"
)

func TestOnlyExactCopiesOfAFileAreUnmapped(t *testing.T) {
	const smaps = `1000-2000 r-xp 00000000 fe:00 7   /bin/fool
Rss:                 640 kB
Anonymous:             0 kB
2000-3000 r--p 00001000 fe:00 7   /bin/fool
Anonymous:            40 kB
3000-4000 rw-p 00002000 fe:00 7   /bin/fool
Anonymous:             0 kB
4000-5000 r-xp 00000000 00:00 0   [vdso]
Anonymous:             0 kB
5000-6000 r--p 00003000 fe:00 7   /bin/fool
Anonymous:             0`
	if got, want := restorable(smaps), []addresses{{0x1000, 0x2000}}; !slices.Equal(got, want) {
		t.Errorf("got %x, want %x", got, want)
	}
}
