package fool_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"time"

	"fool"
	"fool/svm"
)

func Example() {
	const hello = `class Hello { public static void main(String[] args) { System.out.println(6 * 7); } }`
	program, err := fool.Compile("Hello.java", []byte(hello), fool.Options{})
	if err == nil {
		_, err = program.Run(context.Background(), svm.Options{Stdout: os.Stdout})
	}
	if err != nil {
		fmt.Println(err)
	}
	// Output: 42
}

func inMain(body string) []byte {
	return []byte("class Main { public static void main(String[] args) {\n" + body + "\n} }")
}

func mustCompile(t *testing.T, body string) *fool.Program {
	t.Helper()
	program, err := fool.Compile("main", inMain(body), fool.Options{Language: "minijava"})
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func TestAssemblyRunsLikeItsSource(t *testing.T) {
	program := mustCompile(t, "System.out.println(System.in.read() + 1);")
	for range 2 {
		var assembly, output bytes.Buffer
		err := program.WriteAssembly(&assembly)
		if err == nil {
			program, err = fool.Assemble("main", assembly.Bytes())
		}
		if err == nil {
			_, err = program.Run(t.Context(), svm.Options{Stdin: strings.NewReader("A"), Stdout: &output})
		}
		if err != nil || output.String() != "66\n" {
			t.Fatalf("got %q, %v", &output, err)
		}
	}
}

func TestDiagnostics(t *testing.T) {
	_, err := fool.Compile("Main.java", inMain("int x = 1;"), fool.Options{Classic: true})
	rejected, found := errors.AsType[*fool.Error](err)
	if !found || rejected.Diagnostics[0].Line != 2 || !strings.HasPrefix(err.Error(), "Main.java:2:") {
		t.Errorf("got %v", err)
	}
	if _, err := fool.Compile("Main.txt", inMain(""), fool.Options{}); err == nil {
		t.Error("an unknown extension was accepted")
	}
	if warnings := mustCompile(t, "int x; x++;").Warnings(); len(warnings) != 1 || !warnings[0].Warning {
		t.Errorf("got %v", warnings)
	}
}

func TestContextEndsABlockedProgram(t *testing.T) {
	for _, body := range []string{"System.in.read();", "while (true) System.out.println(1);"} {
		program := mustCompile(t, body)
		silent, _ := io.Pipe()
		_, unread := io.Pipe()
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		_, err := program.Run(ctx, svm.Options{Stdin: silent, Stdout: unread})
		cancel()
		_, _ = silent.Close(), unread.Close()
		if fault, found := errors.AsType[*svm.Fault](err); !found || !fault.Stopped {
			t.Errorf("%s: got %v", body, err)
		}
	}
}
