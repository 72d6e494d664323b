package lsp

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

const (
	javaMain = "class M { public static void main(String[] a) { %s } }\n"
	shapes   = "class A { long big; int x; private int hidden; int f() { return x; } int g(int n) { return n; } }\nclass B extends A { int g(int n) { return 1; } }\n"
	djClass  = "class A extends Object { nat x; nat y; nat f(nat n) { n; } nat g(nat n) { y; } }\n"
	foolLet  = "let class A(x:int, y:int) { fun f:int() x; fun g:int(n:int) y; } var a:A = new A(1, 2);\n"
	jackMain = "class Main { static int s; function void main() { var String t; var int n; %s return; } method int f() { return 1; } }"
	svmStart = ".format 1\n.entry main\n.class P\n.field a int\n.field b int\n.function main() void\n.local p P\n"
)

func inMain(body string) string { return shapes + fmt.Sprintf(javaMain, body) }

func TestHover(t *testing.T) {
	for _, c := range [][3]string{
		{"A.java", inMain("int v = new B().‸x;"), "int A.x\n\nIt is at offset 3 in the object."},
		{"A.java", inMain("new B().‸g(1);"), "int B.g(int n)\n\nIt has slot 1 of the dispatch table."},
		{"A.java", inMain(`String s = "😀😀"; int[] row = {‸s.length()};`), "String s"},
		{"A.java", inMain(`Math.ma‸x(1L, 2);`), "static long max(long a, long b)"},
		{"A.java", inMain(`int count = 1; if (cou‸nt >`), "int count"},
		{"a.dj", djClass + "main { (new A()).‸g(1); }", "nat A.g(nat n)\n\nIt has slot 1 of the dispatch table."},
		{"a.dj", strings.Replace(djClass, "{ y;", "{ ‸y;", 1) + "main { 0; }", "nat A.y\n\nIt is at offset 3 in the object."},
		{"a.fool", foolLet + "in a.‸g(1);", "A.g:int(n:int)\n\nIt has slot 1 of the dispatch table."},
		{"a.fool", foolLet + "in ‸a.g(1) +;", "a:A"},
		{"a.mit", "f = fun(a, b) { return a; };\n‸f(1, 2)", "f = fun(a, b)\n\nIt is global."},
		{"Main.jack", fmt.Sprintf(jackMain, "let ‸n = 1;"), "int n\n\nIt is local 1."},
		{"Main.jack", fmt.Sprintf(jackMain, "do Math.‸max(1, 2);"), "function Math.max\n\nIt is part of the operating system, and takes 2 arguments."},
		{"a.svm", svmStart + "‸pop\nnonsense (\n", "pop\n\nDrop the top value. The stack: x ->"},
		{"a.svm", svmStart + "load p\ngetfield P.‸b\npop\nret\n", ".field b int\n\nIt is at offset 2 in the object."},
		{"a.asm", "push 1\n‸print\nhalt", "print\n\nPrints the top value, and leaves it there."},
		{"a.dism", "mov 1 ‸#end\nptn 1\n#end: hlt 0", "#end:\n\nIt stands for the number 2."},
		{"a.pg", "MAIN ‸NOOP END", "NOOP\n\nDoes nothing. It gives a label something to stand on."},
		{"Main.vm", "function Main.main 0\npush ‸temp 0\n", "temp\n\nThe segment of eight words that all functions share."},
		{"a.tst", "‸vmstep;", "vmstep\n\nRuns one command of the program."},
		{"a.mitbc", `function { functions = [], constants = [None, "b"], parameter_count = 0, local_vars = [], local_ref_vars = [], free_vars = [], names = [],
			instructions = [ load_const ‸1 return ] }`, `constants[1] = "b"`},
	} {
		editor := start(t)
		if got := ask[struct{ Contents protocol.MarkupContent }](editor, "textDocument/hover", editor.open(c[0], c[1])).Contents.Value; got != c[2] {
			t.Errorf("%s\ngot %q, want %q", c[1], got, c[2])
		}
	}
}

