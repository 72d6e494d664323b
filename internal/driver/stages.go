package driver

import (
	"path/filepath"
	"strings"

	"fool/codegen"
	"fool/internal/diag"
	"fool/internal/ir"
	"fool/internal/machine"
	"fool/internal/optimize"
	"fool/internal/parse"
	"fool/internal/source"
	"fool/machines/hack"
	"fool/machines/mitbc"
	"fool/svm"
	"fool/visitor/asm"
	"fool/visitor/classic"
	"fool/visitor/jack"
	"fool/visitor/minijava"
	mitbcreader "fool/visitor/mitbc"
	"fool/visitor/vm"
)

// builder fills in a Unit, or reports into its diagnostics why it cannot.
type builder func(*Unit)

// viaIR makes a builder of a front end, which returns nil once it has reported errors.
func viaIR(frontEnd func(*source.File, *diag.List) *ir.Program) builder {
	return func(u *Unit) {
		if u.IR = frontEnd(u.Files[0].File, u.Files[0]); u.IR == nil {
			return
		}
		if target := u.options.Target; target != nil && target.generate != nil {
			target.generate(u)
			return
		}
		if !u.options.Unoptimized {
			optimize.Program(u.IR)
		}
		if u.options.DropsIR {
			u.Module, u.IR = codegen.Consume(u.IR), nil
		} else {
			u.Module = codegen.Generate(u.IR)
		}
		u.load()
	}
}

func buildMiniJava(u *Unit) {
	viaIR(func(file *source.File, list *diag.List) *ir.Program {
		return minijava.Compile(file, list, minijava.Options{Classic: u.options.Classic, Main: u.options.Main, Assertions: u.options.Assertions})
	})(u)
}

// direct makes a builder of a reader whose result is ready to run, unless it is nil.
func direct[P interface {
	comparable
	machine.Machine
}](read func(*source.File, *diag.List) P) builder {
	return func(u *Unit) {
		var none P
		if program := read(u.Files[0].File, u.Files[0]); program != none {
			u.Machine = program
		}
	}
}

func svmGrammar(file *source.File) *parse.Grammar {
	if asm.HasDirectives(file) {
		return asm.Grammar
	}
	return classic.Grammar
}

func buildSVM(u *Unit) {
	if file := u.Files[0].File; !asm.HasDirectives(file) {
		direct(classic.Assemble)(u)
	} else if u.Module = asm.Assemble(file, u.Files[0]); u.Module != nil {
		u.load()
	}
}

func (u *Unit) load() {
	if loaded := svm.Load(u.Module, u.Files[0]); loaded != nil {
		u.Machine = loaded.Machine(u.assemblyFile())
	}
}

// assemblyFile returns the file at hand if that is not the program's source.
func (u *Unit) assemblyFile() *source.File {
	if u.Language.Assembly {
		return u.Files[0].File
	}
	return nil
}

func buildMITBC(u *Unit) {
	if program := mitbcreader.Read(u.Files[0].File, u.Files[0]); program != nil {
		if u.Module = mitbc.Translate(program, u.Files[0], !u.options.Unoptimized); u.Module != nil {
			u.load()
		}
	}
}

// buildHack compiles the Jack files, and links them with the .vm files.
func buildHack(u *Unit) {
	var sources []*diag.List
	var library []*hack.File
	for _, list := range u.Files {
		if u.Language.Assembly || isVM(list.File) {
			library = append(library, vm.Read(list.File, list))
		} else {
			sources = append(sources, list)
		}
	}
	if u.Classes = jack.Compile(sources); u.HasErrors() || u.options.Target != nil {
		return
	}
	if linked := hack.Link(append(library, u.Classes...)); linked != nil {
		u.Machine = linked
	}
}

func isVM(file *source.File) bool { return strings.EqualFold(filepath.Ext(file.Name), ".vm") }

// analyseJack only parses the Jack files.
func analyseJack(u *Unit) {
	for _, list := range u.Files {
		if !isVM(list.File) {
			u.analyses = append(u.analyses, jack.Analyse(list))
		}
	}
}
