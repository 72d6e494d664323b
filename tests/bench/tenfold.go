package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
)

const tenfoldSuffix = "10"

// A textbook program's main class is its first, and holds one statement.
var mainClass = regexp.MustCompile(`(?sm)\A(.*?^class \w+)(.*?)(System\.out\.println.*?;)`)

// writeTenfold writes a copy of each textbook program that does its work ten times
// over, so that the time the JVM takes to start counts for little.
func writeTenfold(folder string) error {
	programs, err := filepath.Glob(programsFolder + "/classic/*.java")
	if err != nil {
		return err
	}
	for _, program := range programs {
		source, sourceErr := os.ReadFile(program)
		output, outputErr := os.ReadFile(withoutExtension(program) + ".out")
		if err := errors.Join(sourceErr, outputErr); err != nil {
			return err
		}
		if !mainClass.Match(source) {
			return fmt.Errorf("%s has no main class that prints", program)
		}
		source = mainClass.ReplaceAll(source, []byte("${1}"+tenfoldSuffix+"${2}for (int turn = 0; turn < 10; turn++) ${3}"))
		path := filepath.Join(folder, nameOf(program)+tenfoldSuffix)
		if err := errors.Join(os.WriteFile(path+".java", source, 0o666), os.WriteFile(path+".out", bytes.Repeat(output, 10), 0o666)); err != nil {
			return err
		}
	}
	return nil
}
