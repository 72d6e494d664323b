//go:build js && wasm

// Command engine is the Go side of the site: the compiler and the machines, as WebAssembly for a worker.
//
// It answers the questions that `fool view` and `fool run --window` answer over HTTP, with
// the same packages. They come as calls of one JavaScript function, which worker.js makes.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"syscall/js"
)

// endpoint answers a request in JSON with a reply in JSON.
type endpoint func(request []byte) ([]byte, error)

func main() {
	var viewer viewer
	var game game
	endpoints := map[string]endpoint{
		"colour": inJSON(viewer.colour), "dump": inJSON(viewer.dump), "load": inJSON(viewer.load), "move": inJSON(viewer.move),
		"play": inJSON(game.play), "watch": inJSON(game.watch), "control": inJSON(game.control),
	}
	js.Global().Set("askGo", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		question, request, resolve, reject := arguments[0].String(), arguments[1].String(), arguments[2], arguments[3]
		go func() { // a call from JavaScript must not block, and watch does
			if answer, known := endpoints[question]; !known {
				reject.Invoke(fmt.Sprintf("there is no question %q", question))
			} else if reply, err := answer([]byte(request)); err != nil {
				reject.Invoke(err.Error())
			} else {
				resolve.Invoke(string(reply))
			}
		}()
		return nil
	}))
	select {}
}

func inJSON[Request, Reply any](answer func(context.Context, Request) (Reply, error)) endpoint {
	return func(encoded []byte) ([]byte, error) {
		var request Request
		if err := json.Unmarshal(encoded, &request); err != nil {
			return nil, err
		}
		reply, err := answer(context.Background(), request)
		if err != nil {
			return nil, err
		}
		return json.Marshal(reply)
	}
}
