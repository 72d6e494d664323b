package loader

import (
	"slices"

	"fool/internal/bytecode"
	"fool/svm/internal/repr"
)

// Shape is what all objects of one run-time type have in common.
type Shape struct {
	bytecode.Type
	Header int32
	// HeaderEnd is past the header of its last descendant. Classes get their tables
	// in preorder, so "is an instance of" is a range check on the header.
	HeaderEnd    int32
	Size         int     // of an object, or of an empty array or string, in cells
	ElementBits  int     // 0 unless it is an array or a string
	ElementShape *Shape  // of an array of references
	References   []int32 // the cells of an object that hold references
	Dynamics     []int32 // and those where a dynamic value starts
	ancestors    int     // object included
	Slots        int
	bindings     map[*bytecode.Function]int // its own, not the inherited ones
}

// shapes describes every type that the program can make an object of.
type shapes struct {
	Shapes                   []*Shape // in the order of their headers
	Tables                   []int32
	byType                   map[bytecode.Type]*Shape
	ClassShapes              []*Shape // by class index
	TypeShapes               []*Shape // by index in Module.Types; nil for numbers
	StringShape, UnitsShape  *Shape   // a string, and the array of its units if the program indexes any
	BufferShape              *Shape   // the bytes of long strings
	RecordShape, ValuesShape *Shape   // a record, and the arrays that it keeps its fields in
	// Arities has, at the header of each class whose slot 0 suits apply, how many parameters that has.
	Arities      []uint16
	FieldOffsets []int32 // by index in Module.Fields
}

var (
	intType     = bytecode.Type{Kind: bytecode.Int}
	longType    = bytecode.Type{Kind: bytecode.Long}
	stringType  = bytecode.Type{Kind: bytecode.String}
	charsType   = bytecode.Type{Kind: bytecode.Char, Dimensions: 1}
	objectType  = bytecode.Type{Kind: bytecode.Object}
	dynamicType = bytecode.Type{Kind: bytecode.Dynamic}
	nullType    = bytecode.Type{Kind: bytecode.Null}
)

// ShapeAt returns the shape whose objects have a header.
func (s *shapes) ShapeAt(header int32) *Shape { return s.Shapes[s.Tables[header+repr.ShapeEntry]] }

// addShape gives t a table that holds entries.
func (s *shapes) addShape(t bytecode.Type, entries ...int32) *Shape {
	added := &Shape{Type: t, Header: int32(len(s.Tables)), Size: repr.HeaderCell + 1}
	s.Tables = append(append(s.Tables, int32(len(s.Shapes))), entries...)
	added.HeaderEnd = int32(len(s.Tables))
	s.Shapes = append(s.Shapes, added)
	s.byType[t] = added
	return added
}

// shapeOf returns the shape of a reference type, making it first if it is a new array type.
func (s *shapes) shapeOf(t bytecode.Type) *Shape {
	if !t.IsReference() {
		return nil
	}
	if known := s.byType[t]; known != nil || t.Dimensions == 0 {
		return known
	}
	var fit [2]int32
	element := s.shapeOf(t.Element())
	if element != nil {
		fit = [2]int32{element.Header, element.HeaderEnd}
	}
	array := s.addShape(t, fit[:]...)
	array.Size, array.ElementBits, array.ElementShape = repr.FirstElementCell, storageBits(t.Element()), element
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

// SizeWith returns the cells that an array or a short string of this shape and length takes.
func (s *Shape) SizeWith(length int) int { return s.Size + cellsFor(length*s.ElementBits) }

// Covers reports whether a header is that of the shape or of a subclass.
func (s *Shape) Covers(header int32) bool { return s.Header <= header && header < s.HeaderEnd }

// BoundSlot returns the slot with which a class answers a method of an interface.
func (s *shapes) BoundSlot(receiver *Shape, method *bytecode.Function) (int, bool) {
	if receiver.Dimensions > 0 {
		return 0, false
	}
	for class := receiver.Class; class != nil; class = class.Parent {
		if slot, bound := s.ClassShapes[class.Index].bindings[method]; bound {
			return slot, true
		}
	}
	return 0, false
}

// FieldsOfClass returns indexes into Module.Fields, in the order of the layout.
func (p *Program) FieldsOfClass(class *bytecode.Class) []int64 {
	var indexes []int64
	for ; class != nil; class = class.Parent {
		for _, field := range slices.Backward(class.Fields) {
			index, _ := p.Module.Fields.Find(field)
			indexes = append(indexes, index)
		}
	}
	slices.Reverse(indexes)
	return indexes
}
