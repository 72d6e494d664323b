package syntax

import (
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	gen "fool/gen/minijava"
	"fool/internal/diag"
	"fool/internal/parse"
	"fool/visitor/minijava/internal/ast"
)

func (b *builder) VisitProgram(ctx *gen.ProgramContext) any {
	file := &ast.File{}
	var modifiers ast.Modifiers
	for _, child := range ctx.GetChildren() {
		switch child := child.(type) {
		case gen.IHeadingContext:
			b.addHeading(file, parse.Accept[*ast.Heading](b, child))
		case gen.IModifierContext:
			modifiers = append(modifiers, parse.Accept[ast.Name](b, child))
		case gen.IClassDeclarationContext:
			class := parse.Accept[*ast.Class](b, child)
			class.Modifiers, modifiers = modifiers, nil
			file.Classes = append(file.Classes, class)
		}
	}
	b.straySemicolons(ctx.AllSEMICOLON())
	return file
}

func (b *builder) VisitHeading(ctx *gen.HeadingContext) any {
	return &ast.Heading{
		Keyword: name(ctx.GetStart()), Path: parse.Accept[ast.Name](b, ctx.QualifiedName()).Text,
		IsStatic: ctx.STATIC() != nil, HasStar: ctx.STAR() != nil,
	}
}

func (b *builder) addHeading(file *ast.File, heading *ast.Heading) {
	keyword := heading.Keyword
	b.spellings = append(b.spellings, spelling{keyword.Span, strconv.Quote(keyword.Text) + " declarations"})
	switch {
	case heading.IsPackage() && len(file.Headings)+len(file.Classes) > 0:
		b.list.Errorf(diag.UnexpectedToken, keyword.Span, `"package" must come first in a file, and only once`)
	case len(file.Classes) > 0:
		b.list.Errorf(diag.UnexpectedToken, keyword.Span, `"import" must come before the classes of a file`)
	}
	file.Headings = append(file.Headings, heading)
}

func (b *builder) straySemicolons(semicolons []antlr.TerminalNode) {
	for _, semicolon := range semicolons {
		b.spellings = append(b.spellings, spelling{parse.TokenSpan(semicolon.GetSymbol()), "semicolons between declarations"})
	}
}

func (b *builder) VisitClassDeclaration(ctx *gen.ClassDeclarationContext) any {
	class := &ast.Class{
		Extent:      extent(ctx),
		IsInterface: name(ctx.GetStart()).Text == "interface",
		Name:        name(ctx.NAME(0).GetSymbol()),
		Interfaces:  parse.Accept[[]ast.Name](b, ctx.Names()),
		Members:     parse.Accept[[]ast.Member](b, ctx.ClassBody()),
	}
	if parent := ctx.NAME(1); parent != nil {
		class.Parent = new(name(parent.GetSymbol()))
	}
	switch class.Name.Text {
	case "var", "yield", "record", "sealed", "permits":
		b.list.Errorf(diag.ReservedWord, class.Name.Span, "%q is a reserved word, so it cannot be the name of a class", class.Name.Text)
	}
	return class
}

func (b *builder) VisitNames(ctx *gen.NamesContext) any {
	var names []ast.Name
	for _, node := range ctx.AllNAME() {
		names = append(names, name(node.GetSymbol()))
	}
	return names
}

func (b *builder) VisitClassBody(ctx *gen.ClassBodyContext) any {
	b.straySemicolons(ctx.AllSEMICOLON())
	rules := ctx.AllMember()
	members := parse.AcceptAll[ast.Member](b, rules)
	for i := 1; i < len(members); i++ {
		if isCutFromBody(members[i-1], members[i]) {
			b.list.Errorf(diag.UnexpectedToken, parse.TokenSpan(rules[i-1].GetStop()), `this ";" cuts the method off from its body`).
				Helpf(`remove the ";"`)
		}
	}
	return members
}

// isCutFromBody recognises `int f(); { ... }`, which parses as a method and an initialiser.
func isCutFromBody(first, second ast.Member) bool {
	method, isMethod := first.(*ast.Method)
	block, isBlock := second.(*ast.Initializer)
	return isMethod && isBlock && method.Body == nil && !block.IsStatic &&
		!method.Modifiers.Has("abstract")
}

func (b *builder) VisitMember(ctx *gen.MemberContext) any {
	modifiers := parse.AcceptAll[ast.Name](b, ctx.AllModifier())
	switch {
	case ctx.Variables() != nil:
		fields := parse.Accept[*ast.Variables](b, ctx.Variables())
		fields.Extent, fields.Modifiers = extent(ctx), modifiers
		return fields
	case ctx.Method() != nil:
		method := parse.Accept[*ast.Method](b, ctx.Method())
		method.Modifiers = modifiers
		return method
	case ctx.Block() != nil:
		for i, modifier := range modifiers {
			if i > 0 || modifier.Text != "static" {
				b.list.Errorf(diag.UnexpectedToken, modifier.Span, `unexpected %q: only "static" can stand before a block`, modifier.Text)
				break
			}
		}
		return &ast.Initializer{IsStatic: len(modifiers) > 0, Body: parse.Accept[*ast.Block](b, ctx.Block())}
	}
	if nested := parse.Accept[*ast.Class](b, ctx.ClassDeclaration()); !b.isNestingNamed {
		b.unsupported(nested.Name.Span, nestedClasses)
	}
	return nil
}