func TestCompletion(t *testing.T) {
	for _, c := range []struct{ name, text, offered, withheld string }{
		{"A.java", inMain("B b = new B(); b.‸"), "g f x big toString", "hidden main b while"},
		{"A.java", inMain("B b = new B(); b.‸\n int later = 0;"), "g f x", "later"},
		{"A.java", inMain("int[] row = null; int n = 1 + row.le‸"), "length", "toString"},
		{"A.java", inMain(`if ("a".substring(1).‸) { }`), "charAt equals", "x"},
		{"A.java", inMain("System.out.‸"), "println print", "out"},
		{"A.java", inMain("Math.‸"), "abs", "println"},
		{"A.java", inMain("Integer.\n\t‸"), "MAX_VALUE parseInt", "a"},
		{"A.java", "class P { static int s; int i; void f() { P.‸ } }", "s", "i f"},
		{"Main.jack", fmt.Sprintf(jackMain, "while (t.‸\n"), "length", "new"},
		{"a.dj", djClass + "main { A a; 0;\n if (a.‸\n }", "x f", "a"},
		{"Main.vm", "function Main.main 0\nlabel L\nif-goto ‸", "L", ""},
		{"A.java", inMain("{ int gone; } int kept = 0; k‸; int later;"), "kept a main A String while", "gone later x"},
		{"A.java", "class A { int x; } class B extends A { void f(int p) { return ‸ } }", "p x f", ""},
		{"A.java", inMain(`String s = "a.‸";`), "", "s length"},
		{"A.java", inMain("// ‸\n"), "", "a while"},
		{"a.dj", djClass + "main { A a; a.‸ }", "x f g", "a n"},
		{"a.dj", djClass + "main { A a; ‸ }", "a A printNat", "x n"},
		{"a.fool", foolLet + "in a.‸", "f g", "x a"},
		{"a.fool", foolLet + "fun h:int(p:int) p + ‸; in 1;", "p a h A if", "n x"},
		{"a.mit", "r = { width: 1; area: fun(k) { return k; }; };\nr.‸", "width area", "k r x"},
		{"a.mit", "r = 1; f = fun(k) { local = 1; return ‸ };", "k local r print None", ""},
		{"Main.jack", fmt.Sprintf(jackMain, "do t.‸"), "appendChar length", "main"},
		{"Main.jack", fmt.Sprintf(jackMain, "do Main.‸"), "main", "f s t"},
		{"Main.jack", fmt.Sprintf(jackMain, "let n = ‸"), "n t s Output", ""},
		{"a.svm", svmStart + "top:\nget‸\n", "getfield .local p top main P.a", "a"},
		{"a.asm", "again: push 1\nb ‸", "again bleq", ""},
		{"a.dism", "#top: mov 1 #‸", "#top ptn", ""},
		{"Main.vm", "function Main.main 0\nlabel L\ncall Ma‸\nfunction Main.f 0\nlabel K\n", "Main.f Math.max L if-goto", "K"},
	} {
		editor := start(t)
		var labels []string
		for _, item := range ask[[]struct{ Label string }](editor, "textDocument/completion", editor.open(c.name, c.text)) {
			labels = append(labels, item.Label)
		}
		for word := range strings.FieldsSeq(c.offered + " " + c.withheld) {
			if want := slices.Contains(strings.Fields(c.offered), word); slices.Contains(labels, word) != want {
				t.Errorf("%s\n%s should be offered: %v; got %.20q", c.text, word, want, labels)
			}
		}
	}
}

