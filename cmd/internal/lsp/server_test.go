package lsp

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"fool/internal/diag"
	"fool/internal/driver"
	"fool/internal/index"
	"fool/internal/parse"
)

func TestDiagnosticsFollowEdits(t *testing.T) {
	editor := start(t)
	at := editor.open("a.mit", "x = 1;\r\nprint(\"😀\" + x‸;\r\n")
	found := editor.problems("a.mit")
	if len(found) != 1 || found[0].Range.Start != at.Position || !strings.HasPrefix(found[0].Message, `missing ")"`) {
		t.Fatalf("got %+v, want one at %v", found, at.Position)
	}
	params := changeParams{ContentChanges: []protocol.TextDocumentContentChangeEvent{{Range: &found[0].Range, Text: ")"}}}
	params.TextDocument.TextDocumentIdentifier = at.TextDocument
	if tell(editor, "textDocument/didChange", params); len(editor.problems("a.mit")) != 0 {
		t.Errorf("after the edit: %+v", editor.problems("a.mit"))
	}
	params.ContentChanges = []protocol.TextDocumentContentChangeEvent{{Text: "}"}}
	if tell(editor, "textDocument/didChange", params); len(editor.problems("a.mit")) != 1 {
		t.Errorf("with a new text: %+v", editor.problems("a.mit"))
	}
	if tell(editor, "textDocument/didClose", at); len(editor.problems("a.mit")) != 0 {
		t.Error("closing leaves the diagnostics")
	}
}

func TestAnEarlierTextStandsInForOneThatCannotBeMended(t *testing.T) {
	editor := start(t)
	const sound = "let fun twice:int(n:int) n + n;\nfun f:int(m:int) m;\nvar last:int = 1;\nin twice(last);"
	at := editor.open("a.fool", sound)
	editor.problems("a.fool")
	params := changeParams{ContentChanges: []protocol.TextDocumentContentChangeEvent{{Text: strings.Replace(sound, "m;", "if (m == ) then { ( /* \n", 1)}}}
	params.TextDocument.TextDocumentIdentifier = at.TextDocument
	tell(editor, "textDocument/didChange", params)
	at.Position = protocol.Position{Line: 4, Character: 10}
	want := protocol.Range{Start: protocol.Position{Line: 3, Character: 4}, End: protocol.Position{Line: 3, Character: 8}}
	if places := ask[[]protocol.Location](editor, "textDocument/definition", at); len(places) != 1 || places[0].Range != want {
		t.Errorf("the definition is %+v", places)
	}
}

func TestSeveralJavaFiles(t *testing.T) {
	editor := start(t)
	editor.save("shapes/Node.java", "package shapes;\npublic class Node { public int size; }")
	editor.save("Other.java", "class Node { } class Other { public static void main(String[] a) { oops } }")
	at := editor.open("Main.java", "import shapes.Node;\n"+fmt.Sprintf(javaMain, "new Node().‸size++;"))
	if found := editor.problems("Main.java"); len(found) != 0 {
		t.Fatalf("%+v", found)
	}
	if places := ask[[]protocol.Location](editor, "textDocument/definition", at); len(places) != 1 || editor.nameOf(places[0].URI) != "shapes/Node.java" || places[0].Range.Start.Line != 1 {
		t.Errorf("the definition is %+v", places)
	}
	editor.save("Main.java", editor.texts["Main.java"])
	class := editor.open("shapes/Node.java", "package shapes;\npublic class ‸Node { public int length; }")
	if user, used := editor.problems("Main.java"), editor.problems("shapes/Node.java"); len(user) != 1 || len(used) != 0 {
		t.Errorf("with the field renamed but not saved: %+v and %+v", user, used)
	}
	if places := ask[[]protocol.Location](editor, "textDocument/references", protocol.ReferenceParams{TextDocumentPositionParams: class}); len(places) != 2 {
		t.Errorf("the references are %+v", places)
	}
}

func TestFoldersOfSeveralPrograms(t *testing.T) {
	editor := start(t)
	editor.save("old/list/Node.java", "package list; class Node { }")
	editor.open("hw/src/A.java", "package a.b; class A { Node n; }")
	if found := editor.problems("hw/src/A.java"); len(found) != 1 || !strings.Contains(found[0].Message, `no class named "Node"`) {
		t.Errorf("a class is borrowed from a stranger: %+v", found)
	}
	for _, name := range []string{"One", "Two"} {
		editor.save(name+".java", "class Node { } class "+name+" { public static void main(String[] a) { new Util().f(); } }")
	}
	editor.open("Unused.java", "class Unused { }")
	if found := editor.problems("Unused.java"); len(found) != 0 {
		t.Errorf("a new class has %+v", found)
	}
	for marked, wanted := range map[string]string{"class Util { void ‸f() { } }": "may matter to Two.java", "class ‸Util { void f() { } }": "Unused.java already"} {
		params := protocol.RenameParams{TextDocumentPositionParams: editor.open("Util.java", marked), NewName: "Unused"}
		if _, refusal := try[json.RawMessage](editor, "textDocument/rename", params); refusal == nil || !strings.Contains(refusal.Message, wanted) {
			t.Errorf("%s: got %v", marked, refusal)
		}
	}
}

