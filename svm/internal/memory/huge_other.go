//go:build !linux

package memory

func (Region) preferHugePages() {}
