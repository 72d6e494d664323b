package driver

import (
	"io"

	"fool/internal/bytecode"
)

// Target is a format that source code compiles to.
type Target struct {
	Name      string
	Extension string
	Write     func(io.Writer, *Unit) error
}

// The first target is the default.
var targets = []*Target{
	{Name: "svm", Extension: ".svm", Write: WriteSVM},
}

// WriteSVM writes a unit as SVM assembly. One that was assembly already keeps its text.
func WriteSVM(w io.Writer, u *Unit) error {
	if u.Language.Assembly {
		_, err := io.WriteString(w, u.Diagnostics.File.Text)
		return err
	}
	return bytecode.WriteListing(w, u.module, u.Diagnostics.File)
}

// TargetNames lists the names that TargetNamed knows, the default first.
func TargetNames() []string {
	return namesOf(targets, func(t *Target) string { return t.Name })
}

// TargetNamed looks a target up by its name, in any letter case.
func TargetNamed(name string) (*Target, error) {
	index, err := Choose("target", name, TargetNames())
	if err != nil {
		return nil, err
	}
	return targets[index], nil
}
