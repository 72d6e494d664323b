package svm_test

import (
	"os"
	"path/filepath"
	"testing"

	"fool/internal/driver"
	"fool/internal/machine"
)

// BenchmarkNativeCompiler compiles every function of the MiniJava benchmarks, and runs none.
func BenchmarkNativeCompiler(b *testing.B) {
	paths, _ := filepath.Glob("../tests/bench/programs/*.java")
	classic, _ := filepath.Glob("../tests/bench/programs/classic/*.java")
	for _, path := range append(paths, classic...) {
		file, err := os.Open(path)
		if err != nil {
			b.Fatal(err)
		}
		unit, err := driver.DefaultLanguage(false).Build(path, file, driver.Options{})
		if _ = file.Close(); err != nil {
			b.Fatal(err)
		}
		b.Run(filepath.Base(path), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := unit.Machine.(machine.Compiler).MachineCode(machine.Options{}); err != nil {
					b.Skip(err)
				}
			}
		})
	}
}
