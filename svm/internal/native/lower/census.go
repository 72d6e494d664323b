package lower

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/loader"
)

// census knows the types that a program can make an object of. No class is ever loaded later,
// so what it says stays true, and compiled code never has to be thrown away.
type census struct {
	made      []*loader.Shape // in the order of their headers
	members   map[*loader.Shape][]span
	receivers map[*loader.Function][]span
	// isAssignedOnce is true of a global that can be given no second value. Once it has its first, that is a constant.
	isAssignedOnce []bool
}

// span is the headers from first to last. For a call, they all reach one function.
type span struct {
	first, last int32
	function    *loader.Function
	slot        int
}

// largestCensus bounds the time that is spent on each type and method. A program with more types goes without.
const largestCensus = 2000

func takeCensus(p *loader.Program) census {
	isMade := map[*loader.Shape]bool{p.StringShape: true, p.RecordShape: true}
	for _, f := range p.Functions {
		for _, instruction := range f.Code {
			if instruction.Op == bytecode.New {
				isMade[p.TypeShapes[instruction.Operand]] = true
			}
		}
	}
	c := census{members: map[*loader.Shape][]span{}, receivers: map[*loader.Function][]span{}, isAssignedOnce: findAssignedOnce(p)}
	c.made = slices.DeleteFunc(slices.Clone(p.Shapes), func(s *loader.Shape) bool { return !isMade[s] && s.Dimensions == 0 })
	return c
}

// findAssignedOnce looks for the globals with just one putglobal, which is in the entry function and in no loop.
func findAssignedOnce(p *loader.Program) []bool {
	entry, stores, isOnce := p.Functions[p.Module.Entry.Index], make([]int, len(p.Module.Globals)), make([]bool, len(p.Module.Globals))
	for _, f := range p.Functions {
		for _, instruction := range f.Code {
			if instruction.Op == bytecode.PutGlobal {
				stores[instruction.Operand]++
			} else if instruction.Op.Operand() == bytecode.FunctionOperand && int(instruction.Operand) == entry.Index {
				return isOnce
			}
		}
	}
	loopStart := len(entry.Code) // the earliest address that a later jump leads to
	for address, instruction := range slices.Backward(entry.Code) {
		if instruction.Op.Operand() == bytecode.LabelOperand {
			loopStart = min(loopStart, int(instruction.Operand))
		} else if instruction.Op == bytecode.PutGlobal {
			isOnce[instruction.Operand] = stores[instruction.Operand] == 1 && address < loopStart
		}
	}
	return isOnce
}

// spans returns the stretches of types that agree on an answer. Types that are never made do not break a stretch.
func (c *census) spans(answer func(*loader.Shape) (span, bool)) []span {
	spans, isAdjacent := []span{}, false
	for _, s := range c.made {
		found, exists := answer(s)
		switch last := len(spans) - 1; {
		case !exists:
		case isAdjacent && spans[last].function == found.function && spans[last].slot == found.slot:
			spans[last].last = s.Header
		default:
			found.first, found.last = s.Header, s.Header
			spans = append(spans, found)
		}
		isAdjacent = exists
	}
	return spans
}

// headersOf returns the headers of all objects of a type, if they are one span.
func (p *Program) headersOf(wanted *loader.Shape) (span, bool) {
	if wanted.Dimensions == 0 && !loader.IsInterface(wanted.Type) {
		return span{first: wanted.Header, last: wanted.HeaderEnd - 1}, true
	}
	spans, isKnown := p.census.members[wanted]
	if !isKnown && len(p.census.made) <= largestCensus {
		spans = p.census.spans(func(s *loader.Shape) (span, bool) { return span{}, p.Belongs(s, wanted) })
		p.census.members[wanted] = spans
	}
	if len(spans) != 1 {
		return span{}, false
	}
	return spans[0], true
}

// receiversOf returns the objects that answer a method, by the function that each answers with. It is empty if that is not known.
func (p *Program) receiversOf(method *loader.Function, op bytecode.Op) []span {
	spans, isKnown := p.census.receivers[method]
	if isKnown || len(p.census.made) > largestCensus {
		return spans
	}
	spans = p.census.spans(func(s *loader.Shape) (span, bool) {
		slot, answers := p.BoundSlot(s, method.Function)
		if op != bytecode.CallInterface {
			slot, answers = method.Slot, p.ClassShapes[method.Variables[0].Type.Class.Index].Covers(s.Header)
		}
		if !answers {
			return span{}, false
		}
		return span{function: p.methodAt(s.Header, slot), slot: slot}, true
	})
	p.census.receivers[method] = spans
	return spans
}

// onlyArrayOf returns the shape of the arrays of an element type, if no other array can stand for those.
func (p *Program) onlyArrayOf(element bytecode.Type) (only *loader.Shape) {
	if len(p.census.made) > largestCensus {
		return nil
	}
	for _, s := range p.census.made {
		if s.Type == element.Array() {
			only = s
		} else if s.ElementShape != nil && p.Fits(s.Type, element.Array()) {
			return nil
		}
	}
	return only
}
