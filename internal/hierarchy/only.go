package hierarchy

// Only is Supertypes for a language with single inheritance.
func Only[C comparable](parent C) []C {
	var none C
	if parent == none {
		return nil
	}
	return []C{parent}
}
