package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/textproto"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

const (
	editedLines = 2000
	edits       = 20
)

// editor holds one document open in `fool lsp`.
type editor struct {
	in  io.Writer
	out *textproto.Reader
	uri string
}

func send[P any](e *editor, id, method string, params P) error {
	encoded, err := json.Marshal(params)
	if err == nil {
		body := fmt.Sprintf(`{"jsonrpc": "2.0", %s "method": %q, "params": %s}`, id, method, encoded)
		_, err = fmt.Fprintf(e.in, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	return err
}

// receive returns how many diagnostics the next message has.
func (e *editor) receive() (int, error) {
	header, err := e.out.ReadMIMEHeader()
	if err != nil {
		return 0, err
	}
	length, _ := strconv.ParseInt(header.Get("Content-Length"), 10, 64) // or there is no JSON to read
	body, err := io.ReadAll(io.LimitReader(e.out.R, length))
	var message struct {
		Params struct{ Diagnostics []json.RawMessage }
	}
	err = errors.Join(err, json.Unmarshal(body, &message))
	return len(message.Params.Diagnostics), err
}

// timeEdit sends a whole new text, and waits for its diagnostics.
func (e *editor) timeEdit(text string, isFaulty bool) (time.Duration, error) {
	var params protocol.DidChangeTextDocumentParams
	params.TextDocument.URI = e.uri
	params.ContentChanges = append(params.ContentChanges, protocol.TextDocumentContentChangeEventWhole{Text: text})
	start := time.Now()
	if err := send(e, "", protocol.MethodTextDocumentDidChange, params); err != nil {
		return 0, err
	}
	count, err := e.receive()
	if err == nil && count > 0 != isFaulty {
		err = fmt.Errorf("%s has %d diagnostics", e.uri, count)
	}
	return time.Since(start), err
}

// measureEditor times the edits that cut a line short, at places all through a file, and those that mend it again.
func measureEditor(w io.Writer, fool, scratch string, _ int) error {
	fmt.Fprintf(w, "From an edit of %d lines to the diagnostics of fool lsp. The median and the longest of %d.\n%-18s%24s%24s\n", editedLines, edits, "", "a sound text", "half a line")
	texts := [][2]string{{"Classes.java", manyClasses(editedLines)}}
	for _, language := range smallFunctions[1:] {
		var text strings.Builder
		for i := range editedLines {
			fmt.Fprintf(&text, language.function, i, i)
		}
		texts = append(texts, [2]string{language.file, language.before + text.String() + language.after})
	}
	for _, named := range texts {
		times, err := timeEdits(fool, "file://"+scratch+"/editor/"+named[0], named[1])
		if err != nil {
			return err
		}
		fmt.Fprintf(w, "%-18s", named[0])
		for _, all := range times {
			slices.Sort(all)
			fmt.Fprintf(w, "%12.1f ms%6.1f ms", all[len(all)/2].Seconds()*1000, all[len(all)-1].Seconds()*1000)
		}
		fmt.Fprintln(w)
	}
	fmt.Fprintln(w)
	return nil
}

func timeEdits(fool, uri, text string) (times [2][]time.Duration, err error) {
	server := exec.Command(fool, "lsp") //nolint:noctx // it ends when its input does
	in, inErr := server.StdinPipe()
	out, outErr := server.StdoutPipe()
	if err = errors.Join(inErr, outErr, server.Start()); err != nil {
		return times, err
	}
	defer func() { err = errors.Join(err, in.Close(), server.Wait()) }()
	e := &editor{in, textproto.NewReader(bufio.NewReader(out)), uri}
	err = errors.Join(send(e, `"id": 1,`, protocol.MethodInitialize, struct{}{}),
		send(e, "", protocol.MethodTextDocumentDidOpen, protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{URI: uri}}))
	for i := 0; i < 2 && err == nil; i++ {
		_, err = e.receive()
	}
	for i := 0; i < edits && err == nil; i++ {
		cut := len(text) * i / edits
		cut += strings.Index(text[cut:], " + ") + len(" + ")
		var sound, faulty time.Duration
		if faulty, err = e.timeEdit(text[:cut]+text[cut+strings.Index(text[cut:], "\n"):], true); err == nil {
			sound, err = e.timeEdit(text, false)
		}
		times[0], times[1] = append(times[0], sound), append(times[1], faulty)
	}
	return times, err
}