func TestQuickFixes(t *testing.T) {
	for _, c := range [][3]string{
		{"A.java", inMain(`String s = "😀"; int total = 1; totl++;`), inMain(`String s = "😀"; int total = 1; total++;`)},
		{"A.java", inMain("int n = 1\n n++;"), inMain("int n = 1;\n n++;")},
		{"A.java", inMain("Math.abs((1);"), inMain("Math.abs((1));")},
		{"A.java", inMain("whlie (true) { }"), inMain("while (true) { }")},
		{"A.java", inMain("println(1);"), inMain("System.out.println(1);")},
		{"A.java", inMain("System.out.printLn(1);"), inMain("System.out.println(1);")},
		{"A.java", inMain("boolean b = 1 => 2;"), inMain("boolean b = 1 >= 2;")},
		{"A.java", inMain("int n = 2 – 1;"), inMain("int n = 2 - 1;")},
		{"a.mit", "while x < 1 { }", "while (x < 1) { }"},
		{"a.mit", "if (true) x = 1;", "if (true) { x = 1; }"},
		{"a.mit", "f = fun() {\n  return 1;\n;\n", "f = fun() {\n  return 1; }\n;\n"},
		{"a.dj", "main { nat count; conut; }", "main { nat count; count; }"},
		{"a.svm", svmStart + "rett\n", svmStart + "ret\n"},
		{"a.asm", "push 007 halt", "push 7 halt"},
	} {
		editor := start(t)
		editor.open(c[0], c[1])
		params := protocol.CodeActionParams{TextDocument: editor.id(c[0]), Range: protocol.Range{End: protocol.Position{Line: 99}}}
		for _, action := range ask[[]protocol.CodeAction](editor, "textDocument/codeAction", params) {
			editor.apply(action.Edit.Changes)
		}
		if got := editor.texts[c[0]]; got != c[2] {
			t.Errorf("got:\n%s\nwant:\n%s\n%+v", got, c[2], editor.problems(c[0]))
		}
	}
}

// In each text, % marks the names that must change.
func TestRename(t *testing.T) {
	for _, c := range [][2]string{
		{"A.java", "interface I { int %f(); } class A { public int %f() { return 1; } int f(int n) { return ‸%f(); } } class B extends A implements I { }"},
		{"A.java", "class ‸%P { %P() { } static %P[] all; int P; boolean f(Object o) { return o instanceof %P && (%P) o != new %P() && %P.all == null; } }"},
		{"A.java", "class A { int %n; void f(int n) { this.‸%n = n; } void g() { %n++; { int k = %n; } } }"},
		{"a.dj", "class A extends Object { nat %f(nat f) { f; } } class B extends A { nat %f(nat n) { this.‸%f(n); } } main { (new A()).%f(1); }"},
		{"a.fool", "let var %x:int = 1; fun f:int(x:int) x; fun g:int() ‸%x; in %x;"},
		{"a.mit", "%x = 1; f = fun() { global %x; %x = 2; }; g = fun() { x = 3; return fun() { return x; }; }; r = { x: ‸%x; };"},
		{"Main.jack", "class Main { function void main() { do Main.‸%f(); return; } function int %f() { var int f; return f; } }"},
		{"a.svm", ".format 1\n.entry main\n.class ‸%P\n.field a int\n.function main() void\n.local P %P\nnew %P\ngetfield %P.a\npop\nret\n"},
		{"a.svm", ".format 1\n.entry main\n.function f() void\nL: ret\n.function main() void\nb ‸%L\n%L: ret\n"},
		{"a.asm", "push ‸%top\n%top: b %top"},
		{"a.pg", "MAIN MOVE TEMP 1 %F CJUMP 0 L L NOOP END ‸%F [0] BEGIN RETURN %F END"},
		{"Main.vm", "function Main.main 0\nlabel %L\ngoto ‸%L\nfunction Main.f 0\nlabel L\ngoto L\n"},
	} {
		editor := start(t)
		at := editor.open(c[0], strings.ReplaceAll(c[1], "%", "old"))
		text := strings.Replace(c[1], cursor, "", 1)
		name := "old" + text[strings.Index(text, "%")+1:][:1]
		if c[0] == "a.asm" {
			name = "oldtop"
		}
		editor.apply(ask[protocol.WorkspaceEdit](editor, "textDocument/rename", protocol.RenameParams{TextDocumentPositionParams: at, NewName: "fresh"}).Changes)
		if got, want := editor.texts[c[0]], strings.ReplaceAll(strings.ReplaceAll(text, "%", "old"), name, "fresh"); got != want {
			t.Errorf("got:\n%s\nwant:\n%s", got, want)
		}
	}
}

