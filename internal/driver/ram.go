package driver

import (
	"errors"
	"os"

	"fool/machines/hack"
)

// NewRAM returns a RAM for the unit to run on, preset from a file unless the path is empty.
func (u *Unit) NewRAM(preset string) (*hack.RAM, error) {
	if !u.Language.HasRAM {
		return nil, errors.New("only Jack and .vm programs have a RAM and a screen")
	}
	ram := hack.NewRAM()
	if preset == "" {
		return ram, nil
	}
	content, err := os.Open(preset)
	if err != nil {
		return nil, FileError("read", preset, err)
	}
	defer func() { _ = content.Close() }()
	file, err := u.Language.Read(preset, content)
	if err != nil {
		return nil, FileError("read", preset, err)
	}
	return ram, hack.Preset(ram, file)
}
