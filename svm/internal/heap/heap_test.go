package heap

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
)

func mustAllocate(t *testing.T, h *Heap, size int) Ref {
	t.Helper()
	object, found := h.Allocate(size)
	if !found {
		t.Fatalf("no room for %d cells", size)
	}
	return object
}

func collect(h *Heap, live map[Ref]int) int {
	h.Unmark()
	for object, size := range live {
		h.Mark(object, size)
	}
	return h.Sweep()
}

func TestDeadNeighboursJoin(t *testing.T) {
	h := New(nullCells+30, nullCells+30)
	first, _, third := mustAllocate(t, h, 10), mustAllocate(t, h, 10), mustAllocate(t, h, 10)
	if _, found := h.Allocate(1); found {
		t.Fatal("allocated past the limit")
	}
	collect(h, map[Ref]int{third: 10})
	if joined := mustAllocate(t, h, 20); joined != first {
		t.Errorf("the joined block is at %d, want %d", joined, first)
	}
}

func TestGrowKeepsObjectsAndStopsAtTheLimit(t *testing.T) {
	h := New(16, 1000)
	object := mustAllocate(t, h, 4)
	h.Cells[object+3] = 42
	h.Grow(5000)
	if len(h.Cells) != 1000 || h.Cells[object+3] != 42 {
		t.Errorf("got %d cells and the value %d, want 1000 and 42", len(h.Cells), h.Cells[object+3])
	}
}

// Each object is filled with its own address, so an overlap or an early free shows.
func TestRandomAllocationAgainstAModel(t *testing.T) {
	const capacity = 1 << 15
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		h, live := New(capacity/8, capacity), map[Ref]int{}
		for range 5000 {
			size := 1 + random.IntN(1<<random.IntN(10))
			object, found := h.Allocate(size)
			if !found {
				dropAboutHalf(random, live)
				checkContents(t, h, live, collect(h, live))
				h.Poison()
				h.Grow(capacity / 8)
				continue
			}
			block := h.Cells[object:][:size]
			if slices.ContainsFunc(block, func(cell int32) bool { return cell != 0 }) {
				t.Fatalf("seed %d: a new block is not clear: %v", seed, block)
			}
			for i := range block {
				block[i] = object
			}
			live[object] = size
		}
		checkContents(t, h, live, collect(h, live))
		collect(h, nil)
		mustAllocate(t, h, len(h.Cells)-nullCells) // no fragmentation outlasts the objects
	}
}

func dropAboutHalf(random *rand.Rand, live map[Ref]int) {
	for _, object := range slices.Sorted(maps.Keys(live)) {
		if random.IntN(2) == 0 {
			delete(live, object)
		}
	}
}

func checkContents(t *testing.T, h *Heap, live map[Ref]int, sweptLive int) {
	t.Helper()
	total := 0
	for object, size := range live {
		total += size
		if slices.ContainsFunc(h.Cells[object:][:size], func(cell int32) bool { return cell != object }) {
			t.Fatalf("the object at %d was overwritten", object)
		}
	}
	if total != sweptLive {
		t.Fatalf("the sweep counted %d live cells, want %d", sweptLive, total)
	}
}
