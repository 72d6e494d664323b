package dap

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fool/internal/diag"
	"fool/internal/driver"
)

// launchArguments are those that are not among driver.Flags.
type launchArguments struct {
	Program     paths   `json:"program"`
	Folder      string  `json:"cwd"`
	Language    string  `json:"lang"`
	Target      string  `json:"target"`
	Input       *string `json:"input"`
	InputFile   string  `json:"inputFile"`
	Keys        string  `json:"keys"`
	SetRAM      string  `json:"setRam"`
	StopOnEntry bool    `json:"stopOnEntry"`
	NoDebug     bool    `json:"noDebug"`
}

// paths are written as a list, or as the only one.
type paths []string

func (p *paths) UnmarshalJSON(text []byte) error {
	var only string
	if json.Unmarshal(text, &only) == nil {
		*p = paths{only}
	} else if json.Unmarshal(text, (*[]string)(p)) != nil {
		return errors.New(`"program" must be a path, or a list of paths`)
	}
	return nil
}

// program is what a launch asks for.
type program struct {
	launchArguments
	driver.Settings
	unit  *driver.Unit
	input []byte
}

// build reads the arguments of a launch, and compiles. The unit may have errors.
func build(arguments json.RawMessage) (*program, error) {
	p := &program{}
	if err := decode(arguments, &p.launchArguments); err != nil {
		return nil, err
	}
	p.Build.Unoptimized = !p.NoDebug
	if err := p.readFlags(arguments); err != nil {
		return nil, err
	}
	found, err := p.find()
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(p.prepareMachine(found.Language), p.readInput()); err != nil {
		return nil, err
	}
	p.unit, err = found.Build(p.Build)
	return p, err
}

// readFlags takes the settings of the command line, with maxSteps for --max-steps and so on.
func (p *program) readFlags(arguments json.RawMessage) error {
	var given map[string]json.RawMessage
	if err := decode(arguments, &given); err != nil {
		return err
	}
	for _, flag := range driver.Flags() {
		name := camelCase(flag.Name)
		written, isGiven := given[name]
		if !isGiven || string(written) == "null" {
			continue
		}
		var value string
		if json.Unmarshal(written, &value) != nil { // a number or a truth value is spelt as in a flag
			value = string(written)
		}
		if err := flag.Set(&p.Settings, value); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

func camelCase(flag string) string {
	if first, rest, isJoined := strings.Cut(flag, "-"); isJoined {
		return first + strings.ToUpper(rest[:1]) + camelCase(rest[1:])
	}
	return flag
}

// absolute is how an editor must be told of a file.
func (p *program) absolute(written string) string {
	path := localPath(written)
	if !filepath.IsAbs(path) {
		path = filepath.Join(localPath(p.Folder), path)
	}
	whole, _ := filepath.Abs(path)
	return cmp.Or(whole, path)
}

func (p *program) find() (found driver.Input, err error) {
	if len(p.Program) == 0 || slices.Contains(p.Program, "") {
		return found, errors.New(`"program" must name a file, a folder or a list of files`)
	}
	var language *driver.Language
	if p.Language != "" {
		if language, err = driver.LanguageNamed(p.Language); err != nil {
			return found, err
		}
	}
	var all []string
	for _, written := range p.Program {
		all = append(all, p.absolute(written))
	}
	if found, err = driver.FindAll(all, language, false); err != nil {
		return found, err
	}
	return found, found.CheckRegular()
}

func (p *program) prepareMachine(language *driver.Language) (err error) {
	if p.Build.Target, err = language.SteppingTarget(p.Target); err != nil {
		return err
	}
	if p.NoDebug { // a target is only for stepping on
		p.Build.Target = nil
	}
	if p.SetRAM != "" {
		if p.Run.RAM, err = language.NewRAM(p.absolute(p.SetRAM)); err != nil {
			return err
		}
	}
	if p.Keys != "" {
		p.Run.Keys, err = language.ReadKeys(p.absolute(p.Keys))
	}
	return err
}

func (p *program) readInput() error {
	switch {
	case p.Input != nil && p.InputFile != "":
		return errors.New(`give "input" or "inputFile", but not both`)
	case p.Input != nil:
		p.input = []byte(*p.Input)
	case p.InputFile != "":
		path := p.absolute(p.InputFile)
		err := driver.CheckRegular(path)
		if err == nil {
			p.input, err = os.ReadFile(path)
		}
		return driver.FileError("read", path, err)
	}
	return nil
}

func (p *program) hasTypedInput() bool { return p.Input == nil && p.InputFile == "" }

func (p *program) path(file int) string { return p.unit.Files[file].File.Name }

// fileAt returns which of the program's files a path leads to, by whatever name, or -1.
func (p *program) fileAt(path string) int {
	wanted, err := os.Stat(p.absolute(path))
	return slices.IndexFunc(p.unit.Files, func(list *diag.List) bool {
		own, unreadable := os.Stat(list.File.Name)
		return err == nil && unreadable == nil && os.SameFile(own, wanted)
	})
}

// firstError is nil if the program has compiled.
func (p *program) firstError() error {
	for _, list := range p.unit.Files {
		for _, d := range list.Sorted() {
			if !d.Warning {
				return fmt.Errorf("the program does not compile: %s:%d: %s", list.File.ShortName(), list.File.Position(d.Span.Start).Line, d.Message)
			}
		}
	}
	return nil
}
