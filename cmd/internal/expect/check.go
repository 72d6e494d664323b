package expect

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fool/internal/diag"
	"fool/svm"
)

// CheckDiagnostics returns an error that names each missing and each extra diagnostic.
func (e *Expectations) CheckDiagnostics(list *diag.List) error {
	var problems []error
	unmatched := list.Sorted()
	// The longest text goes first, lest a vaguer one on its line take its diagnostic.
	for _, want := range slices.SortedStableFunc(slices.Values(e.diagnostics), func(a, b expectation) int {
		return len(b.text) - len(a.text)
	}) {
		index := slices.IndexFunc(unmatched, func(d *diag.Diagnostic) bool {
			return d.Severity() == want.kind && list.File.Position(d.Span.Start).Line == want.line &&
				strings.Contains(d.Message, want.text)
		})
		if index < 0 {
			problems = append(problems, fmt.Errorf("line %d: missing %s: %s", want.line, want.kind, want.text))
		} else {
			unmatched = slices.Delete(unmatched, index, index+1)
		}
	}
	for _, d := range unmatched {
		line := list.File.Position(d.Span.Start).Line
		problems = append(problems, fmt.Errorf("line %d: unexpected %s: %s", line, d.Severity(), d.Message))
	}
	return errors.Join(problems...)
}

// IsEmpty reports whether nothing is expected at all.
func (e *Expectations) IsEmpty() bool {
	return e.output == nil && e.diagnostics == nil && e.runtimeError == nil
}

// WantsErrors reports whether the program must be rejected.
func (e *Expectations) WantsErrors() bool {
	return slices.ContainsFunc(e.diagnostics, func(x expectation) bool { return x.kind == "error" })
}

// WantsFailure reports whether the run must fail.
func (e *Expectations) WantsFailure() bool { return e.runtimeError != nil }

// Output returns what the program must print.
func (e *Expectations) Output() string {
	var text strings.Builder
	for _, line := range e.output {
		text.WriteString(line.text + "\n")
	}
	return text.String()
}

// EndLine adds the final line break, if it is missing: a comment cannot say that there is none.
func EndLine(output string) string {
	if output == "" || strings.HasSuffix(output, "\n") {
		return output
	}
	return output + "\n"
}

// CheckEnding compares how a run failed, if it did.
func (e *Expectations) CheckEnding(fault *svm.Fault) error {
	switch want := e.runtimeError; {
	case want == nil && fault == nil:
		return nil
	case want == nil:
		return fmt.Errorf("unexpected failure: %w", fault)
	case fault == nil:
		return fmt.Errorf("line %d: missing runtime error: %s", want.line, want.text)
	case !strings.Contains(fault.Message, want.text):
		return fmt.Errorf("line %d: want runtime error %q, got: %w", want.line, want.text, fault)
	default:
		return nil
	}
}
