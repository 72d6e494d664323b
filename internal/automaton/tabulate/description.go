package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"

	"github.com/antlr4-go/antlr/v4"
)

// description is what an .interp file says.
type description struct {
	literals, rules []string
	network         *antlr.ATN // the nondeterministic automaton that ANTLR makes of the rules
}

// readDescription reads sections that each have a title and then an item on each line.
func readDescription(path string) (*description, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	sections := map[string][]string{}
	for section := range strings.SplitSeq(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n\n") {
		title, items, _ := strings.Cut(section, ":\n")
		for item := range strings.SplitSeq(items, "\n") {
			if item == "null" {
				item = ""
			}
			sections[title] = append(sections[title], item)
		}
	}
	if len(sections["mode names"]) != 1 {
		return nil, fmt.Errorf("%s: the lexer must have exactly one mode", path)
	}
	var serialized []int32
	if err := json.Unmarshal([]byte(strings.Join(sections["atn"], "")), &serialized); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	network := antlr.NewATNDeserializer(nil).Deserialize(serialized)
	return &description{sections["token literal names"], sections["token symbolic names"], network}, nil
}
