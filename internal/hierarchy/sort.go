package hierarchy

import (
	"cmp"
	"slices"

	"fool/internal/diag"
)

// MaxDepth is the longest chain of ancestors that a class may have.
const MaxDepth = 1000

// maxCycleNotes keeps the report of a long cycle short.
const maxCycleNotes = 4

// Sort returns the classes, each after its supertypes and otherwise in the order
// given. A class that closes a cycle or lies too deep is reported and disinherited.
func Sort[C Class[C]](classes []C, list *diag.List) []C {
	s := &sorter[C]{list: list, depths: make(map[C]int, len(classes)), blamed: map[C]bool{}}
	for _, class := range classes {
		s.visit(class)
	}
	return s.sorted
}

// sorter is a depth-first search up the inheritance graph.
type sorter[C Class[C]] struct {
	list    *diag.List
	sorted  []C
	path    []C       // each inherits from the next
	depths  map[C]int // onPath while the class is on the path
	blamed  map[C]bool
	tooDeep bool
}

const onPath = -1

// visit returns the length of the longest chain of ancestors above class.
func (s *sorter[C]) visit(class C) int {
	if depth, seen := s.depths[class]; seen {
		return depth
	}
	s.depths[class], s.path = onPath, append(s.path, class)
	depth := 0
	for _, supertype := range class.Supertypes() {
		above := s.visit(supertype)
		if above == onPath || above == MaxDepth {
			s.report(class, supertype, above == onPath)
			class.Disinherit()
			depth = 0
			break
		}
		depth = max(depth, above+1)
	}
	s.depths[class], s.path = depth, s.path[:len(s.path)-1]
	s.sorted = append(s.sorted, class)
	return depth
}

func (s *sorter[C]) report(class, supertype C, isCycle bool) {
	switch {
	case isCycle && !s.blamed[supertype]:
		s.blamed[supertype] = true
		s.reportCycle(s.path[slices.Index(s.path, supertype):])
	case !isCycle && !s.tooDeep:
		s.tooDeep = true
		name, span := class.Declaration()
		s.list.Errorf(diag.BadAncestry, span, "%q has too many ancestors: the limit is a chain of %d", name, MaxDepth)
	}
}

// reportCycle blames the class of the cycle that comes first in the file.
func (s *sorter[C]) reportCycle(cycle []C) {
	first := slices.Index(cycle, slices.MinFunc(cycle, func(a, b C) int {
		_, x := a.Declaration()
		_, y := b.Declaration()
		return cmp.Compare(x.Start, y.Start)
	}))
	name, span := cycle[first].Declaration()
	d := s.list.Errorf(diag.BadAncestry, span, "%q inherits from itself", name)
	for i := 1; i < min(len(cycle), 1+maxCycleNotes); i++ {
		name, span := cycle[(first+i)%len(cycle)].Declaration()
		next, _ := cycle[(first+i+1)%len(cycle)].Declaration()
		d.Notef(span, "the cycle goes through %q, which inherits from %q", name, next)
	}
}
