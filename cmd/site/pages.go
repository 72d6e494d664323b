package main

import (
	"bytes"
	_ "embed" // for the bar
	"errors"
	"fmt"
	"slices"
)

// A static host sends no such header, so each page carries its own policy, ahead of all that it loads.
const policy = `
<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; base-uri 'none'">`

const resources = `
<link rel="stylesheet" href="site.css">
<script src="load-failure.js"></script>`

//go:embed bar.html
var bar string

// extendPages adds the site's parts to the markup that the two commands serve.
func (s site) extendPages() error {
	return errors.Join(
		s.insert("play/index.html", `<meta charset="utf-8">`, policy),
		s.insert("index.html", `<meta charset="utf-8">`, policy),
		s.insert("index.html", `<link rel="stylesheet" href="machine.css">`, resources),
		s.insert("index.html", `<body aria-busy="true">`, "\n"+bar),
	)
}

func (s site) insert(name, after, addition string) error {
	before, rest, found := bytes.Cut(s[name], []byte(after))
	if !found {
		return fmt.Errorf("%s no longer holds %s", name, after)
	}
	s[name] = slices.Concat(before, []byte(after+addition), rest)
	return nil
}
