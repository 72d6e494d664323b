package parse

import (
	"runtime"
	"slices"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"fool/internal/diag"
	"fool/internal/source"
)

// leastPartBytes is the least text that is worth a processor of its own.
const leastPartBytes = 64 << 10

// BuildParts is a quick way to Build a large file that is a list of things in braces, such as classes.
// It cuts the file between them, and builds each part on a processor of its own as if it were a whole file.
//
// It returns nil if the file is small or there is anything to report. The caller must then use Build.
func BuildParts[T any](grammar *Grammar, file *source.File, newVisitor func(*diag.List) antlr.ParseTreeVisitor) []T {
	count := min(runtime.GOMAXPROCS(0), len(file.OwnText())/leastPartBytes)
	if count < 2 {
		return nil
	}
	j := newJob(grammar, file, diag.NewList(file))
	if !j.readTokens() {
		return nil
	}
	parts := j.cut(count)
	built, isSound := make([]T, len(parts)), make([]bool, len(parts))
	var builders sync.WaitGroup
	for i, part := range parts {
		builders.Go(func() {
			defer func() { _ = recover() }() // Build will meet the same bug, where its caller can catch it
			found := diag.NewList(file)
			visitor := newVisitor(found)
			stream := j.stream(part, j.tokens[len(j.tokens)-1:])
			if tree := j.attempt(stream, &watcher{grammar: grammar, folder: visitor}).tree; tree != nil {
				built[i] = Accept[T](visitor, tree)
				isSound[i] = len(found.Items) == 0
			}
		})
	}
	if builders.Wait(); slices.Contains(isSound, false) {
		return nil
	}
	return built
}

// cut splits the tokens into about count equal parts, each after a brace that closes all others.
func (j *job) cut(count int) (parts [][]token) {
	tokens, start, depth := j.tokens[:len(j.tokens)-1], 0, 0
	for i, t := range tokens {
		b := j.bracket(t.kind)
		if depth += b.step; depth == 0 && j.isBlockBracket(t.kind) && i-start >= len(tokens)/count {
			parts, start = append(parts, tokens[start:i+1]), i+1
		}
	}
	return append(parts, tokens[start:])
}
