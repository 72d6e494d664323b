package dap

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"
)

func framed(content string) string {
	return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(content), content)
}

func ask(command, arguments string) string {
	return framed(fmt.Sprintf(`{"seq": 1, "type": "request", "command": %q, "arguments": %s}`, command, arguments))
}

// launching returns the requests that start a MITScript program, and stop it at its entry.
func launching(t *testing.T, program string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "p.mit")
	if err := os.WriteFile(path, []byte(program), 0o600); err != nil {
		t.Fatal(err)
	}
	quoted, _ := json.Marshal(path)
	return ask("launch", fmt.Sprintf(`{"program": %s, "stopOnEntry": true}`, quoted)) + ask("configurationDone", "null")
}

// converse returns the responses and the debug console's text. It fails if anything but the protocol is written.
func converse(t *testing.T, requests string) (responses []*dap.Response, console string) {
	t.Helper()
	var out bytes.Buffer
	if err := Serve(t.Context(), strings.NewReader(requests), &out); err != nil {
		t.Fatal(err)
	}
	for written := bufio.NewReader(&out); ; {
		message, err := dap.ReadProtocolMessage(written)
		if errors.Is(err, io.EOF) {
			return responses, console
		} else if err != nil {
			t.Fatal(err)
		}
		switch message := message.(type) {
		case dap.ResponseMessage:
			responses = append(responses, message.GetResponse())
		case *dap.OutputEvent:
			console += message.Body.Output
		}
	}
}

func TestGoesOnAfterMalformedMessages(t *testing.T) {
	for malformed, complaint := range map[string]string{
		"noise\r\n\x00\xff":                            "",
		framed(`{"seq": 1, "type": "event"}`):          "",
		framed(""):                                     "cannot be read",
		framed("{"):                                    "cannot be read",
		framed("[1]"):                                  "cannot be read",
		framed(strings.Repeat("[", 100_000)):           "cannot be read",
		"Content-Length: -1\r\n\r\n{}":                 "cannot be read",
		"Content-Length: 999999999\r\n\r\n{}":          "cannot be read",
		"Content-Length: 99999999999999999999\r\n\r\n": "cannot be read",
	} {
		responses, console := converse(t, malformed+ask("threads", "{}"))
		if len(responses) != 1 || !responses[0].Success || !strings.Contains(console, complaint) {
			t.Errorf("after %.40q: the responses are %v, and the console has %q", malformed, responses, console)
		}
	}
}

func TestRefusesBadRequests(t *testing.T) {
	stopped := launching(t, "print(1);")
	for _, c := range []struct{ before, command, arguments, reason string }{
		{"", "fly", "{}", `does not support the request "fly"`},
		{"", "initialize", "3", "must be an object"},
		{"", "launch", "null", `"program" must name`},
		{"", "launch", `{"program": 3}`, "must be a path"},
		{"", "launch", `{"program": "absent.dj"}`, "cannot read"},
		{"", "launch", `{"program": "a.dj", "stopOnEntry": "yes"}`, `"stopOnEntry" cannot be this string`},
		{"", "launch", `{"program": "a.dj", "maxSteps": -1}`, "maxSteps: "},
		{"", "next", "{}", "no program"},
		{"", "pause", "{}", "no program"},
		{"", "restart", "{}", "no program"},
		{"", "evaluate", `{"expression": "1"}`, "no program"},
		{stopped, "launch", "{}", "launched already"},
		{stopped, "scopes", `{"frameId": -1}`, "no frame -1"},
		{stopped, "variables", `{"variablesReference": 9}`, "not of this stop"},
		{stopped, "evaluate", `{"expression": ""}`, "expected"},
		{stopped, "evaluate", `{"expression": "1", "frameId": 9}`, "no frame 9"},
		{stopped, "exceptionInfo", "{}", "has not failed"},
		{stopped, "disassemble", `{"memoryReference": "x"}`, "not an address"},
		{stopped, "disassemble", `{"memoryReference": "0", "instructionCount": 9999999999}`, "number of instructions"},
	} {
		responses, _ := converse(t, c.before+ask(c.command, c.arguments)+ask("threads", "{}"))
		refusal, next := responses[len(responses)-2], responses[len(responses)-1]
		if refusal.Success || !strings.Contains(refusal.Message, c.reason) || !next.Success {
			t.Errorf("%s %s: got %+v, and then %+v", c.command, c.arguments, refusal, next)
		}
	}
}

func TestPagesOutOfRangeAreAnswered(t *testing.T) {
	const huge = "9223372036854775807"
	responses, _ := converse(t, launching(t, "print(1);")+ask("scopes", `{"frameId": 1}`)+
		ask("stackTrace", `{"startFrame": `+huge+`, "levels": `+huge+`}`)+ask("stackTrace", `{"startFrame": -5, "levels": -5}`)+
		ask("variables", `{"variablesReference": 1, "start": `+huge+`, "count": `+huge+`}`))
	for _, response := range responses {
		if !response.Success {
			t.Errorf("%s: %s", response.Command, response.Message)
		}
	}
}

func TestEndsWithItsEditor(t *testing.T) {
	for _, program := range []string{"while (true) {}", "print(input());"} {
		if responses, _ := converse(t, launching(t, program)+ask("continue", "{}")); len(responses) != 3 || !responses[2].Success {
			t.Errorf("%s: the responses are %v", program, responses)
		}
	}
}

func TestCharacterPrintedByteByByteStaysWhole(t *testing.T) {
	var out bytes.Buffer
	p := printer{wire: &wire{out: &out}}
	for _, b := range []byte("😀") {
		_, _ = p.Write([]byte{b})
	}
	if p.sent != 1 || !strings.Contains(out.String(), `"😀"`) {
		t.Errorf("it has sent %s", &out)
	}
}
