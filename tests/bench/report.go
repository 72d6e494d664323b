package main

import (
	"fmt"
	"io"
	"math"
)

// report prints each program's row as soon as it is measured.
func (s suite) report(w io.Writer, programs []string) error {
	fmt.Fprintf(w, "%s. Best of %d; a ratio above 1 means that fool is faster.\n%-14s", s.title, s.runs, "")
	for i, p := range s.peers {
		fmt.Fprintf(w, "%22s", p.name)
		if i > 0 {
			fmt.Fprintf(w, "%9s", "ratio")
		}
	}
	logSums := make([]float64, len(s.peers))
	for _, program := range programs {
		fmt.Fprintf(w, "\n%-14s", nameOf(program))
		results, err := s.measure(program)
		if err != nil {
			fmt.Fprintln(w)
			return err
		}
		for i, r := range results {
			fmt.Fprint(w, &r)
			if i > 0 {
				ratio := r.elapsed.Seconds() / results[0].elapsed.Seconds()
				logSums[i] += math.Log(ratio)
				fmt.Fprintf(w, "%9.2f", ratio)
			}
		}
	}
	if len(programs) > 1 {
		fmt.Fprintf(w, "\n%-36s", "geometric mean")
		for _, sum := range logSums[1:] {
			fmt.Fprintf(w, "%31.2f", math.Exp(sum/float64(len(programs))))
		}
	}
	fmt.Fprint(w, "\n\n")
	return nil
}
