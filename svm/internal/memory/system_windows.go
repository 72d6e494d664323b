package memory

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// Reserve sets aside a range of addresses.
func Reserve(bytes int) (Region, error) {
	address, err := windows.VirtualAlloc(0, uintptr(bytes), windows.MEM_RESERVE, windows.PAGE_NOACCESS)
	if err != nil {
		return nil, err
	}
	return unsafe.Slice((*byte)(unsafe.Add(nil, address)), bytes), nil
}

// Commit makes the region readable and writable. What is new to it holds zeros.
func (r Region) Commit() error {
	if _, err := windows.VirtualAlloc(r.Address(), uintptr(len(r)), windows.MEM_COMMIT, windows.PAGE_READWRITE); err != nil {
		return err
	}
	return windows.VirtualProtect(r.Address(), uintptr(len(r)), windows.PAGE_READWRITE, new(uint32))
}

var flushInstructionCache = windows.NewLazySystemDLL("kernel32.dll").NewProc("FlushInstructionCache")

// Seal makes a committed region executable, and no longer writable. Commit undoes that.
func (r Region) Seal() error {
	if err := windows.VirtualProtect(r.Address(), uintptr(len(r)), windows.PAGE_EXECUTE_READ, new(uint32)); err != nil {
		return err
	}
	if flushed, _, err := flushInstructionCache.Call(uintptr(windows.CurrentProcess()), r.Address(), uintptr(len(r))); flushed == 0 {
		return err
	}
	return nil
}

// Release gives back the whole of what Reserve has returned. Nothing may use it afterwards.
func (r Region) Release() {
	if r != nil {
		_ = windows.VirtualFree(r.Address(), 0, windows.MEM_RELEASE) // it fails only for what is not reserved
	}
}