func TestRenamingAJackClassRenamesItsFile(t *testing.T) {
	editor := start(t)
	editor.save("Ball.jack", "class Ball { constructor Ball new() { return this; } }")
	at := editor.open("Main.jack", "class Main { function void main() { var ‸Ball b; let b = Ball.new(); return; } }")
	changes := ask[struct {
		DocumentChanges []struct {
			Edits  []protocol.TextEdit
			NewURI string
		}
	}](editor, "textDocument/rename", protocol.RenameParams{TextDocumentPositionParams: at, NewName: "Orb"}).DocumentChanges
	if len(changes) != 3 || len(changes[0].Edits) != 2 || len(changes[1].Edits) != 2 || editor.nameOf(changes[2].NewURI) != "Orb.jack" {
		t.Errorf("got %+v", changes)
	}
	if _, refusal := try[json.RawMessage](editor, "textDocument/rename", protocol.RenameParams{TextDocumentPositionParams: at, NewName: "Math"}); refusal == nil {
		t.Error("a class may take the place of the operating system's")
	}
}

func TestBadMessages(t *testing.T) {
	editor := connect(t)
	framed := func(body string) string {
		return fmt.Sprintf("content-length: %d\r\nContent-Type: x\r\n\r\n%s", len(body), body)
	}
	for _, c := range []struct {
		sent string
		code int
	}{
		{framed(`{"id": 1, "method": "shutdown"}`), notInitialized},
		{framed(`{"id": "a", "method": "initialize", "params": {"capabilities": [], "initializationOptions": 3}}`), 0},
		{framed(`{"id": 1,`), parseError},
		{framed(`[1]`), invalidRequest},
		{"noise\r\nContent-Length: x\r\n\r\n{}" + framed(`{"id": 2}`), invalidRequest},
		{framed(`{"method": "$/cancelRequest"}`) + framed(`{"method": "textDocument/didChange"}`) + framed(`{"id": 3, "method": "what"}`), unknownMethod},
		{framed(`{"id": 4, "method": "textDocument/hover", "params": {"position": {"line": -1}}}`), invalidParams},
		{framed(`{"id": 5, "method": "textDocument/hover"}`), requestFailed},
		{framed(`{"method": "textDocument/didOpen", "params": {"textDocument": {"uri": "untitled:1", "languageId": "fool-jack", "text": "\ud800\u0000"}}}`) +
			framed(`{"id": 6, "method": "textDocument/completion", "params": {"textDocument": {"uri": "untitled:1"}, "position": {"line": 9, "character": 9}}}`), 0},
	} {
		_, err := io.WriteString(editor.toServer, c.sent)
		editor.must(err)
		if got := editor.answer().Error; (got == nil) != (c.code == 0) || got != nil && got.Code != c.code {
			t.Errorf("%s: got %+v, want %d", c.sent, got, c.code)
		}
	}
	if tell(editor, "exit", struct{}{}); !errors.Is(<-editor.ended, ErrNoShutdown) {
		t.Error("exit without shutdown is no error")
	}
}

func eachExample(t *testing.T, test func(t *testing.T, language *driver.Language, name, text string)) {
	t.Helper()
	paths, err := filepath.Glob("../../../examples/*/*.*")
	inFolders, _ := filepath.Glob("../../../examples/jack/*/Main.jack")
	if err != nil || len(paths) == 0 || len(inFolders) == 0 {
		t.Fatal("there are no examples", err)
	}
	for _, path := range append(paths, inFolders...) {
		if language, err := driver.LanguageOf(path); err == nil {
			t.Run(filepath.Base(path), func(t *testing.T) {
				t.Parallel()
				text, err := os.ReadFile(path)
				if err != nil {
					t.Fatal(err)
				}
				test(t, language, filepath.Base(path), string(text))
			})
		}
	}
}

func TestEveryNameOfTheExamplesIsIndexed(t *testing.T) {
	eachExample(t, func(t *testing.T, language *driver.Language, name, text string) {
		t.Helper()
		unit, names, err := language.Index([]driver.Text{{Name: name, Content: strings.NewReader(text)}}, driver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		file := unit.Files[0].File
		words := parse.Lex(language.Grammar(file), file, diag.NewList(file))
		for i, word := range words {
			if word.Kind == "NAME" && !language.Assembly && (i == 0 || words[i-1].Text != "throws") && names.Mentions[index.Place{File: file, Span: word.Span}] == nil {
				t.Errorf("%s on line %d is not", word.Text, file.Position(word.Span.Start).Line)
			}
		}
	})
}

func TestHalfWrittenExamples(t *testing.T) {
	eachExample(t, func(t *testing.T, _ *driver.Language, name, text string) {
		t.Helper()
		editor, random := start(t), rand.New(rand.NewPCG(1, uint64(len(text))))
		for round := range 6 {
			from := random.IntN(len(text))
			to := min(from+[]int{1, 12, len(text)}[round%3], len(text))
			at := editor.open(name, strings.ToValidUTF8(text[:from]+cursor+text[to:], ""))
			for _, method := range []string{"hover", "completion", "references", "documentSymbol", "semanticTokens/full", "codeAction", "rename"} {
				params := protocol.RenameParams{TextDocumentPositionParams: at, NewName: "fresh"}
				if _, refusal := try[json.RawMessage](editor, "textDocument/"+method, params); refusal != nil && (method != "rename" || refusal.Code != requestFailed) {
					t.Errorf("%s, with bytes %d to %d left out: %v", method, from, to, refusal)
				}
			}
		}
		if len(editor.logged) > 0 {
			t.Error(editor.logged)
		}
	})
}
