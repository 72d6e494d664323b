// Package optimize makes IR programs faster without changing what they print or
// how they fail. Each pass is one file, and -O 0 skips them all.
//
// What needs frames and addresses (inlining, copy propagation, dead stores, fused
// instructions) is left to the SVM's loader.
package optimize

import "fool/internal/ir"

// Program runs every pass.
func Program(p *ir.Program) {
	foldConstants(p)
	devirtualize(p)
	sinkReturns(p)
}
