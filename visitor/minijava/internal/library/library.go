// Package library is the part of Java's library that MiniJava has, as MiniJava source.
//
// Each class is a file, in which a member starts on a line that is indented by four spaces.
// That lets a compilation parse only the members that its program names. A method without a
// body is a routine of the machine. What is not public can be used only by the library itself.
package library

import (
	"embed"
	"iter"
	"strings"

	"fool/internal/ir"
)

//go:embed *.java
var files embed.FS

// Class is the source of one class.
type Class string

// Find returns the class of a name, or "".
func Find(name string) Class {
	text, _ := files.ReadFile(name + ".java") // any other name has no file
	return Class(text)
}

// ClassNames yields the names that Find knows.
func ClassNames(yield func(string) bool) {
	entries, _ := files.ReadDir(".") // it exists
	for _, entry := range entries {
		if !yield(strings.TrimSuffix(entry.Name(), ".java")) {
			return
		}
	}
}

// IsPublic reports whether a program may name the class.
func (c Class) IsPublic() bool {
	return strings.HasPrefix(string(c), "public ") || strings.Contains(string(c), "\npublic ")
}

// Members yields the name and the text of each member.
func (c Class) Members() iter.Seq2[string, string] {
	return func(yield func(name, text string) bool) {
		start, end, name := 0, 0, ""
		for line := range strings.Lines(string(c)) {
			code, isIndented := strings.CutPrefix(line, "    ")
			if startsMember := isIndented && 'a' <= code[0] && code[0] <= 'z'; startsMember || line[0] == '}' {
				if name != "" && !yield(name, string(c[start:end])) || !startsMember {
					return
				}
				head := strings.TrimSpace(code[:strings.IndexAny(code, "(=;")])
				start, name = end, head[strings.LastIndex(head, " ")+1:]
			}
			end += len(line)
		}
	}
}

// Routine returns what the machine does for a method that has no body.
func Routine(name string) ir.Routine {
	return map[string]ir.Routine{
		"equals": ir.Equals, "length": ir.TextLength, "charAt": ir.CharAt, "substring": ir.Substring, "newString": ir.TextOf,
		"getType": ir.Category, "upper": ir.ToUpper, "lower": ir.ToLower, "arraycopy": ir.CopyArray,
		"identityHashCode": ir.Identity, "className": ir.ClassName, "fail": ir.Fail, "exit": ir.Exit,
	}[name]
}
