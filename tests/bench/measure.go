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
			results[i].add(r, round)
		}
	}
	return results, nil
}

// best runs a command several times. Its output must be want.
func best(runs int, want string, words ...string) (result, error) {
	var all result
	for round := range runs {
		got, r, err := execute(words)
		if err == nil && string(got) != want {
			err = fmt.Errorf("%q printed %q, want %q", words, got, want)
		}
		if err != nil {
			return all, err
		}
		all.add(r, round)
	}
	return all, nil
}

func (all *result) add(r result, round int) {
	if round == 0 || r.elapsed < all.elapsed {
		all.elapsed = r.elapsed
	}
	all.peakBytes = max(all.peakBytes, r.peakBytes)
}

func (all *result) String() string {
	return fmt.Sprintf("%11.1f ms %4d MB", all.elapsed.Seconds()*1000, all.peakBytes>>20)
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