func (b *builder) VisitModifier(ctx *gen.ModifierContext) any {
	if ctx.NAME() == nil {
		return name(ctx.GetStart())
	}
	if name(ctx.NAME().GetSymbol()).Text != "Override" {
		b.unsupported(parse.Span(ctx), annotations)
	}
	return ast.Name{Text: "@Override", Span: parse.Span(ctx)}
}

func (b *builder) VisitMethod(ctx *gen.MethodContext) any {
	parameters := ctx.AllParameter()
	method := &ast.Method{
		Name:   name(ctx.NAME().GetSymbol()),
		Params: parse.AcceptAll[*ast.Parameter](b, parameters),
		Throws: parse.AcceptAll[ast.Name](b, ctx.AllQualifiedName()),
		Body:   parse.Accept[*ast.Block](b, ctx.Block()),
	}
	if ctx.TypeName() != nil {
		method.Result = new(b.typeName(ctx.TypeName()))
		method.Result.Dimensions += b.dimensionsAfterName(ctx.AllDimension())
	} else if first := ctx.Dimension(0); first != nil {
		b.list.Errorf(diag.UnexpectedToken, parse.Span(first), `unexpected "[": a constructor has no result`)
	}
	for _, parameter := range parameters {
		b.ellipsis(parameter, method.Name.Text == "main" && len(parameters) == 1)
	}
	return method
}

// ellipsis checks the dots of `String... args`, which only main may have.
func (b *builder) ellipsis(ctx gen.IParameterContext, allowed bool) {
	if ctx.ELLIPSIS() == nil {
		return
	}
	span := parse.TokenSpan(ctx.ELLIPSIS().GetSymbol())
	b.spellings = append(b.spellings, spelling{span, varargs.name})
	if !allowed {
		b.unsupported(span, varargs)
	}
}

func (b *builder) VisitQualifiedName(ctx *gen.QualifiedNameContext) any {
	var parts []string
	for _, node := range ctx.AllNAME() {
		parts = append(parts, name(node.GetSymbol()).Text)
	}
	return ast.Name{Text: strings.Join(parts, "."), Span: parse.Span(ctx)}
}

func finalModifier(final antlr.TerminalNode) ast.Modifiers {
	if final == nil {
		return nil
	}
	return ast.Modifiers{name(final.GetSymbol())}
}

func (b *builder) VisitParameter(ctx *gen.ParameterContext) any {
	variable := ast.Variable{Type: b.typeName(ctx.TypeName()), Name: name(ctx.NAME().GetSymbol())}
	variable.Type.Dimensions += b.dimensionsAfterName(ctx.AllDimension())
	if ctx.ELLIPSIS() != nil {
		variable.Type.Dimensions++
	}
	return &ast.Parameter{Modifiers: finalModifier(ctx.FINAL()), Variable: variable}
}

func (b *builder) dimensionsAfterName(dimensions []gen.IDimensionContext) int {
	if len(dimensions) > 0 {
		b.spellings = append(b.spellings, spelling{parse.Span(dimensions[0]), "brackets after a name; put them after the type"})
	}
	return len(dimensions)
}

func (b *builder) VisitVariables(ctx *gen.VariablesContext) any {
	shared := b.typeName(ctx.TypeName())
	list := parse.AcceptAll[*ast.Variable](b, ctx.AllVariable())
	for _, variable := range list {
		variable.Type.Name = shared.Name
		variable.Type.Dimensions += shared.Dimensions
	}
	return &ast.Variables{Extent: extent(ctx), List: list}
}

// VisitVariable leaves the type to VisitVariables, but for the brackets after the name.
func (b *builder) VisitVariable(ctx *gen.VariableContext) any {
	return &ast.Variable{
		Type:  ast.Type{Dimensions: b.dimensionsAfterName(ctx.AllDimension())},
		Name:  name(ctx.GetStart()),
		Value: b.expr(ctx.Initializer()),
	}
}

func (b *builder) VisitInitializer(ctx *gen.InitializerContext) any { return b.child(ctx, 0) }

func (b *builder) VisitArrayLiteral(ctx *gen.ArrayLiteralContext) any {
	return &ast.ArrayLiteral{Extent: extent(ctx), Elements: parse.AcceptAll[ast.Expr](b, ctx.AllInitializer())}
}

func (b *builder) typeName(ctx gen.ITypeNameContext) ast.Type { return parse.Accept[ast.Type](b, ctx) }

func (b *builder) VisitTypeName(ctx *gen.TypeNameContext) any {
	t := ast.Type{Name: name(ctx.GetStart()), Dimensions: ctx.GetChildCount() - 1}
	switch t.Name.Text {
	case "var":
		b.unsupported(t.Name.Span, inferredTypes)
	case "record":
		b.unsupported(t.Name.Span, records)
	}
	return t
}

// VisitDimension has nothing to build: dimensions are only counted.
func (b *builder) VisitDimension(*gen.DimensionContext) any { return nil }
