package fool

import (
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/source"
)

// No FOOL variable ever changes, so a nested function needs no link to the frame
// that declared it: it takes the outer variables that it uses as extra parameters
// (lambda lifting). With no frame ever captured, every tail call can reuse its own.

// maxCaptures bounds the extra parameters and arguments of a whole program, which
// can grow with the square of its length.
const maxCaptures = 2_000_000

// function is a function or method being compiled.
type function struct {
	*ir.Function
	signature *arrow
	owned     map[*ir.Local]bool // its own variables, and those it has captured so far
	captured  []*ir.Local
	users     []use
	closure   *ir.Function // the constructor of its closure, once it is used as a value
	scratch   map[ir.Type]*ir.Local
}

// use is a call of a function, or the making of its closure. Either must supply what it captures.
type use struct {
	by   *function
	args *[]ir.Expr
}

// capture makes a variable available in f. Whoever uses f then needs it too.
func (c *checker) capture(f *function, variable *ir.Local) {
	for pending := []*function{f}; len(pending) > 0 && c.captures <= maxCaptures; pending = pending[1:] {
		if f := pending[0]; !f.owned[variable] {
			f.owned[variable] = true
			f.captured = append(f.captured, variable)
			for _, user := range f.users {
				pending = append(pending, user.by)
			}
			c.captures += 1 + len(f.users)
		}
	}
}

// refer records a use of callee by the current function.
func (c *checker) refer(callee *function, args *[]ir.Expr) {
	callee.users = append(callee.users, use{c.function, args})
	c.captures += len(callee.captured)
	for i := 0; i < len(callee.captured) && c.captures <= maxCaptures; i++ {
		c.capture(c.function, callee.captured[i])
	}
}

// lift completes every function and use, now that all captures are known.
func (c *checker) lift() {
	if c.captures > maxCaptures {
		c.list.Errorf(diag.TooLargeToLoad, source.Span{}, "nested functions use more than %d outer variables in all", maxCaptures)
		return
	}
	for _, f := range c.functions {
		for _, use := range f.users {
			for _, variable := range f.captured {
				*use.args = append(*use.args, variable)
			}
		}
		if f.closure != nil {
			c.finishClosure(f)
		}
		f.Params = append(f.Params, f.captured...)
	}
}
