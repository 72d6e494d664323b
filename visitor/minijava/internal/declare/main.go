package declare

import (
	"fool/internal/diag"
	"fool/internal/source"
	"fool/visitor/minijava/internal/ast"
	"fool/visitor/minijava/internal/symbol"
)

func isMain(syntax *ast.Method) bool {
	method := syntax.Symbol
	return method.Signature == "main(String[])" && method.Result == symbol.Void &&
		method.Has(symbol.Public) && method.Has(symbol.Static)
}

// Main returns the method where a declared program starts: the first main in the
// file. It reports an error and returns nil if there is none.
func Main(file *ast.File, list *diag.List) *symbol.Method {
	var nearMiss *symbol.Method
	for _, class := range file.Classes {
		for _, member := range class.Members {
			if method, isMethod := member.(*ast.Method); isMethod && isMain(method) {
				return method.Symbol
			} else if isMethod && nearMiss == nil && method.Name.Text == "main" {
				nearMiss = method.Symbol
			}
		}
	}
	var span source.Span
	message := "the program has no main method"
	if nearMiss != nil {
		span, message = nearMiss.Span, "the program cannot start at this main method"
	} else if len(file.Classes) > 0 {
		span = file.Classes[0].Name.Span
	}
	list.Errorf(diag.MissingMain, span, "%s", message).
		Helpf("a program starts at \"public static void main(String[] args)\"")
	return nil
}
