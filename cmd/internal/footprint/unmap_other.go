//go:build !linux

package footprint

func unmapBinary() {}
