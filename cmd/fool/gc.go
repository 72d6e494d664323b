package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// pace says when Go collects its own garbage: once its heap has reached a least size, and has
// grown by some percentage since the last collection. A small program thus sees no collection at all.
type pace struct{ leastMegabytes, percent int }

// thriftyMegabytes is the part of a heap that a pace's percentage applies to. The
// rest may double, or a huge program would spend most of its time in the collector.
const thriftyMegabytes = 192

var (
	// usualPace suits a command that builds many small programs, and keeps none.
	usualPace = pace{64, 100}
	// buildingPace suits one program of any size. A parser makes much garbage, but
	// what outlives it is kept to the end, so doubling would waste much memory.
	buildingPace = pace{128, 20}
	// runningPace keeps a program's peak memory close to what it uses.
	runningPace = pace{16, 20}
)

// pacer holds what Go's single setting, a percentage, is worked out from.
var pacer struct {
	sync.Mutex
	pace
	liveBytes int64
}

// adopt sets the pace, unless the user has chosen one.
func (p pace) adopt() {
	if os.Getenv("GOGC") != "" {
		return
	}
	pacer.Lock()
	defer pacer.Unlock()
	if pacer.pace == (pace{}) {
		awaitCollection()
	}
	pacer.pace = p
	debug.SetGCPercent(p.percentAt(pacer.liveBytes))
}

// endBuilding gives back the memory that a large build has used, in pieces too small for the run's arrays.
func endBuilding() {
	pacer.Lock()
	hasCollected := pacer.liveBytes > 0
	pacer.Unlock()
	if hasCollected {
		debug.FreeOSMemory()
	}
	runningPace.adopt()
}

// awaitCollection has the percentage worked out anew when an unreachable object is next found.
func awaitCollection() {
	runtime.AddCleanup(new(*byte), func(struct{}) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		pacer.Lock()
		defer pacer.Unlock()
		pacer.liveBytes = int64(live[0].Value.Uint64())
		debug.SetGCPercent(pacer.percentAt(pacer.liveBytes))
		awaitCollection()
	}, struct{}{})
}

func (p pace) percentAt(liveBytes int64) int {
	const goLeastBytes = 4 << 20 // Go never collects below this size, scaled by the percentage
	leastBytes := int64(p.leastMegabytes) << 20
	thrifty := min(liveBytes, thriftyMegabytes<<20)
	growth := max(leastBytes-liveBytes, thrifty*int64(p.percent)/100+liveBytes-thrifty)
	return int(min(100*growth/max(liveBytes, 1), 100*leastBytes/goLeastBytes))
}
