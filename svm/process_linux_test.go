package svm_test

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"fool/svm"
	"fool/tests/engines"
)

// isAlone reports whether the test has a process to itself. If not, it runs the test in one.
func isAlone(t *testing.T) bool {
	t.Helper()
	const marker = "FOOL_TEST_ALONE"
	if os.Getenv(marker) != "" {
		return true
	}
	if info, _ := debug.ReadBuildInfo(); testing.Short() || strings.Contains(info.String(), "-race=true") {
		t.Skip("it is about the whole process")
	}
	command := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run", "^"+strings.ReplaceAll(t.Name(), "/", "$/^")+"$")
	command.Env = append(os.Environ(), marker+"=1")
	if output, err := command.CombinedOutput(); err != nil || !strings.Contains(string(output), "--- PASS: "+t.Name()) {
		if err == nil {
			t.Skipf("%s", output)
		}
		t.Errorf("%v\n%s", err, output)
	}
	return false
}

func megabytes(t *testing.T, name string) int {
	t.Helper()
	status, err := os.ReadFile("/proc/self/status")
	if err != nil {
		t.Skip(err)
	}
	kilobytes, _ := strconv.Atoi(string(regexp.MustCompile(name + `:\s*(\d+)`).FindSubmatch(status)[1]))
	return kilobytes >> 10
}

func TestRunsGiveTheirMemoryBack(t *testing.T) {
	if !isAlone(t) {
		return
	}
	program, want := hotProgram(t)
	runMany := func(count int) (resident, reserved int) {
		for range count {
			mustPrint(t, program, svm.Options{}, want)
		}
		debug.FreeOSMemory()
		return megabytes(t, "VmRSS"), megabytes(t, "VmSize")
	}
	resident, reserved := runMany(100)
	// One page kept from each run would be 8 MB. Go itself reserves in steps of 64 MB.
	if laterResident, laterReserved := runMany(2000); laterResident > resident+6 || laterReserved > reserved+300 {
		t.Errorf("the process grew from %d to %d MB, and its addresses from %d to %d MB", resident, laterResident, reserved, laterReserved)
	}
}

func TestHeapLimitBoundsTheProcess(t *testing.T) {
	const limit = 128
	for name, text := range map[string]string{
		"chain.java":  "class M { M next; M[] load; public static void main(String[] a) { for (M m = null; ; ) { M n = new M(); n.load = new M[1]; n.next = m; m = n; } } }",
		"array.java":  "class M { public static void main(String[] a) { M[] all = new M[20000000]; for (int i = 0; ; i++) all[i] = new M(); } }",
		"string.java": `class M { public static void main(String[] a) { for (String s = "abcde"; ; s += s) System.out.print(s); } }`,
		"string.mit":  `s = "abcde"; r = {}; while (true) { s = s + s + 1; r[s] = 1; print(s); }`,
		"classic.asm": "push 0\nagain:\npush 1\npush 0\nnew\nb again\n",
	} {
		t.Run(name, func(t *testing.T) {
			if !isAlone(t) {
				return
			}
			_, err := compile(t, name, text).Run(t.Context(), svm.Options{MaxHeap: limit << 20})
			if peak := megabytes(t, "VmHWM"); !strings.Contains(fmt.Sprint(err), "out of memory") || peak > limit+limit/10+30 {
				t.Errorf("the peak is %d MB, and the error %v", peak, err)
			}
		})
	}
}

func TestWithoutExecutableMemory(t *testing.T) {
	if !isAlone(t) {
		return
	}
	if err := unix.Prctl(unix.PR_SET_MDWE, unix.PR_MDWE_REFUSE_EXEC_GAIN, 0, 0, 0); err != nil || !engines.HasNative() {
		t.Skip("this system cannot be told to refuse it, or has no use for it")
	}
	program, want := hotProgram(t)
	mustPrint(t, program, svm.Options{}, want)
	if _, err := run(t.Context(), program, svm.Options{Engine: svm.Native}); !strings.Contains(fmt.Sprint(err), "refuses executable memory") {
		t.Errorf("got %v, want native to say that it cannot run", err)
	}
}

func TestWithRationedAddresses(t *testing.T) {
	if !isAlone(t) {
		return
	}
	limit := uint64(megabytes(t, "VmSize")+400) << 20
	if err := unix.Setrlimit(unix.RLIMIT_AS, &unix.Rlimit{Cur: limit, Max: limit}); err != nil {
		t.Skip(err)
	}
	program, want := hotProgram(t)
	eachEngine(t, func(t *testing.T, engine svm.Engine) {
		t.Helper()
		mustPrint(t, program, svm.Options{Engine: engine}, want)
	})
	_, err := run(t.Context(), java(t, "int[] all = new int[200000000];", ""), svm.Options{})
	if !strings.Contains(fmt.Sprint(err), "by the system") {
		t.Errorf("got %v, want the system named as the limit", err)
	}
}
