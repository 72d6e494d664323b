package expect

import (
	"flag"
	"fmt"
	"io"
	"strings"

	"fool/internal/driver"
)

// SetFlags accepts the command line's settings, and --no-stress.
func (e *Expectations) SetFlags(text string) error {
	flags := flag.NewFlagSet("flags", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.BoolVar(&e.NoStress, "no-stress", e.NoStress, "")
	for _, f := range driver.Flags() {
		define := flags.Func
		if f.Switch {
			define = flags.BoolFunc
		}
		define(f.Name, f.Usage, func(value string) error { return f.Set(&e.Settings, value) })
	}
	if err := flags.Parse(strings.Fields(text)); err != nil {
		return err
	}
	if flags.NArg() > 0 {
		return fmt.Errorf("%q is not a flag", flags.Arg(0))
	}
	return nil
}
