package asm

import (
	"strings"

	"fool/internal/bytecode"
	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

const directives = `
.format NUMBER | Says which version of the assembly this is. It must come first.
.source STRING | Names the file that the .line directives refer to.
.entry FUNCTION | Says where the run starts.
.global NAME TYPE | Declares a global variable.
.class NAME | Begins a class.
.interface NAME | Begins an interface.
.extends CLASS | Gives the class its parent, which must be defined above.
.implements INTERFACE | Gives the class an interface, which must be defined above.
.field NAME TYPE | Gives the class a field, after those that it has.
.method SLOT FUNCTION | Puts a function in a slot of the class's dispatch table.
.bind SLOT FUNCTION | Says which slot of the class answers a method of an interface.
.function NAME(PARAMETERS) TYPE | Begins a function.
.local NAME TYPE | Gives the function a variable.
.line NUMBER | Says which line of the source the next instructions come from.`

// Index tells an editor what the words of a file mean. It reads tokens, so that a bad line spoils no other.
func Index(list *diag.List) {
	n := &namer{Recorder: list.Index, file: list.File, mnemonics: bytecode.Mnemonics(), section: &index.Symbol{}}
	n.DeclareInstructions(directives)
	for op := range bytecode.OpCount {
		n.DeclareInstruction(op.Usage(), op.Meaning())
	}
	for _, line := range parse.Lines(Grammar, list.File) {
		for ; len(line) > 0 && line[0].Kind == "LABEL"; line = line[1:] {
			line[0].Span.End--
			n.declareLocal("label", index.Label, line[0].Span, line[0].Text)
		}
		if len(line) > 0 {
			n.Use(line[0].Span, n.Instruction(line[0].Text))
			n.line(line)
			n.section.Extent.End = line[len(line)-1].Span.End
		}
	}
	n.section.Extent.End = source.Offset(len(list.File.Text))
	for _, local := range n.locals {
		local.Scope = local.Owner.Extent
	}
}

type namer struct {
	*index.Recorder
	file      *source.File
	mnemonics map[string]bytecode.Op
	section   *index.Symbol // the class or the function that the lines belong to
	locals    []*index.Symbol
}

func (n *namer) local(kind, name string) *index.Symbol {
	return n.Keyed(kind + " " + n.section.Name + " " + name)
}

func (n *namer) declareLocal(space string, kind index.Kind, name source.Span, detail string) {
	local := n.DeclareAs(n.local(space, n.file.Slice(name)), name, index.Symbol{Kind: kind, Owner: n.section, Detail: detail})
	n.locals = append(n.locals, local)
}

func (n *namer) line(line []parse.Lexeme) {
	if len(line) == 1 {
		return
	}
	name, last := line[1], line[len(line)-1]
	described := index.Symbol{Detail: n.file.Slice(line[0].Span.To(last.Span)), IsGlobal: true}
	switch line[0].Text {
	case ".class", ".interface":
		described.Kind, described.Extent = index.Class, line[0].Span
		n.section = n.DeclareAs(n.Keyed("class "+name.Text), name.Span, described)
	case ".function":
		described.Kind, described.Extent = index.Function, line[0].Span
		n.section = n.DeclareAs(n.Keyed("function "+name.Text), name.Span, described)
		n.signature(line[2:])
	case ".global":
		described.Kind = index.Variable
		n.DeclareAs(n.Keyed("global "+name.Text), name.Span, described)
		n.useTypes(line[2:])
	case ".field":
		n.DeclareAs(n.Keyed("field "+n.section.Name+"."+name.Text), name.Span, index.Symbol{Kind: index.Field, Owner: n.section, Detail: described.Detail})
		n.useTypes(line[2:])
	case ".local":
		n.declareLocal("variable", index.Variable, name.Span, described.Detail)
		n.useTypes(line[2:])
	case ".extends", ".implements":
		n.useTypes(line[1:])
	case ".entry", ".method", ".bind":
		n.Use(last.Span, n.Keyed("function "+last.Text))
	default:
		if op, isKnown := n.mnemonics[line[0].Text]; isKnown {
			n.operand(op.Operand(), name)
		}
	}
}

func (n *namer) useTypes(words []parse.Lexeme) {
	for _, word := range words {
		n.Use(word.Span, n.Keyed("class "+word.Text))
	}
}

// signature reads from the opening parenthesis on.
func (n *namer) signature(words []parse.Lexeme) {
	for i := 1; i < len(words); i++ {
		if before := words[i-1].Text; words[i].Kind == "NAME" && (before == "(" || before == ",") {
			end := min(i+1, len(words)-1)
			for end+1 < len(words) && words[end+1].Kind == "DIMENSION" {
				end++
			}
			n.declareLocal("variable", index.Parameter, words[i].Span, n.file.Slice(words[i].Span.To(words[end].Span)))
		} else {
			n.useTypes(words[i : i+1])
		}
	}
}

func (n *namer) operand(kind bytecode.OperandKind, name parse.Lexeme) {
	switch kind {
	case bytecode.LabelOperand:
		n.Use(name.Span, n.local("label", name.Text))
	case bytecode.VariableOperand:
		n.Use(name.Span, n.local("variable", name.Text))
	case bytecode.GlobalOperand:
		n.Use(name.Span, n.Keyed("global "+name.Text))
	case bytecode.FunctionOperand:
		n.Use(name.Span, n.Keyed("function "+name.Text))
	case bytecode.TypeOperand, bytecode.SizesOperand:
		n.useTypes([]parse.Lexeme{name})
	case bytecode.FieldOperand:
		if dot := strings.LastIndex(name.Text, "."); dot >= 0 {
			class, at := n.Keyed("class "+name.Text[:dot]), name.Span.Start+source.Offset(dot)
			field := source.Span{Start: at + 1, End: name.Span.End}
			n.Use(source.Span{Start: name.Span.Start, End: at}, class)
			n.Use(field, n.Keyed("field "+name.Text))
			n.Select(field, class)
		} else {
			n.useTypes([]parse.Lexeme{name})
		}
	}
}
