package bytecode

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"fool/internal/source"
)

// Comments repeat only so many inherited members, which keeps the listing proportional to the program.
const maxInheritedShown = 24

// SourceNote opens a comment on a .function line that names the function's file. As a directive it
// would need a new format, though a machine that ignores it runs the program just the same.
const SourceNote = "; in "

// WriteListing writes module as .svm text. The lines of its source, which starts with file, become comments.
func WriteListing(w io.Writer, module *Module, file *source.File) error {
	l := &lister{out: bufio.NewWriterSize(w, 1<<16), module: module, file: file}
	l.print(".format ", strconv.Itoa(module.format()), "\n.source ", strconv.Quote(module.SourceName), "\n")
	l.printf(".entry %s\n", module.Entry.Name)
	for _, class := range module.Classes {
		l.class(class)
	}
	if len(module.Globals) > 0 {
		l.print("\n")
	}
	for _, global := range module.Globals {
		l.printf(".global %s %s\n", global.Name, global.Type)
	}
	for _, function := range module.Functions {
		l.function(function)
	}
	return l.out.Flush()
}

type lister struct {
	out     *bufio.Writer // keeps the first error for Flush to report
	module  *Module
	file    *source.File
	members []members // by class index
}

// members is the start of a class's layout, inherited part included.
type members struct {
	fields []*Field
	table  []*Function
}

func (l *lister) print(texts ...string) {
	for _, text := range texts {
		_, _ = l.out.WriteString(text)
	}
}

// printf is for text that holds names, and no string or source line.
func (l *lister) printf(format string, args ...any) {
	l.print(escapeName(fmt.Sprintf(format, args...)))
}

func (l *lister) class(class *Class) {
	directive := ".class"
	if class.IsInterface {
		directive = ".interface"
	}
	l.printf("\n%s %s\n", directive, class.Name)
	var inherited members
	if class.Parent != nil {
		l.printf("    .extends %s\n", class.Parent.Name)
		inherited = l.members[class.Parent.Index]
	}
	for _, implemented := range class.Interfaces {
		l.printf("    .implements %s\n", implemented.Name)
	}
	l.members = append(l.members, members{l.fields(class, inherited.fields), l.table(class, inherited.table)})
	for _, binding := range class.Bindings {
		l.printf("    .bind %d %s\n", binding.Number, binding.Function.Name)
	}
}

func (l *lister) fields(class *Class, inherited []*Field) []*Field {
	for _, field := range inherited {
		l.printf("    ; field %s %s, inherited from %s\n", field.Name, field.Type, field.Owner.Name)
	}
	for _, field := range class.Fields {
		l.printf("    .field %s %s\n", field.Name, field.Type)
	}
	all := slices.Concat(inherited, class.Fields)
	return all[:min(len(all), maxInheritedShown)]
}

func (l *lister) table(class *Class, inherited []*Function) []*Function {
	table := slices.Clone(inherited)
	var added []Slot
	for _, method := range class.Methods {
		if method.Number < len(table) {
			table[method.Number] = method.Function
		} else {
			added = append(added, method)
		}
	}
	for slot, function := range table {
		if function == inherited[slot] {
			l.printf("    ; method %d %s, inherited\n", slot, function.Name)
		} else {
			l.printf("    .method %d %s  ; overrides %s\n", slot, function.Name, inherited[slot].Name)
		}
	}
	for _, method := range added {
		l.printf("    .method %d %s\n", method.Number, method.Function.Name)
		if method.Number == len(table) && len(table) < maxInheritedShown {
			table = append(table, method.Function)
		}
	}
	return table
}

func (l *lister) function(function *Function) {
	params := make([]string, function.ParamCount)
	for i, param := range function.Params() {
		params[i] = param.Name + " " + param.Type.String()
	}
	l.printf("\n.function %s(%s) %s", function.Name, strings.Join(params, ", "), function.Result)
	if function.SourceName != "" {
		l.print("  ", SourceNote, strconv.Quote(function.SourceName))
	}
	l.print("\n")
	for _, local := range function.Variables[function.ParamCount:] {
		l.printf("    .local %s %s\n", local.Name, local.Type)
	}
	labels, file := function.Labels, l.file.At(function.Span.Start)
	line := int32(0)
	if function.Code[0].Line == 0 {
		l.print("    .line 0     ; built in\n")
	}
	for address, instruction := range function.Code {
		for ; len(labels) > 0 && labels[0].Address == address; labels = labels[1:] {
			l.print(escapeName(labels[0].Name), ":\n")
		}
		if instruction.Line != line {
			line = instruction.Line
			l.line(file, int(line))
		}
		l.print("        ", instruction.Op.String())
		switch instruction.Op.Operand() {
		case NoOperand:
		case StringOperand:
			l.print(" ", l.module.spellOperand(function, instruction))
		default:
			l.print(" ", escapeName(l.module.spellOperand(function, instruction)))
		}
		if instruction.Column > 0 {
			l.print(" @", strconv.Itoa(int(instruction.Column)))
		}
		l.print("\n")
	}
}

func (l *lister) line(file *source.File, number int) {
	const padding = "      "
	digits := strconv.Itoa(number)
	l.print("    .line ", digits, padding[min(len(digits), len(padding)):], "; ", file.Excerpt(number), "\n")
}

// Spell returns an instruction of function as assembly spells it.
func (m *Module) Spell(function *Function, instruction Instruction) string {
	if instruction.Op.Operand() == NoOperand {
		return instruction.Op.String()
	}
	return instruction.Op.String() + " " + m.spellOperand(function, instruction)
}

func (m *Module) spellOperand(function *Function, instruction Instruction) (operand string) {
	switch index := instruction.Operand; instruction.Op.Operand() {
	case IntOperand, LongOperand:
		operand = strconv.FormatInt(index, 10)
	case StringOperand:
		operand = strconv.Quote(m.Strings.Items[index])
	case VariableOperand:
		operand = function.Variables[index].Name
	case GlobalOperand:
		operand = m.Globals[index].Name
	case FieldOperand:
		operand = m.Fields.Items[index].QualifiedName()
	case FunctionOperand:
		operand = m.Functions[index].Name
	case LabelOperand:
		at, _ := slices.BinarySearchFunc(function.Labels, int(index), func(l *Label, address int) int {
			return l.Address - address
		})
		operand = function.Labels[at].Name
	case TypeOperand:
		operand = m.Types.Items[index].String()
	case SizesOperand:
		operand = fmt.Sprint(m.Types.Items[index], " ", instruction.Count)
	}
	return operand
}
