// Package repr says how the SVM represents values in words and objects in cells, and
// what its arithmetic means.
//
// It holds only constants and small functions of their arguments, so that every engine
// can have them inlined. It touches no state but the cells that it is handed.
package repr

// Word is a value in a frame or a global: a number with its sign extended, or a heap.Ref.
type Word = int64

// WordBytes is the size of a Word.
const WordBytes = 8

// Truth returns 1 or 0.
func Truth(condition bool) Word {
	if condition {
		return 1
	}
	return 0
}
