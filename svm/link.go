package svm

import (
	"math"
	"slices"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/hierarchy"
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
	p.byType = map[bytecode.Type]*shape{}
	p.classShapes = make([]*shape, len(p.module.Classes))
	p.tables = make([]int32, objectHeader)
	p.addShape(objectType).headerEnd = math.MaxInt32
	p.stringShape = p.addShape(stringType)
	p.stringShape.size, p.stringShape.elementBits = firstElementCell, 8
	p.recordShape, p.valuesShape = p.addShape(dynamicType), p.shapeOf(dynamicType.Array())
	p.recordShape.size, p.recordShape.references = recordCells, []int32{namedCell, denseCell, tableCell}

	l := &linker{Program: p, list: list, offsets: map[*bytecode.Field]int32{}, sound: true}
	if !l.layOutClasses() {
		return false
	}
	for _, class := range p.module.Classes {
		l.checkTable(class)
	}
	for _, field := range p.module.Fields.Items {
		p.fieldOffsets = append(p.fieldOffsets, l.offsets[field])
	}
	for _, t := range p.module.Types.Items {
		p.typeShapes = append(p.typeShapes, p.shapeOf(t))
	}
	l.findCallables()
	return l.sound
}

func (l *linker) findCallables() {
	l.arities = make([]uint16, len(l.tables))
	for _, class := range l.classShapes {
		if class.slots == 0 {
			continue
		}
		f := l.module.Functions[l.table(class)[0]]
		isStatic := func(param bytecode.Variable) bool { return param.Type != dynamicType }
		if l.sound && f.Result == dynamicType && !slices.ContainsFunc(f.Params()[1:], isStatic) {
			l.arities[class.header] = uint16(f.ParamCount)
		}
	}
}

// layOutClasses visits the class tree in preorder.
func (l *linker) layOutClasses() bool {
	children := map[*bytecode.Class][]*bytecode.Class{}
	for _, class := range l.module.Classes {
		children[class.Parent] = append(children[class.Parent], class)
	}
	for pending := slices.Clone(children[nil]); len(pending) > 0; {
		class := pending[len(pending)-1]
		pending = append(pending[:len(pending)-1], children[class]...)
		if !l.layOut(class) {
			return false
		}
	}
	for _, class := range slices.Backward(l.module.Classes) {
		if class.Parent != nil {
			parent := l.classShapes[class.Parent.Index]
			parent.headerEnd = max(parent.headerEnd, l.classShapes[class.Index].headerEnd)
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
	l.classShapes[class.Index], s.ancestors = s, parent.ancestors+1
	s.slots, s.size, s.references, s.dynamics = len(table), parent.size, slices.Clip(parent.references), slices.Clip(parent.dynamics)
	for _, field := range class.Fields {
		l.offsets[field] = int32(s.size)
		if field.Type.IsReference() {
			s.references = append(s.references, int32(s.size))
		} else if field.Type == dynamicType {
			s.dynamics = append(s.dynamics, int32(s.size))
		}
		s.size += cellsFor(storageBits(field.Type))
	}
	if l.entries += s.slots + len(s.references) + len(s.dynamics); l.entries > maxLayoutEntries {
		l.list.Errorf(diag.TooLargeToLoad, class.Span,
			"the classes have more than %d methods and fields in all, counting inherited ones", maxLayoutEntries)
		return false
	}
	return true
}

func (l *linker) table(class *shape) []int32 {
	return l.tables[class.header+firstSlotEntry:][:class.slots]
}

func (l *linker) checkTable(class *bytecode.Class) {
	s, inherited := l.classShapes[class.Index], l.table(l.byType[class.Parent.Type()])
	filled := make(map[int]bool, len(class.Methods))
	for _, method := range class.Methods {
		f := l.functions[method.Function.Index]
		switch {
		case filled[method.Number]:
			l.reject(method, "slot %d of %s is filled twice", method.Number, class.Name)
		case f.ParamCount == 0 || !l.fits(class.Type(), f.Variables[0].Type):
			l.reject(method, "the first parameter of %s cannot receive a %s", f.Name, class.Name)
		case method.Number < len(inherited):
			l.checkReplacement(method, f.Function, l.module.Functions[inherited[method.Number]])
		}
		filled[method.Number] = true
		if f.ParamCount > 0 && f.Variables[0].Type == class.Type() {
			f.slot = method.Number
		}
	}
	s.bindings = make(map[*bytecode.Function]int, len(class.Bindings))
	for _, binding := range class.Bindings {
		if binding.Number >= s.slots {
			l.reject(binding, "%s has no slot %d", class.Name, binding.Number)
			continue
		}
		l.checkReplacement(binding, l.module.Functions[l.table(s)[binding.Number]], binding.Function)
		s.bindings[binding.Function] = binding.Number
	}
}

// checkReplacement checks that any call which suits original also suits replacement.
func (l *linker) checkReplacement(at bytecode.Slot, replacement, original *bytecode.Function) {
	suits := replacement.ParamCount == original.ParamCount && l.fits(replacement.Result, original.Result)
	for i := 1; suits && i < original.ParamCount; i++ {
		suits = l.fits(original.Variables[i].Type, replacement.Variables[i].Type)
	}
	if !suits {
		l.reject(at, "%s cannot stand in for %s: their parameters or results do not agree", replacement.Name, original.Name)
	}
}

func (l *linker) reject(at bytecode.Slot, format string, args ...any) {
	l.list.Errorf(diag.UnsoundClass, at.Span, format, args...)
	l.sound = false
}
