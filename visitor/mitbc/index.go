package mitbc

import (
	"fmt"
	"strconv"

	gen "fool/gen/mitbc"
	"fool/internal/diag"
	"fool/internal/index"
	"fool/internal/parse"
	"fool/internal/source"
)

const instructions = `
load_const i | Pushes constant i.
load_func i | Pushes the code of inner function i.
load_local i | Pushes local variable i.
store_local i | Pops into local variable i.
load_global i | Pushes the global that has name i.
store_global i | Pops into the global that has name i.
push_ref i | Pushes reference i, counting through local_ref_vars and then free_vars.
load_ref | Replaces a reference with the value that it holds.
store_ref | Pops a value and then a reference, and puts the value in it.
alloc_record | Pushes an empty record.
field_load i | Replaces a record with its field that has name i.
field_store i | Pops a value and then a record, and assigns the field that has name i.
index_load | Pops a key and then a record, and pushes that field.
index_store | Pops a value, a key and then a record, and assigns that field.
alloc_closure n | Pops n references and then some code, and pushes a closure of them.
call n | Pops n arguments and then a closure, and pushes the result of calling it.
return | Returns the top value.
add | Replaces a and b, of which b is on top, with a + b. It also joins strings.
sub | Replaces a and b, of which b is on top, with a - b.
mul | Replaces a and b with a * b.
div | Replaces a and b, of which b is on top, with a / b.
neg | Replaces a with -a.
gt | Replaces a and b, of which b is on top, with whether a > b.
geq | Replaces a and b, of which b is on top, with whether a >= b.
eq | Replaces a and b with whether they are equal.
and | Replaces two booleans with whether both are true.
or | Replaces two booleans with whether either is true.
not | Replaces a boolean with its opposite.
goto d | Jumps by d instructions, where 1 is the next.
if d | Pops a boolean, and jumps by d instructions if it is true.
dup | Repeats the top value.
swap | Exchanges the top two values.
pop | Drops the top value.`

const whyFixed = "other functions may know it by this name"

// Index tells an editor what the words of a file mean, and which entry of a list each operand stands for.
func Index(list *diag.List) {
	list.Index.DeclareInstructions(instructions)
	if tree, parses := parse.Parse(Grammar, list.File, list).(*gen.FileContext); parses {
		indexFunction(list.Index, tree.Function(), "program", nil)
	}
}

func indexFunction(r *index.Recorder, ctx gen.IFunctionContext, name string, outer *index.Symbol) *index.Symbol {
	function := r.Declare(parse.TokenSpan(ctx.GetStart()), index.Symbol{
		Name: name, Kind: index.Function, Owner: outer, Extent: parse.Span(ctx), Detail: name, WhyFixed: "it has only a number",
	})
	declare := func(kind index.Kind, entry source.Span, list, text string, position int) *index.Symbol {
		return r.Declare(entry, index.Symbol{Kind: kind, Owner: function, Detail: fmt.Sprintf("%s[%d] = %s", list, position, text), WhyFixed: whyFixed})
	}
	lists := map[string][]*index.Symbol{}
	for i, inner := range ctx.AllFunction() {
		lists["functions"] = append(lists["functions"], indexFunction(r, inner, fmt.Sprintf("functions[%d]", i), function))
	}
	for i, constant := range ctx.AllConstant() {
		lists["constants"] = append(lists["constants"], declare(index.Constant, parse.Span(constant), "constants", constant.GetText(), i))
	}
	for position, list := range []string{"local_vars", "local_ref_vars", "free_vars", "names"} {
		for i, entry := range ctx.NameList(position).AllName() {
			lists[list] = append(lists[list], declare(index.Variable, parse.Span(entry), list, entry.GetText(), i))
		}
	}
	operands := map[string][]*index.Symbol{
		"load_const": lists["constants"], "load_func": lists["functions"], "load_local": lists["local_vars"], "store_local": lists["local_vars"],
		"load_global": lists["names"], "store_global": lists["names"], "field_load": lists["names"], "field_store": lists["names"],
		"push_ref": append(lists["local_ref_vars"], lists["free_vars"]...),
	}
	for _, instruction := range ctx.AllInstruction() {
		mnemonic, operand := parse.WordOf(instruction.GetStart()), parse.WordOf(instruction.GetStop())
		r.Use(mnemonic.Span, r.Instruction(mnemonic.Text))
		if i, err := strconv.Atoi(operand.Text); err == nil && 0 <= i && i < len(operands[mnemonic.Text]) {
			r.Use(operand.Span, operands[mnemonic.Text][i])
		}
	}
	return function
}
