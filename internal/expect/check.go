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

// CheckRun compares a run's output, and the error it ended with, if any.
func (e *Expectations) CheckRun(output string, ending error) error {
	return errors.Join(e.checkOutput(output), e.checkEnding(ending))
}

// checkOutput reports only the first difference, since the rest tend to follow from it.
func (e *Expectations) checkOutput(output string) error {
	wanted := e.output
	for got := range strings.Lines(output) {
		got = strings.TrimSuffix(got, "\n")
		if len(wanted) == 0 {
			return fmt.Errorf("unexpected output %q", got)
		}
		if got != wanted[0].text {
			return fmt.Errorf("line %d: output is %q, want %q", wanted[0].line, got, wanted[0].text)
		}
		wanted = wanted[1:]
	}
	if len(wanted) > 0 {
		return fmt.Errorf("line %d: missing output %q", wanted[0].line, wanted[0].text)
	}
	return nil
}

func (e *Expectations) checkEnding(ending error) error {
	want := e.runtimeError
	fault, failed := errors.AsType[*svm.Fault](ending)
	switch {
	case want == nil && ending == nil:
		return nil
	case want == nil:
		return fmt.Errorf("unexpected failure: %w", ending)
	case ending == nil:
		return fmt.Errorf("line %d: missing runtime error: %s", want.line, want.text)
	case !failed || !strings.Contains(fault.Message, want.text):
		return fmt.Errorf("line %d: want runtime error %q, got: %w", want.line, want.text, ending)
	}
	return nil
}
