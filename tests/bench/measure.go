package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"time"
)

// result is a peer's best time on a program, and its highest peak of resident memory.
type result struct {
	elapsed   time.Duration
	peakBytes int64
}

// measure returns a result for each peer.
func (s suite) measure(program string) ([]result, error) {
	want, err := os.ReadFile(withoutExtension(program) + ".out")
	if err != nil {
		return nil, err
	}
	for _, p := range s.peers {
		if p.prepare == nil {
			continue
		}
		if _, _, err := execute(p.prepare(program)); err != nil {
			return nil, err
		}
	}
	results := make([]result, len(s.peers))
	for round := range s.runs {
		for i, p := range s.peers {
			got, r, err := execute(p.command(program))
			if err != nil {
				return nil, err
			}
			if !bytes.Equal(got, want) {
				return nil, fmt.Errorf("%s printed %q for %s, want %q", p.name, got, program, want)
			}
			if round == 0 || r.elapsed < results[i].elapsed {
				results[i].elapsed = r.elapsed
			}
			results[i].peakBytes = max(results[i].peakBytes, r.peakBytes)
		}
	}
	return results, nil
}

func execute(words []string) ([]byte, result, error) {
	command := exec.Command(words[0], words[1:]...)
	command.Stderr = os.Stderr
	started := time.Now()
	output, err := command.Output()
	if err != nil {
		return nil, result{}, fmt.Errorf("%q: %w", words, err)
	}
	return output, result{time.Since(started), peakBytes(command.ProcessState)}, nil
}
