// Command site writes the page of `fool view` as static files. `make site` runs it from the root of the project.
//
// The site is the files of that page and of Jack's window, with those of the folder assets laid over
// them. These take the place of each page's connection to a server, and talk to package engine instead.
package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// site holds the content of each file, by its path.
type site map[string][]byte

func main() {
	if len(os.Args) != 4 {
		fmt.Fprintln(os.Stderr, "usage: site MODULE GOROOT FOLDER")
		os.Exit(2)
	}
	if err := build(os.Args[1], os.Args[2], os.Args[3]); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func build(module, goroot, folder string) error {
	s := site{}
	err := errors.Join(
		s.addFolder("cmd/internal/view/assets", "."),
		s.addFolder("cmd/internal/play/page/assets", "play"),
		s.addFolder("cmd/site/assets", "."),
		s.addFile("LICENSE", "LICENSE"),
		s.addGoRuntime(goroot),
		s.addEngine(module),
		s.extendPages(),
	)
	if err != nil {
		return err
	}
	return s.write(folder)
}

func (s site) addFile(from, to string) (err error) {
	s[to], err = os.ReadFile(from)
	return err
}

func (s site) addFolder(from, to string) error {
	return fs.WalkDir(os.DirFS(from), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		return s.addFile(filepath.Join(from, name), path.Join(to, name))
	})
}

// addGoRuntime adds the JavaScript half of Go's runtime, which must be of the same version as the compiler.
func (s site) addGoRuntime(goroot string) error {
	err := s.addFile(filepath.Join(goroot, "LICENSE"), "third-party/go/LICENSE")
	if errors.Is(err, fs.ErrNotExist) { // some packagers move it, and this one has the same text
		err = s.addFile(filepath.Join(goroot, "src/vendor/golang.org/x/sys/LICENSE"), "third-party/go/LICENSE")
	}
	return errors.Join(err, s.addFile(filepath.Join(goroot, "lib/wasm/wasm_exec.js"), "third-party/go/wasm_exec.js"))
}

// addEngine adds the module and its catalogue. The module is compressed here because a static host may not do it.
func (s site) addEngine(module string) error {
	plain, err := os.ReadFile(module)
	if err != nil {
		return err
	}
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	if _, err := packer.Write(plain); err != nil {
		return err
	}
	if err := packer.Close(); err != nil {
		return err
	}
	languages, err := findExamples("examples")
	if err != nil {
		return err
	}
	s["fool.wasm.gz"] = packed.Bytes()
	s["catalogue.json"], err = json.Marshal(catalogue{sizes{len(plain), packed.Len()}, stageNames(), languages})
	return err
}

func (s site) write(folder string) error {
	total := 0
	for name, content := range s {
		file := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o777), os.WriteFile(file, content, 0o666)); err != nil {
			return err
		}
		total += len(content)
	}
	fmt.Printf("%s: %d files, %.1f MB\n", folder, len(s), float64(total)/1e6)
	return nil
}
