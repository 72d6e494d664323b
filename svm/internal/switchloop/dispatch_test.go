package switchloop

import (
	"os/exec"
	"regexp"
	"testing"
)

// One call would push the loop's state out of its registers, and no other test would notice.
func TestLoopCallsNoFunction(t *testing.T) {
	listing, err := exec.CommandContext(t.Context(), "go", "build", "-gcflags=-S", ".").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, listing)
	}
	code := regexp.MustCompile(`(?s)\.dispatchFused STEXT.*?\n[^\t]`).Find(listing)
	if code == nil {
		t.Fatal("the compiler's listing has no dispatchFused")
	}
	mayStay := regexp.MustCompile(`^runtime\.(panic|morestack)`) // these never return to the loop
	for _, call := range regexp.MustCompile(`\tCALL\t(.*)`).FindAllSubmatch(code, -1) {
		if !mayStay.Match(call[1]) {
			t.Fatalf("not inlined: %s", call[1])
		}
	}
}
