package loader

// Site is a function, and where it has been inlined if it has.
type Site struct {
	Function    *Function
	Caller      *Site
	CallAddress int
}

// Owner returns the function whose frame the code runs in.
func (s *Site) Owner() *Function {
	for s.Caller != nil {
		s = s.Caller
	}
	return s.Function
}

// Depth counts the function and those that it has been inlined into.
func (s *Site) Depth() (depth int) {
	for ; s != nil; s = s.Caller {
		depth++
	}
	return depth
}

// Calls yields the function at an address, and then each that it has been inlined into.
// It returns false if yield does.
func (s *Site) Calls(address int, yield func(*Function, int) bool) bool {
	for ; s != nil; s, address = s.Caller, s.CallAddress {
		if !yield(s.Function, address) {
			return false
		}
	}
	return true
}

// Entry stands for the address of a call that is just beginning. Unlike address 0, no jump leads to it.
const Entry = -1
