package dap

import (
	"net/url"
	"path/filepath"
	"strings"

	"github.com/google/go-dap"
)

// dialect is how an editor writes places. The zero value is fool's own way.
type dialect struct {
	linesFromZero, columnsFromZero, usesURIs bool
}

func (d dialect) ownLine(editors int) int {
	if d.linesFromZero {
		return editors + 1
	}
	return editors
}

func (d dialect) editorsLine(own int) int {
	if d.linesFromZero {
		return own - 1
	}
	return own
}

func (d dialect) firstColumn() int {
	if d.columnsFromZero {
		return 0
	}
	return 1
}

// source takes an absolute path.
func (d dialect) source(path string) *dap.Source {
	named := &dap.Source{Name: filepath.Base(path), Path: path}
	if d.usesURIs {
		named.Path = (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
	}
	return named
}

// localPath takes a path or a file's URI, whichever the editor has said that it writes.
func localPath(written string) string {
	uri, err := url.Parse(written)
	if err != nil || uri.Scheme != "file" {
		return written
	}
	if withDrive := strings.TrimPrefix(uri.Path, "/"); filepath.VolumeName(withDrive) != "" {
		return filepath.FromSlash(withDrive)
	}
	return filepath.FromSlash(uri.Path)
}
