package svm

import (
	"fool/internal/bytecode"
)

// The cells of an object. A class's fields follow the header; the elements of an
// array and the bytes of a string follow the length.
const (
	headerCell = iota
	lengthCell
	firstElementCell
)

// The cells of a table, which a header points at. For a class, the rest are its
// dispatch table. For an array of references, the next two are a range of headers
// that are sure to be fit for storing in it.
const (
	shapeEntry = iota
	firstSlotEntry
)

// The first tables are the same in every program, so the fast loop knows these headers.
const (
	objectHeader = 1 + iota // no header is 0, so null belongs to no class
	stringHeader
	recordHeader
	valuesHeader
)

// shape is what all objects of one run-time type have in common.
type shape struct {
	bytecode.Type
	header int32
	// headerEnd is past the header of its last descendant. Classes get their tables
	// in preorder, so "is an instance of" is a range check on the header.
	headerEnd   int32
	size        int     // of an object, or of an empty array or string, in cells
	elementBits int     // 0 unless it is an array or a string
	element     *shape  // of an array of references
	references  []int32 // the cells of an object that hold references
	dynamics    []int32 // and those where a dynamic value starts
	ancestors   int     // object included
	slots       int
	bindings    map[*bytecode.Function]int // its own, not the inherited ones
}

// shapes describes every type that the program can make an object of.
type shapes struct {
	all                      []*shape
	tables                   []int32
	byType                   map[bytecode.Type]*shape
	classShapes              []*shape // by class index
	typeShapes               []*shape // by index in Module.Types; nil for numbers
	stringShape              *shape
	recordShape, valuesShape *shape // a record, and the arrays that it keeps its fields in
	// arities has, at the header of each class whose slot 0 suits apply, how many parameters that has.
	arities      []uint16
	fieldOffsets []int32 // by index in Module.Fields
}

var (
	intType     = bytecode.Type{Kind: bytecode.Int}
	longType    = bytecode.Type{Kind: bytecode.Long}
	stringType  = bytecode.Type{Kind: bytecode.String}
	objectType  = bytecode.Type{Kind: bytecode.Object}
	dynamicType = bytecode.Type{Kind: bytecode.Dynamic}
	nullType    = bytecode.Type{Kind: bytecode.Null}
)

func (s *shapes) shapeAt(header int32) *shape { return s.all[s.tables[header+shapeEntry]] }

// addShape gives t a table that holds entries.
func (s *shapes) addShape(t bytecode.Type, entries ...int32) *shape {
	added := &shape{Type: t, header: int32(len(s.tables)), size: headerCell + 1}
	s.tables = append(append(s.tables, int32(len(s.all))), entries...)
	added.headerEnd = int32(len(s.tables))
	s.all = append(s.all, added)
	s.byType[t] = added
	return added
}

// shapeOf returns the shape of a reference type, making it first if it is a new array type.
func (s *shapes) shapeOf(t bytecode.Type) *shape {
	if !t.IsReference() {
		return nil
	}
	if known := s.byType[t]; known != nil || t.Dimensions == 0 {
		return known
	}
	var fit [2]int32
	element := s.shapeOf(t.Element())
	if element != nil {
		fit = [2]int32{element.header, element.headerEnd}
	}
	array := s.addShape(t, fit[:]...)
	array.size, array.elementBits, array.element = firstElementCell, storageBits(t.Element()), element
	return array
}

// storageBits is the room that an array element takes. A field takes whole cells.
func storageBits(t bytecode.Type) int {
	switch {
	case t.Is(bytecode.Bool):
		return 1
	case t.IsWide():
		return 64
	default:
		return 32
	}
}

func cellsFor(bits int) int { return (bits + 31) / 32 }

// sizeWith returns the cells that an array or string of this shape and length takes.
func (s *shape) sizeWith(length int) int { return s.size + cellsFor(length*s.elementBits) }

func (s *shape) covers(header int32) bool { return s.header <= header && header < s.headerEnd }

// boundSlot returns the slot with which a class answers a method of an interface.
func (s *shapes) boundSlot(receiver *shape, method *bytecode.Function) (int, bool) {
	if receiver.Dimensions > 0 {
		return 0, false
	}
	for class := receiver.Class; class != nil; class = class.Parent {
		if slot, bound := s.classShapes[class.Index].bindings[method]; bound {
			return slot, true
		}
	}
	return 0, false
}