func TestRenameRefuses(t *testing.T) {
	for _, c := range [][4]string{
		{"A.java", "class A { int x; int f(int ‸y) { return x + y; } }", "x", "already means something else"},
		{"A.java", "class A { int x, ‸y; }", "x", "already declared"},
		{"A.java", "class A { void f() { } } class B extends A { void ‸g() { } }", "f", "already means something else"},
		{"A.java", "class A { int ‸x; }", "while", "cannot be a name"},
		{"A.java", "class A { int ‸x; }", "a b", "cannot be a name"},
		{"A.java", "class A { int x = Math.‸abs(1); }", "b", "built in"},
		{"A.java", `class A { public String ‸toString() { return ""; } }`, "b", "overrides a method of Object"},
		{"a.mit", "a = 1; f = fun() { ‸b = 2; return a; };", "a", "already means something else"},
		{"A.java", "class A { void f(int ‸n) {\n if (n >\n } }", "m", "an error hides what it means on line 2"},
		{"Main.jack", "class Main { function void ‸main() { return; } }", "start", "starts at Main.main"},
		{"a.mit", "r = { ‸a: 1; };", "b", "may print or compute"},
		{"a.mit", "r = ‸1;", "b", "no name here"},
	} {
		editor := start(t)
		_, refusal := try[json.RawMessage](editor, "textDocument/rename", protocol.RenameParams{TextDocumentPositionParams: editor.open(c[0], c[1]), NewName: c[2]})
		if refusal == nil || !strings.Contains(refusal.Message, c[3]) {
			t.Errorf("%s: got %v, want %q", c[1], refusal, c[3])
		}
	}
}

func spellOutline(nodes []protocol.DocumentSymbol) (text string) {
	for _, node := range nodes {
		if text += node.Name + " "; len(node.Children) > 0 {
			text += "( " + spellOutline(node.Children) + ") "
		}
	}
	return text
}

func TestOutline(t *testing.T) {
	for _, c := range [][3]string{
		{"A.java", inMain("int local = ;"), "A ( big x hidden f g ) B ( g ) M ( main ) "},
		{"a.dj", djClass + "main { nat local; 0; }", "A ( x y f g ) main "},
		{"a.fool", foolLet + "fun h:int() let fun inner:int() 1; var local:int = 1; in 2; in 1;", "A ( x y f g ) a h ( inner ) "},
		{"a.mit", "n = 1; List = fun() { this = { size: 0; add: fun(x) { }; }; };", "n List ( add ) "},
		{"Main.jack", fmt.Sprintf(jackMain, ""), "Main ( s main f ) "},
		{"a.svm", svmStart + "top: ret\n", "P ( a b ) main ( top ) "},
	} {
		editor := start(t)
		editor.open(c[0], c[1])
		if got := spellOutline(ask[[]protocol.DocumentSymbol](editor, "textDocument/documentSymbol", protocol.DocumentSymbolParams{TextDocument: editor.id(c[0])})); got != c[2] {
			t.Errorf("%s\ngot %q, want %q", c[1], got, c[2])
		}
	}
}

func TestColours(t *testing.T) {
	editor := start(t)
	editor.open("A.java", "class A { /* 😀\r\n b */ int x;\r\n int f(int p) { return \"😀\".length() + p + x; } }")
	data := ask[protocol.SemanticTokens](editor, "textDocument/semanticTokens/full", protocol.SemanticTokensParams{TextDocument: editor.id("A.java")}).Data
	var got []string
	var at protocol.Position
	for piece := range slices.Chunk(data, 5) {
		if at.Line += piece[0]; piece[0] > 0 {
			at.Character = 0
		}
		at.Character += piece[1]
		text := plainText(editor.texts["A.java"])
		got = append(got, text[offsetIn(text, at):offsetIn(text, protocol.Position{Line: at.Line, Character: at.Character + piece[2]})]+"="+colourNames[piece[3]])
	}
	const want = `class=keyword|A=class|/* 😀=comment| b */=comment|int=keyword|x=property|int=keyword|f=method|int=keyword|p=parameter|` +
		`return=keyword|"😀"=string|length=method|p=parameter|x=property`
	if strings.Join(got, "|") != want {
		t.Errorf("got %s", strings.Join(got, "|"))
	}
}
