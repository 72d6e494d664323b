// Package midway trims the footprint between the initialisers of fool's own packages and those of Go's web server.
package midway

import (
	"fool/cmd/internal/footprint"
	_ "fool/internal/driver" // so that Go comes here just after that
)

func init() { footprint.Trim() } //nolint:gochecknoinits // by the start of main the peak would be past
