package loader

import (
	"math"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/hierarchy"
	"fool/svm/internal/repr"
)

// maxLayoutEntries bounds all dispatch tables and field lists together. Each class
// repeats its parent's, so a short file could otherwise ask for gigabytes.
const maxLayoutEntries = 1 << 25

// linker lays out the classes and checks that their dispatch tables are sound.
type linker struct {
	*Program
	list    *diag.List
	offsets map[*bytecode.Field]int32
	entries int
	sound   bool
}

func (p *Program) link(list *diag.List) bool {
	p.byType = make(map[bytecode.Type]*Shape, len(p.Module.Classes))
	p.ClassShapes = make([]*Shape, len(p.Module.Classes))
	p.Tables = make([]int32, repr.ObjectHeader)
	p.addShape(objectType).HeaderEnd = math.MaxInt32
	p.StringShape = p.addShape(stringType)
	p.StringShape.Size, p.StringShape.ElementBits = repr.FirstElementCell, 8
	p.RecordShape, p.ValuesShape = p.addShape(dynamicType), p.shapeOf(dynamicType.Array())
	if p.CountsUnits {
		p.StringShape.Size = repr.CountedBodyCell
		p.UnitsShape = p.shapeOf(charsType)
	}

	l := &linker{Program: p, list: list, offsets: map[*bytecode.Field]int32{}, sound: true}
	if !l.layOutClasses() {
		return false
	}
	for _, class := range p.Module.Classes {
		l.checkTable(class)
	}
	for _, field := range p.Module.Fields.Items {
		p.FieldOffsets = append(p.FieldOffsets, l.offsets[field])
	}
	for _, t := range p.Module.Types.Items {
		p.TypeShapes = append(p.TypeShapes, p.shapeOf(t))
	}
	p.BufferShape = p.addShape(bytecode.Type{Kind: bytecode.Void}) // no program can name its type
	p.BufferShape.Size, p.BufferShape.ElementBits = repr.BufferCells, 8
	l.findCallables()
	return l.sound
}

func (l *linker) findCallables() {
	l.Arities = make([]uint16, len(l.Tables))
	for _, class := range l.ClassShapes {
		if class.Slots == 0 {
			continue
		}
		f := l.Module.Functions[l.table(class)[0]]
		isStatic := func(param bytecode.Variable) bool { return param.Type != dynamicType }
		if l.sound && f.Result == dynamicType && !slices.ContainsFunc(f.Params()[1:], isStatic) {
			l.Arities[class.Header] = uint16(f.ParamCount)
		}
	}
}

// layOutClasses visits the class tree in preorder.
func (l *linker) layOutClasses() bool {
	children := map[*bytecode.Class][]*bytecode.Class{}
	for _, class := range l.Module.Classes {
		children[class.Parent] = append(children[class.Parent], class)
	}
	for pending := slices.Clone(children[nil]); len(pending) > 0; {
		class := pending[len(pending)-1]
		pending = append(pending[:len(pending)-1], children[class]...)
		if !l.layOut(class) {
			return false
		}
	}
	for _, class := range slices.Backward(l.Module.Classes) {
		if class.Parent != nil {
			parent := l.ClassShapes[class.Parent.Index]
			parent.HeaderEnd = max(parent.HeaderEnd, l.ClassShapes[class.Index].HeaderEnd)
		}
	}
	return true
}

func (l *linker) layOut(class *bytecode.Class) bool {
	parent := l.byType[class.Parent.Type()]
	if parent.ancestors > hierarchy.MaxDepth {
		l.list.Errorf(diag.TooLargeToLoad, class.Span, "%s has more than %d ancestors", class.Name, hierarchy.MaxDepth)
		return false
	}
	table := slices.Clone(l.table(parent))
	for _, method := range class.Methods {
		switch {
		case method.Number < len(table):
			table[method.Number] = int32(method.Function.Index)
		case method.Number == len(table):
			table = append(table, int32(method.Function.Index))
		default:
			l.list.Errorf(diag.UnsoundClass, method.Span, "slot %d leaves a gap: the next free slot of %s is %d",
				method.Number, class.Name, len(table))
			return false
		}
	}
	s := l.addShape(class.Type(), table...)
	l.ClassShapes[class.Index], s.ancestors = s, parent.ancestors+1
	s.Slots, s.Size, s.References, s.Dynamics = len(table), parent.Size, slices.Clip(parent.References), slices.Clip(parent.Dynamics)
	for _, field := range class.Fields {
		l.offsets[field] = int32(s.Size)
		if field.Type.IsReference() {
			s.References = append(s.References, int32(s.Size))
		} else if field.Type == dynamicType {
			s.Dynamics = append(s.Dynamics, int32(s.Size))
		}
		s.Size += cellsFor(storageBits(field.Type))
	}
	if l.entries += s.Slots + len(s.References) + len(s.Dynamics); l.entries > maxLayoutEntries {
		l.list.Errorf(diag.TooLargeToLoad, class.Span,
			"the classes have more than %d methods and fields in all, counting inherited ones", maxLayoutEntries)
		return false
	}
	return true
}

func (l *linker) table(class *Shape) []int32 {
	return l.Tables[class.Header+repr.FirstSlotEntry:][:class.Slots]
}

func (l *linker) checkTable(class *bytecode.Class) {
	s, inherited := l.ClassShapes[class.Index], l.table(l.byType[class.Parent.Type()])
	filled := make(map[int]bool, len(class.Methods))
	for _, method := range class.Methods {
		f := l.Functions[method.Function.Index]
		switch {
		case filled[method.Number]:
			l.reject(method, "slot %d of %s is filled twice", method.Number, class.Name)
		case f.ParamCount == 0 || !l.Fits(class.Type(), f.Variables[0].Type):
			l.reject(method, "the first parameter of %s cannot receive a %s", f.Name, class.Name)
		case method.Number < len(inherited):
			l.checkReplacement(method, f.Function, l.Module.Functions[inherited[method.Number]])
		}
		filled[method.Number] = true
		if f.ParamCount > 0 && f.Variables[0].Type == class.Type() {
			f.Slot = method.Number
		}
	}
	if len(class.Bindings) > 0 {
		s.bindings = make(map[*bytecode.Function]int, len(class.Bindings))
	}
	for _, binding := range class.Bindings {
		if binding.Number >= s.Slots {
			l.reject(binding, "%s has no slot %d", class.Name, binding.Number)
			continue
		}
		l.checkReplacement(binding, l.Module.Functions[l.table(s)[binding.Number]], binding.Function)
		s.bindings[binding.Function] = binding.Number
	}
}

// checkReplacement checks that any call which suits original also suits replacement.
func (l *linker) checkReplacement(at bytecode.Slot, replacement, original *bytecode.Function) {
	suits := replacement.ParamCount == original.ParamCount && l.Fits(replacement.Result, original.Result)
	l.noteMismatch(replacement.Result, original.Result)
	for i := 1; suits && i < original.ParamCount; i++ {
		suits = l.Fits(original.Variables[i].Type, replacement.Variables[i].Type)
		l.noteMismatch(original.Variables[i].Type, replacement.Variables[i].Type)
	}
	if !suits {
		l.reject(at, "%s cannot stand in for %s: their parameters or results do not agree", replacement.Name, original.Name)
	}
}

func (l *linker) reject(at bytecode.Slot, format string, args ...any) {
	l.list.Errorf(diag.UnsoundClass, at.Span, format, args...)
	l.sound = false
}
