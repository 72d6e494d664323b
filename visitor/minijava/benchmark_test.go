package minijava

import (
	"testing"

	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/syntax"
)

// BenchmarkPasses times all the passes after parsing, on 100,000 lines of each shape.
func BenchmarkPasses(b *testing.B) {
	const method = "int f%[1]d;\nint m%[1]d(int n) {\nint sum = 0;\nwhile (sum < n) {\nsum = sum + f%[1]d * 2;\n}\nreturn sum + this.m%[1]d(n - 1);\n}\n"
	for name, text := range map[string]string{
		"classes":    withMain("", "") + numbered(10_000, "class C%[1]d extends Main {\n"+method+"}\n"),
		"members":    withMain(numbered(12_500, method), ""),
		"statements": withMain("", numbered(25_000, "int v%[1]d; // %[2]d\n")+numbered(25_000, "if (args.length < %[2]d) v%[1]d = 1;\nelse v%[1]d = 2;\nv0 += v%[1]d;\n")),
		"ancestors":  withMain("", "") + "class C0 { }" + numbered(1000, "class C%[2]d extends C%[1]d {\n"+numbered(12, "int f%[1]d_%%[1]d;\nint m%[2]d_%%[1]d(C0 c) {\nif (c == this)\nreturn f0_0;\nelse\nreturn m1_0(this);\n}\n\n")+"}\n"),
	} {
		b.Run(name, func(b *testing.B) {
			file := source.NewFile("Big.java", text)
			for b.Loop() {
				b.StopTimer()
				list := diag.NewList(file)
				tree := syntax.Parse(file, list, false)
				b.StartTimer()
				if translate(tree, list, Options{}) == nil {
					b.Fatal(list.Items[0].Message)
				}
			}
		})
	}
}
